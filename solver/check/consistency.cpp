#include "solver/check/consistency.hpp"

#include <cmath>
#include <ranges>
#include <utility>

#include "solver/check/check.hpp"
#include "solver/check/loads.hpp"
#include "solver/check/verdict.hpp"
#include "solver/model/error.hpp"
#include "solver/model/limits.hpp"
#include "solver/model/words.hpp"

namespace antstick {
namespace {

void requireRoutes(const Run& run) {
  // Where each route begins: on a start, or where its agent stands when it is planned again.
  std::vector<Cell> origins = mapped(run.plan.paths, [](const Path& path) { return path.front(); });
  for (const Event& event : run.events) {
    if (event.kind == EventKind::Reroute) origins.push_back(run.plan.at(event.agent, event.step));
  }
  if (run.routes.size() != origins.size()) throw Error("it has not as many routes as paths");
  for (RouteId route = 0; route < countOf(run.routes); ++route) {
    const std::vector<Cell>& cells = run.routes[route].cells;
    const std::vector<int>& agenda = run.routes[route].agenda;
    const bool agendaFits = agenda.empty() || (std::ranges::is_sorted(agenda) && agenda.front() >= 0 &&
                                               agenda.back() < countOf(cells));
    const auto isJump = [map = run.instance.map()](Cell from, Cell to) { return !map.allows(from, to); };
    if (!agendaFits || std::ranges::adjacent_find(cells, isJump) != cells.end() ||
        cells.front() != origins[route]) {
      throw Error("route " + std::to_string(route) + " does not fit its agent or the map");
    }
  }
}

bool isDecisionOf(const Run& run, EventKind kind) {
  return run.hasDecisions() &&
         (rulesOf(kind).maker == run.contents.decisions || rulesOf(kind).maker == Maker::AnyPlanner);
}

bool hasItsParties(const Run& run, const Event& event) {
  const bool isPair = event.other >= 0 && event.other < run.plan.agentCount() && event.agent != event.other;
  if (run.plansOn()) {
    if (!run.instance.map().isFree(event.cell)) return false;
    if (event.kind == EventKind::Task || (event.kind == EventKind::Held && run.fork))
      return event.other == kNoAgent;
    if (event.kind == EventKind::Dispatch) return isPair || event.other == kNoAgent;
    if (event.kind == EventKind::Push || event.kind == EventKind::Yield)
      return isPair && event.verdict == Verdict::Window;
  }
  if (event.kind == EventKind::Reroute && run.range()) return event.other == kNoAgent;
  if (isImposed(event.kind)) return run.fork && run.hasPlannedRoutes() && event.other == kNoAgent;
  if (event.kind == EventKind::Violation)
    return run.circling && event.verdict == Verdict::Unfinished && event.other == kNoAgent;
  return isDecisionOf(run, event.kind) && isPair;
}

void requireFleetLog(const Run& run) {
  const Step last = run.plan.lastStep();
  const auto isWhole = [&](const auto& perStep) { return countOf(perStep) == last + 1; };
  std::vector<Step> busyUntil(run.plan.agentCount());
  const auto fits = [&](const Duty& duty) {
    return duty.agent >= 0 && duty.agent < run.plan.agentCount() && duty.task >= 0 &&
           duty.task < countOf(run.instance.tasks) &&
           duty.errand < countOf(run.instance.tasks[duty.task].errands) &&
           duty.cell == run.instance.tasks[duty.task].errands[duty.errand] &&
           duty.from >= std::exchange(busyUntil[duty.agent], duty.until) &&
           duty.from <= std::min(last, duty.until) &&
           (duty.until <= last || (duty.until == kNever && !duty.done));
  };
  if (!run.instance.goals.empty() || !std::ranges::all_of(run.plan.paths, isWhole) ||
      !std::ranges::all_of(run.plan.headings, isWhole) ||
      countOf(run.plan.headings) != (run.instance.turns ? run.plan.agentCount() : 0) ||
      run.plan.agentCount() != run.instance.agentCount() || !std::ranges::all_of(run.taskLog, fits) ||
      std::ranges::count_if(run.taskLog, &Duty::finishesTask) !=
          std::ranges::count(run.events, EventKind::Task, &Event::kind))
    throw Error("its headings or its task log do not fit the plan");
  std::vector<Violation> violations = checkTasks(run.instance, run.plan, run.taskLog);
  if (violations.empty()) violations = checkLoads(run);
  if (!violations.empty())
    throw Error("its task log is not valid, at " + describe(violations.front(), run.instance.map()));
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
    // A route is planned again before anything else happens in its step.
    const bool isEarly = event.kind != EventKind::Reroute || id == 0 ||
                         run.events[id - 1].kind == EventKind::Reroute ||
                         run.events[id - 1].step < event.step;
    if (!inOrder || !hasCause || !isEarly || !isAgent(event.agent) || !hasItsParties(run, event)) {
      throw Error("event " + std::to_string(id) + " does not fit the plan");
    }
    for (const AgentId agent : {event.agent, event.other})
      if (agent != kNoAgent) replayed += event.step - std::exchange(lastEventOf[agent], event.step);
  }
  if (replayed > limits::kPlanCells) throw Error("its events pass the limit on agent-steps");
}

bool circles(const Run& run, const std::vector<Violation>& violations) {
  const auto [from, until] = *run.circling;
  const auto comesRound = [&](const Path& path) {
    return path[std::min(run.circling->from, countOf(path) - 1)] == path.back();
  };
  return run.hasCostBound() && !violations.empty() && from <= until && until == run.plan.lastStep() &&
         std::ranges::equal(violations, violationsOf(run), {}, eventOf, eventOf) &&
         std::ranges::all_of(run.plan.paths, comesRound);
}

/// Null if it fits the map.
const char* faultOf(const Blockade& block, const Map& map) {
  const auto [first, last] = block.region;
  const bool isArea = map.isRoadmap() && first != last && !block.closesEdge;
  if (!isArea && (!map.contains(first) || !map.contains(last))) return "that is off the map";
  if (!block.closesEdge) return nullptr;
  // Two diagonals that cross hand their moves over to straight ones, so those must stay open.
  if (map.connectivity() == Connectivity::Eight) return "with diagonal moves, only cells can be blocked";
  return map.edgeBetween(first, last).empty() ? "no edge joins the two" : nullptr;
}

}  // namespace

