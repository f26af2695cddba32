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
  QAction* darkAction = nullptr;

 private:
  /// A toggle that is on while `isOn(look)`, and applies `set(look, on)` when triggered.
  QAction* addLookToggle(QMenu* menu, const ActionSpec& spec, const std::function<bool(const Look&)>& isOn,
                         const std::function<void(Look&, bool)>& set);
  void addLayers();
  void addColourings();

  Appearance& appearance_;
};

}  // namespace antstick::ui
