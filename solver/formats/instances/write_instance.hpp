#pragma once

#include <filesystem>

#include "solver/model/instance.hpp"

namespace antstick {

/// The formats in which an instance can be handed to another solver.
enum class InputFormat : std::uint8_t { MovingAi, Yaml, Course, Tswap };
template <>
inline constexpr auto kNames<InputFormat> = nameList("movingai", "yaml", "course", "tswap");

/// Both are the same file in a format that holds the map and the agents.
struct InstanceFiles {
  std::filesystem::path map;
  std::filesystem::path scenario;
};

/// Writes the instance into a folder of its own. Throws `Error` if the format cannot hold it.
InstanceFiles writeInstanceInto(const std::filesystem::path& folder, const Instance& instance,
                                InputFormat format);

/// A scenario has a start and a goal in each row. So for tours, this adds starts that nobody is to use.
/// Throws `Error` for other counts that differ.
Instance withFullRows(Instance instance);

}  // namespace antstick
