#pragma once

#include <functional>

#include "solver/formats/text/json.hpp"

namespace antstick {

/// Sees each entry of a list that lies directly under a key of the top-level `schedule`, with that key and
/// its line.
using ScheduleEntry = std::function<void(const std::string& key, const JsonValue& entry, int line)>;

/// Gets each entry of the top-level list `events`, with its line.
using EventEntry = std::function<void(nlohmann::json entry, int line)>;

/// Lines that were cut from a text, so that messages can count as the file does.
struct LineGap {
  int after = 0;
  int lines = 0;
};

/// Reads each YAML document that is not empty into a JSON tree, within the limits on nesting and aliases.
/// Tags are ignored, and every mapping remembers its line. The entries of the first one's schedule and events
/// go to `onEntry` and `onEvent` instead of the tree, because there may be millions. Throws an `Error` that
/// names the file and the line.
std::vector<nlohmann::json> parseYaml(const Text& text, const ScheduleEntry& onEntry = {}, LineGap gap = {},
                                      const EventEntry& onEvent = {});

}  // namespace antstick
