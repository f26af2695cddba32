#include "solver/model/figures.hpp"
#include "ui/lessons/lessons.hpp"
#include "ui/state/workspace.hpp"
#include "ui/strings.hpp"

namespace antstick::ui {
namespace {

const Metrics& metricsOf(const Workspace& workspace) { return workspace.history()->run().metrics; }

/// The instance on stage, solved another way. These are tiny, so it is done on the spot.
std::optional<Metrics> solvedWith(const Workspace& workspace, const Options& options) {
  const Outcome outcome = solve(workspace.history()->run().instance, options);
  return outcome.run ? std::optional(outcome.run->metrics) : std::nullopt;
}

Switch solveBy(const QString& label, const Options& options, Tool tool) {
  return {label, [=](Workspace& workspace) {
            workspace.editor.setTool(tool, workspace.editor.weight());
            if (const auto problem = workspace.producer.problem())
              workspace.producer.change(problem->setup, options);
          }};
}

QString movesAndSwaps(const Metrics& metrics) {
  return qt(counted(metrics.assignedDistance, "move") + " and " +
            counted(metrics.events[EventKind::Swap], "swap"));
}

QString tellPairing(const Workspace& workspace) {
  const Metrics& shown = metricsOf(workspace);
  if (workspace.history()->run().options.assignment == Assignment::Sum)
    return "The optimum has " + movesAndSwaps(shown) + ".";
  const Total excess = shown.assignedDistance - solvedWith(workspace, {}).value_or(shown).assignedDistance;
  return "Your pairing has " + movesAndSwaps(shown) + ". " +
         (excess == 0 ? "That is the optimum!"
                      : qt("The optimum is " + counted(excess, "move") + " shorter."));
}

Options rollouts(int level, int iterations) {
  return {.router = Router::Nrpa, .level = level, .iterations = iterations, .seed = 1};
}

double objectiveIn(const Workspace& workspace, const Metrics& metrics) {
  return objectiveOf(metrics.assignedLongest, metrics.assignedDistance, workspace.history()->agentCount());
}

double objectiveAfterOneRollout(const Workspace& workspace) {
  return objectiveIn(workspace, solvedWith(workspace, rollouts(0, 1)).value_or(Metrics()));
}

QString tellAgendas(const Workspace& workspace) {
  if (workspace.history()->eventCount(EventKind::Swap) == 0)
    return "The agents never meet head on, so each keeps its agenda.";
  const Event swap = workspace.history()->event(workspace.history()->firstEventOf(EventKind::Swap));
  const auto left = [&](AgentId agent) {
    const auto agenda =
        workspace.history()->errands().of(workspace.history()->carryAfter(agent, swap.step).route);
    return counted(
        std::ranges::count_if(agenda, [&](const Errand& errand) { return errand.isOpenAt(swap.step); }),
        "goal");
  };
  return qt("At step " + std::to_string(swap.step) + " they swap whole agendas: agent " +
            std::to_string(swap.agent) + " takes over " + left(swap.agent) + ", and agent " +
            std::to_string(swap.other) + " takes over " + left(swap.other) + ".");
}

}  // namespace

Lesson assignmentLesson() {
  const std::vector<std::string> rooms{"a...#####..b.", "..C.#####....", ".............", "B...#####.A.D",
                                       "..d.#####c..."};
  const Options given{.assignment = Assignment::Given};
  return {
      "The assignment",
      {{.text =
            "Conflicts are cheapest when they never arise. This pairing sends everyone through the corridor."
            "<p><b>Drag from an agent to a goal to pair them. Make the total as small as you can.</b>",
        .picture = rooms,
        .tool = Tool::Pair,
        .switches = {solveBy("My pairing", given, Tool::Pair), solveBy("The optimum", {}, Tool::None)},
        .answer = tellPairing},
       {.text = "The solver now pairs agents and goals for the least total distance.<p><b>How many swaps are "
                "left?</b>",
        .picture = {"a.b.#####.A..", "....#####...B", ".C...........", "D..c#####.E..", ".e..#####d..."},
        .options = {},
        .choices = {"None", "One", "Several"},
        .right =
            [](const Workspace& workspace) {
              return static_cast<int>(std::min<Total>(2, metricsOf(workspace).events[EventKind::Swap]));
            },
        .answer =
            [given](const Workspace& workspace) {
              return "It has " + movesAndSwaps(metricsOf(workspace)) + ". As listed, it would have " +
                     movesAndSwaps(solvedWith(workspace, given).value_or(Metrics())) +
                     ". A swap saves two moves, and the least total has none to save.";
            }},
       {.text = "<b>Drag agents and goals anywhere, and try to force a swap.</b><p>You can cause waits, but "
                "never a swap: it would beat the optimum.",
        .picture = rooms,
        .options = {},
        .answer = [](const Workspace& workspace) {
          return movesAndSwaps(metricsOf(workspace)) + ", with " +
                 qt(counted(metricsOf(workspace).waits(), "wait")) + ".";
        }}}};
}

Lesson toursLesson() {
  const std::vector<std::string> field{"*...*....*..#..*...*", "..*....*....#*...*..", ".....*....*.#...*...",
                                       "*..#####.........*.*", "..*....a..*...*.....", "....*...b....####...",
                                       "*.....*..c.*.....*.*", "..*..####......*....", "*...*...*..*.#...*..",
                                       "..*....*.....#*....*"};
  const std::vector<std::string> hall{"B.D#######A.C", "...a......b..", "..F#######E.."};
  const Options listed{.router = Router::Given};
  return {
      "Tours",
      {{.text =
            "Now three agents share many goals. The paper's search, NRPA, makes many tries, called rollouts. "
            "Each draws tours at random, "
            "preferring near goals, and the odds then shift towards the best so far."
            "<p><b>These are the tours after 2,500 rollouts. How much better are they than the first?</b>",
        .picture = field,
        .mode = Mode::Cmapf,
        .options = rollouts(2, 50),
        .colouring = Colouring::Route,
        .choices = {"Not at all", "By less than 5%", "By more than 5%"},
        .right =
            [](const Workspace& workspace) {
              const double gain =
                  1 - objectiveIn(workspace, metricsOf(workspace)) / objectiveAfterOneRollout(workspace);
              return gain <= 0 ? 0 : gain < 0.05 ? 1 : 2;
            },
        .answer =
            [](const Workspace& workspace) {
              return qt("The longest tour plus the mean tour is " +
                        decimal(objectiveAfterOneRollout(workspace), 1) + " after one rollout, and " +
                        decimal(objectiveIn(workspace, metricsOf(workspace)), 1) + " after 2,500.");
            }},
       {.text = "<b>Give NRPA more rollouts, and watch the tours untangle.</b> Drag an agent or a goal, "
                "and it learns again.",
        .picture = field,
        .mode = Mode::Cmapf,
        .options = rollouts(0, 1),
        .colouring = Colouring::Route,
        .switches = {solveBy("1 rollout", rollouts(0, 1), Tool::Move),
                     solveBy("100 rollouts", rollouts(2, 10), Tool::Move),
                     solveBy("2,500 rollouts", rollouts(2, 50), Tool::Move)},
        .answer =
            [](const Workspace& workspace) {
              return qt("The longest tour plus the mean tour is " +
                        decimal(objectiveIn(workspace, metricsOf(workspace)), 1) +
                        ". It is proven that none get below " +
                        decimal(workspace.history()->run().objectiveBound, 1) + ".");
            }},
       {.text = "Here the goals were dealt badly: each agent's agenda of three lies in the far "
                "room.<p><b>What changes hands when they meet?</b>",
        .picture = hall,
        .mode = Mode::Cmapf,
        .options = listed,
        .colouring = Colouring::Route,
        .choices = {"Nothing", "The next goal", "The whole agenda"},
        .right =
            [](const Workspace& workspace) {
              return workspace.history()->carryAfter(0, workspace.history()->lastStep()).route == 1 ? 2 : 0;
            },
        .answer = tellAgendas},
       {.text = "<b>Drag goals or agents, then press Play.</b><p>That is the whole planner: deal the "
                "goals well, walk shortest routes, and settle each meeting by trading what is left.",
        .picture = hall,
        .mode = Mode::Cmapf,
        .options = listed,
        .colouring = Colouring::Route,
        .answer = tellAgendas}}};
}

}  // namespace antstick::ui
