#include "ui/export/shot.hpp"

#include <QGuiApplication>

#include "ui/export/film.hpp"
#include "ui/export/image_file.hpp"
#include "ui/scene/floor_tint.hpp"
#include "ui/scene/images.hpp"
#include "ui/scene/legend_entries.hpp"
#include "ui/scene/scene.hpp"
#include "ui/scene/scene_renderer.hpp"
#include "ui/scene/terrain_layer.hpp"
#include "ui/strings.hpp"

namespace antstick::ui {
namespace {

constexpr int kLegendHeight = 30;

constexpr int kTitleHeight = 26;

/// SVG cannot clip, so the gap between two maps is wide enough to take what sticks out of either.
int gapOf(const Shot& shot) {
  const Grid& grid = shot.history->grid();
  const bool whole = shot.camera.visibleArea().contains(QRectF(0, 0, grid.width(), grid.height()));
  return 2 * (whole ? 4 : qCeil(shot.camera.scale) + 8);
}

class ShotPainter {
 public:
  explicit ShotPainter(const Shot& shot) : shot_(shot), weighted_(shot.history->grid().isWeighted()) {
    for (const SharedHistory& history : {shot.history, shot.isSideBySide() ? shot.rival : nullptr}) {
      if (!history) continue;
      // Agents and cells mean the same in both runs, but events and routes do not.
      Focus focus = panes_.empty() ? shot.focus : Focus{shot.focus.agents, shot.focus.region};
      std::erase_if(focus.agents, [&](AgentId agent) { return agent >= history->agentCount(); });
      const Highlights highlights = panes_.empty() ? shot.highlights : Highlights();
      const TintRequest tint =
          TintRequest::of(history, shot.history, shot.rival, shot.look, focus, highlights, shot.step);
      const QRect place(
          QPoint(panes_.empty() ? 0 : panes_[0].place.width() + gapOf(shot), shot.rival ? kTitleHeight : 0),
          shot.camera.viewport.toSize());
      panes_.push_back({history.get(), focus, highlights, tint, tintedTerrain(tint, shot.theme), place});
    }
  }

  /// Even in both directions, as video needs.
  QSize size() const {
    const QRect& last = panes_.back().place;
    return {(last.right() + 2) / 2 * 2, (last.bottom() + 2) / 2 * 2 + kLegendHeight};
  }

  /// The frames of a film use the quick stamps, which a still picture does without for the sake of smooth
  /// lines.
  void paint(QPaintDevice& device, double time, bool forFilm = false) {
    QPainter painter(&device);
    painter.fillRect(QRect({0, 0}, size()), shot_.theme.canvas);
    for (Pane& pane : panes_) paintPane(painter, pane, time, forFilm);
    painter.setFont(shot_.font);
    if (panes_.size() > 1)
      painter.fillRect(panes_[0].place.right() + 1, 0, gapOf(shot_), size().height(), shot_.theme.canvas);
    for (const Pane& pane : panes_)
      paintTintKey(painter, pane.place, pane.tint, pane.terrain.greatest, shot_.theme);
    if (shot_.rival) paintTitles(painter);
    const QRectF strip(0, size().height() - kLegendHeight, size().width(), kLegendHeight);
    const int counter = painter.fontMetrics().horizontalAdvance("Step 0,000") + 10;
    painter.fillRect(strip, shot_.theme.canvas);
    paintLegend(
        painter,
        legendEntries(shot_.history.get(), shot_.rival.get(), weighted_, shot_.highlights.proof.has_value(),
                      shot_.look, shot_.theme, painter.fontMetrics(), strip.adjusted(0, 0, -counter, 0)),
        shot_.theme);
    painter.drawText(strip.adjusted(0, 0, -12, 0), Qt::AlignRight | Qt::AlignVCenter,
                     "Step " + qt(grouped(static_cast<Step>(time))));
  }

 private:
  struct Pane {
    const History* history;
    Focus focus;
    Highlights highlights;
    TintRequest tint;
    TintedTerrain terrain;
    QRect place;
    SceneRenderer renderer;
  };

