#include "ui/lessons/lessons.hpp"
#include "ui/lessons/on_stage.hpp"

namespace antstick::ui {
namespace {

Total costAs(const Workspace& workspace, Mode mode) {
  const Run& run = workspace.run();
  return (run.instance.mode == mode ? run.metrics : solvedAs(workspace, mode).value_or(Metrics())).sumOfCosts;
}

double priceOfLabels(const Workspace& workspace) {
  return static_cast<double>(costAs(workspace, Mode::Mapf)) /
         static_cast<double>(std::max<Total>(1, costAs(workspace, Mode::Amapf)));
}

std::vector<Bar> costBars(const Workspace& workspace) {
  return {barOf("Own goals", costAs(workspace, Mode::Mapf), workspace.theme().rival),
          barOf("Any goal", costAs(workspace, Mode::Amapf), workspace.theme().accent)};
}

QString tellPrice(const Workspace& workspace) {
  if (costAs(workspace, Mode::Mapf) == 0)
    return solvedAs(workspace, Mode::Mapf) ? "Every agent is on its own goal already, so labels cost nothing."
                                           : "With labels, this has no plan to compare.";
  if (costAs(workspace, Mode::Amapf) == 0)
    return "Without labels, all are home already. So the whole cost is the price of labels.";
  return qt("The bars add up the steps until each agent is home. Labels cost " +
            decimal(priceOfLabels(workspace), 1) + " times as much.");
}

std::vector<Switch> withOrWithoutLabels() {
  const auto solveAs = [](Mode mode) {
    return [=](Workspace& workspace) {
      vary(workspace, [=](Setup& setup, Options&) { setup = setup.inMode(mode); });
    };
  };
  return {{"Own goals", solveAs(Mode::Mapf)}, {"Any goal", solveAs(Mode::Amapf)}};
}

}  // namespace

Lesson labelsLesson() {
  const std::vector<std::string> corridor{"########.##", "B.a..b....A"};
  return {"The price of labels",
          {{.text = "Now the agents are <i>labelled</i>: each must end on the goal with its own number, so "
                    "they cannot trade.<p><b>How do these two get past each other?</b>",
            .picture = corridor,
            .diagramRow = 1,
            .mode = Mode::Mapf,
            .options = {},
            .choices = {"Both walk to the niche", "They cannot", "One waits until the other is home"},
            .right =
                [](const Workspace& workspace) {
                  return std::ranges::all_of(
                             workspace.run().plan.paths,
                             [](const Path& path) { return std::ranges::count(path, Cell(8, 1)) > 0; })
                             ? 0
                             : 2;
                },
            .answer = tellPrice,
            .bars = costBars},
           {.text = "<b>Switch the labels off and on, and drag the agents and goals.</b><p>Without labels "
                    "there is always a plan. With them, all depends on the niche.",
            .picture = corridor,
            .diagramRow = 1,
            .mode = Mode::Mapf,
            .options = {},
            .switches = withOrWithoutLabels(),
            .answer = tellPrice,
            .bars = costBars},
           {.text = "A warehouse has room to pass. But each agent's own goal may be anywhere, while some "
                    "goal is always near.<p><b>Switch between the two, and press Play.</b>",
            .picture = {"a....D.......E.b.", ".###.###.###.###.", "..F....c.....A...", ".###.###.###.###.",
                        "B..e......f....d.", ".###.###.###.###.", "..........C......"},
            .mode = Mode::Mapf,
            .options = {},
            .means = {},
            .switches = withOrWithoutLabels(),
            .answer = tellPrice,
            .bars = costBars},
           {.text = "<b>Drag agents and goals, so that labels cost at least ten times as much.</b>",
            .picture = {"#########.#", "a..A.b..B.."},
            .diagramRow = 1,
            .mode = Mode::Mapf,
            .options = {},
            .answer = tellPrice,
            .bars = costBars,
            .isMet = [](const Workspace& workspace) { return priceOfLabels(workspace) >= 10; },
            .hint = "Put each goal next to the other agent, far from the niche."}}};
}

}  // namespace antstick::ui
