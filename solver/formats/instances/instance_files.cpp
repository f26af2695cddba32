#include "solver/formats/instances/instance_files.hpp"

#include "solver/formats/format.hpp"
#include "solver/formats/instances/map_file.hpp"
#include "solver/formats/text/atomic_write.hpp"

namespace antstick {

// For a file of no known format, MovingAI's readers can best explain the fault.

NamedMap parseNamedMap(const Text& text) {
  const Format* format = detectFormat(text);
  const auto read = format != nullptr && format->readMap != nullptr ? format->readMap : parseMap;
  return {text.name, std::make_shared<const Grid>(read(text))};
}

Scenario parseAgents(const Text& text) {
  const Format* format = detectFormat(text);
  return (format != nullptr && format->readAgents != nullptr ? format->readAgents : parseScenario)(text);
}

Instance loadInstance(const std::filesystem::path& mapPath, const std::filesystem::path& scenarioPath,
                      const Setup& setup) {
  const NamedMap map = parseNamedMap(readText(mapPath));
  return makeInstance(map, parseAgents(readText(scenarioPath)), setup);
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
