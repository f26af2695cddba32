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

/// A picture for a paper is a PDF unless the user says otherwise.
QString askStillPath(QWidget* window, QSettings& settings, const QString& stem,
                     const ExportChoices& choices) {
  QStringList filters{"PNG picture (*.png)", "SVG drawing (*.svg)", "PDF document (*.pdf)"};
  if (choices.width) std::ranges::reverse(filters);
  return askSavePath(window, settings, "Export", stem + (choices.width ? ".pdf" : ".png"), filters);
}

void exportRun(bool isFilm, Workspace& workspace, QSettings& settings, QWidget* window) {
  workspace.playback.pause();
  ExportDialog dialog(window, workspace, settings, isFilm);
  if (dialog.exec() != QDialog::Accepted) return;
  const Shot shot = Shot::of(workspace, dialog.choices());
  const QString stem = stemOf(shot.history->run().instance);
  const QString path = dialog.isFilm() ? askSavePath(window, settings, "Export", stem + ".gif",
                                                     {"GIF animation (*.gif)", "MP4 video (*.mp4)"})
                                       : askStillPath(window, settings, stem, dialog.choices());
  if (!path.isEmpty())
    workspace.write(path, [path, shot](const JobContext& job) { exportShot(shot, pathOf(path), job); });
}

void exportChart(Chart* chart, Workspace& workspace, QSettings& settings, QWidget* window) {
  ExportDialog dialog(window, workspace, settings, false, chart);
  if (dialog.exec() != QDialog::Accepted) return;
  const QString path = askStillPath(window, settings, chart->objectName(), dialog.choices());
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
                         "&Picture as PNG, SVG or PDF…",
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
      if (chart->data().series.empty() || (chart->parent()->objectName() == "stick" && !chart->isVisible()))
        continue;
      addCommand(charts, {"export-" + chart->objectName(), chart->data().title + "…", "As PNG, SVG or PDF"},
                 [=, &workspace, &settings] { exportChart(chart, workspace, settings, window); });
    }
  });
}

}  // namespace antstick::ui
