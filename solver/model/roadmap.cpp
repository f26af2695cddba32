#include "solver/model/roadmap.hpp"

#include <algorithm>
#include <cmath>

#include "solver/model/error.hpp"
#include "solver/model/random.hpp"
#include "solver/model/words.hpp"

namespace antstick {
namespace {

Network withinLimits(Network network) {
  if (network.placeCount() <= limits::kPlaces) return network;
  if (countOf(network.vertices) > limits::kPlaces)
    throw Error("the roadmap passes the limit of " + counted(limits::kPlaces, "place"));
  double total = 0;
  for (const Network::Edge& edge : network.edges) total += edge.length;
  // An edge has fewer places inside than its length has steps.
  const double least = total / std::max(0.5, 1.0 * limits::kPlaces - countOf(network.vertices));
  const double digit = std::pow(10, std::floor(std::log10(least)));
  throw Error("a step length of " + rounded(network.stepLength) + " passes the limit of " +
              counted(limits::kPlaces, "place") + ". A step length of " +
              rounded(std::ceil(least / digit) * digit) + " would fit");
}

class Curve {
 public:
  explicit Curve(std::vector<Position> corners) : corners_(std::move(corners)), lengths_{0} {
    for (std::size_t i = 1; i < corners_.size(); ++i)
      lengths_.push_back(lengths_.back() + distanceBetween(corners_[i - 1], corners_[i]));
  }

  Position at(double share) const {
    const double length = std::max(0.0, share) * lengths_.back();
    const auto next = static_cast<std::size_t>(std::ranges::upper_bound(lengths_, length) - lengths_.begin());
    if (next == corners_.size()) return corners_.back();
    return pointBetween(corners_[next - 1], corners_[next],
                        (length - lengths_[next - 1]) / (lengths_[next] - lengths_[next - 1]));
  }

