#pragma once

#include <vector>

#include "solver/history/history.hpp"

/// What happened over the whole run to one agent, one route or one cell.
namespace antstick {

/// From `step` on, `agent` carries `route`.
struct Holding {
  Step step = 0;
  AgentId agent = kNoAgent;
  RouteId route = 0;
  /// The exchange or the new plan that brought this about, or `kNoEvent` at the start.
  EventId event = kNoEvent;

  friend bool operator==(const Holding&, const Holding&) = default;
};

/// The routes that an agent carries, in order.
std::vector<Holding> holdingsOf(const History& history, AgentId agent);
/// The agents that carry a route, in order.
std::vector<Holding> carriersOf(const History& history, RouteId route);
/// Who carries a route after the exchanges of `step`. Before and after its time, its first and its last
/// carrier.
AgentId carrierAt(const History& history, RouteId route, Step step);

struct Stay {
  AgentId agent = kNoAgent;
  Step first = 0;
  Step last = 0;

  friend bool operator==(const Stay&, const Stay&) = default;
};

struct CellHistory {
  Cell cell;
  /// By rising step.
  std::vector<Stay> stays;
  std::vector<EventId> events;
  /// Steps spent on it waiting, held or stuck.
  int waits = 0;
};

/// Reads the whole plan and all events.
CellHistory historyOf(const History& history, Cell cell);

}  // namespace antstick
