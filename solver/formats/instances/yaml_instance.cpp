
#include <set>

#include "solver/formats/format.hpp"
#include "solver/formats/instances/find_files.hpp"
#include "solver/formats/instances/map_file.hpp"
#include "solver/formats/instances/scenario_file.hpp"
#include "solver/formats/text/yaml.hpp"
#include "solver/model/limits.hpp"

namespace antstick {
namespace {

template <class Read>
auto readYamlInstance(const Text& text, Read read) {
  const nlohmann::json document = parseYaml(text);
  try {
    return read(JsonValue(document));
  } catch (const Error& error) {
    throw Error(text.name, error.what());
  }
}

JsonValue mapEntry(const JsonValue& root) {
  return root.find("mapinfo") && !root.find("map") ? root["mapinfo"] : root["map"];
}

Grid gridOf(const JsonValue& map, const Text& text) {
  if (map.raw().is_string())
    return parseMap(readText(
        findMapNamed(pathFromUtf8(text.name), map.text()).value_or(pathFromUtf8(baseName(map.text())))));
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

Grid parseYamlMap(const Text& text) {
  return readYamlInstance(text, [&](const JsonValue& root) { return gridOf(mapEntry(root), text); });
}

Scenario parseYamlAgents(const Text& text) {
  return readYamlInstance(text, [&](const JsonValue& root) {
    Scenario scenario{.name = text.name, .map = baseName(text.name)};
    const bool rowFirst = mapEntry(root).raw().is_string();
    const auto cellOf = [&](const JsonValue& pair) {
      return rowFirst ? Cell(pair.cell().y, pair.cell().x) : pair.cell();
    };
    const JsonValue agents = root["agents"];
    if (agents.size() == 0) agents.fail("is empty");
    std::set<Cell> shared;
    for (int index = 0; index < agents.size(); ++index) {
      const JsonValue agent = agents[index];
      const auto endpoint = [&](Cell cell) { return Scenario::Endpoint{cell.x, cell.y, agent.line()}; };
      scenario.starts.push_back(endpoint(cellOf(agent["start"])));
      const auto name = agent.find("name");
      scenario.agentNames.push_back(name && name->raw().is_string() ? name->text() : "");
      const bool chooses = agent.raw().contains("potentialGoals");
      scenario.anonymous = scenario.anonymous || chooses;
      const auto listed = agent.find("potentialGoals");
      const std::vector<Cell>& goals =
          scenario.potentialGoals.emplace_back(!chooses ? std::vector{cellOf(agent["goal"])}
                                               : listed ? listed->map(cellOf)
                                                        : std::vector<Cell>());
      for (const Cell goal : goals) {
        if (shared.insert(goal).second || !chooses) scenario.goals.push_back(endpoint(goal));
      }
    }
    if (!scenario.anonymous) scenario.potentialGoals.clear();
    return scenario;
  });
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
