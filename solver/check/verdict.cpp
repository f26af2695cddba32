#include "solver/check/verdict.hpp"

#include <set>

#include "solver/check/bodies.hpp"
#include "solver/check/discs.hpp"
#include "solver/check/standstill.hpp"
#include "solver/model/words.hpp"

namespace antstick {

std::optional<Violation> judgeImported(Run& run, const std::function<void(Step)>& atEachStep) {
  std::vector<Violation> violations =
      run.imported->motion ? checkMotion(run, atEachStep) : checkPlan(run.instance, run.plan, atEachStep);
  Encounters encounters;
  if (run.imported->ticksPerAction > 1) {
    // An agent is listed on the cell that it is leaving, so sharing a cell says little.
    encounters = findEncounters(run, atEachStep);
    std::erase_if(violations,
                  [](const Violation& violation) { return violation.kind == ViolationKind::Vertex; });
    std::ranges::copy(encounters.collisions, std::back_inserter(violations));
  }
  const std::vector<Duty> strangers =
      filtered(run.taskLog, [&](const Duty& duty) { return isOfNoTask(duty, run.instance); });
  for (Violation& violation : checkTasks(run.instance, run.plan, strangers)) {
    violation.step = std::min(violation.step, run.plan.lastStep());
    violations.push_back(violation);
  }
  run.events = mapped(violations, eventOf);
  const Step lastStep = run.plan.lastStep();
  for (const Duty& duty : run.taskLog) {
    if (duty.finishesTask() && !isOfNoTask(duty, run.instance))
      run.events.push_back({.step = std::min(duty.until, lastStep),
                            .agent = duty.agent,
                            .cell = duty.cell,
                            .kind = EventKind::Task});
  }
  for (const Report& report : run.imported->reports) {
    const Cell wanted = report.target != kNowhere ? report.target : report.otherTarget;
    const Cell cell =
        wanted != kNowhere || report.agent == kNoAgent ? wanted : run.plan.at(report.agent, report.step);
    run.events.push_back({.step = report.step,
                          .agent = report.agent,
                          .other = report.other,
                          .cell = cell,
                          .kind = EventKind::Report});
  }
  std::ranges::stable_sort(run.events, {}, &Event::step);
  run.routes = routesOf(run.plan);
  run.metrics = measure(run);
  run.imported->stuck = findStuck(run);
  return encounters.closeCall;
}

static_assert(std::ranges::all_of(kNames<ViolationKind>,
                                  [](std::string_view name) { return named<Verdict>(name).has_value(); }));

Event eventOf(const Violation& violation) {
  const auto agent = [&](std::size_t index) {
    return index < violation.agents.size() ? violation.agents[index] : kNoAgent;
  };
  return {.step = violation.step,
          .agent = agent(0),
          .other = agent(1),
          .cell = violation.cell,
          .kind = EventKind::Violation,
          .verdict = *named<Verdict>(nameOf(violation.kind))};
}

Violation violationOf(const Event& event) {
  Violation violation{
      *named<ViolationKind>(nameOf(event.verdict)), event.step, {event.agent, event.other}, event.cell};
  std::erase(violation.agents, kNoAgent);
  return violation;
}

std::vector<Violation> violationsOf(const Run& run) {
  const auto isViolation = [](const Event& event) { return event.kind == EventKind::Violation; };
  return mapped(filtered(run.events, isViolation), violationOf);
}

std::vector<bool> arrivalsIn(const Run& run) {
  const Instance& instance = run.instance;
  const std::set<Cell> goals(instance.goals.begin(), instance.goals.end());
  std::vector<bool> arrived(run.plan.agentCount());
  for (AgentId agent = 0; agent < run.plan.agentCount(); ++agent) {
    const Cell end = run.plan.paths[agent].back();
    arrived[agent] = instance.rules().labelled ? agent < instance.goalCount() && instance.goals[agent] == end
                                               : goals.contains(end);
  }
  return arrived;
}

int arrivedIn(const Run& run) { return static_cast<int>(std::ranges::count(arrivalsIn(run), true)); }

std::string describeIfOnlyUnfinished(const Run& run) {
  const auto unfinished = std::ranges::count(run.events, Verdict::Unfinished, &Event::verdict);
  if (unfinished == 0 || unfinished < run.metrics.events[EventKind::Violation]) return {};
  if (!run.instance.rules().holdsGoals())
    return "no collision; " + counted(unfinished, "goal") + " not visited";
  return "no collision; " + grouped(arrivedIn(run)) + " of " + grouped(run.plan.agentCount()) + " arrived";
}

std::string verdictOf(const Run& run) {
  if (run.circling) return run.circling->isForEver() ? "circles" : "unfinished";
  if (std::string words = describeIfOnlyUnfinished(run); !words.empty()) return words;
  if (const Total violations = run.metrics.events[EventKind::Violation]; violations > 0)
    return counted(violations, "violation");
  if (run.impasse)
    return run.impasse->agent == kNoAgent ? grouped(run.impasse->count) + " out of reach" : "stands still";
  if (!run.stuck().empty()) return frozenAt(run) ? "frozen" : grouped(countOf(run.stuck())) + " stuck";
  return run.instance.goals.empty() && !run.hasMethod() ? "legal moves" : "valid";
}

std::string whereWritten(const Run& run, const Violation& violation) {
  std::string words;
  const Citation* first = nullptr;
  for (const AgentId agent : violation.agents) {
    const Citation* citation = run.details().citationOf(violation.step, agent);
    if (citation == nullptr || (first != nullptr && first->line == citation->line)) continue;
    words += (first == nullptr ? "line " : " and line ") + std::to_string(citation->line);
    if (first == nullptr) first = citation;
  }
  if (first == nullptr || first->cell.empty()) return words;
  return words + (violation.kind == ViolationKind::Unfinished ? ", which ends on " : ", as ") + first->cell;
}

}  // namespace antstick
