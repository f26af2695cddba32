#include "ui/window/picture_exports.hpp"

#include <QPainter>
#include <QRegularExpression>

#include "ui/export/export_dialog.hpp"
#include "ui/export/image_file.hpp"
#include "ui/export/shot.hpp"
#include "ui/strings.hpp"
#include "ui/widgets/actions.hpp"
#include "ui/widgets/chart.hpp"
#include "ui/widgets/chart_menu.hpp"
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

/// A widget is drawn here, and only written elsewhere.
void writeEncoded(Workspace& workspace, const QString& path, const std::function<QByteArray()>& encode) {
  if (path.isEmpty()) return;
  try {
    workspace.write(path, [path, bytes = encode()](const JobContext&) { saveBytes(bytes, pathOf(path)); });
  } catch (const std::exception&) {
    workspace.notices.post({Notice::Kind::BadInput, bannerTextOf(std::current_exception())});
  }
}

QString fileStemOf(const Chart& chart) {
  return chart.data().title.toLower().split(QRegularExpression("\\W+"), Qt::SkipEmptyParts).join('-');
}

void exportChart(Chart* chart, Workspace& workspace, QSettings& settings) {
  ExportDialog dialog(chart->window(), workspace, settings, false, chart);
  if (dialog.exec() != QDialog::Accepted) return;
  const QString path = askStillPath(chart->window(), settings, fileStemOf(*chart), dialog.choices());
  writeEncoded(workspace, path, [&] {
    const QSize size = dialog.chartSize();
    return encodeStill(pictureFormatOf(pathOf(path)), size,
                       [&](QPaintDevice& device) { chart->paintOn(device, size); });
  });
}

void exportStage(Workspace& workspace, QSettings& settings, QWidget* window) {
  workspace.playback.pause();
  const QString path = askStillPath(window, settings, workspace.course.isOpen() ? "lesson" : "frame", {});
  writeEncoded(workspace, path, [&] { return encodeStage(*window, workspace, pathOf(path)); });
}

void addChartMenu(Workspace& workspace, QSettings& settings, QWidget* window) {
  auto* menu = new ChartMenu(window);
  QObject::connect(menu, &ChartMenu::pictureWanted, menu,
                   [&](Chart* chart) { exportChart(chart, workspace, settings); });
  QObject::connect(menu, &ChartMenu::tableWanted, menu, [&](Chart* chart) {
    writeEncoded(workspace, askSavePath(chart->window(), settings, "Export", fileStemOf(*chart) + ".csv"),
                 [chart] { return QByteArray::fromStdString(chart->asCsv()); });
  });
}

}  // namespace

bool hasPictureOfItsOwn(const Workspace& workspace) {
  return workspace.course.hidesRun() || workspace.tracing.isOpen();
}

QByteArray encodeStage(const QWidget& window, const Workspace& workspace, const std::filesystem::path& path) {
  const Course& course = workspace.course;
  auto* stage = window.findChild<QWidget*>(course.showsStick()   ? "stick"
                                           : course.showsBoard() ? "board"
                                           : course.isOpen()     ? "planner"
                                                                 : "traceMap");
  return encodeStill(pictureFormatOf(path), stage->size(), [&](QPaintDevice& device) {
    QPainter painter(&device);
    stage->render(&painter);
  });
}

void addPictureExports(QMenu* menu, Workspace& workspace, QSettings& settings, QWidget* window) {
  addChartMenu(workspace, settings, window);
  menu->addSeparator();
  QAction* picture = addCommand(
      menu,
      {"exportMap", "&Picture as PNG, SVG or PDF…",
       "The map, whole paths, a strip of steps, lanes or the diagram", QKeySequence("Ctrl+Shift+E")},
      [=, &workspace, &settings] {
        hasPictureOfItsOwn(workspace) ? exportStage(workspace, settings, window)
                                      : exportRun(false, workspace, settings, window);
      });
  picture->setEnabled(false);
  QObject::connect(&workspace.screen, &Screen::stageChanged, picture, [picture, &workspace] {
    picture->setEnabled(workspace.showsRun() || hasPictureOfItsOwn(workspace));
  });
  addRunCommand(workspace, menu,
                {"exportFilm", "&Animation as GIF or MP4…", "The run, or a range of its steps"},
                [=, &workspace, &settings] { exportRun(true, workspace, settings, window); });
  QMenu* charts = addSubmenu(menu, {"exportCharts", "&Chart", "A chart as PNG, SVG or PDF"});
  QObject::connect(charts, &QMenu::aboutToShow, charts, [=, &workspace, &settings] {
    charts->clear();
    for (Chart* chart : window->findChildren<Chart*>()) {
      if (chart->data().series.empty() || (chart->parent()->objectName() == "stick" && !chart->isVisible()))
        continue;
      addCommand(charts, {"export-" + chart->objectName(), chart->data().title + "…", "As PNG, SVG or PDF"},
                 [=, &workspace, &settings] { exportChart(chart, workspace, settings); });
    }
  });
}

}  // namespace antstick::ui
