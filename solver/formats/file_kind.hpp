#pragma once

#include <optional>

#include "solver/formats/text/text.hpp"
#include "solver/model/names.hpp"

namespace antstick {

enum class FileKind : std::uint8_t { Map, Scenario, Session, Plan, TswapInstance, YamlInstance, Sweep };
template <>
inline constexpr auto kNames<FileKind> =
    nameList("map", "scenario", "session", "plan", "TSWAP instance", "YAML instance", "benchmark sweep");

/// Judges by the content, not by the file's name.
std::optional<FileKind> detectKind(const Text& text);

/// Throws `Error` for a file that is empty, or plainly of another kind.
void requireKind(const Text& text, FileKind expected);

}  // namespace antstick
