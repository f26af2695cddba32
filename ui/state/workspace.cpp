#include "ui/state/workspace.hpp"

namespace antstick::ui {

Workspace::Workspace() { connect(&document, &Document::runChanged, this, &Workspace::adoptRun); }

void Workspace::adoptRun(bool newMap) {
  // Every run has a step 0, so views that react to the clock are safe with the old run and with the new.
  selection.set({});
  playback.pause();
  playback.seek(0);
  playback.setLoop({});
  history_ = document.history();
  emit runChanged();
  playback.setLastStep(history_->lastStep());
  if (!newMap) return;
  playback.fitSpeed();
  viewpoint.setMapSize({history_->grid().width(), history_->grid().height()});
}

void Workspace::goToEvent(EventId id) {
  const Event& event = history_->event(id);
  Focus focus{.event = id};
  QRectF area(event.cell.x, event.cell.y, 1, 1);
  for (const AgentId agent : {event.agent, event.other}) {
    if (agent == kNoAgent) continue;
    focus.agents.push_back(agent);
    const Cell cell = history_->cellOf(agent, event.step);
    area |= QRectF(cell.x, cell.y, 1, 1);
  }
  playback.pause();
  playback.seek(event.step);
  selection.set(focus);
  viewpoint.reveal(area);
}

void Workspace::goToNeighbouringEvent(bool forwards) {
  if (!history_) return;
  const EventId selected = selection.focus().event;
  const bool onSelected = selected != kNoEvent && history_->event(selected).step == playback.step();
  const EventId first = history_->eventsAt(playback.step()).first;
  const EventId target = forwards ? (onSelected ? selected + 1 : first) : (onSelected ? selected : first) - 1;
  if (target >= 0 && target < countOf(history_->run().events)) goToEvent(target);
}

}  // namespace antstick::ui
