#include "solver/formats/instances/write_instance.hpp"

#include <fstream>
#include <functional>
#include <set>
#include <sstream>

#include "solver/formats/format.hpp"
#include "solver/formats/instances/find_files.hpp"
#include "solver/formats/instances/instance_files.hpp"
#include "solver/formats/instances/map_file.hpp"
#include "solver/formats/instances/scenario_file.hpp"
#include "solver/formats/roadmaps/handing_over.hpp"
#include "solver/formats/roadmaps/tables.hpp"
#include "solver/model/error.hpp"
#include "solver/model/words.hpp"

namespace antstick {
namespace {

/// Empty unless it is a file in this format.
Text originalIn(const Format& format, const std::filesystem::path& path) {
  Text text = textIfAny(path);
  return detectFormat(text) == &format ? text : Text();
}

std::filesystem::path writeForSolver(std::filesystem::path path,
                                     const std::function<void(std::ostream&)>& write) {
  std::ofstream out(path, std::ios::binary);
  write(out);
  if (!out.flush()) throw Error(toUtf8(path), "cannot be written");
  return path;
}

/// The entries at the top level of a YAML file in block style, but for the map and the agents.
std::string otherEntriesOf(const Text& yaml) {
  std::istringstream in(yaml.content);
  std::string others;
  bool keeps = false;
  for (std::string line; std::getline(in, line);) {
    if (!line.empty() && std::isalpha(static_cast<unsigned char>(line[0])) != 0) {
      const std::string_view key = trimmed(std::string_view(line).substr(0, line.find(':')));
      keeps = key != "map" && key != "mapinfo" && key != "agents" && key != "dynamic_obstacles";
    }
    if (line.starts_with("---") || line.starts_with("...")) keeps = false;
    if (keeps) others += line + '\n';
  }
  return others;
}

void writeYamlInstance(std::ostream& out, const Instance& instance, const Text& original) {
  // A solver in Python looks a cell up among the obstacles, and to it a list is no tuple.
  const char* tag = original.content.find("!!python/tuple") != std::string::npos ? "!!python/tuple " : "";
  const auto pair = [](Cell cell) {
    return '[' + std::to_string(cell.x) + ", " + std::to_string(cell.y) + ']';
  };
  const Grid& grid = *instance.grid;
  out << "map:\n  dimensions: " << pair({grid.width(), grid.height()})
      << "\n  obstacles:" << (countOf(grid.freeCells()) == grid.cellCount() ? " []\n" : "\n");
  for (int index = 0; index < grid.cellCount(); ++index) {
    if (!grid.isFree(grid.cellAt(index))) out << "  - " << tag << pair(grid.cellAt(index)) << '\n';
  }
  out << otherEntriesOf(original) << "agents:\n";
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

void writeTswapInstance(std::ostream& out, const Instance& instance, const Text& original) {
  out << "map_file=" << instance.mapName << "\nagents=" << instance.agentCount() << "\nrandom_problem=0\n";
  if (original.content.empty()) out << "seed=0\n";
  for (const std::string_view line : split(original.content, "\r\n")) {
    const std::string key = lowercase(trimmed(line.substr(0, line.find('='))));
    if (line.find('=') != std::string_view::npos && key != "map_file" && key != "agents" &&
        key != "random_problem")
      out << line << '\n';
  }
  for (AgentId agent = 0; agent < instance.agentCount(); ++agent) {
    out << instance.starts[agent].x << ',' << instance.starts[agent].y << ',' << instance.goals[agent].x
        << ',' << instance.goals[agent].y << '\n';
  }
}

const Format& agentsFormatOf(InputFormat format) {
  return *Per<InputFormat, const Format*>{{&kScenarioFormat, &kYamlInstanceFormat, &kCourseFormat,
                                           &kTswapFormat, &kAgentTableFormat, &kAgentTableFormat,
                                           &kCcbsTaskFormat}}[format];
}

/// None unless they give the instance, and are all that a solver has to read for it.
std::optional<InstanceFiles> copyOriginals(const std::filesystem::path& folder, const Instance& instance,
                                           InputFormat format, const InstanceFiles& originals,
                                           bool takesCount) {
  const Text agents = originalIn(agentsFormatOf(format), originals.scenario);
  const bool isOneFile = agentsFormatOf(format).kind == FileKind::Instance;
  const Text map = isOneFile ? agents : originalIn(kMapFormat, originals.map);
  if (agents.content.empty() || map.content.empty()) return std::nullopt;
  try {
    const Scenario scenario = parseAgents(agents);
    const bool isPart = countOf(scenario.starts) != instance.agentCount();
    const Instance given =
        makeInstance(parseNamedMap(map), scenario, {.mode = instance.mode, .agents = instance.agentCount()});
    const std::string mapName = baseName(map.name);
    if (*given.grid != *instance.grid || given.starts != instance.starts || given.goals != instance.goals ||
        (isPart && !(takesCount && scenario.isPool)) || scenario.schedulesRowFirst ||
        !scenario.obstacles.empty() || !scenario.potentialGoals.empty() ||
        (format == InputFormat::Yaml && scenario.mode != instance.mode) ||
        (format == InputFormat::Tswap && scenario.map != mapName) ||
        (!isOneFile && mapName == baseName(agents.name)) || mapName == "plan.txt" ||
        baseName(agents.name) == "plan.txt")
      return std::nullopt;
  } catch (const Error&) {
    return std::nullopt;
  }
  // As text, so that no mark of an encoding trips the solver.
  const auto copy = [&](const Text& text) {
    return writeForSolver(folder / pathFromUtf8(text.name).filename(),
                          [&](std::ostream& out) { out << text.content; });
  };
  return InstanceFiles{copy(map), copy(agents)};
}

}  // namespace

Text textIfAny(const std::filesystem::path& path) {
  try {
    return isFile(path) ? readText(path) : Text();
  } catch (const Error&) {
    return {};
  }
}

void writeAgentsAs(std::ostream& out, const Instance& instance, InputFormat format,
                   const InstanceFiles& originals) {
  const Text original = originalIn(agentsFormatOf(format), originals.scenario);
  switch (format) {
    case InputFormat::MovingAi: writeScenario(out, instance); break;
    case InputFormat::Yaml: writeYamlInstance(out, instance, original); break;
    case InputFormat::Course: writeCourseInstance(out, instance); break;
    case InputFormat::Tswap: writeTswapInstance(out, instance, original); break;
    case InputFormat::Table:
    case InputFormat::GraphMl: writeAgentTable(out, instance); break;
    case InputFormat::Ccbs: writeCcbsTask(out, instance); break;
  }
}

Instance withFullRows(Instance instance) {
  if (instance.agentCount() == instance.goalCount() || instance.map().isRoadmap()) return instance;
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
                                InputFormat format, const InstanceFiles& originals, bool takesCount) {
  if (instance.map().isRoadmap())
    return writeRoadmapInto(folder, "instance", instance, format, originals, takesCount);
  if (format >= InputFormat::Table)
    throw Error("the format '" + std::string(nameOf(format)) + "' is for roadmaps");
  if (auto copies = copyOriginals(folder, instance, format, originals, takesCount)) return *copies;
  Instance rows = withFullRows(instance);
  rows.mapName = "instance.map";
  if (format != InputFormat::MovingAi &&
      (instance.rules().hasTours() || instance.grid->isWeighted() || instance.grid->hasArrows()))
    throw Error("the format '" + std::string(nameOf(format)) +
                "' has no place for tours, weights or one-way cells");
  const auto agents = writeForSolver(folder / ("instance" + std::string(extensionOf(format))),
                                     [&](std::ostream& out) { writeAgentsAs(out, rows, format, originals); });
  if (agentsFormatOf(format).kind == FileKind::Instance) return {agents, agents};
  return {writeForSolver(folder / rows.mapName, [&](std::ostream& out) { writeMap(out, *rows.grid); }),
          agents};
}

}  // namespace antstick
