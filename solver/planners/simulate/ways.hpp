#pragma once

#include <optional>
#include <span>
#include <vector>

#include "solver/model/change.hpp"
#include "solver/model/instance.hpp"
#include "solver/model/route.hpp"
#include "solver/paths/search.hpp"

namespace antstick {

/// Shortest ways on a map whose blocked cells have become walls, and whose closed edges have no way in. An
/// agent that stands on one may still leave it.
class Ways {
 public:
  Ways(const Instance& instance, std::span<const Blockade> blocks);
  Ways(const Ways&) = delete;
  Ways& operator=(const Ways&) = delete;
  ~Ways() = default;

  bool isBlocked(Cell cell) const { return !map_.isFree(cell); }
  /// Whether no block stops it.
  bool isOpen(const Route& route) const;
  /// To `goal` from each of `cells`, or `kUnreached`; and the other way.
  std::vector<Distance> distancesTo(Cell goal, std::span<const Cell> cells);
  std::vector<Distance> distancesFrom(Cell goal, std::span<const Cell> cells);
  bool isDirected() const { return graph_.isDirected(); }
  /// From `start` to each stop in turn, with the stops as its agenda. None if one cannot be reached.
  std::optional<Route> routeThrough(Cell start, std::span<const Cell> stops);

 private:
  /// The cell itself, or if that is blocked, those that an agent can step to from it.
  std::vector<Cell> exitsOf(Cell cell) const;
  bool extend(Route& route, Cell stop);

  bool allows(Cell from, Cell to) const { return map_.allows(from, to) && !closed_.contains({from, to}); }

  std::set<PlaceMove> closed_;
  Grid walled_;
  Map map_;
  Graph graph_;
  Search search_;
  Search backwards_;
};

}  // namespace antstick
