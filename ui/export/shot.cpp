#include "ui/export/shot.hpp"

#include <QGuiApplication>

#include "solver/formats/text/text.hpp"
#include "ui/export/film.hpp"
#include "ui/export/image_file.hpp"
#include "ui/export/picture_painter.hpp"

namespace antstick::ui {
namespace {

/// The one in the window's diagram, or else the way of the selected agent or of the last to arrive.
Stretch stretchOf(const Workspace& workspace) {
  if (!workspace.screen.stretch().empty()) return workspace.screen.stretch();
  const Run& run = workspace.run();
  if (run.routes.empty()) return {};
  const std::vector<AgentId>& selected = workspace.screen.focus().agents;
  const Route& route =
      selected.empty()
          ? *std::ranges::max_element(run.routes, {}, [](const Route& each) { return each.cells.size(); })
          : run.routes[selected.front()];
  return leftToRight(workspace.map(), stretchAlong(workspace.map(), route.cells, countOf(route.cells) / 2));
}

}  // namespace

double Shot::frameCount() const {
  return std::ceil((steps.last - steps.first) * Film::kFramesPerSecond / stepsPerSecond) + 1;
}

Shot Shot::of(const Workspace& workspace, const ExportChoices& choices) {
  constexpr int kNarrow = 500;
  const Playback& playback = workspace.playback;
  Shot shot{
      .choices = choices,
      .history = workspace.sharedHistory(),
      .rival = choices.bothRuns ? workspace.rival() : nullptr,
      .theme = choices.backdrop == Backdrop::White ? Theme(Shade::Light) : workspace.theme(),
      .look = workspace.appearance.look(),
      .focus = workspace.screen.focus(),
      .highlights = workspace.highlights(),
      .font = QGuiApplication::font(),
      .camera = workspace.viewpoint.isFitted() ? std::nullopt : std::optional(workspace.viewpoint.camera()),
      .step = playback.step(),
      .steps = choices.range.value_or(playback.loop().value_or(StepRange{0, playback.lastStep()})),
      .stepsPerSecond = choices.stepsPerSecond.value_or(playback.stepsPerSecond()),
      .stretch = choices.picture == PictureKind::Diagram ? stretchOf(workspace) : Stretch()};
  shot.font.setPixelSize(choices.width.value_or(kNarrow) < kNarrow ? 10 : 12);
  if (choices.backdrop == Backdrop::White) shot.theme.canvas = shot.theme.base = Qt::white;
  if (!choices.selection) {
    // A proof or a path is what the picture is about, and no mark of the pointer.
    shot.focus = {.finding = shot.focus.finding};
    shot.highlights.stretch.clear();
  }
  if (shot.rival) {
    const auto titleOf = [](const Entry& entry) {
      return entry.label + ", " + entry.digest->headline.section(" · ", 0, 0);
    };
    shot.titles = {"A: " + titleOf(*workspace.shelf.a()), "B: " + titleOf(*workspace.shelf.b())};
    if (shot.isSideBySide() && choices.picture < PictureKind::Lanes)
      shot.edits = workspace.comparison.edits();
  } else if (shot.look.overlay == Overlay::WaitChange) {
    shot.look.overlay = Overlay::None;
  }
  if (!shot.rival) shot.highlights.affected = {};
  if (choices.picture == PictureKind::Lanes) shot.look = shot.look.withAgentsBy({});
  if (choices.picture == PictureKind::Strip && choices.steps.empty()) {
    for (const int third : {0, 1, 2, 3})
      shot.choices.steps.push_back(shot.steps.first + (shot.steps.last - shot.steps.first) * third / 3);
  }
  return shot;
}

void exportShot(const Shot& shot, const std::filesystem::path& path, const JobContext& job) {
  const PictureFormat format = pictureFormatOf(path);
  PicturePainter painter(shot, job.stop);
  if (format != PictureFormat::Gif && format != PictureFormat::Mp4) {
    const QByteArray bytes =
        encodeStill(format, painter.size(), [&](QPaintDevice& device) { painter.paint(device, shot.step); });
    Watch(job.stop).check();
    saveBytes(bytes, path);
    return;
  }
  if (shot.choices.picture != PictureKind::Map)
    throw Error(toUtf8(path), "only the map can be animated. Save this picture as .png, .svg or .pdf");
  const double stepsPerFrame = shot.stepsPerSecond / Film::kFramesPerSecond;
  const double frames = shot.frameCount();
  if (frames > Film::kMostFrames)
    throw Error(toUtf8(path),
                "the animation would last over five minutes. Raise the speed, or take a shorter range");
  const Film film{static_cast<int>(frames), painter.size(),
                  [&](QImage& image, int frame) {
                    painter.paint(image,
                                  std::min<double>(shot.steps.last, shot.steps.first + frame * stepsPerFrame),
                                  true);
                    // Afterwards, since a stop leaves the frame unfinished.
                    Watch(job.stop).check();
                  },
                  [&](int frame) { job.report("Exporting", frame / frames); }, job.stop};
  format == PictureFormat::Gif ? writeGif(film, path) : writeMp4(film, path);
}

}  // namespace antstick::ui
