#pragma once

#include <tuple>

#include <queue>

#include "solver/planners/tours/open_goals.hpp"

namespace antstick {

/// Builds all tours at once, a goal at a time. The turn goes to the agent that would reach its nearest open
/// goal first, which keeps the tours level. `choose(tour, nearest, open)` names the open goal that it takes.
template <class Choose>
Tours dealGoals(const Sites& sites, Choose choose) {
  Tours tours = sites.emptyTours();
  std::vector<Total> lengths(tours.size());
  OpenGoals open(sites);
  using Bid = std::tuple<Total, AgentId, Site>;
  std::priority_queue<Bid, std::vector<Bid>, std::greater<>> bids;
  const auto bid = [&](AgentId agent) {
    const Site here = tours[agent].back();
    if (const Site goal = open.nearestTo(here); goal != kNoSite)
      bids.emplace(lengths[agent] + sites.distance(here, goal), agent, goal);
  };
  for (AgentId agent = 0; agent < sites.agentCount(); ++agent) bid(agent);
  while (!bids.empty()) {
    const auto [arrival, agent, nearest] = bids.top();
    bids.pop();
    if (open.contains(nearest)) {
      const Site goal = choose(tours[agent], nearest, open);
      open.take(goal);
      lengths[agent] += sites.distance(tours[agent].back(), goal);
      tours[agent].push_back(goal);
    }
    bid(agent);
  }
  return tours;
}

/// The baseline: always the nearest goal.
inline Tours greedyTours(const Sites& sites, const Watch& watch) {
  return dealGoals(sites, [&](const std::vector<Site>&, Site nearest, const OpenGoals&) {
    watch.check();
    return nearest;
  });
}

}  // namespace antstick
