#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "solver/formats/instances/scenario_file.hpp"

namespace antstick {

/// What follows the last slash or backslash, since a file may name a path from another system.
std::string baseName(std::string_view path);

/// Looks for the map that a file names, in the usual folders around that file.
std::optional<std::filesystem::path> findMapNamed(const std::filesystem::path& filePath,
                                                  const std::string& mapName);

/// The bytes of a file that `holder` names by a path from its own folder, or else that lies in the usual
/// folders around it. Only a regular file within the limit is read, so that a name cannot make a reader hang.
/// Throws `Error`.
Text readNamedBytes(const Text& holder, const std::string& name);
/// The same, decoded.
Text readNamedText(const Text& holder, const std::string& name);

/// Looks further afield: in the folders next to the file's, and in their maps/. The user should confirm what
/// it finds.
std::optional<std::filesystem::path> guessMapNamed(const std::filesystem::path& filePath,
                                                   const std::string& mapName);

/// Where the map of a scenario read from `scenarioPath` lies. Throws an `Error` that says where it looked.
std::filesystem::path findMap(const std::filesystem::path& scenarioPath, const Scenario& scenario,
                              const std::string& cure);

/// The name of the roadmap that belongs to a file of agents: town.graphml or town.edges.csv for
/// town.agents.csv, and town.xml for town_task.xml. Empty if there is none.
std::string roadmapBeside(const std::filesystem::path& agentsPath);

/// The .scen files in a folder, in the same order as `findScenarios`.
std::vector<std::filesystem::path> scenariosIn(const std::filesystem::path& folder);

/// The scenarios in the usual folders around a map that name it, with `-2` sorted before `-10`. For a
/// roadmap, the files of agents that belong to it.
std::vector<std::filesystem::path> findScenarios(const std::filesystem::path& mapPath);

}  // namespace antstick
