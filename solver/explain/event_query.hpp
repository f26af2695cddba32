#pragma once

#include <optional>
#include <vector>

#include "solver/history/history.hpp"
#include "solver/model/region.hpp"

namespace antstick {

/// Which events to list, and in what order.
struct EventQuery {
  enum class Order : std::uint8_t { Time, Kind, Agent, Cell };

  Per<EventKind, bool> hidden;
  /// Events that involve any of these; all if empty.
  std::vector<AgentId> agents;
  std::optional<Region> region;
  std::optional<StepRange> steps;
  Order order = Order::Time;
  bool descending = false;

  /// Whether the list holds the event.
  bool admits(const Map& map, const Event& event) const;
  friend bool operator==(const EventQuery&, const EventQuery&) = default;
};

/// Takes time in proportion to the events, sorting included. Equal keys stay in the order of time.
std::vector<EventId> findEvents(const History& history, const EventQuery& query);

}  // namespace antstick
