#pragma once

#include <memory>

#include <QMainWindow>
#include <QSettings>

#include "ui/state/workspace.hpp"

namespace antstick::ui {

class Centre;
class Docks;
class Saving;

class StudyWindow;

/// Composes the menus, the map and the panels. The workspace and the settings must outlive it.
class MainWindow : public QMainWindow {
 public:
  MainWindow(Workspace& workspace, QSettings& settings);
  ~MainWindow() override;

  /// Shows the welcome over the demo, if this is the first start.
  void welcomeOnce();

 protected:
  bool event(QEvent* event) override;
  void showEvent(QShowEvent* event) override;
  void closeEvent(QCloseEvent* event) override;
  void dragEnterEvent(QDragEnterEvent* event) override;
  void dropEvent(QDropEvent* event) override;

 private:
  /// A null action is a separator. `fit` shows only while the map is not in full view.
  void addToolBarWith(const QList<QAction*>& leading, QWidget* field, QAction* fit);
  void showTitle();
  void showStudy();
  void setPresenting(bool presenting);

  void arrangePanels();
  void rememberTheme();

  Workspace& workspace_;
  QSettings& settings_;
  std::unique_ptr<Docks> docks_;
  /// The toggles of the panels under the map.
  QList<QAction*> drawers_;

  QWidget* welcome_ = nullptr;
  Saving* saving_ = nullptr;
  StudyWindow* study_ = nullptr;
  Centre* centre_ = nullptr;
  bool needsSizes_ = false;

  /// Set while presenting.
  std::optional<QByteArray> windowedGeometry_;
};

}  // namespace antstick::ui
