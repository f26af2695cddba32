#include "ui/canvas/compare_bar.hpp"

#include "ui/widgets/controls.hpp"

namespace antstick::ui {

CompareBar::CompareBar(Workspace& workspace, const QList<QAction*>& actions) {
  setObjectName("compareBar");
  auto* layout = makeRow(this, {6, 2, 6, 3}, 2);
  for (QAction* action : actions) {
    if (action == nullptr) {
      layout->addStretch();
      continue;
    }
    QToolButton* button =
        makeButton(action, action->icon().isNull() ? Qt::ToolButtonTextOnly : Qt::ToolButtonTextBesideIcon);
    // The bar must not widen a small window.
    button->setMinimumWidth(24);
    layout->addWidget(button);
  }
  hide();
  connect(&workspace.screen, &Screen::rivalChanged, this,
          [this, &workspace] { setVisible(workspace.rival() != nullptr); });
}

}  // namespace antstick::ui
