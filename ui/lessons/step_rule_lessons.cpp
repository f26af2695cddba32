#include "solver/explain/causes.hpp"
#include "solver/explain/narrate.hpp"
#include "ui/lessons/lessons.hpp"
#include "ui/state/workspace.hpp"
#include "ui/strings.hpp"

namespace antstick::ui {
namespace {

const Run& runOf(const Workspace& workspace) { return workspace.history()->run(); }

std::optional<Event> firstOf(const Workspace& workspace, EventKind kind) {
  const History& history = *workspace.history();
  return history.eventCount(kind) > 0 ? std::optional(history.event(history.firstEventOf(kind)))
                                      : std::nullopt;
}

int countAtFirst(const Workspace& workspace, EventKind kind) {
  const auto first = firstOf(workspace, kind);
  return !first ? 0 : workspace.history()->tallies()[first->step].events[kind];
}

QString tellMeeting(const Workspace& workspace) {
  const auto swap = firstOf(workspace, EventKind::Swap);
  const auto conflict = firstOf(workspace, EventKind::NodeConflict);
  if (!swap) return "They never meet head on, so there is nothing to swap.";
  if (conflict && conflict->step < swap->step) {
    return QString(
               "At step %1 both want the same cell, and agent %2 waits. That makes them neighbours, and at "
               "step %3 they swap.")
        .arg(conflict->step)
        .arg(conflict->agent)
        .arg(swap->step);
  }
  const Metrics& metrics = runOf(workspace).metrics;
  return QString(
             "At step %1 each wants the other's cell, so they trade goals and turn back. That takes %2 "
             "moves, where their own goals were %3 away.")
      .arg(swap->step)
      .arg(metrics.distance)
      .arg(metrics.assignedDistance);
}

QString tellPushes(const Workspace& workspace) {
  const auto first = firstOf(workspace, EventKind::Cuckoo);
  if (!first) return "No parked agent is in the way, so nobody is pushed.";
  const Metrics& metrics = runOf(workspace).metrics;
  return qt("At step " + std::to_string(first->step) + " agent " + std::to_string(first->agent) +
            " pushes agent " + std::to_string(first->other) + " on, and takes its place. After " +
            counted(metrics.events[EventKind::Cuckoo], "cuckoo") + ", all is done in " +
            counted(metrics.makespan, "step") + ". The longest route had " +
            counted(metrics.assignedLongest, "move") + ".");
}

QString tellWaits(const Workspace& workspace) {
  const auto first = firstOf(workspace, EventKind::NodeConflict);
  if (!first) return "No two agents want the same cell at once, so nobody waits.";
  const History& history = *workspace.history();
  const EventId id = history.firstEventOf(EventKind::NodeConflict);
  const int behind = countOf(waitsBehind(history, id));
  return qt(
      "At step " + std::to_string(first->step) + ", agent " + narrate(history, id).plain() + "." +
      (behind > 0 ? " With the queue behind it, that stops " + counted(behind + 1, "agent") + "." : ""));
}

Switch colourBy(const QString& label, Colouring colouring) {
  return {label, [=](Workspace& workspace) {
            Look look = workspace.appearance.look();
            look.colouring = colouring;
            workspace.appearance.setLook(look);
          }};
}

std::vector<std::string> corridor(const std::string& row) {
  return {std::string(row.size(), '#'), row, std::string(row.size(), '#')};
}

}  // namespace

Lesson swapLesson() {
  return {
      "The swap",
      {{.text = "Each agent heads for the goal with its number, and the corridor is one cell wide. But any "
                "agent may end on any goal."
                "<p><b>What do they do when they meet?</b>",
        .picture = corridor("B.a....b.A"),
        .choices = {"They are stuck", "They swap goals"},
        .right = [](const Workspace& workspace) { return firstOf(workspace, EventKind::Swap) ? 1 : 0; },
        .answer = tellMeeting},
       {.text = "With an odd number of cells between them, both reach for the middle one at once. Only one "
                "can have it."
                "<p><b>What happens one step later?</b>",
        .picture = corridor("B.a.....b.A"),
        .choices = {"The other waits again", "They swap"},
        .right =
            [](const Workspace& workspace) {
              const auto conflict = firstOf(workspace, EventKind::NodeConflict);
              return conflict &&
                             workspace.history()->tallies()[conflict->step + 1].events[EventKind::Swap] > 0
                         ? 1
                         : 0;
            },
        .answer = tellMeeting},
       {.text = "<b>Drag the agents and goals, then press Play.</b>"
                "<p>Coloured by agent, they bounce. Coloured by route, the same run shows them passing "
                "through each other, like the ants.",
        .picture = corridor("B.a....b...A"),
        .switches = {colourBy("Colour by agent", Colouring::Identity),
                     colourBy("Colour by route", Colouring::Route)},
        .answer = tellMeeting}}};
}

Lesson cuckooLesson() {
  return {
      "The cuckoo",
      {{.text = "Agent 1 is already parked on its goal, right in the way of agent 0.<p><b>Who ends up on the "
                "far goal?</b>",
        .picture = corridor("a...1...A"),
        .choices = {"Agent 0", "Agent 1"},
        .right =
            [](const Workspace& workspace) {
              return runOf(workspace).plan.paths[0].back() == runOf(workspace).instance.goals[0] ? 0 : 1;
            },
        .answer = tellPushes},
       {.text = "The newcomer took the nest, as a cuckoo does. Now three agents are parked in a "
                "row.<p><b>How many move when agent 0 arrives?</b>",
        .picture = corridor("a..123...A"),
        .choices = {"Only the first", "Two of them", "All three at once"},
        .right = [](const Workspace& workspace) { return countAtFirst(workspace, EventKind::Cuckoo) - 1; },
        .answer = tellPushes},
       {.text = "<b>Drag the parked agents apart, or into the side rooms, then press Play.</b>"
                "<p>A cuckoo adds no move, and each one saves a step, because two agents share the way.",
        .picture = {"###.###.####", "a..12...3..A", "#####.######"},
        .answer = tellPushes}}};
}

Lesson waitLesson() {
  const std::vector<std::string> crossing{"#####a######", "#####.######", "#####.######",
                                          "dcb....DCB##", "#####.######", "#####.....A#"};
  return {"The wait",
          {{.text = "Both agents reach the crossing at the same step. They do not want each other's cell, so "
                    "a swap cannot help.<p><b>Who goes first?</b>",
            .picture = {"###a######", "###.######", "###.######", "b........B", "###.######", "###A######"},
            .choices = {"Agent 0, which is nearly there", "Agent 1, which has far to go"},
            .right =
                [](const Workspace& workspace) { return firstOf(workspace, EventKind::NodeConflict)->other; },
            .answer =
                [](const Workspace& workspace) {
                  return tellWaits(workspace) +
                         " The longest route decides when all are done, so it goes first.";
                }},
           {.text = "This time agent 0 has the longer way, and agent 1 leads a queue.<p><b>How many agents "
                    "wait at that step?</b>",
            .picture = crossing,
            .colouring = Colouring::State,
            .choices = {"Only agent 1", "Two", "All three in the queue"},
            .right = [](const Workspace& workspace) { return countAtFirst(workspace, EventKind::Delay); },
            .answer = tellWaits},
           {.text = "<b>Drag goal 0 nearer, so that the queue wins. Or drag a gap into the queue. Then press "
                    "Play.</b>"
                    "<p>A delay spreads back only as far as the agents touch.",
            .picture = crossing,
            .colouring = Colouring::State,
            .answer = tellWaits}}};
}

}  // namespace antstick::ui
