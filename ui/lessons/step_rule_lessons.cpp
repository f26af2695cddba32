#include "solver/explain/causes.hpp"
#include "solver/explain/narrate.hpp"
#include "ui/lessons/lessons.hpp"
#include "ui/lessons/on_stage.hpp"

namespace antstick::ui {
namespace {

int countAtFirst(const Workspace& workspace, EventKind kind) {
  const auto first = firstOn(workspace, kind);
  return !first ? 0 : workspace.history()->tallies()[first->step].events[kind];
}

std::vector<Bar> movesBars(const Workspace& workspace) {
  const Metrics& metrics = workspace.run().metrics;
  return {barOf("Planned moves", metrics.assignedDistance, workspace.theme().muted),
          barOf("Moves made", metrics.distance, workspace.theme().accent)};
}

std::vector<Bar> stepsBars(const Workspace& workspace) {
  const Metrics& metrics = workspace.run().metrics;
  return {barOf("Longest route", metrics.assignedLongest, workspace.theme().muted),
          barOf("Steps taken", metrics.makespan, workspace.theme().accent)};
}

QString tellMeeting(const Workspace& workspace) {
  const auto swap = firstOn(workspace, EventKind::Swap);
  const auto conflict = firstOn(workspace, EventKind::NodeConflict);
  if (!swap) return "They never meet head on, so there is nothing to swap.";
  if (conflict && conflict->step < swap->step) {
    return QString(
               "At step %1 both want the same cell, a node conflict, and agent %2 waits. That makes them "
               "neighbours, and at step %3 they swap.")
        .arg(conflict->step)
        .arg(conflict->agent)
        .arg(swap->step);
  }
  return QString(
             "At step %1 they trade goals, so the numbers on the goals change, and they turn back. Each "
             "already stands where the other was about to step, so each saves a move.")
      .arg(swap->step);
}

QString tellPushes(const Workspace& workspace) {
  const auto first = firstOn(workspace, EventKind::Cuckoo);
  if (!first) return "No parked agent is in the way, so nobody is pushed.";
  const int chain = countAtFirst(workspace, EventKind::Cuckoo);
  return qt(
      "At step " + std::to_string(first->step) + " agent " + std::to_string(first->agent) +
      " takes the place of agent " + std::to_string(first->other) +
      (chain > 1 ? ", which pushes the next one on, and so on. The last of them walks" : ", which walks") +
      " the rest of the route. Each such push is a cuckoo, and the run has " +
      counted(eventsOn(workspace, EventKind::Cuckoo), "cuckoo") + ".");
}

QString tellWaits(const Workspace& workspace) {
  const auto first = firstOn(workspace, EventKind::NodeConflict);
  if (!first) return "No two agents want the same cell at once, so nobody waits.";
  const History& history = *workspace.history();
  const EventId id = history.firstEventOf(EventKind::NodeConflict);
  const int behind = countOf(waitsBehind(history, id));
  return qt(
      "At step " + std::to_string(first->step) + ", agent " + narrate(history, id).plain() + "." +
      (behind > 0 ? " With the queue behind it, that stops " + counted(behind + 1, "agent") + "." : ""));
}

QString tellWhoWaits(const Workspace& workspace) {
  std::vector<AgentId> waiting;
  for (AgentId agent = 0; agent < workspace.history()->agentCount(); ++agent) {
    if (workspace.history()->waitsOf(agent) > 0) waiting.push_back(agent);
  }
  return tellWaits(workspace) +
         (waiting.empty() ? QString()
                          : qt(" In the whole run, " +
                               (waiting.size() > 1 ? "agents " + listedNumbers(waiting, 9) + " wait."
                                                   : "only agent " + listedNumbers(waiting, 1) + " waits.")));
}

QString tellHold(const Workspace& workspace) {
  const History& history = *workspace.history();
  const auto held = firstOn(workspace, EventKind::Held);
  if (!held) return "Nobody is held up, so all lines run side by side.";
  std::vector<AgentId> delayed;
  for (AgentId agent = 0; agent < history.agentCount(); ++agent) {
    if (agent != held->agent && history.waitsOf(agent) > 0) delayed.push_back(agent);
  }
  return qt("You hold agent " + std::to_string(held->agent) + " from step " + std::to_string(held->step) +
            ". " +
            (delayed.empty()
                 ? "Nobody else has to wait."
                 : "The delay spreads back to " + std::string(delayed.size() > 1 ? "agents " : "agent ") +
                       listedNumbers(delayed, 9) + ".") +
            " Each gap takes up one step of it.");
}

Switch colourBy(const QString& label, Colouring colouring) {
  return {label, [=](Workspace& workspace) {
            workspace.appearance.changeLook([&](Look& look) { look.colouring = colouring; });
          }};
}

}  // namespace

Lesson swapLesson() {
  return {"The swap",
          {{.text = "Each agent, a disc, heads for the square goal with its number. The corridor is one cell "
                    "wide. But in the end, any agent may stand on any goal."
                    "<p><b>What do they do when they meet?</b>",
            .picture = {"B.a....b..A"},
            .diagramRow = 0,
            .choices = {"They trade goals", "They are stuck", "One backs out"},
            .right = [](const Workspace& workspace) { return firstOn(workspace, EventKind::Swap) ? 0 : 1; },
            .answer = tellMeeting,
            .bars = movesBars},
           {.text = "With an odd number of cells between them, both reach for the middle one at "
                    "once.<p><b>What happens?</b>",
            .picture = {"B.a.....b.A"},
            .diagramRow = 0,
            .choices = {"They swap at a distance", "Both wait for ever", "One waits, then they swap"},
            .right =
                [](const Workspace& workspace) {
                  return !firstOn(workspace, EventKind::Swap)          ? 1
                         : firstOn(workspace, EventKind::NodeConflict) ? 2
                                                                       : 0;
                },
            .answer = tellMeeting,
            .bars = movesBars},
           {.text = "<b>Switch the colours, and drag the agents and goals.</b><p>By agent, the lines bounce. "
                    "By route, each colour jumps across and goes straight on, like an ant that passes.",
            .picture = {"B.a....b...A"},
            .diagramRow = 0,
            .switches = {colourBy("Colour by agent", Colouring::Identity),
                         colourBy("Colour by route", Colouring::Route)},
            .answer = tellMeeting,
            .bars = movesBars},
           roadmapPage(),
           handoverPage(),
           {.text = "<b>Drag agents and goals so that there are exactly three swaps.</b>",
            .picture = {"..Ba..b.A.c.C.d.D."},
            .diagramRow = 0,
            .answer =
                [](const Workspace& workspace) {
                  return qt("The run has " + counted(eventsOn(workspace, EventKind::Swap), "swap") + ".");
                },
            .bars = movesBars,
            .target = Target{"swaps", Target::Side::Exactly, 3},
            .hint = "There is a swap wherever two dotted lines cross while both are under way."}}};
}

Lesson cuckooLesson() {
  return {
      "The cuckoo",
      {{.text = "Agent 1 is already parked on its goal, right in the way of agent 0.<p><b>Who ends up on "
                "the goal at the far end?</b>",
        .picture = {"a...1....A"},
        .diagramRow = 0,
        .choices = {"Agent 0", "Agent 1", "Neither"},
        .right =
            [](const Workspace& workspace) {
              return workspace.run().plan.paths[0].back() == workspace.run().instance.goals[0] ? 0 : 1;
            },
        .answer = tellPushes,
        .bars = stepsBars},
       {.text = "The newcomer took the nest, as a cuckoo does. Now three agents are parked in a "
                "row.<p><b>How many of them move when agent 0 arrives?</b>",
        .picture = {"a..123...A"},
        .diagramRow = 0,
        .choices = {"All three at once", "Two of them", "Only the first"},
        .right = [](const Workspace& workspace) { return 3 - countAtFirst(workspace, EventKind::Cuckoo); },
        .answer = tellPushes,
        .bars = stepsBars},
       {.text = "<b>Drag the parked agents apart, or into the side rooms.</b><p>A cuckoo adds no move. It "
                "saves a step, because two agents move at once.",
        .picture = {"###.###.####", "a..12...3..A"},
        .diagramRow = 1,
        .answer = tellPushes,
        .bars = stepsBars},
       {.text = "<b>Place agents 0 and 1 so that exactly three cuckoos follow.</b>",
        .picture = {".....2...3..aA.bB."},
        .diagramRow = 0,
        .answer = tellPushes,
        .target = Target{"cuckoos", Target::Side::Exactly, 3},
        .hint = "Each route pushes every parked agent that lies on it."}}};
}

Lesson waitLesson() {
  const std::vector<std::string> crossing{"#####a######", "#####.######", "#####.######", "dcb....DCB##",
                                          "#####.....A#"};
  const auto holdAt = [](const std::vector<Hold>& holds) {
    return [=](Workspace& workspace) { workspace.course.hold(holds); };
  };
  return {"The wait",
          {{.text = "Both agents want the crossing at the same step, which is a <i>node conflict</i>. They "
                    "do not want each other's cell, so a swap cannot help.<p><b>Who goes first?</b>",
            .picture = {"##a#######", "##.#######", "b........B", "##A#######"},
            .diagramRow = 2,
            .choices = {"Agent 0, which is nearly there", "Agent 1, which has far to go", "They toss a coin"},
            .right =
                [](const Workspace& workspace) { return firstOn(workspace, EventKind::NodeConflict)->other; },
            .answer =
                [](const Workspace& workspace) {
                  return tellWaits(workspace) +
                         " The longest route decides when all are done, so it goes first.";
                }},
           {.text = "This time agent 0 has the longer way, and agent 1 leads a queue.<p><b>How many agents "
                    "wait at that step?</b>",
            .picture = crossing,
            .diagramRow = 3,
            .choices = {"Only agent 1", "Two", "All three in the queue"},
            .right = [](const Workspace& workspace) { return countAtFirst(workspace, EventKind::Delay); },
            .answer = tellWaits},
           {.text = "<b>Click an agent, or its line, to hold it for two steps.</b><p>A line that goes "
                    "straight down is an agent that stands. Watch how far back the delay spreads.",
            .picture = {"e..d.cba.E..D.CBA"},
            .diagramRow = 0,
            .means = {Means::Hold},
            .switches = {{"Hold the leader", holdAt({Hold{2, 0, 2}}), true}, {"Let go", holdAt({}), true}},
            .answer = tellHold},
           {.text = "<b>Drag agents or goals, so that agent 0 is the only one that waits.</b>",
            .picture = crossing,
            .diagramRow = 3,
            .answer = tellWhoWaits,
            .isMet =
                [](const Workspace& workspace) {
                  const int own = workspace.history()->waitsOf(0);
                  return own > 0 && own == workspace.run().metrics.waits();
                },
            .hint = "At the crossing, the longer route goes first."}}};
}

}  // namespace antstick::ui
