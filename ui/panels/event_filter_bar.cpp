#include "ui/panels/event_filter_bar.hpp"

#include <limits>

#include "solver/explain/narrate.hpp"
#include "ui/strings.hpp"
#include "ui/theme/shapes.hpp"
#include "ui/viewing/ground.hpp"
#include "ui/widgets/actions.hpp"
#include "ui/widgets/controls.hpp"

namespace antstick::ui {
namespace {

/// "7", "7-20", "7-" or "-20".
std::optional<StepRange> parseSteps(const QString& text) {
  if (text.isEmpty()) return std::nullopt;
  const QStringList ends = text.split('-');
  return StepRange{ends.front().toInt(),
                   ends.back().isEmpty() ? std::numeric_limits<Step>::max() : ends.back().toInt()};
}

}  // namespace

EventFilterBar::EventFilterBar(Workspace& workspace, EventModel& model)
    : workspace_(workspace),
      model_(model),
      agents_(makeLineEdit("filterAgents", "Agents", "Only events of these agents, such as 4, 17",
                           R"((\d{1,7}[ ,]+)*\d{0,7})")),
      steps_(makeLineEdit("filterSteps", "Steps", "Only events in these steps, such as 10-50",
                          R"(\d{0,8}(-\d{0,8})?)")),
      inRegion_(makeAction(
          this, {"filter", "In region",
                 "Only events in the selected region, or else in the part of the map now in view"})) {
  auto* layout = makeRow(this, {6, 4, 4, 4}, 2);
  for (const EventKind kind : valuesOf<EventKind>()) {
    if (kind != markOf(kind)) continue;
    QAction* action = makeAction(this, {"show-" + qt(nameOf(kind)), qt(titleOfMark(kind)),
                                        "List this kind of event: " + qt(lowercase(titleOfMark(kind)))});
    action->setCheckable(true);
    action->setChecked(true);
    kinds_[kind] = makeButton(action);
    kinds_[kind]->setIconSize({14, 14});
    kinds_[kind]->setProperty("compact", true);
    layout->addWidget(kinds_[kind]);
    // No run has every kind, and all of them would widen the window.
    kinds_[kind]->hide();
    connect(action, &QAction::triggered, this, &EventFilterBar::apply);
  }
  for (QLineEdit* field : {agents_, steps_}) {
    layout->addWidget(field, 1);
    connect(field, &QLineEdit::textEdited, this, &EventFilterBar::apply);
  }
  inRegion_->setCheckable(true);
  layout->addWidget(makeButton(inRegion_));
  connect(inRegion_, &QAction::triggered, this, &EventFilterBar::pinRegion);
  connect(&workspace.appearance, &Appearance::themeChanged, this, &EventFilterBar::showKinds);
  connect(&workspace.screen, &Screen::runChanged, this, &EventFilterBar::showKinds);
  // Agents, steps and cells mean nothing on another map.
  connect(&workspace.screen, &Screen::runChanged, this, [this](bool newMap) {
    if (!newMap) return;
    agents_->clear();
    steps_->clear();
    inRegion_->setChecked(false);
    pinRegion(false);
  });
}

void EventFilterBar::showKinds() {
  const std::vector<EventKind> possible =
      workspace_.history() != nullptr ? workspace_.history()->marks() : std::vector<EventKind>();
  for (const EventKind kind : valuesOf<EventKind>()) {
    if (kind != markOf(kind)) continue;
    kinds_[kind]->defaultAction()->setIcon(shapeIcon(shapeOf(kind), workspace_.theme().event[kind]));
    kinds_[kind]->setVisible(std::ranges::count(possible, kind) > 0);
  }
}

void EventFilterBar::pinRegion(bool on) {
  region_.reset();
  if (on && workspace_.history() != nullptr) {
    region_ = workspace_.screen.focus().region.value_or(workspace_.ground().placesInView());
    emit workspace_.hinted("Listing the events in " + qt(workspace_.map().nameOf(*region_)));
  }
  apply();
}

void EventFilterBar::apply() {
  EventQuery query = model_.query();
  for (const EventKind kind : valuesOf<EventKind>())
    query.hidden[kind] = !kinds_[markOf(kind)]->defaultAction()->isChecked();
  query.agents.clear();
  for (const QString& number : agents_->text().replace(',', ' ').split(' ', Qt::SkipEmptyParts))
    query.agents.push_back(number.toInt());
  query.steps = parseSteps(steps_->text());
  query.region = region_;
  model_.setQuery(query);
}

}  // namespace antstick::ui
