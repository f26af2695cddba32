#include "solver/check/consistency.hpp"

#include <utility>

#include "solver/check/check.hpp"
#include "solver/model/error.hpp"
#include "solver/model/limits.hpp"

namespace antstick {
namespace {

void requireRoutes(const Run& run) {
  if (countOf(run.routes) != run.plan.agentCount()) throw Error("it has not as many routes as paths");
  for (RouteId route = 0; route < countOf(run.routes); ++route) {
    const std::vector<Cell>& cells = run.routes[route].cells;
    const std::vector<int>& agenda = run.routes[route].agenda;
    const bool agendaFits = agenda.empty() || (std::ranges::is_sorted(agenda) && agenda.front() >= 0 &&
                                               agenda.back() < countOf(cells));
    if (!agendaFits || cells.front() != run.plan.at(route, 0) ||
        !std::ranges::all_of(cells, [&](Cell cell) { return run.instance.grid->isFree(cell); })) {
      throw Error("route " + std::to_string(route) + " does not fit its agent or the map");
    }
  }
}

void requireEvents(const Run& run) {
  const Step lastStep = run.plan.lastStep();
  const auto isAgent = [&](AgentId agent) { return agent >= 0 && agent < run.plan.agentCount(); };
  // A replay keeps an entry per agent and step, up to the agent's last event.
  std::vector<Step> lastEventOf(run.plan.agentCount());
  Total replayed = 0;
  for (EventId id = 0; id < countOf(run.events); ++id) {
    const Event& event = run.events[id];
    const bool inOrder = event.step >= (id == 0 ? 0 : run.events[id - 1].step) && event.step <= lastStep;
    const bool hasCause =
        event.kind != EventKind::Delay || (event.cause != kNoEvent && isWait(run.events[event.cause].kind));
    const bool ofStepRule =
        (isWait(event.kind) && event.kind != EventKind::ObservedWait) || isExchange(event.kind);
    if (!inOrder || !hasCause || !ofStepRule || !isAgent(event.agent) || !isAgent(event.other) ||
        event.agent == event.other) {
      throw Error("event " + std::to_string(id) + " does not fit the plan");
    }
    for (const AgentId agent : {event.agent, event.other})
      replayed += event.step - std::exchange(lastEventOf[agent], event.step);
  }
  if (replayed > limits::kPlanCells) throw Error("its events pass the limit on agent-steps");
}

}  // namespace

void requireConsistentImport(const Run& run) {
  const Import& import = *run.imported;
  const int agents = run.plan.agentCount();
  const Step lastStep = run.plan.lastStep();
  const auto onMap = [&](Cell cell) { return run.instance.grid->contains(cell); };
  const auto fitsPath = [](const auto& perStep, const Path& path) { return perStep.size() == path.size(); };
  const auto fitsTask = [&](const Task& task) {
    return task.agent >= 0 && task.agent < agents && task.from >= 0 && task.until >= task.from;
  };
  const auto fitsReport = [&](const Report& report) {
    return std::min(report.agent, report.other) >= kNoAgent &&
           std::max(report.agent, report.other) < agents && report.step >= 0 && report.step <= lastStep;
  };
  if (run.instance.agentCount() != agents || !std::ranges::all_of(run.instance.goals, onMap) ||
      !(import.headings.empty() || std::ranges::equal(import.headings, run.plan.paths, fitsPath)) ||
      !(import.activities.empty() ? import.ticksPerAction == 1
                                  : std::ranges::equal(import.activities, run.plan.paths, fitsPath)) ||
      !std::ranges::all_of(import.tasks, fitsTask) || !std::ranges::all_of(import.reports, fitsReport) ||
      !std::ranges::is_sorted(import.reports, {}, &Report::step)) {
    throw Error("its starts, goals, headings, tasks or reports do not fit the plan");
  }
}

void requireConsistent(const Run& run, const std::function<void(Step)>& atEachStep) {
  requireWellFormed(run.instance);
  requireRoutes(run);
  requireEvents(run);
  if (const auto violations = checkPlan(run.instance, run.plan, atEachStep); !violations.empty()) {
    throw Error("its plan is not valid, at " + describe(violations.front()));
  }
}

}  // namespace antstick