void requireConsistentImport(const Run& run) {
  const Import& import = *run.imported;
  const int agents = run.plan.agentCount();
  const Step lastStep = run.plan.lastStep();
  const auto onMap = [&](Cell cell) { return run.instance.map().contains(cell); };
  const auto fitsPath = [](const auto& perStep, const Path& path) { return perStep.size() == path.size(); };
  const auto fitsTask = [&](const Duty& duty) {
    return duty.agent >= 0 && duty.agent < agents && duty.from >= 0 && duty.until >= duty.from;
  };
  const auto fitsReport = [&](const Report& report) {
    return std::min(report.agent, report.other) >= kNoAgent &&
           std::max(report.agent, report.other) < agents && report.step >= 0 && report.step <= lastStep;
  };
  const auto fitsTrack = [&](const std::vector<Waypoint>& track) {
    return !track.empty() && track.front().time == 0 && std::ranges::is_sorted(track, {}, &Waypoint::time) &&
           track.back().time <= (lastStep + 1) * import.motion->timePerStep;
  };
  if (import.motion && (!run.instance.map().isRoadmap() || countOf(import.motion->tracks) != agents ||
                        import.motion->timePerStep <= 0 || import.motion->radius <= 0 ||
                        !std::ranges::all_of(run.plan.paths | std::views::join, onMap) ||
                        !std::ranges::all_of(import.motion->tracks, fitsTrack)))
    throw Error("its motion does not fit the plan");
  if (run.instance.map().isRoadmap() &&
      (import.ticksPerAction > 1 || !run.plan.headings.empty() || run.instance.turns))
    throw Error("a plan on a roadmap has no headings");
  if (run.instance.agentCount() != agents || !std::ranges::all_of(run.instance.goals, onMap) ||
      !(run.plan.headings.empty() || std::ranges::equal(run.plan.headings, run.plan.paths, fitsPath)) ||
      !(import.activities.empty() ? import.ticksPerAction == 1
                                  : std::ranges::equal(import.activities, run.plan.paths, fitsPath)) ||
      !std::ranges::all_of(run.taskLog, fitsTask) || !std::ranges::all_of(import.reports, fitsReport) ||
      !std::ranges::is_sorted(import.reports, {}, &Report::step)) {
    throw Error("its starts, goals, headings, tasks or reports do not fit the plan");
  }
}

