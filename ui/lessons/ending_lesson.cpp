#include "solver/experiment/generate/picture.hpp"
#include "solver/model/figures.hpp"
#include "solver/paths/scatter.hpp"
#include "solver/planners/trace/tracer.hpp"
#include "ui/lessons/lessons.hpp"
#include "ui/lessons/on_stage.hpp"

namespace antstick::ui {
namespace {

/// Of all routes together, before or after the exchanges of a step.
Total movesLeft(const History& history, Step step, bool isAfter) {
  Total left = 0;
  for (AgentId agent = 0; agent < history.agentCount(); ++agent)
    left += countOf(
        history.ahead(isAfter ? history.carryAfter(agent, step) : history.carryBefore(agent, step), step));
  return left;
}

/// The first step and the latest up to the clock's, each followed by its exchanges.
std::vector<Bar> movesLeftBars(const Workspace& workspace) {
  constexpr int kMostSteps = 8;
  const History& history = *workspace.history();
  std::vector<Bar> bars;
  for (Step step = 0; step <= workspace.step(); step = std::max(step + 1, workspace.step() - kMostSteps)) {
    bars.push_back(
        barOf(QString("Step %1").arg(step), movesLeft(history, step, false), workspace.theme().accent));
    const auto& counts = history.tallies()[step].events;
    if (const EventKind kind = counts[EventKind::Swap] > 0 ? EventKind::Swap : EventKind::Cuckoo;
        counts[kind] > 0)
      bars.push_back(barOf("   " + qt(counted(counts[kind], std::string(nameOf(kind)))) +
                               (kind == EventKind::Swap && counts[EventKind::Cuckoo] > 0 ? ", cuckoo" : ""),
                           movesLeft(history, step, true), workspace.theme().event[kind]));
  }
  return bars;
}

QString tellBound(const Workspace& workspace) {
  const Total atFirst = movesLeft(*workspace.history(), 0, false);
  return qt("Each step takes at least one move off the bar. So " + counted(atFirst, "move") +
            " need at most " + counted(atFirst, "step") + ". This run takes " +
            grouped(workspace.run().metrics.makespan) + ".");
}

/// Four agents want to go round, and a fifth with a long way wants in.
Instance ringAndStranger() {
  Instance instance = instanceFromPicture({"########", "###..###", "........", "########"});
  instance.starts = {{3, 1}, {4, 1}, {4, 2}, {3, 2}, {2, 2}};
  instance.goals = {{3, 2}, {3, 1}, {4, 1}, {4, 2}, {7, 2}};
  instance.mapName = "ring.map";
  return instance;
}

/// Frames of the moves that the agents want to make in the first step.
class Wishes {
 public:
  explicit Wishes(const Instance& instance)
      : run(solve(instance, {.assignment = Assignment::Given}).run),
        tracer_({.grid = instance.grid, .starts = instance.starts}) {
    show("Each arrow is the move that an agent wants to make. Two want the same cell.");
  }

  void show(const std::string& sentence) {
    tracer_.addFrame(sentence);
    for (AgentId agent = 0; agent < run->plan.agentCount(); ++agent) {
      const std::vector<Cell>& cells = run->routes[agent].cells;
      tracer_.trace().add(
          std::ranges::count(hopeful, agent) > 0
              ? Mark{.kind = Mark::Kind::Want, .agent = agent, .cell = cells[1], .from = cells[0]}
              : Mark{.kind = Mark::Kind::Wait, .agent = agent, .cell = cells[0]});
    }
  }
  void showStep(const std::string& sentence) {
    tracer_.addFrame(sentence);
    for (AgentId agent = 0; agent < run->plan.agentCount(); ++agent)
      tracer_.trace().addPath(agent, Path{run->plan.at(agent, 1)});
  }
  Trace finish() && { return std::move(tracer_).finish(); }

  const std::shared_ptr<const Run> run;
  /// Those that do not wait so far.
  std::vector<AgentId> hopeful = numbersBelow(run->plan.agentCount());

