#include "ui/drawing/diagnosis.hpp"

#include "solver/paths/one_ways.hpp"
#include "solver/paths/search.hpp"
#include "solver/planners/assign/assign.hpp"
#include "solver/planners/labelled/unroutable.hpp"
#include "solver/planners/methods.hpp"
#include "solver/planners/tours/route_tours.hpp"
#include "ui/strings.hpp"

namespace antstick::ui {
namespace {

/// Only the ants go by the option. The other planners may pair anyone with any goal.
Assignment assignmentOf(const Options& options) {
  return options.planner == Planner::Ants && !options.range ? options.assignment : Assignment::Makespan;
}

std::optional<std::string> whyNoPlan(const Graph& graph, const Instance& instance, const Options& options,
                                     const std::vector<Component>& components) {
  Watch watch;
  if (instance.rules().hasTasks()) {
    if (instance.starts.empty()) return "add an agent";
    return instance.goalCount() == 1
               ? std::optional(
                     "add a second station. Tasks then go from one to another, in place of any from a file")
               : std::nullopt;
  }
  if (instance.rules().hasTours()) {
    const std::vector<int> lost = unreachableGoals(graph, instance, watch);
    if (lost.empty() || options.skipUnreachable) return std::nullopt;
    return describeUnreachable(instance, lost);
  }
  if (instance.rules().pairsFreely() && options.allowSpares && !options.range) return std::nullopt;
  if (const int surplus = instance.agentCount() - instance.goalCount(); surplus != 0)
    return "add " + counted(std::abs(surplus), surplus > 0 ? "goal" : "agent") +
           ", since every agent needs a goal of its own";
  if (instance.rules().labelled)
    return options.coordinator == Coordinator::Lacam ? whyUnroutable(graph, instance, components)
                                                     : std::nullopt;
  return whyUnassignable(graph, instance, components, assignmentOf(options), watch);
}

std::vector<Cell> reachedFrom(Search& search, const Graph& graph, Cell place) {
  std::vector<Cell> cells;
  search.explore(graph.nodeAt(place), [&](Node node, Distance) {
    cells.push_back(graph.cellOf(node));
    return true;
  });
  return cells;
}

/// The parts of the map whose agents do not suit their goals in number.
std::vector<Cell> sealedParts(const Graph& graph, const Instance& instance,
                              const std::vector<Component>& components) {
  Search search(graph.undirected());
  std::vector<std::vector<Cell>> parts;
  for (const Component& part : components) {
    const bool atFault =
        !instance.rules().holdsGoals() ? part.agents.empty() : part.agents.size() != part.goals.size();
    if (!atFault || components.size() == 1) continue;
    parts.push_back(
        reachedFrom(search, graph,
                    part.agents.empty() ? instance.goals[part.goals[0]] : instance.starts[part.agents[0]]));
  }
  // What a sealed part has too many of, the rest of the map lacks. Only the sealed part is to stand out.
  if (parts.size() > 1 && instance.rules().holdsGoals())
    parts.erase(std::ranges::max_element(parts, {}, &std::vector<Cell>::size));
  std::vector<Cell> all;
  for (const std::vector<Cell>& cells : parts) all.insert(all.end(), cells.begin(), cells.end());
  return all;
}

/// What an agent cannot leave for its own goal, or a goal that cannot be come to: whichever is smaller.
std::vector<Cell> cutOffPart(const Graph& graph, const Instance& instance, const Options& options) {
  if (instance.starts.empty() || instance.rules().hasTasks()) return {};
  Search forward(graph);
  Search backward(graph.reversed());
  const bool isPaired = instance.rules().labelled ||
                        (instance.rules().pairsFreely() && assignmentOf(options) == Assignment::Given);
  if (const auto agent = isPaired && instance.agentCount() == instance.goalCount()
                             ? firstCutOff(graph, instance)
                             : std::nullopt) {
    return std::ranges::min(reachedFrom(forward, graph, instance.starts[*agent]),
                            reachedFrom(backward, graph, instance.goals[*agent]), {},
                            &std::vector<Cell>::size);
  }
  const std::vector<int> lost = unreachableGoals(graph, instance, Watch());
  return lost.empty() ? std::vector<Cell>() : reachedFrom(backward, graph, instance.goals[lost.front()]);
}

}  // namespace

Diagnosis diagnose(const Instance& instance, const Options& options) {
  for (const Task& task : instance.tasks) {
    const auto wall =
        std::ranges::find_if(task.errands, [&](Cell cell) { return !instance.map().isFree(cell); });
    if (wall != task.errands.end())
      return {qt("No plan: a task has an errand on " + instance.map().nameOf(*wall) +
                 ". Open that place again, or draw two stations to replace the tasks."),
              {*wall}};
  }
  const Graph graph(instance.map());
  const std::vector<Component> components = findComponents(graph, instance);
  const auto reason = whyNoPlan(graph, instance, options, components);
  if (!reason) return {};
  Diagnosis diagnosis{qt("No plan: " + *reason + ".")};
  diagnosis.cells = sealedParts(graph, instance, components);
  if (diagnosis.cells.empty()) diagnosis.cells = cutOffPart(graph, instance, options);
  return diagnosis;
}

}  // namespace antstick::ui
