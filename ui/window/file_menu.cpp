#include "ui/window/file_menu.hpp"

#include <QFileDialog>

#include "ui/strings.hpp"
#include "ui/widgets/actions.hpp"
#include "ui/window/page_export.hpp"
#include "ui/window/picture_exports.hpp"

namespace antstick::ui {

FileMenu::FileMenu(Workspace& workspace, QSettings& settings, Saving& saving, QWidget* window)
    : QMenu("&File", window), workspace_(workspace), settings_(settings) {
  openAction = addCommand(
      this,
      {"open", "&Open…", "Open a map, a scenario, other solvers' plans, or sessions", QKeySequence::Open},
      [this] { chooseFiles(); });
  recent_ = addSubmenu(this, {"recent", "Open &recent", "Files opened before"});
  Recovery& recovery = workspace.recovery;
  QAction* recover =
      addCommand(this,
                 {"recover", "Reco&ver unsaved work",
                  "Bring back the runs, bookmarks and drawings of a window that did not close properly"},
                 [&] { recovery.recover(); });
  recover->setVisible(false);
  connect(&recovery, &Recovery::leftoversChanged, recover,
          [=, &recovery] { recover->setVisible(recovery.hasLeftovers()); });
  examplesMenu = addSubmenu(this, {"examples", "&Examples", "Open a built-in example"});
  for (const Example& example : examples()) {
    addCommand(examplesMenu, {example.id(), example.title, example.description},
               [&workspace, example] { workspace.opener.open(example); });
  }
  addSeparator();
  QMenu* exports = saving.addTo(this);
  addPageExport(exports, workspace, settings, window);
  addPictureExports(exports, workspace, settings, window);
  addSeparator();
  addCommand(this, {"quit", "&Quit", "Close the window", QKeySequence("Ctrl+Q")},
             [window] { window->close(); });
  listRecent();
  connect(&workspace.opener, &Opener::mapWanted, this, [this](const QString& folder) {
    workspace_.opener.open(QFileDialog::getOpenFileNames(
        parentWidget(), "Choose the map", folder,
        "Maps (*.map *.yaml *.yml *.txt *.graphml *.xml *.csv *.geojson *.grid);;All files (*)"));
  });
  connect(&workspace.notices, &NoticeBoard::filesWanted, this, &FileMenu::chooseFiles, Qt::QueuedConnection);
  connect(&saving, &Saving::sessionSaved, this, &FileMenu::remember);
  connect(&workspace.opener, &Opener::opened, this, &FileMenu::remember);
}

void FileMenu::chooseFiles() {
  QStringList patterns;
  for (const Format* format : formats()) patterns += qt(format->patterns).split(' ', Qt::SkipEmptyParts);
  patterns.removeDuplicates();
  workspace_.opener.open(QFileDialog::getOpenFileNames(
      parentWidget(), "Open", settings_.value("folder").toString(),
      "Maps, scenarios, plans and sessions (" + patterns.join(' ') + ");;All files (*)"));
}

void FileMenu::remember(const QStringList& paths) {
  constexpr int kMostRecent = 8;
  if (paths.front().startsWith(":/")) return;
  QStringList absolute;
  for (const QString& path : paths) absolute.append(QFileInfo(path).absoluteFilePath());
  QVariantList recent = settings_.value("recent").toList();
  recent.removeIf([&](const QVariant& entry) { return entry.toStringList() == absolute; });
  recent.prepend(absolute);
  settings_.setValue("recent", recent.mid(0, kMostRecent));
  settings_.setValue("folder", QFileInfo(absolute.back()).path());
  listRecent();
}

void FileMenu::listRecent() {
  recent_->clear();
  for (const QVariant& entry : settings_.value("recent").toList()) {
    const QStringList paths = entry.toStringList();
    QStringList names;
    for (const QString& path : paths) names.append(QFileInfo(path).fileName());
    addCommand(recent_, {"recentFile", plainMenuText(names.join(", ")), paths.join('\n')},
               [this, paths] { workspace_.opener.open(paths); });
  }
  recent_->setEnabled(!recent_->isEmpty());
}

}  // namespace antstick::ui
