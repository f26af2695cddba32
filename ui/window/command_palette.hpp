#pragma once

#include <QDialog>
#include <QPointer>
#include <QTreeWidget>

#include "ui/widgets/controls.hpp"

class QMenu;

namespace antstick::ui {

/// Finds and runs any entry of these menus by a few typed words. It deletes itself when it closes.
class CommandPalette : public QDialog {
 public:
  CommandPalette(QWidget* window, const QList<QMenu*>& menus);

 protected:
  bool eventFilter(QObject* watched, QEvent* event) override;

 private:
  struct Command {
    QPointer<QAction> action;
    /// Such as "View › Layers".
    QString place;
  };

  void gather(QMenu* menu, const QString& place);
  void showMatches();
  QAction* actionOf(const QTreeWidgetItem* item) const;
  void run(const QTreeWidgetItem* item);

  std::vector<Command> commands_;
  QLineEdit* field_;
  QTreeWidget* list_;
  QLabel* tip_;
};

}  // namespace antstick::ui
