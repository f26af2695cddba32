#include "solver/formats/instances/instance_files.hpp"

#include "solver/formats/file_kind.hpp"
#include "solver/formats/instances/map_file.hpp"
#include "solver/formats/instances/tswap_instance.hpp"
#include "solver/formats/instances/yaml_instance.hpp"
#include "solver/formats/text/atomic_write.hpp"

namespace antstick {

NamedMap parseNamedMap(const Text& text) {
  return {text.name, std::make_shared<const Grid>(
                         detectKind(text) == FileKind::YamlInstance ? parseYamlMap(text) : parseMap(text))};
}

Scenario parseAgents(const Text& text) {
  const auto kind = detectKind(text);
  if (kind == FileKind::YamlInstance) return parseYamlAgents(text);
  return kind == FileKind::TswapInstance ? parseTswapInstance(text) : parseScenario(text);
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
