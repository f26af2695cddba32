#include <numeric>

#include "solver/experiment/generate/picture.hpp"
#include "solver/planners/solve_packed.hpp"
#include "solver/planners/trace/tracer.hpp"
#include "ui/lessons/lessons.hpp"
#include "ui/lessons/on_stage.hpp"

namespace antstick::ui {
namespace {

/// It ends with the run's own plan.
Trace hungarianTrace(const Instance& instance) {
  Tracer tracer(instance);
  const Outcome outcome = solveTraced(tracer, {.assignment = Assignment::Hungarian});
  tracer.addPlan("Run", "The step rule walks the routes.", outcome.run->plan);
  return std::move(tracer).finish();
}

Total greedyTotal(const Instance& instance) {
  return solve(instance, {.assignment = Assignment::Greedy}).run->metrics.assignedDistance;
}

std::vector<Bar> priceBars(const Workspace& workspace) {
  const TracePicture& picture = workspace.tracing.picture();
  Total paired = 0;
  for (AgentId agent = 0; agent < countOf(picture.goalOf); ++agent) {
    if (picture.goalOf[agent] >= 0)
      paired += workspace.tracing.trace().distance(picture.goalOf[agent], agent);
  }
  const auto sumOf = [](const std::vector<double>& prices) {
    return std::accumulate(prices.begin(), prices.end(), 0.0);
  };
  return {{"All prices", sumOf(picture.goalPrices) + sumOf(picture.agentPrices), workspace.theme().text},
          barOf("Pairs' total", paired, workspace.theme().accent),
          barOf("Greedy's total", greedyTotal(workspace.tracing.trace().instance), workspace.theme().muted)};
}

}  // namespace

Lesson findingLesson() {
  // As it is listed, each agent has the goal that greedy gives it.
  const std::vector<std::string> yard{".........", "..#.b.#.D", "..#B..#..",
                                      ".d#......", "....C#..a", "...c...A."};
  return {
      "Finding the assignment",
      {{.text = "First the solver measures. A <i>wave</i> spreads from a goal, and counts the moves to each "
                "cell. The numbers that reach the agents are that goal's row of the table."
                "<p><b>Drag away from each goal, until the table is full.</b>",
        .picture = yard,
        .trace = hungarianTrace,
        .chapter = "Distances",
        .answer = tellFrame},
       {.text = "Now each agent needs a goal. The <i>greedy</i> way is quick: agent 0 takes its nearest "
                "goal, then agent 1 "
                "its nearest of the rest, and so on. On this page, a goal shows the number of its agent."
                "<p><b>Drag from agents to other goals, and beat greedy.</b>",
        .picture = yard,
        .means = {Means::Pair},
        .answer = saying("Four agents have 24 assignments to try. Twenty have over two billion billion."),
        .bars =
            [greedy = greedyTotal(instanceFromPicture(yard))](const Workspace& workspace) {
              return std::vector{
                  barOf("Greedy's moves", greedy, workspace.theme().muted),
                  barOf("Your moves", workspace.run().metrics.assignedDistance, workspace.theme().accent)};
            },
        .target = Target{"assigned_distance", Target::Side::AtMost,
                         static_cast<double>(greedyTotal(instanceFromPicture(yard)) - 1)},
        .hint = "The last agent was left with a far goal. Who could give way?"},
       {.text =
            "The <i>Hungarian method</i> adds one goal at a time. Each goal and agent has a "
            "<i>price</i>, which may be below 0. A pair's two prices never add up to more than its distance "
            "in the table. If they add up to just that, the pair is <i>tight</i>. Only tight pairs are made."
            "<p>If the agent is taken, its old goal takes another, and so on: an <i>augmenting path</i>."
            "<p><b>Go on move by move.</b>",
        .picture = yard,
        .trace = hungarianTrace,
        .chapter = "Hungarian method",
        .switches = {oneFrameOn("Make the next move")},
        .answer = tellFrame,
        .bars = priceBars},
       {.text = "Every goal has its agent now, and every pair is tight. So their distances add up to the sum "
                "of all prices."
                "<p><b>Could other pairs have a lower total?</b>",
        .picture = yard,
        .trace = hungarianTrace,
        .chapter = "Pairs",
        .choices = {"Yes, by luck", "Only trying all can tell", "No, the prices rule it out"},
        .right =
            [](const Workspace& workspace) {
              return priceBars(workspace).front().value == leastTotalOf(workspace.tracing.trace().instance)
                         ? 2
                         : 0;
            },
        .answer =
            saying("Any assignment uses each goal and each agent once, and no pair is shorter than its two "
                   "prices. So no total is below the sum of all prices, and this one is just that."),
        .bars = priceBars}}};
}

Page recapPage() {
  return {
      .text =
          "<b>The whole course in one picture.</b> With a central planner, this is the method:"
          "<p><b>1.</b> Waves measure all distances.<br><b>2.</b> Augmenting paths find the least total.<br>"
          "<b>3.</b> Each agent gets a shortest route, as if it were alone.<br>"
          "<b>4.</b> Where routes meet, agents swap, push on or wait.",
      .picture = {"a..#...B.", ".b.#.....", "....2...A", "...#.....", "d..#..D.."},
      .trace = hungarianTrace,
      .panels = {{"Distances", 0, "1. Measure"},
                 {"Pairs", 0, "2. Assign"},
                 {"Routes", 0, "3. Route"},
                 {"Run", 4, "4. Walk"}},
      .options = {.assignment = Assignment::Hungarian},
      .answer =
          saying("Nothing is ever searched over all agents' moves together, and each step uses up a move. "
                 "So it always ends, and thousands of agents take seconds.")};
}

}  // namespace antstick::ui
