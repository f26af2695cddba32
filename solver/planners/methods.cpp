#include "solver/planners/methods.hpp"

#include "solver/model/words.hpp"
#include "solver/paths/farthest.hpp"
#include "solver/paths/one_ways.hpp"
#include "solver/planners/assign/assign.hpp"
#include "solver/planners/assign/spares.hpp"
#include "solver/planners/fleet/feasible.hpp"
#include "solver/planners/fleet/fleet.hpp"
#include "solver/planners/labelled/labelled.hpp"
#include "solver/planners/optimal/optimal.hpp"
#include "solver/planners/simulate/range.hpp"
#include "solver/planners/simulate/simulate.hpp"
#include "solver/planners/tours/route_tours.hpp"
#include "solver/planners/trace/tracer.hpp"

namespace antstick {
namespace {

void dropGoals(Run& run, const std::vector<int>& sortedGoals) {
  std::vector<Cell> kept;
  for (int goal = 0; goal < run.instance.goalCount(); ++goal) {
    if (!std::ranges::binary_search(sortedGoals, goal)) kept.push_back(run.instance.goals[goal]);
  }
  run.instance.goals = std::move(kept);
  run.skippedGoals = countOf(sortedGoals);
}

void applyStepRule(Planning& planning) {
  planning.watch.enter(Phase::Simulate);
  Recording recording = simulate(planning.run.instance, planning.run.routes, planning.watch);
  planning.run.plan = std::move(recording.plan);
  planning.run.packedEvents = std::move(recording.events);
}

/// Sets spares aside if it may, and tells why no assignment exists.
std::optional<Outcome> requireAssignable(Planning& planning, Assignment method) {
  auto& [graph, components, run, watch, warnings] = planning;
  const auto whyNot = [&planning](Assignment assignment) {
    return whyUnassignable(planning.graph, planning.run.instance, planning.components, assignment,
                           planning.watch);
  };
  if (run.options.allowSpares && !run.options.range && whyNot(Assignment::Sum)) {
    run.spares = setSparesAside(graph, run.instance, components, run.options.threads, watch);
    warnings.push_back(describe(run.spares, run.instance.map()));
    components = findComponents(graph, run.instance);
  }
  if (auto reason = whyNot(method)) {
    Outcome refused = refusal(*reason);
    refused.toursWouldDo = run.instance.agentCount() != run.instance.goalCount() &&
                           unreachableGoals(graph, run.instance, watch).empty() && !hasNoWayBack(graph);
    refused.sparesWouldDo = !run.options.range && whyNot(Assignment::Sum).has_value();
    return refused;
  }
  return std::nullopt;
}

std::optional<Outcome> planWithRange(Planning& planning) {
  if (auto refused = requireAssignable(planning, Assignment::Sum)) return refused;
  auto& [graph, components, run, watch, warnings] = planning;
  Recording recording = simulateWithRange(graph, run.instance, components, run.options, run.routes, watch);
  run.plan = std::move(recording.plan);
  run.packedEvents = std::move(recording.events);
  watch.enter(Phase::Bound);
  run.makespanBound = farthestFromNearest(graph, graph.nodesAt(run.instance.starts),
                                          graph.nodesAt(run.instance.goals), watch);
  return std::nullopt;
}

std::optional<Outcome> planByAssignment(Planning& planning) {
  auto& [graph, components, run, watch, warnings] = planning;
  if (auto refused = requireAssignable(planning, run.options.assignment)) return refused;
  Assigned assigned = assignRoutes(graph, run.instance, components, run.options, watch);
  run.routes = std::move(assigned.routes);
  run.makespanBound = assigned.makespanBound;
  applyStepRule(planning);
  return std::nullopt;
}

/// The least longest route can take far longer to find than a plan, so a time limit may leave the quick one.
std::optional<Outcome> planInTime(Planning& planning) {
  auto& [graph, components, run, watch, warnings] = planning;
  run.options.assignment = Assignment::Sum;
  if (auto refused = planByAssignment(planning)) return refused;
  Run better = run;
  better.options.assignment = Assignment::Makespan;
  try {
    Planning attempt{graph, components, better, watch};
    planByAssignment(attempt);
    run = std::move(better);
  } catch (const Interrupted& interruption) {
    if (!interruption.timedOut) throw;
  }
  return std::nullopt;
}

std::optional<Outcome> planFewestSteps(Planning& planning) {
  auto& [graph, components, run, watch, warnings] = planning;
  run.options.assignment = Assignment::Makespan;
  if (auto refused = run.options.timeLimit ? planInTime(planning) : planByAssignment(planning))
    return refused;
  watch.holdResult();
  watch.enter(Phase::Optimize);
  Tracer* tracer = watch.tracer();
  if (tracer != nullptr)
    tracer->addPlan("First plan", "The step rule walks these routes, and gives a first plan.", run.plan);
  const SearchEnd end = lowerMakespan(graph, run, watch);
  if (tracer != nullptr)
    tracer->addPlan("Result",
                    end == SearchEnd::Proven ? "Every shorter plan is ruled out."
                                             : "The search ends early, with its best plan so far.",
                    run.plan);
  if (end != SearchEnd::Proven) {
    warnings.push_back(
        std::string(end == SearchEnd::TooLarge ? "the search would not fit in memory, and ended"
                    : watch.wasToldEnough()    ? "the search was ended"
                                               : "the time limit ran out") +
        " before the makespan was proven optimal: the best plan so far takes " +
        counted(run.plan.lastStep(), "step") +
        (run.spares.empty() ? ", and none takes fewer than " + grouped(run.makespanBound) : ""));
  }
  return std::nullopt;
}

std::optional<Outcome> planByTours(Planning& planning) {
  auto& [graph, components, run, watch, warnings] = planning;
  if (const std::vector<int> lost = unreachableGoals(graph, run.instance, watch); !lost.empty()) {
    const std::string reason = describeUnreachable(run.instance, lost);
    if (!run.options.skipUnreachable)
      return Outcome{.status = Status::Unsolvable, .reason = reason, .hasUnreachableGoals = true};
    warnings.push_back("left out " + counted(countOf(lost), "goal") + ": " + reason);
    dropGoals(run, lost);
  }
  if (auto reason = routeTours(graph, run, warnings, watch)) return refusal(*reason);
  applyStepRule(planning);
  return std::nullopt;
}

std::optional<Outcome> planFleet(Planning& planning) {
  requireFeasibleFleet(planning.graph, planning.run.instance, planning.run.options);
  planning.warnings = runFleet(planning.graph, planning.run, planning.watch);
  return std::nullopt;
}

constexpr int kUsualRange = 2;

constexpr Support kAssigning{.weights = true, .spares = true};
constexpr Support kDealing{.weights = true};
constexpr Support kTouring{.weights = true, .seed = true, .time = true};

constexpr Contents kAnts{Contents::Routes::ToGoals, Contents::Bound::Makespan, Maker::StepRule, true, true};
constexpr Contents kAntsOnTours{Contents::Routes::Tours, Contents::Bound::None, Maker::StepRule, true, true};
/// It has decisions only where the ants' plan is the best already.
constexpr Contents kFlow{Contents::Routes::ToGoals, Contents::Bound::Makespan, Maker::StepRule, false, true};

constexpr auto kMethods = std::to_array<Method>({
    {Mode::Amapf, Assignment::Sum, "Least total", "The least total distance, exactly, by a flow on the map",
     planByAssignment, kAssigning, kAnts},
    {Mode::Amapf, Assignment::Makespan, "Least longest",
     "The shortest longest route, and then the least total, both exactly", planByAssignment, kAssigning,
     kAnts},
    {Mode::Amapf,
     Planner::Optimal,
     "Fewest steps",
     "The least makespan of any plan, by a flow through time",
     planFewestSteps,
     {.spares = true, .time = true},
     kFlow},
    {Mode::Amapf, Assignment::Jv, "The paper's",
     "The same total by the paper's pipeline: a distance matrix and Jonker-Volgenant", planByAssignment,
     kAssigning, kAnts},
    {Mode::Amapf, Assignment::Hungarian, "Textbook",
     "The same total by a distance matrix and the Hungarian method", planByAssignment, kAssigning, kAnts},
    {Mode::Amapf, Assignment::Greedy, "Nearest goal", "Each agent in turn takes the nearest free goal",
     planByAssignment, kAssigning, kAnts},
    {Mode::Amapf, Assignment::Given, "As listed",
     "The scenario's own pairing at first. Agents still trade goals on the way", planByAssignment, kAssigning,
     kAnts},
    {Mode::Amapf,
     Rapport::Range,
     "Ants alone",
     "No central planner: agents hear only those nearby, and each group assigns its own goals",
     planWithRange,
     {.weights = true},
     {Contents::Routes::ToGoals, Contents::Bound::Makespan, Maker::StepRule}},
    {Mode::Cmapf, Router::Hybrid, "Annealing", "NRPA's tours, improved by local search on all cores",
     planByTours, kTouring, kAntsOnTours},
    {Mode::Cmapf, Router::Nrpa, "The paper's", "Nested rollout policy adaptation", planByTours, kTouring,
     kAntsOnTours},
    {Mode::Cmapf, Router::Greedy, "Nearest goal", "Whoever would reach its nearest goal first takes it",
     planByTours, kDealing, kAntsOnTours},
    {Mode::Cmapf, Router::Given, "As listed", "The goals are dealt round the agents in the scenario's order",
     planByTours, kDealing, kAntsOnTours},
    {Mode::Mapf,
     Coordinator::Lacam,
     "Search",
     "A first plan by LaCAM, then ever lower sums of costs, on all cores",
     planByLacam,
     {.seed = true, .time = true},
     {.bound = Contents::Bound::Cost, .isTraced = true}},
    {Mode::Mapf,
     Coordinator::Pibt,
     "Step by step",
     "Agents choose by priority and push each other. It may circle for ever",
     planByPibt,
     {.seed = true},
     {.bound = Contents::Bound::Cost, .decisions = Maker::Pibt}},
    {Mode::Lifelong,
     Steering::Window,
     "Look ahead",
     "Tasks are matched in every step, and the next few steps are improved by chains of pushes",
     planFleet,
     {.turns = true, .tasks = true, .seed = true},
     {.decisions = Maker::Fleet}},
});

}  // namespace

std::string_view Method::name() const {
  return std::visit([](auto value) { return nameOf(value); }, choice);
}

std::string Method::title() const {
  constexpr std::array kOptions{"assignment ", "planner ", "router ", "method ", "method ", "method "};
  return kOptions.at(choice.index()) + std::string(name());
}

Options Method::applyTo(Options options) const {
  if (const auto* router = std::get_if<Router>(&choice)) options.router = *router;
  if (const auto* coordinator = std::get_if<Coordinator>(&choice)) options.coordinator = *coordinator;
  if (const auto* planner = std::get_if<Planner>(&choice)) options.planner = *planner;
  if (std::holds_alternative<Planner>(choice) || std::holds_alternative<Assignment>(choice))
    options.range.reset();
  if (std::holds_alternative<Rapport>(choice)) options.range = options.range.value_or(kUsualRange);
  if (const auto* assignment = std::get_if<Assignment>(&choice)) {
    options.planner = Planner::Ants;
    options.assignment = *assignment;
  }
  return options;
}

std::optional<std::string> Method::whyUnfit(const Instance& instance) const {
  if (!instance.obstacles.empty())
    return "antstick judges plans against moving obstacles, but does not plan around them";
  if (instance.gap > 0)
    return "antstick judges plans against a gap between agents, but does not plan with one";
  if (!supports.turns && instance.turns) return "the " + title() + " plans no turns";
  if (!supports.tasks && !instance.tasks.empty())
    return "the " + title() + " plans for goals, and not for tasks";
  if (supports.tasks && !instance.goals.empty()) return "a fleet has tasks, and no goals";
  if (supports.weights || !instance.map().isWeighted()) return std::nullopt;
  const Method* other = nullptr;
  for (const Method& each : std::span(kMethods.data(), this)) {
    if (each.mode == mode && each.supports.weights) other = &each;
  }
  return "the " + title() + " counts steps, and would ignore this map's weights. " +
         (other != nullptr ? "Use the " + other->title() : "Solve it as " + std::string(titleOf(kOurMode))) +
         ", which heeds them";
}

std::span<const Method> methods() { return kMethods; }

const Method& methodFor(Mode mode, const Options& options) {
  return *std::ranges::find_if(kMethods, [&](const Method& method) {
    return method.mode == mode && method.applyTo(options) == options;
  });
}

}  // namespace antstick
