#include "solver/formats/plans/orientation.hpp"

#include <set>

#include "solver/formats/text/cursor.hpp"

namespace antstick {
namespace {

struct Orientation {
  bool transposed = false;
  bool flipped = false;
  bool relative = false;
  const Scenario* scenario = nullptr;

  static Orientation of(const PlanFile& file, const Scenario* scenario, const Reading& reading) {
    return {reading.axes == Axes::RowCol, reading.up == Up::Plus, file.relative, scenario};
  }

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
  Total starts = 0;
  /// Goals, and errands that are claimed.
  Total goals = 0;

  /// A start or a goal counts as much as several walls.
  Total total() const { return walls + 3 * (starts + goals); }
};

/// The walls are counted for a sample of the agents, and the rest for all.
Misfit misfitOf(const PlanFile& file, const Grid& grid, const Orientation& orientation) {
  using Point = std::pair<Total, Total>;
  constexpr int kSample = 300;
  const Scenario* scenario = orientation.scenario;
  std::set<Point> goals;
  if (scenario != nullptr && file.taskLog.empty() && scenario->mode != Mode::Lifelong) {
    for (const Scenario::Endpoint& goal : scenario->goals) goals.emplace(goal.x, goal.y);
  }
  const auto isFree = [&](Point at) {
    return std::min(at.first, at.second) >= 0 && at.first < grid.width() && at.second < grid.height() &&
           grid.isFree({static_cast<int>(at.first), static_cast<int>(at.second)});
  };
  Misfit misfit;
  for (AgentId agent = 0; agent < file.plan.agentCount(); ++agent) {
    if (std::ranges::binary_search(file.pathless, agent)) continue;
    const Path& path = file.plan.paths[agent];
    for (std::size_t step = 0; step < path.size() && agent < kSample; ++step) {
      if ((step == 0 || path[step] != path[step - 1]) &&
          !isFree(orientation.place(agent, path[0], path[step])))
        ++misfit.walls;
    }
    if (scenario == nullptr) continue;
    if (orientation.place(agent, path[0], path[0]) !=
        Point(scenario->starts[agent].x, scenario->starts[agent].y))
      ++misfit.starts;
    const bool hasNoGoal = !scenario->potentialGoals.empty() && scenario->potentialGoals[agent].empty();
    if (!goals.empty() && !hasNoGoal && !goals.contains(orientation.place(agent, path[0], path.back())))
      ++misfit.goals;
  }
  // Tasks have fixed places, so they tell which way is up even on an open map.
  for (const Duty& duty : file.taskLog) {
    const Cell cell = orientation.pair(duty.cell);
    if (duty.done && orientation.place(duty.agent, file.plan.at(duty.agent, 0),
                                       file.plan.at(duty.agent, duty.until)) != Point(cell.x, cell.y))
      ++misfit.goals;
  }
  return misfit;
}

Reading turnedOver(Reading reading) {
  if (reading.axes) reading.axes = reading.axes == Axes::Xy ? Axes::RowCol : Axes::Xy;
  if (reading.up) reading.up = reading.up == Up::Minus ? Up::Plus : Up::Minus;
  return reading;
}

/// Of a reading, and of the other way round.
auto misfitsOf(const PlanFile& file, const Grid& grid, const Scenario* scenario, const Reading& reading) {
  return std::pair(misfitOf(file, grid, Orientation::of(file, scenario, reading)),
                   misfitOf(file, grid, Orientation::of(file, scenario, turnedOver(reading))));
}

// Each of these two returns its reason.

std::string chooseAxes(const PlanFile& file, const Grid& grid, const Scenario* scenario, Reading& reading) {
  const bool stated = file.format == &kScheduleFormat && scenario != nullptr && scenario->schedulesRowFirst;
  reading.axes = stated ? Axes::RowCol : file.usualAxes;
  if (scenario != nullptr) {
    if (const auto [usual, other] = misfitsOf(file, grid, scenario, reading);
        usual.starts > 0 && other.starts + other.goals == 0) {
      reading = turnedOver(reading);
      return "because only so do the starts and goals fit";
    }
  }
  return stated ? "as in its instance" : "as is usual for the format";
}

std::string chooseUp(PlanFile& file, const Grid& grid, const Scenario* scenario, Reading& reading) {
  reading.up = file.statedUp.value_or(Up::Minus);
  if (file.statedUp) return "as the file states";
  const auto [minus, plus] = misfitsOf(file, grid, scenario, reading);
  if (minus.total() == plus.total()) return "as is usual for the format";
  reading.up = plus.total() < minus.total() ? Up::Plus : Up::Minus;
  if (reading.up == Up::Plus && plus.goals >= minus.goals)
    file.details.warnings.emplace_back("Only the walls speak for this sense of up. Set it to be sure.");
  return "which fits better";
}

}  // namespace

std::optional<Reading> betterOrientation(const PlanFile& file, const Grid& grid, const Scenario* scenario,
                                         const Reading& reading) {
  if (!reading.axes && !reading.up) return std::nullopt;
  const Misfit own = misfitOf(file, grid, Orientation::of(file, scenario, reading));
  if (own.total() == 0) return std::nullopt;
  const Misfit other = misfitOf(file, grid, Orientation::of(file, scenario, turnedOver(reading)));
  return 2 * other.total() < own.total() ? std::optional(turnedOver(reading)) : std::nullopt;
}

void chooseOrientation(PlanFile& file, const Grid& grid, const Scenario* scenario, Reading& reading) {
  Import& details = file.details;
  if ((reading.axes && !file.usualAxes) || (reading.up && !file.hasUp))
    details.warnings.push_back(std::string("This format leaves no doubt about ") +
                               (reading.up && !file.hasUp ? "up" : "the axes") +
                               ", so that setting is ignored.");
  if (!file.usualAxes) reading.axes.reset();
  if (!file.hasUp) reading.up.reset();
  std::string why = "as asked";
  if (file.usualAxes && !reading.axes) why = chooseAxes(file, grid, scenario, reading);
  if (file.hasUp && !reading.up) why = chooseUp(file, grid, scenario, reading);
  if (reading.axes || reading.up) {
    std::string words = describeOrientation(reading);
    words.front() = reading.axes ? 'P' : 'U';
    details.notes.push_back(words + ", " + why + ".");
  }
}

std::string describeOrientation(const Reading& reading) {
  if (reading.axes)
    return reading.axes == Axes::Xy ? "pairs are read as (x, y)" : "pairs are read as (row, column)";
  return "up is read as " + std::string(nameOf(reading.up.value_or(Up::Minus)));
}

void orient(PlanFile& file, const Scenario* scenario, const Reading& reading) {
  const Orientation orientation = Orientation::of(file, scenario, reading);
  for (Report& report : file.details.reports) {
    for (const auto& [agent, target] :
         {std::pair{report.agent, &report.target}, {report.other, &report.otherTarget}}) {
      if (*target != kNowhere)
        *target = std::apply(Cursor::checkedCell, orientation.place(agent, file.plan.at(agent, 0), *target));
    }
  }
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
  for (Duty& duty : file.taskLog) duty.cell = orientation.pair(duty.cell);
  for (Task& task : file.tasks) {
    for (Cell& cell : task.errands) cell = orientation.pair(cell);
  }
  for (std::vector<Heading>& headings : file.plan.headings) {
    for (Heading& heading : headings) heading = static_cast<Heading>(ordinal(heading) ^ 1U);
  }
}

}  // namespace antstick
