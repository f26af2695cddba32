#include <set>

#include <QPainter>

#include "solver/experiment/generate/picture.hpp"
#include "ui/lessons/lessons.hpp"
#include "ui/lessons/on_stage.hpp"

namespace antstick::ui {
namespace {

/// The moves that one route makes forwards and another backwards. Only there can two agents meet head on.
std::vector<std::pair<Cell, Cell>> contraryMoves(const Run& run) {
  std::set<std::pair<Cell, Cell>> moves;
  for (const Route& route : run.routes) {
    for (std::size_t i = 1; i < route.cells.size(); ++i) moves.emplace(route.cells[i - 1], route.cells[i]);
  }
  std::vector<std::pair<Cell, Cell>> contrary;
  std::ranges::copy_if(moves, std::back_inserter(contrary), [&](const auto& move) {
    return move.first < move.second && moves.contains({move.second, move.first});
  });
  return contrary;
}

void paintContraryMoves(QPainter& painter, const Workspace& workspace) {
  const Camera& camera = workspace.viewpoint.camera();
  painter.setRenderHint(QPainter::Antialiasing);
  painter.setPen(QPen(mixed(workspace.theme().floor, workspace.theme().event[EventKind::Swap], 0.3),
                      camera.scale * 0.62, Qt::SolidLine, Qt::RoundCap));
  for (const auto& [from, to] : contraryMoves(workspace.run()))
    painter.drawLine(workspace.ground().toScreen(from), workspace.ground().toScreen(to));
}

std::vector<Bar> totalBars(const Workspace& workspace) {
  const Metrics first =
      solve(instanceFromPicture(workspace.course.page().picture), {.assignment = Assignment::Given})
          .run->metrics;
  return {barOf("Moves at first", first.assignedDistance, workspace.theme().muted),
          barOf("Moves now", workspace.run().metrics.assignedDistance, workspace.theme().accent)};
}

QString tellBand(const Workspace& workspace) {
  const int length = countOf(contraryMoves(workspace.run()));
  if (length == 0) return "No stretch is walked both ways, so nobody can meet head on: no swap is left.";
  return qt("The orange band is " + counted(length, "move") + " long, and the run has " +
            counted(eventsOn(workspace, EventKind::Swap), "swap") + ". Trading goals would save at least " +
            counted(Total{2} * length, "move") + ".");
}

}  // namespace

Lesson assignmentLesson() {
  const std::vector<std::string> halls{"a...#####..b.", "..C.#####....", ".............", "B...#####.A.D",
                                       "..d.#####c..."};
  return {
      "The assignment",
      {{.text = "An <i>assignment</i> gives each agent a goal. These two walk the orange stretch in opposite "
                "directions, so they meet."
                "<p><b>Drag from agent 0 to the other goal, and watch the total.</b>",
        .picture = {"a.#####.b", ".........", "B.#####.A"},
        .means = {Means::Pair},
        .answer = tellBand,
        .bars = totalBars,
        .underlay = paintContraryMoves},
       {.text =
            "Wherever two routes run against each other, trading their goals cuts that stretch out of both."
            "<p><b>Drag from agents to goals until no orange is left.</b> See whether the total falls as it "
            "goes.",
        .picture = {"a.B###.b.###.C.", "...............", ".D.###c.A###..d"},
        .means = {Means::Pair},
        .answer = tellBand,
        .bars = totalBars,
        .underlay = paintContraryMoves},
       {.text = "Here are the same rooms again. The solver has picked the assignment with the least total of "
                "all.<p><b>How many swaps can the run of such an assignment have?</b>",
        .picture = {"a.B###.b.###.C.", "...............", ".D.###c.A###..d"},
        .options = {},
        .choices = {"None, on any map", "One for each corridor", "It depends on the map"},
        .right =
            [](const Workspace& workspace) {
              return solvedAs(workspace, Mode::Amapf).value_or(Metrics()).events[EventKind::Swap] == 0 ? 0
                                                                                                       : 2;
            },
        .answer =
            saying("A swap needs an orange stretch. An orange stretch can be traded away for a lower total. "
                   "The least total cannot get lower, so it has no orange, and no swap."),
        .underlay = paintContraryMoves},
       {.text = "Now the solver assigns the goals, after every move of yours.<p><b>Drag agents and goals "
                "anywhere, and try to make orange appear.</b>",
        .picture = {"a.b.#####.A..", "....#####...B", ".C...........", "D..c#####.E..", ".e..#####d..."},
        .options = {},
        .answer = tellBand,
        .underlay = paintContraryMoves},
       {.text = "<b>Drag from agents to goals, and find the least total.</b>",
        .picture = halls,
        .means = {Means::Pair},
        .answer =
            [](const Workspace& workspace) {
              return qt("The least is " + rounded(workspace.course.page().target->value) +
                        " moves. Lesson 8 shows how the solver finds it.");
            },
        .bars = totalBars,
        .underlay = paintContraryMoves,
        .target = Target{"assigned_distance", Target::Side::AtMost, leastTotalOf(instanceFromPicture(halls))},
        .hint = "First get rid of the orange. Then look for routes that cross."}}};
}

}  // namespace antstick::ui
