#pragma once

#include <QMenu>

#include "ui/state/workspace.hpp"
#include "ui/widgets/actions.hpp"

namespace antstick::ui {

class ViewMenu : public QMenu {
 public:
  ViewMenu(Workspace& workspace, QWidget* window);

  QList<QAction*> zoomActions;
  QMenu* layersMenu = nullptr;
  QMenu* colourMenu = nullptr;
  QAction* lanesAction = nullptr;
  QAction* diagramAction = nullptr;
  QAction* darkAction = nullptr;

 private:
  void addLayers();
  void addColourings();
  /// Lists the run's own quantities among the colourings and the layers.
  void offerValues(const Run& run);

  Appearance& appearance_;
  QList<QAction*> valueActions_;
};

}  // namespace antstick::ui
