#pragma once

#include <limits>
#include <span>
#include <vector>

#include "solver/paths/components.hpp"
#include "solver/paths/distance_matrix.hpp"

namespace antstick {

/// A start or a goal. Agent `a` starts on site `a`, and the goals come after the starts.
using Site = std::int32_t;
inline constexpr Site kNoSite = -1;

/// Per agent: its start, then its goals in order. It stops at the last.
using Tours = std::vector<std::vector<Site>>;

struct ScoredTours {
  Tours tours;
  double objective = std::numeric_limits<double>::max();
};

/// The routing problem that is left of a CMAPF instance once the map is reduced to distances.
class Sites {
 public:
  static constexpr int kNeighbours = 32;

  /// Some agent must be able to reach each goal.
  Sites(const Graph& graph, const Instance& instance, const std::vector<Component>& components, int threads,
        Watch& watch);

  int agentCount() const { return agents_; }
  int count() const { return countOf(nodes_); }
  int goalCount() const { return count() - agents_; }
  Node nodeOf(Site site) const { return nodes_[site]; }
  int componentOf(Site site) const { return components_[site]; }

  /// Whether a way back can be longer, and whether within a component there can be none.
  bool isAsymmetric() const { return isAsymmetric_; }
  bool hasDeadOrders() const { return hasDeadOrders_; }

  /// `kUnreached` where there is no way, and 0 to `kNoSite`, which stands for the end of a tour.
  Distance distance(Site from, Site to) const { return to == kNoSite ? 0 : matrix_[from][to]; }
  /// The same, for a caller that is working on the row of `to`.
  Distance distanceInto(Site to, Site from) const {
    return isAsymmetric_ ? matrix_[from][to] : matrix_[to][from];
  }
  const DistanceMatrix& distances() const { return matrix_; }
  std::span<const Distance> distancesFrom(Site site) const { return matrix_[site]; }
  /// The nearest other sites of the same component, nearest first.
  std::span<const Site> neighbours(Site site) const { return neighbours_[site]; }

  Total lengthOf(const std::vector<Site>& tour) const;
  double objectiveOf(const Tours& tours) const;
  /// Every agent on its start, with no goal yet.
  Tours emptyTours() const;

 private:
  int agents_;
  bool isAsymmetric_;
  bool hasDeadOrders_ = false;
  std::vector<Node> nodes_;
  std::vector<int> components_;
  DistanceMatrix matrix_;
  std::vector<std::vector<Site>> neighbours_;
};

}  // namespace antstick
