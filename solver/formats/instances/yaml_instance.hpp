#pragma once

#include "solver/formats/instances/scenario_file.hpp"

/// The instances of libMultiRobotPlanning, which hold both a map and its agents. Both readers throw `Error`.
namespace antstick {

/// Where `map:` is a file name, as in ITA-CBS, that file is read from beside this one.
Grid parseYamlMap(const Text& text);
/// The scenario names the YAML file itself as its map. ITA-CBS means row and column by the same pairs.
Scenario parseYamlAgents(const Text& text);

}  // namespace antstick
