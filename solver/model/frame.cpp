#include "solver/model/frame.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "solver/model/limits.hpp"

namespace antstick {
namespace {

constexpr double kEndless = std::numeric_limits<double>::infinity();

/// Of those that are finite and above 0.
double medianSpan(std::vector<double> spans) {
  std::erase_if(spans, [](double span) { return span < 1e-9 || span == kEndless; });
  if (spans.empty()) return kEndless;
  const auto middle = spans.begin() + countOf(spans) / 2;
  std::ranges::nth_element(spans, middle);
  return *middle;
}

/// The length of a usual move, but short enough to keep neighbouring vertices apart.
double unitOf(const Network& network) {
  constexpr double kUnitsBetweenVertices = 1.8;
  std::vector<double> moves;
  std::vector<double> nearest(network.vertices.size(), kEndless);
  for (const Network::Edge& edge : network.edges) {
    if (network.isLift(edge)) continue;
    const double span =
        distanceBetween(network.vertices[edge.from].position, network.vertices[edge.to].position);
    moves.push_back(span / static_cast<double>(network.stepsFor(edge.length)));
    for (const int end : {edge.from, edge.to})
      nearest[end] = std::min(nearest[end], span / kUnitsBetweenVertices);
  }
  const double unit = std::min(medianSpan(std::move(moves)), medianSpan(std::move(nearest)));
  return unit != kEndless ? unit : network.stepLength > 1e-9 ? network.stepLength : 1;
}

}  // namespace

Frame Frame::around(const Network& network) {
  Position least{kEndless, kEndless};
  Position most{-kEndless, -kEndless};
  const auto include = [&](Position point) {
    least = {std::min(least.x, point.x), std::min(least.y, point.y)};
    most = {std::max(most.x, point.x), std::max(most.y, point.y)};
  };
  for (const Network::Vertex& vertex : network.vertices) include(vertex.position);
  for (const Network::Edge& edge : network.edges) std::ranges::for_each(edge.bends, include);
  for (const Network::Wall& wall : network.walls)
    std::ranges::for_each(std::array{wall.from, wall.to}, include);
  if (least.x > most.x) include({});

  Frame frame{.levels = std::max(1, countOf(network.levels)), .yIsUp = network.yIsUp};
  const Position size{most.x - least.x, most.y - least.y};
  const double side = std::max(size.x, size.y);
  frame.scale = 1 / std::max(unitOf(network), side * 1.2 * frame.levels / limits::kMapSide);
  const double margin = std::max(1.0, side * frame.scale / 16);
  frame.levelSize = {std::ceil(size.x * frame.scale + 2 * margin),
                     std::ceil(size.y * frame.scale + 2 * margin)};
  frame.origin = {least.x - margin / frame.scale,
                  network.yIsUp ? most.y + margin / frame.scale : least.y - margin / frame.scale};
  // As many in a row as suit a wide screen.
  const double columns = std::sqrt(1.6 * frame.levels * frame.levelSize.y / frame.levelSize.x);
  frame.columns = std::clamp(static_cast<int>(std::lround(columns)), 1, frame.levels);
  return frame;
}

Position Frame::extent() const {
  const int rows = (levels + columns - 1) / columns;
  return {columns * levelSize.x, rows * levelSize.y};
}

Position Frame::cornerOf(int level) const {
  const int row = level / columns;
  return {level % columns * levelSize.x, row * levelSize.y};
}

Position Frame::onMap(Position own, int level) const {
  const Position corner = cornerOf(level);
  return {corner.x + (own.x - origin.x) * scale, corner.y + (own.y - origin.y) * (yIsUp ? -scale : scale)};
}

int Frame::levelAt(Position onMap) const {
  const auto whole = [](double share, int most) {
    return static_cast<int>(std::clamp(share, 0.0, 1.0 * most));
  };
  return std::min(levels - 1, whole(onMap.y / levelSize.y, (levels - 1) / columns) * columns +
                                  whole(onMap.x / levelSize.x, columns - 1));
}

Position Frame::own(Position onMap, int level) const {
  const Position corner = cornerOf(level);
  return {origin.x + (onMap.x - corner.x) / scale,
          origin.y + (onMap.y - corner.y) / (yIsUp ? -scale : scale)};
}

bool Frame::holds(const Network& network) const {
  return std::ranges::all_of(network.vertices, [&](const Network::Vertex& vertex) {
    const Position position = onMap(vertex.position, 0);
    return position.x >= 0 && position.y >= 0 && position.x <= levelSize.x && position.y <= levelSize.y;
  });
}

}  // namespace antstick
