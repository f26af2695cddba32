#include "ui/export/shot.hpp"

#include <QGuiApplication>

#include "ui/export/film.hpp"
#include "ui/export/image_file.hpp"
#include "ui/scene/floor_tint.hpp"
#include "ui/scene/legend_entries.hpp"
#include "ui/scene/scene.hpp"
#include "ui/scene/terrain_layer.hpp"
#include "ui/strings.hpp"

namespace antstick::ui {
namespace {

constexpr int kLegendHeight = 30;

class ShotPainter {
 public:
  explicit ShotPainter(const Shot& shot) : shot_(shot), weighted_(shot.history->grid().isWeighted()) {
    const History& history = *shot.history;
    terrain_ =
        tintedTerrain(history, shot.look.overlay, fieldSource(history, shot.focus, shot.step), shot.theme)
            .image;
  }

  /// Even in both directions, as video needs.
  QSize size() const {
    return {qCeil(shot_.camera.viewport.width() / 2) * 2,
            qCeil(shot_.camera.viewport.height() / 2) * 2 + kLegendHeight};
  }

  /// On an image it may use the quick stamps, which a still picture does without for the sake of smooth
  /// lines.
  void paint(QPaintDevice& device, double time, QImage* stampOn = nullptr) {
    const auto step = static_cast<Step>(time);
    const Snapshot snapshot = snapshotOf(*shot_.history, step);
    QPainter painter(&device);
    painter.setFont(shot_.font);
    painter.fillRect(QRect({0, 0}, size()), shot_.theme.canvas);
    paintTerrain(painter, terrain_, shot_.camera, shot_.theme);
    Surface surface = stampOn != nullptr ? Surface(painter, *stampOn, stamps_) : Surface(painter);
    paintScene(surface, {*shot_.history, snapshot, time - step, shot_.camera, shot_.theme, shot_.look,
                         shot_.focus, stampOn != nullptr});

    painter.setFont(shot_.font);
    const QRectF strip(0, size().height() - kLegendHeight, size().width(), kLegendHeight);
    const int counter = painter.fontMetrics().horizontalAdvance("Step 0,000") + 10;
    painter.fillRect(strip, shot_.theme.canvas);
    paintLegend(painter,
                legendEntries(shot_.history.get(), weighted_, shot_.look, shot_.theme, painter.fontMetrics(),
                              strip.adjusted(0, 0, -counter, 0)),
                shot_.theme);
    painter.drawText(strip.adjusted(0, 0, -12, 0), Qt::AlignRight | Qt::AlignVCenter,
                     "Step " + qt(grouped(step)));
  }

 private:
  const Shot& shot_;
  bool weighted_;
  QImage terrain_;
  StampCache stamps_;
};

}  // namespace

Shot Shot::of(const Workspace& workspace, std::optional<QSize> room) {
  constexpr int kWidthOfLegend = 720;
  const Playback& playback = workspace.playback;
  const History& history = *workspace.history();
  const StepRange range = playback.loop().value_or(StepRange{0, history.lastStep()});
  QFont font = QGuiApplication::font();
  font.setPixelSize(12);
  Shot shot{workspace.sharedHistory(),
            workspace.theme(),
            workspace.appearance.look(),
            workspace.selection.focus(),
            font,
            workspace.viewpoint.camera(),
            workspace.step(),
            {std::min(range.first, history.lastStep()), std::min(range.last, history.lastStep())},
            playback.stepsPerSecond()};
  if (room) shot.camera.viewport = *room - QSize(0, kLegendHeight);
  if (!workspace.viewpoint.isFitted()) return shot;
  const QRectF map(0, 0, history.grid().width(), history.grid().height());
  if (!room) shot.camera.viewport = QSizeF(1000, 800);
  shot.camera = shot.camera.fitting(map);
  if (!room)
    shot.camera.viewport =
        (map.size() * shot.camera.scale + QSizeF(24, 24)).toSize().expandedTo({kWidthOfLegend, 1});
  return shot;
}

void exportShot(const Shot& shot, const std::filesystem::path& path, const JobContext& job) {
  const PictureFormat format = pictureFormatOf(path);
  ShotPainter painter(shot);
  if (format != PictureFormat::Gif && format != PictureFormat::Mp4) {
    const QByteArray bytes =
        encodeStill(format, painter.size(), [&](QPaintDevice& device) { painter.paint(device, shot.step); });
    Watch(job.stop).check();
    saveBytes(bytes, path);
    return;
  }
  const double stepsPerFrame = shot.stepsPerSecond / Film::kFramesPerSecond;
  const double frames = std::ceil((shot.steps.last - shot.steps.first) / stepsPerFrame) + 1;
  if (frames > Film::kMostFrames)
    throw Error(toUtf8(path),
                "the animation would last over five minutes. Raise the speed, or loop a shorter range");
  const Film film{static_cast<int>(frames), painter.size(),
                  [&](int frame) {
                    Watch(job.stop).check();
                    QImage image(painter.size(), QImage::Format_RGB32);
                    painter.paint(image,
                                  std::min<double>(shot.steps.last, shot.steps.first + frame * stepsPerFrame),
                                  &image);
                    return image;
                  },
                  [&](int frame) { job.report("Exporting", frame / frames); }};
  format == PictureFormat::Gif ? writeGif(film, path) : writeMp4(film, path);
}

}  // namespace antstick::ui