 private:
  std::vector<Position> corners_;
  /// From the first corner to each.
  std::vector<double> lengths_;
};

}  // namespace

Roadmap::Roadmap(Network network, std::optional<Frame> frame)
    : network_(withinLimits(std::move(network))),
      frame_(frame ? *frame : Frame::around(network_)),
      hasOneWays_(network_.oneWayCount() > 0),
      firstInside_{vertexCount()} {
  const auto mix = [&](std::uint64_t value) { shape_ = Random(shape_ ^ value).next(); };
  mix(vertexCount());
  for (const Network::Edge& edge : network_.edges) {
    firstInside_.push_back(firstInside_.back() + static_cast<int>(network_.stepsFor(edge.length)) - 1);
    for (const int value : {edge.from, edge.to, firstInside_.back()}) mix(value);
  }
  for (const Network::Vertex& vertex : network_.vertices)
    naming_ = Random(naming_ ^ std::hash<std::string>()(vertex.name)).next();
  positions_.reserve(placeCount());
  const auto add = [&](Position position) { positions_.emplace_back(position.x, position.y); };
  for (const Network::Vertex& vertex : network_.vertices) add(frame_.onMap(vertex.position, vertex.level));
  for (int edge = 0; edge < countOf(network_.edges); ++edge) {
    if (stepsOf(edge) == 1) continue;
    const Curve curve(curveOf(edge));
    for (int along = 1; along < stepsOf(edge); ++along) add(curve.at(1.0 * along / stepsOf(edge)));
  }
  linkPlaces();
  sortNames();
}

void Roadmap::linkPlaces() {
  using Way = Network::Way;
  std::vector<int> degrees(placeCount(), 2);
  std::fill_n(degrees.begin(), vertexCount(), 0);
  for (const Network::Edge& edge : network_.edges) {
    for (const int end : {edge.from, edge.to}) {
      if (++degrees[end] > limits::kDegree)
        throw Error("the vertex '" + nameOf(end) + "' passes the limit of " +
                    counted(limits::kDegree, "edge"));
    }
  }
  firstLink_.resize(placeCount() + 1);
  std::partial_sum(degrees.begin(), degrees.end(), firstLink_.begin() + 1);
  links_.resize(firstLink_.back());
  const auto add = [&](int from, int to, unsigned edge, bool out, bool in) {
    links_[firstLink_[from + 1] - degrees[from]--] = {to, edge & 0x3FFF'FFFFU, out, in};
  };
  for (int edge = 0; edge < countOf(network_.edges); ++edge) {
    const Way way = network_.edges[edge].way;
    for (int along = 0; along < stepsOf(edge); ++along) {
      add(placeOn(edge, along), placeOn(edge, along + 1), edge, way != Way::Backwards, way != Way::Forwards);
      add(placeOn(edge, along + 1), placeOn(edge, along), edge, way != Way::Forwards, way != Way::Backwards);
    }
  }
  for (int place = 0; place < placeCount(); ++place)
    std::ranges::sort(links_.begin() + firstLink_[place], links_.begin() + firstLink_[place + 1], {},
                      &Link::place);
}

void Roadmap::sortNames() {
  byName_ = numbersBelow(vertexCount());
  std::ranges::sort(byName_, {},
                    [&](int vertex) { return std::string_view(network_.vertices[vertex].name); });
  ranks_.resize(byName_.size());
  for (int rank = 0; rank < vertexCount(); ++rank) ranks_[byName_[rank]] = rank;
}

const Roadmap::Link* Roadmap::link(int from, int to) const {
  const auto links = linksOf(from);
  const auto found = std::ranges::lower_bound(links, to, {}, &Link::place);
  return found != links.end() && found->place == to ? &*found : nullptr;
}

int Roadmap::placeOn(int edge, int along) const {
  if (along == 0) return network_.edges[edge].from;
  return along == stepsOf(edge) ? network_.edges[edge].to : firstInside_[edge] + along - 1;
}

int Roadmap::alongOf(int edge, int place) const {
  if (isVertex(place)) return place == network_.edges[edge].from ? 0 : stepsOf(edge);
  return place - firstInside_[edge] + 1;
}

Roadmap::Inside Roadmap::insideOf(int place) const {
  const auto edge = static_cast<int>(linksOf(place).front().edge);
  return {edge, alongOf(edge, place)};
}

std::optional<int> Roadmap::edgeJoining(int vertex, int other) const {
  const std::pair ends(std::min(vertex, other), std::max(vertex, other));
  const auto found = std::ranges::lower_bound(network_.edges, ends, {}, &Network::Edge::ends);
  if (found == network_.edges.end() || found->ends() != ends) return std::nullopt;
  return static_cast<int>(found - network_.edges.begin());
}

std::optional<int> Roadmap::vertexNamed(std::string_view name) const {
  const auto own = [&](int vertex) { return std::string_view(network_.vertices[vertex].name); };
  const auto found = std::ranges::lower_bound(byName_, name, {}, own);
  return found != byName_.end() && own(*found) == name ? std::optional(*found) : std::nullopt;
}

std::string Roadmap::nameOf(int place) const {
  if (isVertex(place)) return network_.vertices[place].name;
  const auto [index, along] = insideOf(place);
  const Network::Edge& edge = network_.edges[index];
  // A one-way edge is named the way it goes.
  const bool turned = edge.way == Network::Way::Backwards;
  return nameOf(turned ? edge.to : edge.from) + "–" + nameOf(turned ? edge.from : edge.to) + " " +
         std::to_string(turned ? stepsOf(index) - along : along) + "/" + std::to_string(stepsOf(index));
}

std::string Roadmap::describeEdge(int index) const {
  const Network::Edge& edge = network_.edges[index];
  const bool turned = edge.way == Network::Way::Backwards;
  return nameOf(turned ? edge.to : edge.from) + (edge.way == Network::Way::Both ? " ↔ " : " → ") +
         nameOf(turned ? edge.from : edge.to) + (network_.isLift(edge) ? ", a lift: " : ": ") +
         network_.inWords(edge.length) + ", " + counted(stepsOf(index), "step");
}

std::vector<Position> Roadmap::curveOf(int edge) const {
  const Network::Edge& own = network_.edges[edge];
  std::vector<Position> curve{positionOf(own.from)};
  for (const Position bend : own.bends)
    curve.push_back(frame_.onMap(bend, network_.vertices[own.from].level));
  curve.push_back(positionOf(own.to));
  return curve;
}

Position Roadmap::positionOn(int edge, double share) const {
  const Network::Edge& own = network_.edges[edge];
  return own.bends.empty() ? pointBetween(positionOf(own.from), positionOf(own.to), share)
                           : Curve(curveOf(edge)).at(share);
}

}  // namespace antstick
