#include "solver/experiment/generate/placement.hpp"

#include "solver/model/error.hpp"
#include "solver/model/words.hpp"

namespace antstick {
namespace {

/// `count` random cells from among the `pool` that come first by `key`.
template <class Key>
std::vector<Cell> drawCells(std::vector<Cell> cells, int count, int pool, Key key, Random& random) {
  std::ranges::stable_sort(cells, {}, key);
  cells.resize(std::max(count, pool));
  random.shuffle(cells);
  cells.resize(count);
  return cells;
}

}  // namespace

Instance placeAgents(std::shared_ptr<const Grid> grid, int agents, Placement placement, Random& random) {
  const Map map(*grid);
  std::vector<Cell> cells = map.freePlaces();
  std::erase_if(cells, [&](Cell cell) { return !map.isStop(cell); });
  const int all = countOf(cells);
  if (agents > all)
    throw Error("cannot place " + counted(agents, "agent") + " on a map with " +
                (map.isRoadmap() ? map.sizeInWords() : counted(all, "free cell")));
  const auto squareOf = [&](Cell cell) { return map.squareUnder(map.positionOf(cell)); };
  const auto fromLeft = [&](Cell cell) { return +squareOf(cell).x; };
  const auto fromRight = [&](Cell cell) { return -squareOf(cell).x; };
  const auto fromCentre = [&](Cell cell) {
    const int dx = squareOf(cell).x - static_cast<int>(map.extent().x) / 2;
    const int dy = squareOf(cell).y - static_cast<int>(map.extent().y) / 2;
    return dx * dx + dy * dy;
  };

  Instance instance;
  const bool startsLeft = placement == Placement::Side || placement == Placement::Across;
  instance.starts = drawCells(cells, agents, startsLeft ? all / 3 : all, fromLeft, random);
  instance.goals =
      placement == Placement::Cluster
          ? drawCells(cells, agents, agents, fromCentre, random)
          : drawCells(cells, agents, placement == Placement::Across ? all / 3 : all, fromRight, random);
  instance.grid = std::move(grid);
  return instance;
}

}  // namespace antstick
