#pragma once

#include <filesystem>

#include "solver/formats/instances/setup.hpp"

namespace antstick {

// Both take any format that holds what they read, and throw `Error`.
NamedMap parseNamedMap(const Text& text, const MapReading& reading = {});
/// A file that holds a map too may have no agents.
Scenario parseAgents(const Text& text, const MapReading& reading = {});

/// Reads both files, and takes from them the instance that `setup` asks for. Throws `Error`.
Instance loadInstance(const std::filesystem::path& mapPath, const std::filesystem::path& scenarioPath,
                      const Setup& setup = {}, const MapReading& reading = {});

/// The endings of the two files that `saveInstance` writes for such a map.
std::pair<std::string, std::string> endingsFor(const Grid& grid);

/// Writes a .map and a .scen that names it, or for a roadmap GraphML and a table of agents. If either cannot
/// be written, neither is replaced.
void saveInstance(Instance instance, const std::filesystem::path& mapPath,
                  const std::filesystem::path& scenarioPath);

}  // namespace antstick
