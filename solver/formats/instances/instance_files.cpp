#include "solver/formats/instances/instance_files.hpp"

#include "solver/formats/format.hpp"
#include "solver/formats/instances/find_files.hpp"
#include "solver/formats/instances/write_instance.hpp"
#include "solver/formats/roadmaps/graphml.hpp"
#include "solver/formats/roadmaps/tables.hpp"
#include "solver/formats/text/atomic_write.hpp"
#include "solver/formats/text/input.hpp"
#include "solver/model/roadmap_part.hpp"

namespace antstick {

namespace {

/// A file of no known format goes to MovingAI's reader if its name suggests that, which can then best explain
/// the fault.
Format formatFor(const Text& text, const Format& usual) {
  const Format* format = detectFormat(text);
  if (format == nullptr || format->kind != FileKind::Instance) requireKind(text, usual.kind);
  if (format == nullptr && !lowercase(text.name).ends_with(usual.patterns.substr(1)))
    throw unknownFormat(text);
  return format != nullptr ? *format : usual;
}

/// A file that holds both a map and agents has nothing left over only once both are read. The half that is
/// not wanted may be faulty, and is then left over.
void accountFor(Input& input, const Format& format, const auto& readOtherHalf,
                std::vector<std::string>& doubts) {
  try {
    if (format.kind == FileKind::Instance) inFile(input.name(), readOtherHalf);
  } catch (const Error& error) {
    doubts.push_back(std::string("a part that is not used cannot be read: ") + error.what());
    return;
  }
  input.addDoubtTo(doubts);
}

}  // namespace

NamedMap parseNamedMap(const Text& text, const MapReading& reading) {
  const Format& format = formatFor(text, kMapFormat);
  Input input(text);
  NamedMap map = inFile(text.name, [&] { return format.readMap(input, reading); });
  accountFor(input, format, [&] { format.readAgents(input, reading); }, map.doubts);
  if (!reading.choice.empty() && map.choices.empty())
    map.doubts.push_back(baseName(text.name) + " holds just one map, so no name is needed");
  if (reading.cellSize && !map.reading.cellSize)
    map.doubts.push_back(baseName(text.name) + " is no image, so the cell size is not used");
  if (reading.stepLength && !map.reading.stepLength)
    map.doubts.push_back(baseName(text.name) + " is a grid, so the step length is not used");
  return map;
}

Scenario parseAgents(const Text& text, const MapReading& reading) {
  const Format& format = formatFor(text, kScenarioFormat);
  Input input(text);
  Scenario scenario = inFile(text.name, [&] { return format.readAgents(input, reading); });
  if (scenario.map.empty() && scenario.naming != Scenario::Naming::Coordinates)
    scenario.map = roadmapBeside(pathFromUtf8(text.name));
  accountFor(input, format, [&] { format.readMap(input, reading); }, scenario.doubts);
  return scenario;
}

Instance loadInstance(const std::filesystem::path& mapPath, const std::filesystem::path& scenarioPath,
                      const Setup& setup, const MapReading& reading) {
  const NamedMap map = parseNamedMap(readText(mapPath), reading);
  const Scenario scenario = parseAgents(readText(scenarioPath), reading);
  if (scenario.starts.empty() && !scenario.isOnlyTasks())
    throw Error(scenario.name, "this file holds no agents");
  return makeInstance(map, scenario, setup);
}

std::pair<std::string, std::string> endingsFor(const Grid& grid) {
  if (grid.roadmap() != nullptr) return {".graphml", ".agents.csv"};
  return {".map", ".scen"};
}

void saveInstance(Instance instance, const std::filesystem::path& mapPath,
                  const std::filesystem::path& scenarioPath) {
  instance = withFullRows(tidied(std::move(instance)));
  instance.mapName = toUtf8(mapPath.filename());
  writeAtomically(mapPath, [&](std::ostream& map) {
    writeKeptMap(map, *instance.grid);
    // The map is on disk, though not yet under its name, before the scenario is touched.
    if (map.flush())
      writeAtomically(scenarioPath, [&](std::ostream& scenario) {
        instance.map().isRoadmap() ? writeAgentTable(scenario, instance) : writeScenario(scenario, instance);
      });
  });
}

}  // namespace antstick
