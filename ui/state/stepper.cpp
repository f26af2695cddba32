#include "ui/state/stepper.hpp"

#include "solver/explain/causes.hpp"
#include "solver/explain/decisions.hpp"
#include "ui/state/workspace.hpp"
#include "ui/strings.hpp"

namespace antstick::ui {

Stepper::Stepper(Workspace& workspace) : workspace_(workspace) {
  workspace.playback.setBarrier([&workspace](Step from, Step to) -> std::optional<Step> {
    const auto stop = workspace.showsRun() ? workspace.notebook.firstStop(from, to) : std::nullopt;
    return stop ? std::optional(stop->hit.step) : std::nullopt;
  });
  connect(&workspace.playback, &Playback::stoppedAtBarrier, this, [this] {
    const Step step = workspace_.playback.step();
    if (const auto stop = workspace_.notebook.firstStop(step - 1, step)) showStop(*stop);
  });
  connect(&workspace.screen, &Screen::replaced, this, [this](const Shown& before) {
    if (before.a != workspace_.sharedHistory()) scope_.clear();
  });
}

void Stepper::goToNeighbouringEvent(bool forwards) {
  const History* history = workspace_.history();
  if (history == nullptr) return;
  const EventId selected = workspace_.screen.focus().event;
  const bool onSelected = selected != kNoEvent && history->event(selected).step == workspace_.playback.step();
  const EventId first = history->eventsAt(workspace_.playback.step()).first;
  EventId target = forwards ? (onSelected ? selected + 1 : first) : (onSelected ? selected : first) - 1;
  const auto exists = [&] { return target >= 0 && target < countOf(history->events()); };
  // Finished tasks and observed waits are many, and would hide what went wrong.
  const auto isFault = [](EventKind kind) {
    return kind == EventKind::Violation || kind == EventKind::Report;
  };
  const bool faultsOnly = std::ranges::any_of(history->eventKinds(), isFault);
  while (faultsOnly && exists() && !isFault(history->event(target).kind)) target += forwards ? 1 : -1;
  if (exists()) {
    workspace_.navigator.goToEvent(target);
  } else {
    emit workspace_.hinted(forwards ? "There is no later event" : "There is no earlier event");
  }
}

void Stepper::continueToBreakpoint(bool forwards) {
  const Notebook& notebook = workspace_.notebook;
  if (const auto stop =
          notebook.firstStop(workspace_.playback.step(), forwards ? workspace_.playback.lastStep() : 0)) {
    showStop(*stop);
  } else if (notebook.notes().breakpoints.empty()) {
    emit workspace_.hinted("There is no breakpoint yet. Add one from the Debug menu");
  } else if (notebook.isSearching()) {
    emit workspace_.hinted("The breakpoints' hits are still being found");
  } else {
    emit workspace_.hinted(forwards ? "No breakpoint is hit after this step"
                                    : "No breakpoint is hit before this step");
  }
}

void Stepper::showStop(const Notebook::Stop& stop) {
  workspace_.navigator.remember();
  workspace_.playback.pauseAt(stop.hit.step);
  if (stop.hit.event != kNoEvent) {
    workspace_.navigator.showEvent(stop.hit.event);
  } else {
    workspace_.showAgents({stop.hit.agent});
  }
  emit workspace_.hinted(
      "Breakpoint: " +
      qt(describe(workspace_.notebook.notes().breakpoints[stop.breakpoint], workspace_.map())));
}

void Stepper::stepInto() {
  const History* history = workspace_.history();
  if (history == nullptr) return;
  if (workspace_.playback.decision()) {
    stepOnce(true);
    return;
  }
  // A busy step has hundreds of decisions, from all over the map.
  const Step step = workspace_.step();
  const Focus& focus = workspace_.screen.focus();
  const AgentId lead = workspace_.navigator.leadAgent();
  scope_ = focus.agents.empty() && lead != kNoAgent ? std::vector{lead} : focus.agents;
  for (AgentId agent = 0; focus.region && agent < history->agentCount(); ++agent) {
    if (history->map().holds(*focus.region, history->cellOf(agent, step))) scope_.push_back(agent);
  }
  const std::vector<int> all = decisions(step);
  // A queue begins at its head.
  const EventId wait = scope_.empty() ? kNoEvent : waitOf(*history, scope_.front(), step);
  const int first = !scope_.empty() && all.size() > 2 ? all[1] : 0;
  showDecision(
      step, wait != kNoEvent ? waitChain(*history, wait).back() - history->eventsAt(step).first + 1 : first);
}

std::vector<int> Stepper::decisions(Step step) const {
  return decisionsAbout(*workspace_.history(), step, scope_);
}

void Stepper::stepOut() { workspace_.playback.pauseAt(workspace_.playback.step()); }

bool Stepper::stepAcross(bool forwards) {
  Tracing& tracing = workspace_.tracing;
  Playback& playback = workspace_.playback;
  if (playback.time() != (forwards ? playback.lastStep() : 0)) return false;
  if (forwards && tracing.isOpen() && tracing.leadsToRun()) {
    tracing.close();
    playback.pauseAt(0);
    return true;
  }
  if (forwards || !tracing.canTraceRun() || workspace_.editor.isActive()) return false;
  tracing.traceRun(Tracing::Start::Last);
  return true;
}

void Stepper::stepOnce(bool forwards) {
  const std::optional<int> decision = workspace_.playback.decision();
  if (!decision) {
    if (!stepAcross(forwards)) workspace_.playback.stepBy(forwards ? 1 : -1);
    return;
  }
  const History& history = *workspace_.history();
  const Step step = workspace_.step();
  const std::vector<int> all = decisions(step);
  const auto next = (std::ranges::lower_bound(all, *decision) - all.begin()) + (forwards ? 1 : -1);
  if (next < 0) {
    if (step > 0) showDecision(step - 1, decisionCount(history, step - 1) - 1);
  } else if (next < countOf(all)) {
    showDecision(step, all[next]);
  } else if (step < history.lastStep()) {
    showDecision(step + 1, 0);
  }
}

void Stepper::showDecision(Step step, int decision) {
  workspace_.playback.enter(step, decision);
  if (const EventId id = eventOfDecision(*workspace_.history(), step, decision); id != kNoEvent) {
    workspace_.navigator.showEvent(id);
  } else if (workspace_.screen.focus().event != kNoEvent) {
    workspace_.screen.select({});
  }
}

}  // namespace antstick::ui