 private:
  Tracer tracer_;
};

Trace traceOfRing(const Instance& instance) {
  Wishes wishes(instance);
  std::erase_if(wishes.hopeful,
                [&](AgentId agent) { return wishes.run->plan.at(agent, 1) == instance.starts[agent]; });
  wishes.show("A ring wins its cells against any route, so the stranger waits.");
  wishes.showStep(
      "A ring can only turn as a whole, so it wins its cells, and the stranger waits. The next page shows "
      "what would happen otherwise.");
  return std::move(wishes).finish();
}

/// Follows the waits that would spread if the longest route won its cell, as it does anywhere else.
Trace traceOfLostRing(const Instance& instance) {
  Wishes wishes(instance);
  const std::vector<Route>& routes = wishes.run->routes;
  std::vector<AgentId>& hopeful = wishes.hopeful;
  const auto nameOfAgent = [](AgentId agent) { return "agent " + std::to_string(agent); };
  const auto wanting = [&](Cell cell) {
    return std::ranges::find(hopeful, cell, [&](AgentId agent) { return routes[agent].cells[1]; });
  };
  const AgentId winner =
      std::ranges::max(hopeful, {}, [&](AgentId agent) { return routes[agent].cells.size(); });
  std::string cause =
      "Suppose that " + nameOfAgent(winner) + " wins that cell, since it has the longest route. Then ";
  for (auto next = wanting(routes[winner].cells[1]); next != hopeful.end();) {
    const AgentId waiting = *next;
    hopeful.erase(next);
    wishes.show(cause + nameOfAgent(waiting) + " waits" +
                (waiting == winner ? " too, though it has won that cell." : "."));
    cause = "The cell of " + nameOfAgent(waiting) + " stays taken, so ";
    next = wanting(instance.starts[waiting]);
  }
  wishes.show(
      "Nobody moves, so the next step is the same, for ever. That is why a ring always wins its cells: then "
      "someone can always move.");
  return std::move(wishes).finish();
}

/// In a hall with twelve cells for each.
Instance crowdOf(int agents) {
  const int side = qRound(std::sqrt(12.0 * agents));
  Instance instance = instanceFromPicture(std::vector(side, std::string(side, '.')));
  instance.mapName = "hall.map";
  Random random(1);
  scatter(instance, agents, random);
  return instance;
}

void timeBothKinds(const Theme& theme, const std::stop_token& stop, const std::function<void(Bar)>& note) {
  for (const Mode mode : {Mode::Amapf, Mode::Mapf}) {
    for (const int agents : {8, 32, 128, 512}) {
      Instance instance = crowdOf(agents);
      instance.mode = mode;
      const Outcome outcome = solve(instance, {.threads = 1}, stop);
      if (!outcome.run) return;
      const bool isLabelled = instance.rules().labelled;
      note({QString("%1, %2").arg(agents).arg(!isLabelled                     ? "any goal"
                                              : isProvenOptimal(*outcome.run) ? "own goals"
                                                                              : "own goals*"),
            outcome.seconds.total() * 1000, isLabelled ? theme.rival : theme.accent});
    }
  }
}

}  // namespace

Lesson endingLesson() {
  const std::vector<std::string> corridor{"B.a..b.2A"};
  return {
      "Why it always ends",
      {{.text = "Add up the moves that all routes have left. At 0, all are home.<p><b>Can a swap or a cuckoo "
                "add to the moves left?</b>",
        .picture = corridor,
        .diagramRow = 0,
        .choices = {"A swap can", "Neither can", "A cuckoo can"},
        .right =
            [](const Workspace& workspace) {
              const History& history = *workspace.history();
              for (Step step = 0; step <= history.lastStep(); ++step) {
                if (movesLeft(history, step, true) > movesLeft(history, step, false)) return 0;
              }
              return 1;
            },
        .answer = saying("A swap takes two moves off the bar, and a cuckoo only hands moves on."),
        .bars = movesLeftBars,
        .followsClock = true},
       {.text =
            "<b>Drag agents and goals, press Play, and try to make the bar grow, or stand for a step.</b>",
        .picture = {"###D###.####", "B.a..2...b.A", "###d###.####"},
        .answer = tellBound,
        .bars = movesLeftBars,
        .followsClock = true},
       {.text =
            "The head of any queue wants a free cell, or pushes a parked agent on, so someone moves. But a "
            "<i>ring</i> has no head. Agents 0 to 3 form one: each wants the cell of the next. Agent 4 has "
            "the longest route, and wants the cell of agent 3, as agent 0 does.<p><b>Who gets that cell?</b>",
        .instance = ringAndStranger(),
        .trace = traceOfRing,
        .choices = {"Agent 0, of the ring", "Agent 4, with the longest route", "Neither"},
        .right =
            [](const Workspace&) {
              return solve(ringAndStranger(), {.assignment = Assignment::Given}).run->events.front().other ==
                             0
                         ? 0
                         : 1;
            },
        .answer = tellFrame},
       {.text = "What if the ring did not win its cell?<p><b>Follow the waits, one by one.</b>",
        .instance = ringAndStranger(),
        .trace = traceOfLostRing,
        .switches = {oneFrameOn("And then?")},
        .answer = tellFrame},
       {.text =
            "Every step lowers the moves left, so the work grows gently with the size. With own goals that "
            "fails, and the search can explode.<p><b>The bars are milliseconds on this computer, by the "
            "number of agents.</b>",
        .instance = crowdOf(32),
        .options = {},
        .means = {},
        .answer =
            [](const Workspace& workspace) {
              return QString(workspace.course.isMeasuring()
                                 ? "Measuring…"
                                 : "A * marks a search that stopped before it had proven its plan the best.");
            },
        .bars = [](const Workspace& workspace) { return workspace.course.readings(); },
        .experiment = timeBothKinds}}};
}

}  // namespace antstick::ui