void requireConsistent(const Run& run, const std::function<void(Step)>& atEachStep) {
  requireWellFormed(run.instance);
  requireEvents(run);
  requireRoutes(run);
  if (run.plansOn()) requireFleetLog(run);
  if (run.instance.rules().labelled && run.instance.agentCount() != run.instance.goalCount())
    throw Error("it has not as many goals as agents");
  const auto violations = checkPlan(run.instance, run.plan, atEachStep);
  if (!run.circling && !violations.empty())
    throw Error("its plan is not valid, at " + describe(violations.front(), run.instance.map()));
  if (run.circling && !circles(run, violations)) throw Error("its plan does not circle as it says");
  if (run.costBound > measure(run.instance.map(), run.plan).sumOfCosts && !run.circling)
    throw Error("its lower bound is above its sum of costs");
}

void requireFitting(const Change& change, const Instance& instance) {
  const auto refuse = [&](const std::string& why) {
    throw Error("cannot " + describe(change, instance.map()) + ": " + why);
  };
  const auto requireAgent = [&](AgentId agent) {
    if (agent < 0 || agent >= instance.agentCount())
      refuse("the run has " + counted(instance.agentCount(), "agent") + ", numbered from 0");
  };
  const auto requireSteps = [&](Step steps, Step least) {
    if (steps < least || steps > limits::kSteps)
      refuse("steps go from " + std::to_string(least) + " to " + grouped(limits::kSteps));
  };
  const auto requireFree = [&](Cell cell) {
    if (!instance.map().isFree(cell))
      refuse(instance.map().contains(cell) ? "that is a wall" : "that is off the map");
  };
  requireSteps(stepOf(change), 0);
  if (const auto* hold = std::get_if<Hold>(&change)) {
    requireAgent(hold->agent);
    requireSteps(hold->steps, 0);
  } else if (const auto* block = std::get_if<Blockade>(&change)) {
    if (const char* fault = faultOf(*block, instance.map())) refuse(fault);
    requireSteps(block->steps.value_or(0), 0);
  } else if (const auto* goal = std::get_if<PlaceGoal>(&change)) {
    requireFree(goal->to);
    if (goal->taker) requireAgent(*goal->taker);
    if (goal->taker && !instance.rules().hasTours())
      refuse("only in tours (CMAPF) can an agent be given a goal");
    if (!goal->from && !instance.rules().hasTours()) refuse("only tours (CMAPF) can take more goals");
  } else if (const auto* task = std::get_if<UrgentTask>(&change)) {
    requireFree(task->from);
    requireFree(task->to);
    if (!instance.rules().hasTasks()) refuse("only a fleet can take a task");
  } else if (const auto* flip = std::get_if<Flip>(&change)) {
    requireAgent(flip->agent);
  } else if (const double probability = std::get<Delays>(change).probability;
             std::isnan(probability) || probability < 0 || probability > Delays::kLikeliest) {
    throw Error("the probability of a delay must lie between 0 and " + decimal(Delays::kLikeliest, 2));
  }
}

}  // namespace antstick
