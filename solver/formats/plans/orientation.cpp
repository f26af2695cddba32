#include "solver/formats/plans/orientation.hpp"

#include <set>

#include "solver/formats/text/cursor.hpp"
#include "solver/model/words.hpp"

namespace antstick {
namespace {

struct Orientation {
  bool transposed = false;
  bool flipped = false;
  bool relative = false;
  const Scenario* scenario = nullptr;

  Cell pair(Cell cell) const { return transposed ? Cell(cell.y, cell.x) : cell; }

  /// Where a cell of an agent's path lies, in a type wide enough for any file.
  std::pair<Total, Total> place(AgentId agent, Cell first, Cell cell) const {
    const Cell turned = pair(cell);
    const int y = flipped ? 2 * first.y - turned.y : turned.y;
    if (!relative) return {turned.x, y};
    return {Total{turned.x} + scenario->starts[agent].x, Total{y} + scenario->starts[agent].y};
  }
};

struct Misfit {
  /// Moves onto a wall or off the map.
  Total walls = 0;
  /// Starts, goals and tasks that are missed. A start or a goal counts as much as several walls.
  Total landmarks = 0;

  Total total() const { return walls + landmarks; }
};

/// How badly a sample of the agents fits.
Misfit misfitOf(const PlanFile& file, const Grid& grid, const Orientation& orientation) {
  constexpr int kSample = 300;
  constexpr int kEndpointWeight = 3;
  const Scenario* scenario = orientation.scenario;
  std::set<std::pair<Total, Total>> goals;
  if (scenario != nullptr) {
    for (const Scenario::Endpoint& goal : scenario->goals) goals.emplace(goal.x, goal.y);
  }
  const auto isFree = [&](std::pair<Total, Total> at) {
    return std::min(at.first, at.second) >= 0 && at.first < grid.width() && at.second < grid.height() &&
           grid.isFree({static_cast<int>(at.first), static_cast<int>(at.second)});
  };
  Misfit misfit;
  for (AgentId agent = 0; agent < std::min(kSample, file.plan.agentCount()); ++agent) {
    const Path& path = file.plan.paths[agent];
    for (std::size_t step = 0; step < path.size(); ++step) {
      if ((step == 0 || path[step] != path[step - 1]) &&
          !isFree(orientation.place(agent, path[0], path[step])))
        ++misfit.walls;
    }
    if (scenario == nullptr) continue;
    if (orientation.place(agent, path[0], path[0]) !=
        std::pair<Total, Total>(scenario->starts[agent].x, scenario->starts[agent].y))
      misfit.landmarks += kEndpointWeight;
    if (file.details.tasks.empty() && !goals.contains(orientation.place(agent, path[0], path.back())))
      misfit.landmarks += kEndpointWeight;
  }
  // Tasks have fixed places, so they tell which way is up even on an open map.
  for (const Task& task : file.details.tasks) {
    const Cell cell = orientation.pair(task.cell);
    const Cell first = file.plan.at(task.agent, 0);
    if (task.done && task.agent < kSample &&
        orientation.place(task.agent, first, file.plan.at(task.agent, task.until)) !=
            std::pair<Total, Total>(cell.x, cell.y))
      ++misfit.landmarks;
  }
  return misfit;
}

void rewrite(PlanFile& file, const Orientation& orientation) {
  for (AgentId agent = 0; agent < file.plan.agentCount(); ++agent) {
    Path& path = file.plan.paths[agent];
    const Cell first = path.front();
    for (Cell& cell : path) cell = std::apply(Cursor::checkedCell, orientation.place(agent, first, cell));
  }
  if (!orientation.transposed) return;
  for (Cell& cell : file.starts) cell = orientation.pair(cell);
  if (file.goals) {
    for (Cell& cell : *file.goals) cell = orientation.pair(cell);
  }
  for (Task& task : file.details.tasks) task.cell = orientation.pair(task.cell);
  for (std::vector<Heading>& headings : file.details.headings) {
    for (Heading& heading : headings) heading = static_cast<Heading>(ordinal(heading) ^ 1U);
  }
}

std::string whyChosen(bool asked, Total chosen, Total other) {
  return asked ? ", as asked." : chosen < other ? ", which fits better." : ", as is usual for the format.";
}

}  // namespace

void orient(PlanFile& file, const Grid& grid, const Scenario* scenario, Reading& reading) {
  Orientation orientation{.relative = file.relative, .scenario = scenario};
  if (file.usualAxes) {
    const bool rowFirst = file.usualAxes == Axes::RowCol;
    const Misfit usual = misfitOf(file, grid, {rowFirst, false, file.relative, scenario});
    const Misfit other = misfitOf(file, grid, {!rowFirst, false, file.relative, scenario});
    // A plan may really run into a wall. So the usual order stands unless the other fits far better.
    const bool unusual =
        reading.axes ? reading.axes != file.usualAxes : 2 * other.total() + 1 < usual.total();
    orientation.transposed = unusual != rowFirst;
    file.details.notes.push_back(
        (orientation.transposed ? "Pairs are read as (row, column)" : "Pairs are read as (x, y)") +
        whyChosen(reading.axes.has_value(), (unusual ? other : usual).total(),
                  (unusual ? usual : other).total()));
    if (unusual && !reading.axes && other.landmarks >= usual.landmarks) {
      file.details.warnings.push_back(
          "Only the walls speak for this order of the axes. In the format's usual order, the plan runs into "
          "walls at least " +
          counted(usual.walls, "time") + ". Set the axes to be sure.");
    }
  }
  if (file.upInDoubt) {
    const auto misfit = [&](bool flipped) {
      return misfitOf(file, grid, {false, flipped, file.relative, scenario}).total();
    };
    const Total minus = misfit(false);
    const Total plus = misfit(true);
    orientation.flipped = reading.up ? reading.up == Up::Plus : plus < minus;
    file.details.notes.push_back(orientation.flipped
                                     ? "Up is read as y+1" + whyChosen(reading.up.has_value(), plus, minus)
                                     : "Up is read as y-1" + whyChosen(reading.up.has_value(), minus, plus));
  }
  if ((reading.axes && !file.usualAxes) || (reading.up && !file.upInDoubt)) {
    file.details.warnings.push_back(std::string("This format leaves no doubt about ") +
                                    (reading.up && !file.upInDoubt ? "up" : "the axes") +
                                    ", so that setting is ignored.");
  }
  reading.axes =
      file.usualAxes ? std::optional(orientation.transposed ? Axes::RowCol : Axes::Xy) : std::nullopt;
  reading.up = file.upInDoubt ? std::optional(orientation.flipped ? Up::Plus : Up::Minus) : std::nullopt;
  rewrite(file, orientation);
}

}  // namespace antstick
