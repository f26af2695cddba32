#include "ui/window/picture_exports.hpp"

#include "ui/export/export_dialog.hpp"
#include "ui/export/image_file.hpp"
#include "ui/export/shot.hpp"
#include "ui/strings.hpp"
#include "ui/widgets/actions.hpp"
#include "ui/widgets/chart.hpp"
#include "ui/widgets/file_dialogs.hpp"

namespace antstick::ui {
namespace {

QStringList stillFilters() { return {"PNG picture (*.png)", "SVG drawing (*.svg)", "PDF document (*.pdf)"}; }

void exportRun(bool isFilm, Workspace& workspace, QSettings& settings, QWidget* window) {
  workspace.playback.pause();
  ExportDialog dialog(window, workspace, isFilm);
  if (dialog.exec() != QDialog::Accepted) return;
  const Shot shot = Shot::of(workspace, dialog.choices());
  const QString path = askSavePath(
      window, settings, "Export", stemOf(shot.history->run().instance) + (dialog.isFilm() ? ".gif" : ".png"),
      dialog.isFilm() ? QStringList{"GIF animation (*.gif)", "MP4 video (*.mp4)"} : stillFilters());
  if (!path.isEmpty())
    workspace.write(path, [path, shot](const JobContext& job) { exportShot(shot, pathOf(path), job); });
}

void exportChart(Chart* chart, Workspace& workspace, QSettings& settings, QWidget* window) {
  ExportDialog dialog(window, workspace, false, chart);
  if (dialog.exec() != QDialog::Accepted) return;
  const QString path =
      askSavePath(window, settings, "Export the chart", chart->objectName() + ".png", stillFilters());
  if (path.isEmpty()) return;
  try {
    // A chart is a widget, so it is drawn here and only written elsewhere.
    const QSize size = dialog.chartSize();
    const QByteArray bytes = encodeStill(pictureFormatOf(pathOf(path)), size,
                                         [&](QPaintDevice& device) { chart->paintOn(device, size); });
    workspace.write(path, [=](const JobContext&) { saveBytes(bytes, pathOf(path)); });
  } catch (const std::exception&) {
    workspace.notices.post({Notice::Kind::BadInput, bannerTextOf(std::current_exception())});
  }
}

}  // namespace

void addPictureExports(QMenu* menu, Workspace& workspace, QSettings& settings, QWidget* window) {
  menu->addSeparator();
  needingRun(workspace,
             addCommand(menu,
                        {"exportMap",
                         "&Figure as PNG, SVG or PDF…",
                         "The map, whole paths, a strip of steps, lanes or the diagram",
                         {QKeySequence("Ctrl+Shift+E")}},
                        [=, &workspace, &settings] { exportRun(false, workspace, settings, window); }));
  needingRun(workspace,
             addCommand(menu, {"exportFilm", "&Animation as GIF or MP4…", "The run, or a range of its steps"},
                        [=, &workspace, &settings] { exportRun(true, workspace, settings, window); }));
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
