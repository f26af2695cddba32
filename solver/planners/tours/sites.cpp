#include "solver/planners/tours/sites.hpp"

#include <unordered_map>

#include "solver/control/parallel.hpp"
#include "solver/paths/search.hpp"

namespace antstick {
namespace {

/// Interleaves the bits of x and y, so that cells near each other mostly sort near each other.
std::uint32_t zOrder(Position position) {
  std::uint32_t key = 0;
  for (unsigned bit = 0; bit < 16; ++bit) {
    key |= ((static_cast<unsigned>(position.x) >> bit) & 1U) << (2 * bit) |
           ((static_cast<unsigned>(position.y) >> bit) & 1U) << (2 * bit + 1);
  }
  return key;
}

/// The search reads distances between near goals, and in this order those share cache lines.
std::vector<Node> siteNodes(const Graph& graph, const Instance& instance) {
  std::vector<Cell> cells = instance.goals;
  std::ranges::sort(cells, {}, [&](Cell goal) { return zOrder(instance.map().positionOf(goal)); });
  cells.insert(cells.begin(), instance.starts.begin(), instance.starts.end());
  return graph.nodesAt(cells);
}

}  // namespace

Sites::Sites(const Graph& graph, const Instance& instance, const std::vector<Component>& components,
             int threads, Watch& watch)
    : agents_(instance.agentCount()),
      isAsymmetric_(graph.isDirected()),
      nodes_(siteNodes(graph, instance)),
      components_(nodes_.size()),
      matrix_(measureDistances(graph, nodes_, nodes_, threads, watch)),
      neighbours_(nodes_.size()) {
  std::unordered_map<Node, int> componentAt;
  for (int component = 0; component < countOf(components); ++component) {
    for (const AgentId agent : components[component].agents) componentAt[nodes_[agent]] = component;
    for (const int goal : components[component].goals)
      componentAt[graph.nodeAt(instance.goals[goal])] = component;
  }
  std::ranges::transform(nodes_, components_.begin(), [&](Node node) { return componentAt[node]; });
  for (Site site = 0; isAsymmetric_ && !hasDeadOrders_ && site < count(); ++site) {
    for (Site goal = agents_; goal < count(); ++goal)
      hasDeadOrders_ =
          hasDeadOrders_ || (components_[goal] == components_[site] && distance(site, goal) == kUnreached);
  }
  forEachInParallel(count(), threads, [&] {
    return [&, others = std::vector<std::pair<Distance, Site>>()](Site site) mutable {
      watch.check();
      others.clear();
      for (Site other = 0; other < count(); ++other) {
        if (other != site && components_[other] == components_[site])
          others.emplace_back(distance(site, other), other);
      }
      const int kept = std::min(kNeighbours, countOf(others));
      std::ranges::partial_sort(others, others.begin() + kept);
      for (int i = 0; i < kept; ++i) neighbours_[site].push_back(others[i].second);
    };
  });
}

Total Sites::lengthOf(const std::vector<Site>& tour) const {
  Total length = 0;
  for (std::size_t i = 1; i < tour.size(); ++i) length += distance(tour[i - 1], tour[i]);
  return length;
}

double Sites::objectiveOf(const Tours& tours) const {
  Total longest = 0;
  Total total = 0;
  for (const std::vector<Site>& tour : tours) {
    const Total length = lengthOf(tour);
    longest = std::max(longest, length);
    total += length;
  }
  return antstick::objectiveOf(longest, total, agents_);
}

Tours Sites::emptyTours() const {
  return mapped(numbersBelow(agents_), [](Site start) { return std::vector<Site>{start}; });
}

}  // namespace antstick
