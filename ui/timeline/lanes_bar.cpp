#include "ui/timeline/lanes_bar.hpp"

#include "ui/widgets/actions.hpp"
#include "ui/widgets/controls.hpp"

namespace antstick::ui {

QWidget* makeLanesBar(LanesView* view) {
  auto* bar = new QWidget;
  auto* layout = makeRow(bar, {}, 0);
  QComboBox* order = makeComboBox("laneOrder", "Order of the lanes", "Which agents come first");
  order->addItems({"Latest first", "Most waits", "By number"});
  order->setSizeAdjustPolicy(QComboBox::AdjustToContents);
  QObject::connect(order, &QComboBox::activated, view,
                   [view](int index) { view->sortBy(static_cast<LanesView::Order>(index)); });
  layout->addStretch();
  layout->addWidget(order);
  for (const auto& [spec, set] :
       {std::pair{ActionSpec{"filter", "Only the selection",
                             "Show only the selected agents, and those that they deal with"},
                  &LanesView::setFiltered},
        {{"squeeze", "Fit all agents", "Make the rows so thin that all agents fit"},
         &LanesView::setSqueezed}}) {
    QAction* action = makeAction(bar, spec);
    action->setCheckable(true);
    QObject::connect(action, &QAction::toggled, view, set);
    layout->addWidget(makeButton(action));
  }
  addZoomButtons(layout, [view](double factor) { view->zoom(factor); });
  return bar;
}

}  // namespace antstick::ui
