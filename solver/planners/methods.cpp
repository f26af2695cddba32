#include "solver/planners/methods.hpp"

#include "solver/model/error.hpp"
#include "solver/model/words.hpp"
#include "solver/planners/assign/assign.hpp"
#include "solver/planners/assign/spares.hpp"
#include "solver/planners/labelled/labelled.hpp"
#include "solver/planners/optimal/optimal.hpp"
#include "solver/planners/simulate/simulate.hpp"
#include "solver/planners/tours/route_tours.hpp"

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

std::optional<Refusal> planByAssignment(Planning& planning) {
  auto& [graph, components, run, watch, warnings] = planning;
  if (!isBalanced(components) && run.options.allowSpares) {
    run.spares = setSparesAside(graph, run.instance, components, run.options.threads, watch);
    warnings.push_back(describe(run.spares));
    components = findComponents(graph, run.instance);
  }
  if (auto reason = whyUnassignable(run.instance, components, run.options.assignment))
    return Refusal{.reason = *reason,
                   .toursWouldDo = run.instance.agentCount() != run.instance.goalCount() &&
                                   unreachableGoals(components).empty(),
                   .sparesWouldDo = !isBalanced(components)};
  Assigned assigned = assignRoutes(graph, run.instance, components, run.options, watch);
  run.routes = std::move(assigned.routes);
  run.makespanBound = assigned.makespanBound;
  applyStepRule(planning);
  return std::nullopt;
}

std::optional<Refusal> planFewestSteps(Planning& planning) {
  auto& [graph, components, run, watch, warnings] = planning;
  if (graph.isWeighted()) {
    throw Error(run.instance.mapName,
                "the optimal planner counts steps and would ignore this map's weights. Use the assignment "
                "'makespan', which heeds them");
  }
  run.options.assignment = Assignment::Makespan;
  if (auto refusal = planByAssignment(planning)) return refusal;
  watch.holdResult();
  watch.enter(Phase::Optimize);
  if (const SearchEnd end = lowerMakespan(graph, run, watch); end != SearchEnd::Proven) {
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

std::optional<Refusal> planByTours(Planning& planning) {
  auto& [graph, components, run, watch, warnings] = planning;
  if (const std::vector<int> lost = unreachableGoals(components); !lost.empty()) {
    const std::string reason = describeUnreachable(run.instance, lost);
    if (!run.options.skipUnreachable) return Refusal{reason, true};
    warnings.push_back("left out " + counted(countOf(lost), "goal") + ": " + reason);
    dropGoals(run, lost);
  }
  routeTours(graph, findComponents(graph, run.instance), run, watch);
  applyStepRule(planning);
  return std::nullopt;
}

constexpr auto kMethods = std::to_array<Method>({
    {Mode::Amapf, Assignment::Sum, "Least total", "The least total distance, exactly, by a flow on the map",
     planByAssignment},
    {Mode::Amapf, Assignment::Makespan, "Least longest",
     "The shortest longest route, and then the least total, both exactly", planByAssignment},
    {Mode::Amapf, Planner::Optimal, "Fewest steps", "The least makespan of any plan, by a flow through time",
     planFewestSteps},
    {Mode::Amapf, Assignment::Jv, "The paper's",
     "The same total by the paper's pipeline: a distance matrix and Jonker-Volgenant", planByAssignment},
    {Mode::Amapf, Assignment::Hungarian, "Textbook",
     "The same total by a distance matrix and the Hungarian method", planByAssignment},
    {Mode::Amapf, Assignment::Greedy, "Nearest goal", "Each agent in turn takes the nearest free goal",
     planByAssignment},
    {Mode::Amapf, Assignment::Given, "As listed",
     "The scenario's own pairing at first. Agents still trade goals on the way", planByAssignment},
    {Mode::Cmapf, Router::Hybrid, "Annealing", "NRPA's tours, improved by local search on all cores",
     planByTours},
    {Mode::Cmapf, Router::Nrpa, "The paper's", "Nested rollout policy adaptation", planByTours},
    {Mode::Cmapf, Router::Greedy, "Nearest goal", "Whoever would reach its nearest goal first takes it",
     planByTours},
    {Mode::Cmapf, Router::Given, "As listed", "The goals are dealt round the agents in the scenario's order",
     planByTours},
    {Mode::Mapf, Coordinator::Lacam, "Search",
     "A first plan by LaCAM, then ever lower sums of costs, on all cores", planByLacam},
    {Mode::Mapf, Coordinator::Pibt, "Step by step",
     "Agents choose by priority and push each other. It may circle for ever", planByPibt},
});

}  // namespace

std::string_view Method::name() const {
  return std::visit([](auto value) { return nameOf(value); }, choice);
}

std::string Method::title() const {
  constexpr std::array kOptions{"assignment ", "planner ", "router ", "method "};
  return kOptions.at(choice.index()) + std::string(name());
}

Options Method::applyTo(Options options) const {
  if (const auto* router = std::get_if<Router>(&choice)) options.router = *router;
  if (const auto* coordinator = std::get_if<Coordinator>(&choice)) options.coordinator = *coordinator;
  if (const auto* planner = std::get_if<Planner>(&choice)) options.planner = *planner;
  if (const auto* assignment = std::get_if<Assignment>(&choice)) {
    options.planner = Planner::Ants;
    options.assignment = *assignment;
  }
  return options;
}

std::span<const Method> methods() { return kMethods; }

const Method& methodFor(Mode mode, const Options& options) {
  for (const Method& method : kMethods) {
    if (method.mode == mode && method.applyTo(options) == options) return method;
  }
  throw Error("antstick judges plans as " + std::string(titleOf(mode)) +
              ", but solves only amapf, cmapf and mapf");
}

}  // namespace antstick
