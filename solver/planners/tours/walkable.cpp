#include "solver/planners/tours/walkable.hpp"

#include "solver/paths/search.hpp"

namespace antstick {
namespace {

/// Tours are a matching of each goal to the site before it (Fulkerson 1956). Goals that lead to each other
/// keep the order that they have, so that no ring can form.
class Succession {
 public:
  Succession(const DistanceMatrix& distances, const Tours& tours)
      : distances_(distances),
        agents_(countOf(tours)),
        rank_(distances.size()),
        before_(distances.size(), kNoSite),
        after_(before_) {
    int rank = 0;
    for (const std::vector<Site>& tour : tours) {
      for (std::size_t i = 1; i < tour.size(); ++i) {
        rank_[tour[i]] = ++rank;
        if (distances[tour[i - 1]][tour[i]] != kUnreached) join(tour[i - 1], tour[i]);
      }
    }
  }

  bool isLoose(Site goal) const { return before_[goal] == kNoSite; }

  /// Hangs the goal behind the nearest end of a tour, or else takes a site from another goal, which then
  /// looks in turn.
  std::optional<DeadEnds> attach(Site first, const Watch& watch) {
    std::vector<Site> wantedBy(distances_.size(), kNoSite);
    std::vector<Site> goals{first};
    for (std::size_t next = 0; next < goals.size(); ++next) {
      watch.check();
      const Site goal = goals[next];
      Site end = kNoSite;
      for (Site site = 0; site < distances_.size(); ++site) {
        if (wantedBy[site] != kNoSite || !mayPrecede(site, goal)) continue;
        wantedBy[site] = goal;
        if (after_[site] != kNoSite) {
          goals.push_back(after_[site]);
        } else if (end == kNoSite || distances_[site][goal] < distances_[end][goal]) {
          end = site;
        }
      }
      if (end == kNoSite) continue;
      while (end != kNoSite) end = join(end, wantedBy[end]);
      return std::nullopt;
    }
    std::erase_if(goals, [&](Site goal) { return wantedBy[goal] != kNoSite; });
    return DeadEnds{
        goals, agents_ - static_cast<int>(std::count(wantedBy.begin(), wantedBy.begin() + agents_, kNoSite))};
  }

  Tours tours() const {
    Tours tours;
    for (Site start = 0; start < agents_; ++start) {
      std::vector<Site>& tour = tours.emplace_back(1, start);
      while (after_[tour.back()] != kNoSite) tour.push_back(after_[tour.back()]);
    }
    return tours;
  }

 private:
  bool mayPrecede(Site site, Site goal) const {
    return distances_[site][goal] != kUnreached &&
           (rank_[site] < rank_[goal] || distances_[goal][site] == kUnreached);
  }

  /// Returns the site that was before the goal.
  Site join(Site site, Site goal) {
    after_[site] = goal;
    return std::exchange(before_[goal], site);
  }

  const DistanceMatrix& distances_;
  int agents_;
  /// 0 for a start.
  std::vector<int> rank_;
  std::vector<Site> before_;
  std::vector<Site> after_;
};

}  // namespace

std::optional<DeadEnds> makeWalkable(const Sites& sites, Tours& tours, const Watch& watch) {
  return sites.hasDeadOrders() ? makeWalkable(sites.distances(), tours, watch) : std::nullopt;
}

std::optional<DeadEnds> makeWalkable(const DistanceMatrix& distances, Tours& tours, const Watch& watch) {
  Succession succession(distances, tours);
  for (Site goal = countOf(tours); goal < distances.size(); ++goal) {
    if (auto ends = succession.isLoose(goal) ? succession.attach(goal, watch) : std::nullopt) return ends;
  }
  tours = succession.tours();
  return std::nullopt;
}

}  // namespace antstick
