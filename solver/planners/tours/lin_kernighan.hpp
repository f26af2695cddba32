#pragma once

#include <array>
#include <span>
#include <vector>

#include "solver/control/watch.hpp"
#include "solver/model/random.hpp"
#include "solver/paths/search.hpp"
#include "solver/planners/tours/sites.hpp"

namespace antstick {

/// Shortens one tour by chains of 2-opt moves (Lin and Kernighan 1973), and kicks it out of local optima with
/// double bridges (Martin, Otto and Felten 1991).
///
/// It turns parts of a tour round, so distances must be the same both ways. The tour is closed into a ring by
/// one more site, the end, which is tied to the start and costs nothing from anywhere else.
class LinKernighan {
 public:
  LinKernighan(const Sites& sites, Random& random);

  /// Takes a tour, and brings it to a local optimum.
  void begin(const std::vector<Site>& tour, const Watch& watch);
  /// Kicks the tour and improves it again. Keeps the result if it is longer by at most `allowance`.
  void kick(double allowance);

  Total length() const { return ring_.length; }
  std::vector<Site> tour() const;

 private:
  static constexpr int kDeepest = 10;

  struct Ring {
    std::vector<Site> order;
    /// Per site, or -1 for those of other tours.
    std::vector<int> position;
    Total length = 0;
  };

  /// The chain's open end `from` is joined to `to`, which is parted from `freed`, the next open end.
  struct Link {
    Site from;
    Site to;
    Site freed;
    /// How many sites that turns round, counted from the open end.
    int turned;
    Total gain;

    bool undoes(const Link& made) const {
      return (made.from == to && made.to == freed) || (made.from == freed && made.to == to) ||
             (made.to == from && made.freed == to);
    }
  };
  using Choices = std::array<Link, 5>;

  template <class Poll>
  void descend(Poll poll);
  bool improveFrom(Site anchor, int direction);
  void extend(int depth, Site open, Total gain);
  std::span<const Link> choose(int depth, Site open, Total gain, Choices& best) const;
  int rankOf(Site site, int depth) const;
  Site siteAt(int rank, int depth) const;
  void reverse(int first, int last);
  void wake(Site site);
  Site wanderFrom(Site site);

  int size() const { return countOf(ring_.order); }
  int wrap(int position) const {
    return position + (position < 0 ? size() : position >= size() ? -size() : 0);
  }
  Site beside(Site site, int direction) const { return ring_.order[wrap(ring_.position[site] + direction)]; }
  Total distance(Site from, Site to) const {
    if (from != end_ && to != end_) return sites_.distancesFrom(from)[to];
    return from == start_ || to == start_ ? -Total{kUnreached} : 0;
  }

  const Sites& sites_;
  Random& random_;
  Site start_ = kNoSite;
  Site end_;
  Ring ring_;
  Ring kept_;
  /// The sites next to a change, from which a chain may pay.
  std::vector<Site> awake_;
  std::vector<bool> isAwake_;

  // The chain being tried. The ring is not changed until one pays.
  Site anchor_ = kNoSite;
  int direction_ = 1;
  int origin_ = 0;
  std::array<Link, kDeepest> chain_{};
  Total bestGain_ = 0;
  int bestDepth_ = 0;
};

}  // namespace antstick
