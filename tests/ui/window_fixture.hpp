#pragma once

#include <QTest>
#include <QTextBrowser>

#include <gmock/gmock.h>

#include "tests/support/drawn.hpp"
#include "tests/support/files.hpp"
#include "tests/ui/sentinel.hpp"
#include "ui/files/shelf_copy.hpp"
#include "ui/strings.hpp"
#include "ui/window/main_window.hpp"

namespace antstick::test {

using testing::HasSubstr;

/// The real window with the demo open, and the gestures of a user.
class Window : public testing::Test {
 protected:
  Window();
  /// Starts the program again, with the settings that it left, on these files or else the demo.
  void restart(const std::vector<std::string>& files = {});

  /// The widget of this object name, preferring one that is visible.
  template <class Widget = QWidget>
  Widget* find(const QString& id) const {
    const QList<Widget*> all = window.findChildren<Widget*>(id);
    if (all.isEmpty()) throw std::runtime_error("no widget named " + id.toStdString());
    const auto visible = std::ranges::find_if(all, &QWidget::isVisible);
    return visible == all.end() ? all.front() : *visible;
  }

  void press(const QKeySequence& keys);
  void type(const QString& text);
  void click(const QString& id);
  void drag(QWidget* widget, QPoint from, QPoint to, Qt::KeyboardModifiers modifiers = {});
  /// Picks a combo box's entry that contains `text`, by keyboard.
  void choose(const QString& id, const QString& text);
  /// Of a menu that is open.
  static void clickEntry(QMenu* menu, QAction* action);
  /// Opens an entry's own menu, and clicks it.
  void pickFromMenu(const QString& id);
  void drop(const std::vector<std::string>& paths);
  /// Once a dialog blocks the window, types `text` into it and presses Enter.
  static void answerNextDialog(const std::string& text);
  /// Once the export dialog is up, makes choices in it, and saves under `path`.
  static void exportNextAs(const std::string& path, const std::function<void(QWidget*)>& choose = {});
  static void onNextDialog(const std::function<void(QWidget*)>& act);
  /// Clicks the link with this text in the summary, the inspector or the page of a trace, whichever is in
  /// front.
  void clickLink(const QString& text);
  /// In that page, which scrolls to it.
  QPoint placeOfLink(const QString& text) const;
  void showTab(const QString& title);
  void bookmark(const std::string& note);
  /// Clicks a button of the message box that is open.
  void answerQuestion(const QString& button);
  /// Waits until no job runs.
  void settle() const;

  QPoint pixelOf(Cell cell) const { return workspace.ground().toScreen(cell).toPoint(); }
  void clickCell(Cell cell, Qt::KeyboardModifiers modifiers = {}) {
    QTest::mouseClick(find("map"), Qt::LeftButton, modifiers, pixelOf(cell));
  }
  /// How many pixels of the map have exactly this colour.
  int pixelsOf(const QColor& colour, const QString& id = "map") const;
  std::string textOf(const QString& id) const;
  /// The banner's text, or nothing while it is hidden.
  std::string notice() const { return find("banner")->isVisible() ? textOf("notice") : ""; }
  const antstick::Run& run() const { return workspace.history()->run(); }
  Session session() const { return ui::ShelfCopy(workspace.shelf, workspace.view()).session; }
  /// The labels of the runs on the shelf.
  std::vector<std::string> shelved() const;
  Step step() const { return workspace.playback.step(); }

  Scratch scratch;
  QSettings settings{ui::qt(scratch.path("settings.ini")), QSettings::IniFormat};
  ui::Workspace workspace;
  /// It listens before any view does.
  Sentinel sentinel{workspace};
  ui::MainWindow window{workspace, settings};

 private:
  QTextBrowser* pageInFront() const;
  void start(const std::vector<std::string>& files);
};

}  // namespace antstick::test
