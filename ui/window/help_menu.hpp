#pragma once

#include <QMainWindow>
#include <QMenu>

namespace antstick::ui {

/// The shortcuts, the terms, and what this program is.
class HelpMenu : public QMenu {
 public:
  explicit HelpMenu(QMainWindow* window);

 private:
  void showPage(const QString& title, const QString& html);
};

}  // namespace antstick::ui
