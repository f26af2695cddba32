#include <algorithm>

#include "solver/formats/roadmaps/geometry.hpp"
#include "solver/model/frame.hpp"

namespace antstick {
namespace {

struct Segment {
  Position from;
  Position to;
  int edge;
};

bool cross(const Segment& one, const Segment& other) {
  const auto parts = [](const Segment& line, const Segment& ends) {
    const auto sideOf = [&](Position point) {
      return (line.to.x - line.from.x) * (point.y - line.from.y) -
             (line.to.y - line.from.y) * (point.x - line.from.x);
    };
    return sideOf(ends.from) * sideOf(ends.to) < -1e-9;
  };
  return parts(one, other) && parts(other, one);
}

/// On the map, where the levels lie apart.
std::vector<Segment> segmentsOf(const Network& network) {
  const Frame frame = Frame::around(network);
  std::vector<Segment> segments;
  for (int index = 0; index < countOf(network.edges); ++index) {
    const Network::Edge& edge = network.edges[index];
    if (network.isLift(edge)) continue;
    const int level = network.vertices[edge.from].level;
    Position last = frame.onMap(network.vertices[edge.from].position, level);
    const auto reach = [&](Position own) {
      segments.push_back({last, frame.onMap(own, level), index});
      last = segments.back().to;
    };
    std::ranges::for_each(edge.bends, reach);
    reach(network.vertices[edge.to].position);
  }
  return segments;
}

}  // namespace

std::optional<std::pair<int, int>> findCrossing(const Network& network) {
  constexpr double kSide = 8;
  Total effort = 20'000'000;
  const std::vector<Segment> segments = segmentsOf(network);
  // Each segment is listed under every square that its box touches.
  std::vector<std::pair<int, int>> listed;
  for (int index = 0; index < countOf(segments) && countOf(listed) < effort / 4; ++index) {
    const auto squares = [](double one, double other) {
      return std::pair(static_cast<int>(std::min(one, other) / kSide),
                       static_cast<int>(std::max(one, other) / kSide));
    };
    const auto [left, right] = squares(segments[index].from.x, segments[index].to.x);
    const auto [top, bottom] = squares(segments[index].from.y, segments[index].to.y);
    for (int y = top; y <= bottom; ++y) {
      for (int x = left; x <= right; ++x) listed.emplace_back(y * 4096 + x, index);
    }
  }
  std::ranges::sort(listed);
  for (auto one = listed.begin(); one != listed.end() && effort > 0; ++one) {
    for (auto other = one + 1; other != listed.end() && other->first == one->first; ++other, --effort) {
      const Segment& first = segments[one->second];
      const Segment& second = segments[other->second];
      if (!cross(first, second)) continue;
      const Network::Edge& a = network.edges[first.edge];
      const Network::Edge& b = network.edges[second.edge];
      if (a.from != b.from && a.from != b.to && a.to != b.from && a.to != b.to)
        return std::pair(first.edge, second.edge);
    }
  }
  return std::nullopt;
}

}  // namespace antstick
