#include "ui/widgets/file_dialogs.hpp"

#include <QFileDialog>
#include <QMessageBox>
#include <QRegularExpression>

#include "solver/formats/instances/instance_files.hpp"
#include "ui/strings.hpp"

namespace antstick::ui {

QString stemOf(const Instance& instance) {
  return QFileInfo(qt(instance.scenarioName.empty() ? instance.mapName : instance.scenarioName))
      .completeBaseName()
      .remove(QRegularExpression("\\.agents$"));
}

QString askSavePath(QWidget* window, QSettings& settings, const QString& title, const QString& suggestion,
                    const QStringList& filters) {
  const QString suffix = QFileInfo(suggestion).suffix();
  QFileDialog dialog(window, title, settings.value("saveFolder", settings.value("folder")).toString());
  dialog.setAcceptMode(QFileDialog::AcceptSave);
  dialog.setNameFilters(filters.isEmpty() ? QStringList{"*." + suffix} : filters);
  dialog.setDefaultSuffix(suffix);
  dialog.selectFile(suggestion);
  QObject::connect(&dialog, &QFileDialog::filterSelected, [&](const QString& filter) {
    dialog.setDefaultSuffix(filter.section("*.", 1).remove(')'));
  });
  if (dialog.exec() != QDialog::Accepted) return {};
  const QString path = dialog.selectedFiles().value(0);
  settings.setValue("saveFolder", QFileInfo(path).path());
  return path;
}

std::optional<InstancePaths> askInstancePaths(QWidget* window, QSettings& settings, const QString& title,
                                              const QString& stem, const Grid& grid) {
  const auto [map, scenario] = endingsFor(grid);
  const QString chosen =
      askSavePath(window, settings, title, stem + qt(grid.roadmap() != nullptr ? map : scenario));
  if (chosen.isEmpty()) return std::nullopt;
  QString base = chosen;
  base.remove(QRegularExpression("\\.(scen|map|graphml|agents\\.csv)$"));
  InstancePaths paths{base + qt(map), base + qt(scenario)};
  // The dialog has asked about the chosen name only.
  for (const QString& path : {paths.map, paths.scenario}) {
    if (path == chosen || !QFileInfo::exists(path)) continue;
    QMessageBox question(QMessageBox::Question, title,
                         QFileInfo(path).fileName() + " exists too. Replace it?",
                         QMessageBox::Yes | QMessageBox::No, window);
    question.setTextFormat(Qt::PlainText);
    if (question.exec() != QMessageBox::Yes) return std::nullopt;
  }
  return paths;
}

}  // namespace antstick::ui
