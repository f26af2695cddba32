#include "ui/window/picture_exports.hpp"

#include "ui/export/image_file.hpp"
#include "ui/export/shot.hpp"
#include "ui/strings.hpp"
#include "ui/widgets/actions.hpp"
#include "ui/widgets/chart.hpp"
#include "ui/widgets/file_dialogs.hpp"

namespace antstick::ui {
namespace {

QStringList stillFilters() { return {"PNG picture (*.png)", "SVG drawing (*.svg)", "PDF document (*.pdf)"}; }

void exportChart(Chart* chart, Workspace& workspace, QSettings& settings, QWidget* window) {
  const QString path =
      askSavePath(window, settings, "Export the chart", chart->objectName() + ".png", stillFilters());
  if (path.isEmpty()) return;
  try {
    // A chart is a widget, so it is drawn here and only written elsewhere.
    const QSize size(640, 360);
    const QByteArray bytes = encodeStill(pictureFormatOf(pathOf(path)), size,
                                         [&](QPaintDevice& device) { chart->paintOn(device, size); });
    workspace.write(path, [=](const JobContext&) { saveBytes(bytes, pathOf(path)); });
  } catch (const std::exception&) {
    workspace.notices.post({Notice::Kind::BadInput, bannerTextOf(std::current_exception())});
  }
}

}  // namespace

void addPictureExports(QMenu* menu, Workspace& workspace, QSettings& settings, QWidget* window) {
  const auto exportMap = [=, &workspace, &settings](const QString& title, const QString& ending,
                                                    const QStringList& filters) {
    if (workspace.history() == nullptr) return;
    workspace.playback.pause();
    const QString path =
        askSavePath(window, settings, title, stemOf(workspace.history()->run().instance) + ending, filters);
    if (!path.isEmpty())
      workspace.write(path, [path, shot = Shot::of(workspace)](const JobContext& job) {
        exportShot(shot, pathOf(path), job);
      });
  };
  menu->addSeparator();
  needingRun(workspace, addCommand(menu,
                                   {"exportMap",
                                    "&Map as PNG, SVG or PDF…",
                                    "The map as it is in view, at this step",
                                    {QKeySequence("Ctrl+Shift+E")}},
                                   [=] { exportMap("Export the map", ".png", stillFilters()); }));
  needingRun(workspace, addCommand(menu,
                                   {"exportFilm", "&Animation as GIF or MP4…",
                                    "The looped range, or else the whole run, at the playback speed"},
                                   [=] {
                                     exportMap("Export an animation", ".gif",
                                               {"GIF animation (*.gif)", "MP4 video (*.mp4)"});
                                   }));
  QMenu* charts = addSubmenu(menu, {"exportCharts", "&Chart", "A chart as PNG, SVG or PDF"});
  QObject::connect(charts, &QMenu::aboutToShow, charts, [=, &workspace, &settings] {
    charts->clear();
    for (Chart* chart : window->findChildren<Chart*>()) {
      if (chart->data().series.empty()) continue;
      addCommand(charts, {"export-" + chart->objectName(), chart->data().title + "…", "As PNG, SVG or PDF"},
                 [=, &workspace, &settings] { exportChart(chart, workspace, settings, window); });
    }
  });
}

}  // namespace antstick::ui
