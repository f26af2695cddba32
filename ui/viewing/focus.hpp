#pragma once

#include <optional>
#include <vector>

#include "solver/history/history.hpp"
#include "solver/model/region.hpp"

namespace antstick::ui {

/// Something about the whole run that can be drawn on the map.
enum class Finding : std::uint8_t { None, CriticalPath, Proof, Doorway, HotCells };

/// What the user has singled out. Every panel follows it.
struct Focus {
  std::vector<AgentId> agents;
  /// One cell, or more.
  std::optional<Region> region;
  EventId event = kNoEvent;
  std::optional<RouteId> route;
  Finding finding = Finding::None;
  /// With one cell selected, a second one: the two ends of a stretch.
  std::optional<Cell> farCell;
  std::optional<TaskId> task;

  bool isEmpty() const { return *this == Focus(); }
  std::optional<Cell> cell() const {
    return region && region->first == region->last ? std::optional(region->first) : std::nullopt;
  }
  /// What of it means something in the other run of a comparison: agents and places, but no event or route.
  Focus carriedOver(const History& from, const History& to) const;
  friend bool operator==(const Focus&, const Focus&) = default;
};

}  // namespace antstick::ui
