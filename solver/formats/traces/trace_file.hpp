#pragma once

#include "solver/control/watch.hpp"
#include "solver/formats/instances/setup.hpp"
#include "solver/formats/text/text.hpp"
#include "solver/model/trace.hpp"

/// The user's trace: JSON Lines, or the `events` of a file for Posthoc. Both readers throw `Error`, and leave
/// the trace's instance to the caller. The map tells whether places are cells or names.
namespace antstick {

/// The user's trace, and what to hold it against.
struct TraceFile {
  std::filesystem::path path;
  NamedMap map;
  std::shared_ptr<const Scenario> scenario;
  /// Its mode and its moves count. The trace tells how many agents there are.
  Setup setup{.mode = kTheirMode};
  /// Whether the scenario only happens to be open. It is dropped if the paths begin elsewhere.
  bool borrowsScenario = false;
};

/// Never holds the whole text of JSON Lines.
Trace readTrace(const std::filesystem::path& path, const Map& map, const Watch& watch);
Trace parseTrace(const Text& text, const Map& map, const Watch& watch = Watch());

/// By its first bytes alone.
bool isJsonLinesTrace(const std::filesystem::path& path);

}  // namespace antstick
