#include "solver/experiment/generate/placement.hpp"

#include "solver/explain/fields.hpp"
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

/// By their indices.
std::vector<bool> stopsInReach(const Instance& instance) {
  const Map map = instance.map();
  const Field distances =
      instance.starts.empty() ? Field(map.placeCount()) : distanceField(instance, instance.starts.front());
  std::vector<bool> stops(map.placeCount());
  for (int index = 0; index < map.placeCount(); ++index)
    stops[index] = distances[index] != kNoValue && map.isStop(map.placeAt(index));
  return stops;
}

/// Each new cell has random numbers of its own, so one that meets a wall does not shift the others.
void fillUp(std::vector<Cell>& cells, int count, const Map& map, std::vector<bool> open, std::uint64_t seed) {
  for (const Cell cell : cells) open[map.indexOf(cell)] = false;
  if (std::ranges::count(open, true) < count - countOf(cells))
    throw Error("cannot place " + counted(count, "agent") + " on this map");
  for (const std::uint64_t base = Random(seed).next(); countOf(cells) < count;) {
    Random random(base + cells.size());
    int index = random.below(map.placeCount());
    while (!open[index]) index = random.below(map.placeCount());
    open[index] = false;
    cells.push_back(map.placeAt(index));
  }
  cells.resize(count);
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

int mostAgentsOn(const Instance& instance) {
  return static_cast<int>(std::ranges::count(stopsInReach(instance), true));
}

Instance withAgents(Instance instance, int agents) {
  if (agents == instance.agentCount()) return instance;
  const std::vector<bool> stops = stopsInReach(instance);
  fillUp(instance.starts, agents, instance.map(), stops, 0);
  if (instance.rules().holdsGoals()) fillUp(instance.goals, agents, instance.map(), stops, 1);
  return instance;
}

Instance scatteredAnew(Instance instance, std::uint64_t seed) {
  const std::vector<bool> stops = stopsInReach(instance);
  seed *= 2;
  for (std::vector<Cell>* cells : {&instance.starts, &instance.goals})
    fillUp(*cells, countOf(std::exchange(*cells, {})), instance.map(), stops, seed++);
  return instance;
}

int moveOffWalls(std::vector<Scenario::Endpoint>& endpoints, int count, const Grid& grid) {
  const std::span used = std::span(endpoints).first(std::clamp(count, 0, countOf(endpoints)));
  std::set<std::pair<int, int>> taken;
  for (const Scenario::Endpoint& each : used) taken.emplace(each.x, each.y);
  const auto moveWithin = [&](Scenario::Endpoint& each, int reach) {
    for (int dy = -reach; dy <= reach; ++dy) {
      for (const int side : {-1, 1}) {
        const auto [x, y] = std::pair(each.x + side * (reach - std::abs(dy)), each.y + dy);
        if (!grid.contains(x, y) || !grid.isFree({x, y}) || !taken.emplace(x, y).second) continue;
        each = {x, y, each.line};
        return true;
      }
    }
    return false;
  };
  // One that lies deeper in a wall belongs to another map, and stays for the error that names it.
  constexpr int kFurthest = 16;
  int moved = 0;
  for (Scenario::Endpoint& each : used) {
    if (grid.roadmap() != nullptr || !grid.contains(each.x, each.y) || grid.isFree({each.x, each.y}))
      continue;
    int reach = 1;
    while (reach <= kFurthest && !moveWithin(each, reach)) ++reach;
    moved += static_cast<int>(reach <= kFurthest);
  }
  return moved;
}

}  // namespace antstick