  void paintPane(QPainter& painter, Pane& pane, double time, bool forFilm) const {
    const double own = std::min<double>(time, pane.history->lastStep());
    const Snapshot snapshot = snapshotOf(*pane.history, static_cast<Step>(own));
    const Scene scene{*pane.history,
                      snapshot,
                      own - snapshot.step,
                      shot_.camera,
                      shot_.theme,
                      shot_.look,
                      pane.focus,
                      forFilm,
                      {},
                      shot_.isSideBySide() ? nullptr : shot_.rival.get(),
                      time,
                      pane.highlights};
    if (forFilm) {
      painter.drawImage(pane.place.topLeft(),
                        pane.renderer.render(scene, pane.terrain.at(shot_.camera.scale), 1, shot_.font));
      return;
    }
    painter.save();
    painter.setFont(shot_.font);
    painter.translate(pane.place.topLeft());
    paintTerrain(painter, pane.terrain.at(shot_.camera.scale), shot_.camera, shot_.theme);
    Surface surface(painter, pane.place.size());
    paintScene(surface, scene);
    painter.restore();
  }

  void paintTitles(QPainter& painter) const {
    const int half = size().width() / 2;
    painter.fillRect(0, 0, 2 * half, kTitleHeight, shot_.theme.canvas);
    for (const int side : {0, 1}) {
      painter.setPen(side == 0 ? shot_.theme.accent : shot_.theme.rival);
      painter.drawText(QRect(side * half, 0, half, kTitleHeight), Qt::AlignCenter,
                       painter.fontMetrics().elidedText(shot_.titles[side], Qt::ElideMiddle, half - 12));
    }
  }

  const Shot& shot_;
  bool weighted_;
  std::vector<Pane> panes_;
};

}  // namespace

Shot Shot::of(const Workspace& workspace, std::optional<QSize> room) {
  constexpr int kWidthOfLegend = 720;
  const Playback& playback = workspace.playback;
  QFont font = QGuiApplication::font();
  font.setPixelSize(12);
  Shot shot{.history = workspace.sharedHistory(),
            .rival = workspace.rival(),
            .theme = workspace.theme(),
            .look = workspace.appearance.look(),
            .focus = workspace.selection.focus(),
            .highlights = workspace.highlights(),
            .font = font,
            .camera = workspace.viewpoint.camera(),
            .step = playback.step(),
            .steps = playback.loop().value_or(StepRange{0, playback.lastStep()}),
            .stepsPerSecond = playback.stepsPerSecond()};
  if (shot.rival) shot.titles = {"A: " + workspace.shelf.a()->label, "B: " + workspace.shelf.b()->label};
  const int maps = shot.isSideBySide() ? 2 : 1;
  const auto shareOf = [&](QSize whole, int gap) {
    return QSize((whole.width() - (maps - 1) * gap) / maps,
                 whole.height() - kLegendHeight - (shot.rival ? kTitleHeight : 0))
        .expandedTo({1, 1});
  };
  if (!workspace.viewpoint.isFitted()) {
    if (room) shot.camera.viewport = shareOf(*room, gapOf(shot));
    return shot;
  }
  const QRectF map(0, 0, shot.history->grid().width(), shot.history->grid().height());
  shot.camera.viewport = room ? shareOf(*room, gapOf(shot)) : QSize(maps == 1 ? 1000 : 700, 800);
  shot.camera = shot.camera.fitting(map);
  if (!room)
    shot.camera.viewport =
        (map.size() * shot.camera.scale + QSizeF(24, 24)).toSize().expandedTo({kWidthOfLegend / maps, 1});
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
                    QImage image = newImage(painter.size());
                    painter.paint(image,
                                  std::min<double>(shot.steps.last, shot.steps.first + frame * stepsPerFrame),
                                  true);
                    return image;
                  },
                  [&](int frame) { job.report("Exporting", frame / frames); }};
  format == PictureFormat::Gif ? writeGif(film, path) : writeMp4(film, path);
}

}  // namespace antstick::ui
