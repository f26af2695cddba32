#include "solver/explain/narrate.hpp"
#include "solver/model/limits.hpp"
#include "ui/lessons/lessons.hpp"
#include "ui/lessons/on_stage.hpp"

namespace antstick::ui {
namespace {

std::vector<Bar> walkedBars(const Workspace& workspace) {
  return {barOf("Moves made", workspace.run().metrics.distance, workspace.theme().accent),
          {"With a planner", leastTotalOf(workspace.run().instance), workspace.theme().muted}};
}

QString tellNews(const Workspace& workspace) {
  const History& history = *workspace.history();
  const int turns = history.eventCount(EventKind::Reroute);
  if (turns == 0) return "Nobody has to change its mind.";
  const EventId first = history.firstEventOf(EventKind::Reroute);
  return qt("At step " + std::to_string(history.event(first).step) + ", agent " +
            narrate(history, first).plain() + "." +
            (turns > 1 ? " In all, agents get " + counted(turns, "new route") + "." : ""));
}

void setRange(Workspace& workspace, int range) {
  vary(workspace, [=](Setup&, Options& options) { options.range = range; });
}

}  // namespace

Lesson rangeLesson() {
  const std::vector<std::string> field{".B.bf.#......C", ".e....#.......", "......#.......", "...DE...F.....",
                                       "....####......", "...aA.....cd..", ".............."};
  const std::vector<std::string> street{"a....A....b.......B...", "......................",
                                        "...C.......c......D..d"};
  const Options alone{.range = limits::kLeastRange};
  return {"Ants alone",
          {{.text = "Real ants have no planner. These know the map and the goals, but hear each other only "
                    "within two cells, as a <i>group</i>. So each sets out for its nearest goal, and it is "
                    "the same one.<p><b>When does agent 1 turn back?</b>",
            .picture = {"a...A.....b.......B"},
            .options = alone,
            .choices = {"At once", "When it hears agent 0", "When it bumps into agent 0"},
            .right =
                [](const Workspace& workspace) {
                  const Step step = firstOn(workspace, EventKind::Reroute)->step;
                  const History& history = *workspace.history();
                  return step == 0 ? 0 : history.cellOf(1, step).x - history.cellOf(0, step).x > 1 ? 1 : 2;
                },
            .answer = tellNews,
            .bars = walkedBars},
           {.text = "Agents that hear each other, directly or through others, form one group. It shares "
                    "which goals are claimed, and assigns them anew among its members.<p><b>Play, and change "
                    "the range.</b> Click an agent to see what it believes: a goal with a cross is claimed, "
                    "and one with a tick is free.",
            .picture = field,
            .options = alone,
            .means = {},
            .dial = Dial{"Range", limits::kLeastRange, 8, setRange},
            .answer = tellNews,
            .bars = walkedBars},
           {.text = "A goal that is claimed stays claimed, though the claim may pass to another agent. So "
                    "news never turns false. But what nobody has heard costs moves.<p><b>Drag agents and "
                    "goals, so that they make 15 moves more than a planner would.</b>",
            .picture = street,
            .options = alone,
            .answer = tellNews,
            .bars = walkedBars,
            .isMet =
                [](const Workspace& workspace) {
                  const std::vector<Bar> bars = walkedBars(workspace);
                  return bars[0].value >= bars[1].value + 15;
                },
            .hint = "Lure an agent the wrong way, to a goal that another will take."},
           recapPage()}};
}

}  // namespace antstick::ui
