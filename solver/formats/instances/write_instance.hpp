#pragma once

#include <filesystem>
#include <iosfwd>

#include "solver/formats/text/text.hpp"
#include "solver/model/instance.hpp"

namespace antstick {

/// The formats in which an instance can be handed to another solver. The last three are for roadmaps, and so
/// is YAML. There, `MovingAi` stands for the format of the user's own files, or else for tables.
enum class InputFormat : std::uint8_t { MovingAi, Yaml, Course, Tswap, Table, GraphMl, Ccbs };
template <>
inline constexpr auto kNames<InputFormat> =
    nameList("movingai", "yaml", "course", "tswap", "table", "graphml", "ccbs");

/// Of the file that holds the agents.
constexpr std::string_view extensionOf(InputFormat format) {
  return Per<InputFormat, std::string_view>{
      {".scen", ".yaml", ".txt", ".txt", ".agents.csv", ".agents.csv", "_task.xml"}}[format];
}

/// Both are the same file in a format that holds the map and the agents.
struct InstanceFiles {
  std::filesystem::path map;
  std::filesystem::path scenario;

  friend bool operator==(const InstanceFiles&, const InstanceFiles&) = default;
};

/// Of an original. Empty if it is no file, or cannot be read.
Text textIfAny(const std::filesystem::path& path);

/// Puts the instance into a folder of its own. That is a copy of the `originals` if these are in the format
/// and hold just this instance, or with `takesCount` begin with it. Otherwise it is written anew, in their
/// dialect and with their extra keys. Throws `Error` if the format cannot hold it.
InstanceFiles writeInstanceInto(const std::filesystem::path& folder, const Instance& instance,
                                InputFormat format, const InstanceFiles& originals = {},
                                bool takesCount = false);

/// The file that holds the agents.
void writeAgentsAs(std::ostream& out, const Instance& instance, InputFormat format,
                   const InstanceFiles& originals);

/// A scenario has a start and a goal in each row. So for tours, this adds starts that nobody is to use.
/// Throws `Error` for other counts that differ.
Instance withFullRows(Instance instance);

}  // namespace antstick
