#include "solver/experiment/shrink/cuts.hpp"
#include "solver/model/roadmap.hpp"

namespace antstick {
namespace {

Instance onNetwork(Instance instance, Network network) {
  instance.grid = std::make_shared<const Grid>(std::make_shared<const Roadmap>(std::move(network)));
  return instance;
}

/// The edges from `first` to before `end` lose half of their steps, or else one.
Instance shortened(const Instance& instance, int first, int end, bool byHalf) {
  const Roadmap& roadmap = *instance.grid->roadmap();
  Network network = roadmap.network();
  for (int edge = first; edge < end; ++edge) {
    const int steps = byHalf ? roadmap.stepsOf(edge) / 2 : roadmap.stepsOf(edge) - 1;
    if (steps > 0) network.edges[edge].length = steps * network.stepLength;
  }
  return onNetwork(instance, network);
}

/// The edge's higher vertex goes, and the lower one takes its edges, its start and its goal.
Instance contracted(Instance instance, int index) {
  Network network = instance.grid->roadmap()->network();
  const Network::Edge gone = network.edges[index];
  const auto renumbered = [&](int vertex) {
    return vertex == gone.to ? gone.from : vertex > gone.to ? vertex - 1 : vertex;
  };
  network.vertices.erase(network.vertices.begin() + gone.to);
  for (const Network::Edge& edge : std::exchange(network.edges, {})) {
    if (renumbered(edge.from) != renumbered(edge.to))
      network.join({renumbered(edge.from), renumbered(edge.to), edge.length, edge.way});
  }
  for (std::vector<Cell>* cells : {&instance.starts, &instance.goals}) {
    for (Cell& cell : *cells) cell = Roadmap::cellOf(renumbered(Roadmap::placeOf(cell)));
  }
  return onNetwork(std::move(instance), network);
}

}  // namespace

Cuts shorterEdges(const Sighting& seen) {
  constexpr int kFewEdges = 100;
  const Instance& instance = seen.instance;
  const int edges = countOf(instance.grid->roadmap()->network().edges);
  Cuts cuts{[=, &instance] { return shortened(instance, 0, edges, true); }};
  for (int edge = 0; edge < edges && edges <= kFewEdges; ++edge) {
    cuts.emplace_back([=, &instance] { return contracted(instance, edge); });
    for (const bool byHalf : {true, false})
      cuts.emplace_back([=, &instance] { return shortened(instance, edge, edge + 1, byHalf); });
  }
  return cuts;
}

}  // namespace antstick
