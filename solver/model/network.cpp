#include "solver/model/network.hpp"

#include <algorithm>
#include <cmath>

#include "solver/model/words.hpp"

namespace antstick {

Total Network::stepsFor(double length) const {
  // A quotient such as 0.35 / 0.1 falls just short of its half.
  constexpr double kHalf = 0.5 + 1e-9;
  if (stepLength == kStepPerEdge) return 1;
  return static_cast<Total>(std::clamp(std::floor(length / stepLength + kHalf), 1.0, 1e11));
}

Total Network::placeCount() const {
  Total places = countOf(vertices);
  for (const Edge& edge : edges) places += stepsFor(edge.length) - 1;
  return places;
}

int Network::oneWayCount() const {
  return countOf(edges) - static_cast<int>(std::ranges::count(edges, Way::Both, &Edge::way));
}

std::string Network::inWords(double length) const {
  return rounded(length, length < 1000 ? 4 : 6) + (unit.empty() ? "" : " " + unit);
}

std::string Network::stepInWords() const {
  return stepLength == kStepPerEdge ? "a step per edge" : "steps of " + inWords(stepLength);
}

void Network::join(Edge edge) {
  edge = upright(std::move(edge));
  const auto place = std::ranges::lower_bound(edges, edge.ends(), {}, &Edge::ends);
  if (place != edges.end() && place->ends() == edge.ends()) {
    *place = std::move(edge);
  } else {
    edges.insert(place, std::move(edge));
  }
}

Network::Edge upright(Network::Edge edge) {
  using Way = Network::Way;
  if (edge.from < edge.to) return edge;
  std::swap(edge.from, edge.to);
  std::ranges::reverse(edge.bends);
  if (edge.way != Way::Both) edge.way = edge.way == Way::Forwards ? Way::Backwards : Way::Forwards;
  return edge;
}

}  // namespace antstick
