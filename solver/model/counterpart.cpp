#include "solver/model/counterpart.hpp"

#include "solver/model/roadmap.hpp"

namespace antstick {
namespace {

/// Judged by a sample, since a list of runs asks whenever it is painted.
bool sharesMostVertices(const Roadmap& one, const Roadmap& other) {
  const int sample = std::min(32, one.vertexCount());
  int shared = 0;
  for (int i = 0; i < sample; ++i) {
    const Network::Vertex& vertex = one.network().vertices[Total{i} * one.vertexCount() / sample];
    const std::optional<int> twin = other.vertexNamed(vertex.name);
    if (twin && (one.network().isLaidOut || other.network().vertices[*twin].position == vertex.position))
      ++shared;
  }
  return 2 * shared > sample;
}

}  // namespace

bool areComparable(const Map& one, const Map& other) {
  return one.hasPlacesOf(other) ||
         (one.isRoadmap() && other.isRoadmap() &&
          one.roadmap()->network().stepLength == other.roadmap()->network().stepLength &&
          (sharesMostVertices(*one.roadmap(), *other.roadmap()) ||
           sharesMostVertices(*other.roadmap(), *one.roadmap())));
}

std::optional<Cell> counterpartOf(Cell place, const Map& from, const Map& to) {
  if (from.hasPlacesOf(to)) return place;
  if (!from.isRoadmap() || !to.isRoadmap() || !from.contains(place)) return std::nullopt;
  const Roadmap& here = *from.roadmap();
  const Roadmap& there = *to.roadmap();
  const auto twinOf = [&](int vertex) { return there.vertexNamed(here.network().vertices[vertex].name); };
  if (here.isVertex(from.indexOf(place))) {
    const std::optional<int> twin = twinOf(from.indexOf(place));
    return twin ? std::optional(to.placeAt(*twin)) : std::nullopt;
  }
  const auto [edge, along] = here.insideOf(from.indexOf(place));
  const std::optional<int> first = twinOf(here.network().edges[edge].from);
  const std::optional<int> last = twinOf(here.network().edges[edge].to);
  const std::optional<int> twin = first && last ? there.edgeJoining(*first, *last) : std::nullopt;
  if (!twin || there.stepsOf(*twin) != here.stepsOf(edge)) return std::nullopt;
  return to.placeAt(there.placeOn(*twin, first < last ? along : here.stepsOf(edge) - along));
}

Position counterpartOf(Position position, const Map& from, const Map& to) {
  if (!from.isRoadmap() || !to.isRoadmap() || from.roadmap() == to.roadmap()) return position;
  const Frame& frame = from.roadmap()->frame();
  const int level = frame.levelAt(position);
  return to.roadmap()->frame().onMap(frame.own(position, level), level);
}

Region counterpartOf(Region region, const Map& from, const Map& to) {
  const auto corner = [&](Cell square) {
    return counterpartOf(Position{square.x + 0.5, square.y + 0.5}, from, to);
  };
  return to.regionBetween(corner(region.first), corner(region.last));
}

bool differsAt(Cell place, const Map& map, const Map& other) {
  if (!map.isRoadmap() || !map.contains(place))
    return map.weight(place) != other.weight(place) || map.grid().arrow(place) != other.grid().arrow(place);
  const std::optional<Cell> twin = counterpartOf(place, map, other);
  const auto links = map.roadmap()->linksOf(map.indexOf(place));
  if (!twin || links.size() != other.roadmap()->linksOf(other.indexOf(*twin)).size()) return true;
  return std::ranges::any_of(links, [&](Roadmap::Link link) {
    const std::optional<Cell> next = counterpartOf(map.placeAt(link.place), map, other);
    const Roadmap::Link* same =
        next ? other.roadmap()->link(other.indexOf(*twin), other.indexOf(*next)) : nullptr;
    return same == nullptr || same->out != link.out || same->in != link.in;
  });
}

}  // namespace antstick
