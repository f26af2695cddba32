#pragma once

#include <string>
#include <vector>

#include "solver/model/event.hpp"
#include "solver/model/region.hpp"

namespace antstick {

struct Bookmark {
  Step step = 0;
  std::string note;
  /// The agents that were selected.
  std::vector<AgentId> agents;

  friend bool operator==(const Bookmark&, const Bookmark&) = default;
};

/// Stops playback. Only the field that its trigger names counts.
struct Breakpoint {
  enum class Trigger : std::uint8_t {
    Kind,      ///< An event of this `kind`.
    Agent,     ///< An event in which this `agent` takes part.
    Region,    ///< An event in this `region`, or an agent entering it.
    LongWait,  ///< An agent whose wait grows longer than `steps`.
  };

  Trigger trigger = Trigger::Kind;
  EventKind kind = EventKind::Swap;
  AgentId agent = 0;
  Region region;
  Step steps = 0;
  bool enabled = true;

  friend bool operator==(const Breakpoint&, const Breakpoint&) = default;
};
template <>
inline constexpr auto kNames<Breakpoint::Trigger> = nameList("kind", "agent", "region", "long_wait");

/// What the user has attached to a run.
struct Notes {
  /// By rising step.
  std::vector<Bookmark> bookmarks;
  std::vector<Breakpoint> breakpoints;

  friend bool operator==(const Notes&, const Notes&) = default;
};

}  // namespace antstick
