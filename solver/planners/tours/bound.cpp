#include "solver/planners/tours/bound.hpp"

#include <cmath>
#include <limits>
#include <numeric>

#include "solver/paths/search.hpp"
#include "solver/planners/assign/matrix_assignment.hpp"

namespace antstick {
namespace {

/// Tours are a forest rooted at the starts, with one end per agent. Counting its end as an edge, each start
/// has one edge and each goal two. Dropping that rule leaves a problem that Prim solves. A price per edge at
/// each site changes the weight of all tours alike, so any prices give a bound (Held and Karp 1970).
class Relaxation {
 public:
  Relaxation(const Sites& sites, const Watch& watch) : sites_(sites), watch_(watch), price_(sites.count()) {}

  /// The bound at the current prices.
  double solve() {
    excess_.assign(sites_.count(), -2);
    std::fill_n(excess_.begin(), sites_.agentCount(), -1);
    double weight = growForest();
    std::vector<Site> cheapest = numbersBelow(sites_.count());
    std::ranges::stable_sort(cheapest, {}, [&](Site site) { return price_[site]; });
    for (int end = 0; end < sites_.agentCount(); ++end) ++excess_[cheapest[end]];
    for (Site site = 0; site < sites_.count(); ++site) weight += price_[site] * excess_[site];
    return weight;
  }

  /// Raises the price where a site has too many edges, by a step meant to gain `gain`.
  void reprice(double gain) {
    const double norm = std::inner_product(excess_.begin(), excess_.end(), excess_.begin(), 0.0);
    for (Site site = 0; site < sites_.count() && norm > 0; ++site)
      price_[site] += gain * excess_[site] / norm;
  }

 private:
  struct Link {
    double cost = std::numeric_limits<double>::max();
    Site goal = kNoSite;
    Site parent = kNoSite;
  };

  /// A tour may take a link between two goals either way.
  Distance lengthOf(Site site, Site goal) const {
    return site < sites_.agentCount() ? sites_.distance(site, goal)
                                      : std::min(sites_.distance(site, goal), sites_.distance(goal, site));
  }

  std::span<const Distance> linksFrom(Site site) {
    if (!sites_.isAsymmetric()) return sites_.distancesFrom(site);
    row_.resize(sites_.count());
    for (Site goal = sites_.agentCount(); goal < sites_.count(); ++goal) row_[goal] = lengthOf(site, goal);
    return row_;
  }

  /// Returns the forest's weight without the prices.
  double growForest() {
    std::vector<Link> links;
    links.reserve(sites_.goalCount());
    for (Site goal = sites_.agentCount(); goal < sites_.count(); ++goal) links.push_back({.goal = goal});
    const auto offerFrom = [&](Site site) {
      watch_.check();
      const auto distances = linksFrom(site);
      std::size_t best = 0;
      double least = std::numeric_limits<double>::max();
      for (std::size_t i = 0; i < links.size(); ++i) {
        Link& link = links[i];
        if (const double cost = distances[link.goal] + price_[site] + price_[link.goal]; cost < link.cost)
          link = {cost, link.goal, site};
        if (link.cost >= least) continue;
        least = link.cost;
        best = i;
      }
      return best;
    };
    std::size_t best = 0;
    for (Site start = 0; start < sites_.agentCount(); ++start) best = offerFrom(start);
    double weight = 0;
    while (!links.empty()) {
      const Link link = links[best];
      links.erase(links.begin() + static_cast<std::ptrdiff_t>(best));
      weight += lengthOf(link.parent, link.goal);
      ++excess_[link.parent];
      ++excess_[link.goal];
      best = offerFrom(link.goal);
    }
    return weight;
  }

  const Sites& sites_;
  const Watch& watch_;
  std::vector<double> price_;
  std::vector<int> excess_;
  std::vector<Distance> row_;
};

/// Each goal comes after a site of its own. Unlike the forest, this knows that a way back can be long.
Total boundByPredecessors(const Sites& sites, const Watch& watch) {
  constexpr int kMostSites = 1500;
  // Lowering a cost keeps the bound sound.
  constexpr Distance kDearest = 100'000;
  if (!sites.isAsymmetric() || sites.count() > kMostSites) return 0;
  DistanceMatrix cost(sites.count());
  for (Site to = 0; to < sites.count(); ++to) {
    for (Site from = 0; from < sites.count(); ++from)
      cost[to][from] = to < sites.agentCount() ? 0
                       : from == to            ? kDearest
                                               : std::min(kDearest, sites.distance(from, to));
  }
  Watch quiet(watch.stopToken());
  const std::vector<int> rowOf = solveJonkerVolgenant(cost, quiet);
  Total total = 0;
  for (Site from = 0; from < sites.count(); ++from) total += cost[rowOf[from]][from];
  return total;
}

Total boundTotal(const Sites& sites, Total known, Watch& watch) {
  // A round costs the square of the sites, and the search needs the time more.
  constexpr double kAffordableLinks = 1e8;
  const int rounds = static_cast<int>(std::clamp(kAffordableLinks / std::pow(sites.count(), 2), 1.0, 100.0));
  const double latest = watch.elapsed() + (watch.searchDeadline().value_or(1e9) - watch.elapsed()) / 10;
  Relaxation relaxation(sites, watch);
  double best = 0;
  for (int round = 0; round < rounds && (round == 0 || (watch.elapsed() < latest && !watch.shouldSettle()));
       ++round) {
    watch.report(round, rounds);
    best = std::max(best, relaxation.solve());
    relaxation.reprice(0.7 * (static_cast<double>(known) - best) * std::pow(1 - 1.0 * round / rounds, 2));
  }
  // Lengths are whole numbers. The margin covers rounding in the prices.
  return static_cast<Total>(std::ceil(best * (1 - 1e-9) - 1e-6));
}

}  // namespace

double boundObjective(const Sites& sites, const Tours& known, Watch& watch) {
  Total knownTotal = 0;
  for (const std::vector<Site>& tour : known) knownTotal += sites.lengthOf(tour);
  const Total total = std::max(boundByPredecessors(sites, watch), boundTotal(sites, knownTotal, watch));
  // The longest tour is no shorter than the mean, nor than the way to the most remote goal.
  Total longest = (total + sites.agentCount() - 1) / std::max(1, sites.agentCount());
  for (Site goal = sites.agentCount(); goal < sites.count(); ++goal) {
    Distance nearest = kUnreached;
    for (Site start = 0; start < sites.agentCount(); ++start)
      nearest = std::min(nearest, sites.distanceInto(goal, start));
    longest = std::max<Total>(longest, nearest);
  }
  return objectiveOf(longest, total, sites.agentCount());
}

}  // namespace antstick
