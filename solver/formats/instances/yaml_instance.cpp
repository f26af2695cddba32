
#include <set>

#include "solver/formats/format.hpp"
#include "solver/formats/instances/find_files.hpp"
#include "solver/formats/instances/map_file.hpp"
#include "solver/formats/instances/rows.hpp"
#include "solver/formats/instances/scenario_file.hpp"
#include "solver/formats/text/input.hpp"
#include "solver/model/limits.hpp"
#include "solver/model/words.hpp"

namespace antstick {
namespace {

JsonValue mapEntry(const JsonValue& root) {
  return root.find("mapinfo") && !root.find("map") ? root["mapinfo"] : root["map"];
}

Grid gridOf(const JsonValue& map) {
  if (map["dimensions"].size() > 2)
    map["dimensions"].fail("has more than two entries, and antstick's maps are flat");
  Grid grid(map["dimensions"][0].integer(1, limits::kMapSide),
            map["dimensions"][1].integer(1, limits::kMapSide));
  const auto obstacles = map.find("obstacles");
  for (const auto& item : map.raw().items()) {
    if (!obstacles && item.value().is_array() && !item.value().empty() && item.value()[0].is_array())
      map.fail("has " + excerpt(item.key()) + " but no 'obstacles', so its walls would be lost");
  }
  for (int index = 0; obstacles && index < obstacles->size(); ++index) {
    const Cell cell = (*obstacles)[index].cell();
    if (!grid.contains(cell)) (*obstacles)[index].fail("lies outside the dimensions");
    grid.set(cell, kWall);
  }
  return grid;
}

/// Each is a list of `{x, y, t}`. Between two entries it waits.
std::vector<MovingObstacle> obstaclesIn(const JsonValue& json) {
  std::vector<MovingObstacle> obstacles;
  Total cells = 0;
  for (const std::string& name :
       json.raw().is_array() && json.size() == 0 ? std::vector<std::string>() : json.keys()) {
    const auto entries = json.find(name);
    MovingObstacle obstacle;
    for (int index = 0; entries && index < entries->size(); ++index) {
      const JsonValue entry = (*entries)[index];
      const Step step =
          entry["t"].integer(index == 0 ? 0 : obstacle.first + countOf(obstacle.cells), limits::kSteps);
      if (index == 0) obstacle.first = step;
      if (cells + step - obstacle.first > limits::kYamlValues)
        json.fail("pass the limit of " + counted(limits::kYamlValues, "step") + " in all");
      if (index > 0) obstacle.cells.resize(step - obstacle.first, obstacle.cells.back());
      obstacle.cells.emplace_back(entry["x"].coordinate(), entry["y"].coordinate());
    }
    cells += countOf(obstacle.cells);
    if (!obstacle.cells.empty()) obstacles.push_back(std::move(obstacle));
  }
  return obstacles;
}

NamedMap parseYamlMap(Input& input, const MapReading& /*reading*/) {
  const JsonValue root = input.yaml();
  if (const auto stray = root.find("obstacles"); stray && stray->size() > 0)
    stray->fail("stands outside 'map', so these walls would be lost");
  const JsonValue map = mapEntry(root);
  return map.raw().is_string() ? parseMapNamedBy(input, map.text()) : mapOf(input, gridOf(map));
}

/// Returns whether it has goals to choose from. `shared` has all goals so far, and such a goal is listed only
/// once.
bool addYamlAgent(const JsonValue& agent, Scenario& scenario, std::set<Cell>& shared) {
  const auto cellOf = [&](const JsonValue& pair) {
    return scenario.schedulesRowFirst ? Cell(pair.cell().y, pair.cell().x) : pair.cell();
  };
  const auto endpoint = [&](Cell cell) { return Scenario::Endpoint{cell.x, cell.y, agent.line()}; };
  scenario.starts.push_back(endpoint(cellOf(agent["start"])));
  const auto name = agent.find("name");
  scenario.agentNames.push_back(name && name->raw().is_string() ? name->text() : "");
  const bool chooses = agent.raw().contains("potentialGoals");
  const auto listed = agent.find("potentialGoals");
  const std::vector<Cell>& goals =
      scenario.potentialGoals.emplace_back(!chooses ? std::vector{cellOf(agent["goal"])}
                                           : listed ? listed->map(cellOf)
                                                    : std::vector<Cell>());
  for (const Cell goal : goals) {
    if (shared.insert(goal).second || !chooses) scenario.goals.push_back(endpoint(goal));
  }
  return chooses;
}

Scenario parseYamlAgents(Input& input, const MapReading& /*reading*/) {
  const JsonValue root = input.yaml();
  Scenario scenario{.name = input.name(), .map = baseName(input.name())};
  const bool rowFirst = scenario.schedulesRowFirst = mapEntry(root).raw().is_string();
  for (const JsonValue& holder : rowFirst ? std::vector{root} : std::vector{root, mapEntry(root)}) {
    if (const auto moving = holder.find("dynamic_obstacles"))
      std::ranges::move(obstaclesIn(*moving), std::back_inserter(scenario.obstacles));
  }
  const auto agents = root.find("agents");
  bool anonymous = false;
  std::set<Cell> shared;
  for (int index = 0; agents && index < agents->size(); ++index) {
    const bool chooses = addYamlAgent((*agents)[index], scenario, shared);
    anonymous = anonymous || chooses;
  }
  scenario.mode = anonymous ? Mode::Amapf : Mode::Mapf;
  if (!anonymous) scenario.potentialGoals.clear();

  return scenario;
}

}  // namespace

const Format kYamlInstanceFormat{
    .name = "yaml_instance",
    .title = "YAML instance",
    .patterns = "*.yaml *.yml",
    .kind = FileKind::Instance,
    .recognise =
        [](const Head& head) {
          return Head::weakly(std::ranges::any_of(head.lines(), [](const Head::Line& line) {
            const auto words = split(line.text, " \t{\":");
            return line.has(":") && !words.empty() &&
                   (words[0] == "map" || words[0] == "mapinfo" || words[0] == "agents");
          }));
        },
    .readMap = parseYamlMap,
    .readAgents = parseYamlAgents};

}  // namespace antstick
