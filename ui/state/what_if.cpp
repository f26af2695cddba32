#include "ui/state/what_if.hpp"

#include "ui/state/workspace.hpp"
#include "ui/strings.hpp"

namespace antstick::ui {

bool WhatIf::canFork() const {
  return workspace_.showsRun() && workspace_.producer.isCurrent() && !workspace_.editor.isActive() &&
         !workspace_.course.isOpen();
}

bool WhatIf::canMoveGoal(Cell cell) const {
  if (!canFork() || !workspace_.run().followsStepRule()) return false;
  const History& history = *workspace_.history();
  const Step step = workspace_.step();
  if (history.hasTours())
    return std::ranges::any_of(history.errands().all(),
                               [&](const Errand& each) { return each.cell == cell && each.isOpenAt(step); });
  for (AgentId agent = 0; agent < history.agentCount(); ++agent) {
    if (history.goalOf(history.carryBefore(agent, step), step) == cell) return true;
  }
  return false;
}

std::optional<Cell> WhatIf::chosenGoal() const {
  if (!canFork()) return std::nullopt;
  const History& history = *workspace_.history();
  const Focus& focus = workspace_.screen.focus();
  const Step step = workspace_.step();
  const std::optional<Cell> cell = focus.agents.size() == 1
                                       ? history.goalOf(history.carryBefore(focus.agents.front(), step), step)
                                       : focus.cell();
  return cell && canMoveGoal(*cell) ? cell : std::nullopt;
}

EventId WhatIf::chosenConflict() const {
  if (!canFork() || !workspace_.run().followsStepRule()) return kNoEvent;
  const History& history = *workspace_.history();
  const Focus& focus = workspace_.screen.focus();
  const auto isConflict = [&](EventId id) {
    return history.event(id).kind == EventKind::NodeConflict && history.event(id).step == workspace_.step();
  };
  if (focus.event != kNoEvent && isConflict(focus.event)) return focus.event;
  const auto events = focus.agents.size() == 1 ? history.eventsOf(focus.agents.front(), workspace_.step())
                                               : std::vector<EventId>();
  const auto found = std::ranges::find_if(events, isConflict);
  return found == events.end() ? kNoEvent : *found;
}

void WhatIf::apply(const std::vector<Change>& changes) {
  if (canFork()) apply(workspace_.shelf.a()->id, changes);
}

void WhatIf::apply(EntryId parent, const std::vector<Change>& changes) {
  if (changes.empty()) return;
  workspace_.playback.pause();
  workspace_.producer.fork(parent, changes, [this, step = stepOf(changes.front())] { playOnFrom(step); });
}

void WhatIf::revise(int index, const std::optional<Change>& replacement) {
  const Shelf& shelf = workspace_.shelf;
  if (!canFork() || index >= countOf(workspace_.run().changes())) return;
  const Entry& fork = *shelf.a();
  std::vector<Change> changes = workspace_.run().fork->changes;
  const Step step = stepOf(replacement.value_or(changes[index]));
  const auto offerReturn = [this, dropped = changes[index], isDropped = !replacement] {
    if (isDropped)
      workspace_.notices.post({.text = "Taken back: " + qt(describe(dropped, workspace_.map())) + ".",
                               .remedyLabel = "Put it back",
                               .remedy = [this, dropped] { apply({dropped}); }});
  };
  // The nearest run that it comes from and that lacks the change.
  const Entry* base = shelf.parentOf(fork);
  while (base != nullptr && base->digest->changes > index) base = shelf.parentOf(*base);
  if (base == nullptr) {
    workspace_.notices.post(
        {.text = "The run from before that change is no longer in the list, so the change has to stay."});
    return;
  }
  if (replacement) {
    changes[index] = *replacement;
  } else {
    changes.erase(changes.begin() + index);
  }
  changes.erase(changes.begin(), changes.begin() + base->digest->changes);
  workspace_.playback.pause();
  if (!changes.empty()) {
    workspace_.producer.fork(base->id, changes, [=, this, former = fork.id] {
      discard(former);
      playOnFrom(step);
      offerReturn();
    });
    return;
  }
  workspace_.producer.show(base->id, [=, this, former = fork.id] {
    offerReturn();
    discard(former);
    const Entry* parent = workspace_.shelf.parentOf(*workspace_.shelf.a());
    workspace_.producer.compareWith(parent != nullptr ? std::optional(parent->id) : std::nullopt);
  });
}

/// A fork that has been revised goes, unless something hangs on it.
void WhatIf::discard(EntryId fork) {
  Shelf& shelf = workspace_.shelf;
  const Entry* entry = shelf.find(fork);
  const auto isChild = [&](const Entry& each) { return shelf.parentOf(each) == entry; };
  if (entry != nullptr && entry->name.isEmpty() && entry->notes.bookmarks.empty() && !entry->pinned &&
      std::ranges::none_of(shelf.entries(), isChild))
    shelf.remove(fork);
}

void WhatIf::playOnFrom(Step step) {
  // A fleet soon goes other ways everywhere, and ghosts would only crowd it.
  workspace_.appearance.changeLook(
      [&](Look& look) { look.layers[Layer::Ghosts] = !workspace_.run().plansOn(); });
  workspace_.screen.select({});
  workspace_.playback.pauseAt(step);
  if (step < workspace_.playback.lastStep()) workspace_.playback.play();
}

}  // namespace antstick::ui
