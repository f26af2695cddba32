#pragma once

#include <QMenu>

#include "ui/state/workspace.hpp"
#include "ui/widgets/actions.hpp"

namespace antstick::ui {

class ViewMenu : public QMenu {
 public:
  ViewMenu(Workspace& workspace, QWidget* window);

  QAction* fitAction = nullptr;
  QMenu* layersMenu = nullptr;
  QAction* lanesAction = nullptr;
  QAction* diagramAction = nullptr;
  QAction* darkAction = nullptr;

 private:
  void addLayers(const Screen& screen);
  void addColourings();
  /// Lists the run's own quantities among the colourings and the layers.
  void offerValues(const Run& run);

  Appearance& appearance_;
  QMenu* colourMenu_ = nullptr;
  QList<QAction*> valueActions_;
};

}  // namespace antstick::ui
