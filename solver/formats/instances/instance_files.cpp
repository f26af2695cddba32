#include "solver/formats/instances/instance_files.hpp"

#include "solver/formats/format.hpp"
#include "solver/formats/instances/find_files.hpp"
#include "solver/formats/instances/map_file.hpp"
#include "solver/formats/text/atomic_write.hpp"

namespace antstick {

namespace {

/// A file of no known format goes to MovingAI's reader if its name suggests that, which can then best explain
/// the fault.
const Format& formatFor(const Text& text, const Format& usual) {
  const Format* format = detectFormat(text);
  if (format == nullptr || format->kind != FileKind::Instance) requireKind(text, usual.kind);
  if (format == nullptr && !lowercase(text.name).ends_with(usual.patterns.substr(1)))
    throw unknownFormat(text);
  return format != nullptr ? *format : usual;
}

}  // namespace

NamedMap parseNamedMap(const Text& text, const MapReading& reading) {
  NamedMap map = formatFor(text, kMapFormat).readMap(text, reading);
  if (!reading.choice.empty() && map.choices.empty())
    map.doubts.push_back(baseName(text.name) + " holds just one map, so no name is needed");
  if (reading.cellSize && !map.reading.cellSize)
    map.doubts.push_back(baseName(text.name) + " is no image, so the cell size is not used");
  return map;
}

Scenario parseAgents(const Text& text) { return formatFor(text, kScenarioFormat).readAgents(text); }

Instance loadInstance(const std::filesystem::path& mapPath, const std::filesystem::path& scenarioPath,
                      const Setup& setup) {
  const NamedMap map = parseNamedMap(readText(mapPath));
  const Scenario scenario = parseAgents(readText(scenarioPath));
  if (scenario.starts.empty()) throw Error(scenario.name, "this file holds no agents");
  return makeInstance(map, scenario, setup);
}

void saveInstance(Instance instance, const std::filesystem::path& mapPath,
                  const std::filesystem::path& scenarioPath) {
  instance.mapName = toUtf8(mapPath.filename());
  writeAtomically(mapPath, [&](std::ostream& map) {
    writeMap(map, *instance.grid);
    // The map is on disk, though not yet under its name, before the scenario is touched.
    if (map.flush())
      writeAtomically(scenarioPath, [&](std::ostream& scenario) { writeScenario(scenario, instance); });
  });
}

}  // namespace antstick
