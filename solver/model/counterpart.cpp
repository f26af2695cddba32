#include "solver/model/counterpart.hpp"

#include "solver/model/roadmap.hpp"

namespace antstick {
namespace {

std::optional<int> twinOf(int vertex, const Roadmap& here, const Roadmap& there) {
  const std::optional<int> named = there.vertexNamed(here.network().vertices[vertex].name);
  const bool isRenamed =
      !named && here.shape() == there.shape() && !here.vertexNamed(there.network().vertices[vertex].name);
  return isRenamed ? vertex : named;
}

/// Judged by a sample, since a list of runs asks whenever it is painted.
bool sharesMostVertices(const Roadmap& one, const Roadmap& other, bool mayLieElsewhere) {
  const int sample = std::min(32, one.vertexCount());
  int shared = 0;
  for (int i = 0; i < sample; ++i) {
    const auto vertex = static_cast<int>(Total{i} * one.vertexCount() / sample);
    const std::optional<int> twin = twinOf(vertex, one, other);
    if (twin && (mayLieElsewhere ||
                 other.network().vertices[*twin].position == one.network().vertices[vertex].position))
      ++shared;
  }
  return 2 * shared > sample;
}

}  // namespace

bool areComparable(const Map& one, const Map& other) {
  if (!one.isRoadmap() || !other.isRoadmap()) return one.hasPlacesOf(other);
  const Roadmap& here = *one.roadmap();
  const Roadmap& there = *other.roadmap();
  return here.shape() == there.shape() || (here.network().stepLength == there.network().stepLength &&
                                           (sharesMostVertices(here, there, here.network().isLaidOut) ||
                                            sharesMostVertices(there, here, there.network().isLaidOut)));
}

bool areNumberedAlike(const Map& one, const Map& other) {
  if (one.hasPlacesOf(other)) return true;
  if (!one.isRoadmap() || !other.isRoadmap() || one.roadmap()->shape() != other.roadmap()->shape())
    return false;
  for (int vertex = 0; vertex < one.roadmap()->vertexCount(); ++vertex) {
    if (twinOf(vertex, *one.roadmap(), *other.roadmap()) != vertex) return false;
  }
  return true;
}

bool haveOneLayout(const Map& one, const Map& other) {
  return !one.isRoadmap() || !other.isRoadmap() || one.roadmap() == other.roadmap() ||
         sharesMostVertices(*one.roadmap(), *other.roadmap(), false) ||
         sharesMostVertices(*other.roadmap(), *one.roadmap(), false);
}

std::optional<Cell> counterpartOf(Cell place, const Map& from, const Map& to) {
  if (from.hasPlacesOf(to)) return place;
  if (!from.isRoadmap() || !to.isRoadmap() || !from.contains(place)) return std::nullopt;
  const Roadmap& here = *from.roadmap();
  const Roadmap& there = *to.roadmap();
  if (here.isVertex(from.indexOf(place))) {
    const std::optional<int> twin = twinOf(from.indexOf(place), here, there);
    return twin ? std::optional(to.placeAt(*twin)) : std::nullopt;
  }
  const auto [edge, along] = here.insideOf(from.indexOf(place));
  const std::optional<int> first = twinOf(here.network().edges[edge].from, here, there);
  const std::optional<int> last = twinOf(here.network().edges[edge].to, here, there);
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

bool areAlike(const Map& one, const Map& other) {
  if (one.roadmap()->placeCount() != other.roadmap()->placeCount()) return false;
  for (int vertex = 0; vertex < one.roadmap()->vertexCount(); ++vertex) {
    if (differsAt(one.placeAt(vertex), one, other)) return false;
  }
  return true;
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
