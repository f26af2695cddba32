#include "solver/formats/instances/write_instance.hpp"

#include <fstream>
#include <functional>
#include <set>

#include "solver/formats/instances/map_file.hpp"
#include "solver/formats/instances/scenario_file.hpp"
#include "solver/formats/text/text.hpp"
#include "solver/model/error.hpp"
#include "solver/model/words.hpp"

namespace antstick {
namespace {

void writeYamlInstance(std::ostream& out, const Instance& instance) {
  const auto pair = [](Cell cell) {
    return '[' + std::to_string(cell.x) + ", " + std::to_string(cell.y) + ']';
  };
  const Grid& grid = *instance.grid;
  out << "map:\n  dimensions: " << pair({grid.width(), grid.height()})
      << "\n  obstacles:" << (countOf(grid.freeCells()) == grid.cellCount() ? " []\n" : "\n");
  for (int index = 0; index < grid.cellCount(); ++index) {
    if (!grid.isFree(grid.cellAt(index))) out << "  - " << pair(grid.cellAt(index)) << '\n';
  }
  out << "agents:\n";
  for (AgentId agent = 0; agent < instance.agentCount(); ++agent) {
    out << "- name: agent" << agent << "\n  start: " << pair(instance.starts[agent]) << '\n';
    if (instance.rules().labelled) {
      out << "  goal: " << pair(instance.goals[agent]) << '\n';
      continue;
    }
    out << "  potentialGoals:\n";
    for (const Cell goal : instance.goals) out << "  - " << pair(goal) << '\n';
  }
}

void writeCourseInstance(std::ostream& out, const Instance& instance) {
  const Grid& grid = *instance.grid;
  out << grid.height() << ' ' << grid.width() << '\n';
  for (int index = 0; index < grid.cellCount(); ++index)
    out << (grid.isFree(grid.cellAt(index)) ? '.' : '@') << ((index + 1) % grid.width() == 0 ? '\n' : ' ');
  out << instance.agentCount() << '\n';
  for (AgentId agent = 0; agent < instance.agentCount(); ++agent) {
    out << instance.starts[agent].y << ' ' << instance.starts[agent].x << ' ' << instance.goals[agent].y
        << ' ' << instance.goals[agent].x << '\n';
  }
}

void writeTswapInstance(std::ostream& out, const Instance& instance) {
  out << "map_file=" << instance.mapName << "\nagents=" << instance.agentCount()
      << "\nseed=0\nrandom_problem=0\n";
  for (AgentId agent = 0; agent < instance.agentCount(); ++agent) {
    out << instance.starts[agent].x << ',' << instance.starts[agent].y << ',' << instance.goals[agent].x
        << ',' << instance.goals[agent].y << '\n';
  }
}

}  // namespace

Instance withFullRows(Instance instance) {
  if (instance.agentCount() == instance.goalCount()) return instance;
  if (!instance.rules().hasTours() || instance.agentCount() > instance.goalCount())
    throw Error("a scenario has a start and a goal in each row, and cannot hold " +
                counted(instance.agentCount(), "agent") + " with " + counted(instance.goalCount(), "goal"));
  const std::set<Cell> taken(instance.starts.begin(), instance.starts.end());
  for (const Cell goal : instance.goals) {
    if (instance.agentCount() < instance.goalCount() && !taken.contains(goal))
      instance.starts.push_back(goal);
  }
  return instance;
}

InstanceFiles writeInstanceInto(const std::filesystem::path& folder, const Instance& instance,
                                InputFormat format) {
  Instance rows = withFullRows(instance);
  rows.mapName = "instance.map";
  const auto write = [&](const std::string& name,
                         const std::function<void(std::ostream&, const Instance&)>& writer) {
    std::ofstream out(folder / name, std::ios::binary);
    writer(out, rows);
    if (!out.flush()) throw Error(toUtf8(folder / name), "cannot be written");
    return folder / name;
  };
  if (format != InputFormat::MovingAi && (instance.rules().hasTours() || instance.grid->isWeighted()))
    throw Error("the format '" + std::string(nameOf(format)) + "' has no place for tours or weights");
  if (format == InputFormat::Yaml || format == InputFormat::Course) {
    const auto both = format == InputFormat::Yaml ? write("instance.yaml", writeYamlInstance)
                                                  : write("instance.txt", writeCourseInstance);
    return {both, both};
  }
  return {write(rows.mapName, [](std::ostream& out, const Instance& each) { writeMap(out, *each.grid); }),
          format == InputFormat::Tswap ? write("instance.txt", writeTswapInstance)
                                       : write("instance.scen", writeScenario)};
}

}  // namespace antstick
