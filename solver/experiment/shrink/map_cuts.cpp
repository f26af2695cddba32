#include <algorithm>
#include <set>

#include "solver/experiment/shrink/cuts.hpp"
#include "solver/model/region.hpp"

namespace antstick {
namespace {

std::vector<Cell> endpointsOf(const Instance& instance) {
  std::vector<Cell> cells = instance.starts;
  cells.insert(cells.end(), instance.goals.begin(), instance.goals.end());
  return cells;
}

Region boundsOf(const std::vector<Cell>& cells) {
  Region bounds{cells.front(), cells.front()};
  for (const Cell cell : cells) bounds = bounds.including(cell);
  return bounds;
}

/// The same agents on a map of the same size, on which `weightOf` decides about each cell.
template <class WeightOf>
Instance repainted(Instance instance, WeightOf weightOf) {
  Grid grid = *instance.grid;
  for (int index = 0; index < grid.cellCount(); ++index) {
    const Cell cell = grid.cellAt(index);
    if (const Weight weight = weightOf(cell); weight != grid.weight(cell)) grid.set(cell, weight);
  }
  instance.grid = std::make_shared<const Grid>(std::move(grid));
  return instance;
}

/// Takes out some columns, or some rows. A start or goal on them goes to the next one that is left.
Instance withoutLines(Instance instance, std::int16_t Cell::* axis, int first, int count) {
  const Grid& old = *instance.grid;
  Cell size(old.width(), old.height());
  size.*axis = static_cast<std::int16_t>(size.*axis - count);
  if (count == 0 || size.*axis < 1) return instance;
  Grid grid(size.x, size.y);
  for (int index = 0; index < grid.cellCount(); ++index) {
    Cell source = grid.cellAt(index);
    if (source.*axis >= first) source.*axis = static_cast<std::int16_t>(source.*axis + count);
    grid.copy(grid.cellAt(index), old, source);
  }
  for (std::vector<Cell>* cells : {&instance.starts, &instance.goals}) {
    for (Cell& cell : *cells) {
      if (cell.*axis >= first) cell.*axis = static_cast<std::int16_t>(std::max(first, cell.*axis - count));
    }
  }
  instance.grid = std::make_shared<const Grid>(std::move(grid));
  return instance;
}

Instance croppedTo(Instance instance, Region region) {
  const Cell size(instance.grid->width(), instance.grid->height());
  for (const auto axis : {&Cell::x, &Cell::y}) {
    instance = withoutLines(instance, axis, region.last.*axis + 1, size.*axis - region.last.*axis - 1);
    instance = withoutLines(instance, axis, 0, region.first.*axis);
  }
  return instance;
}

/// The starts and goals, and the cells that these plans touch.
std::set<Cell> trodden(const Instance& instance, std::initializer_list<const Plan*> plans) {
  const std::vector<Cell> ends = endpointsOf(instance);
  std::set<Cell> cells(ends.begin(), ends.end());
  for (const Plan* plan : plans) {
    for (const Path& path : plan->paths) cells.insert(path.begin(), path.end());
  }
  return cells;
}

std::set<Cell> widenedOn(const Grid& grid, const std::set<Cell>& cells) {
  std::set<Cell> wider = cells;
  for (const Cell cell : cells)
    Map(grid, Connectivity::Eight).forEachNeighbour(cell, [&](Cell near) { wider.insert(near); });
  return wider;
}

}  // namespace

Cuts narrowerMaps(const Sighting& seen) {
  constexpr int kFewCells = 12;
  const Instance& instance = seen.instance;
  const Plan* shown = seen.attempt.run ? &seen.attempt.run->plan : &seen.plan;
  const std::set<Cell> paths = trodden(instance, {shown});
  Cuts cuts;
  const auto keep = [&](const std::set<Cell>& cells, std::optional<Cell> opened = {}) {
    cuts.emplace_back([=, &instance] {
      return repainted(instance, [&](Cell cell) {
        return cell == opened ? Weight{1} : cells.contains(cell) ? instance.grid->weight(cell) : kWall;
      });
    });
  };
  const auto widened = [&](const std::set<Cell>& cells) { return widenedOn(*instance.grid, cells); };
  const auto openRoom = [&](int margin) {
    if (instance.map().isRoadmap()) return;
    const Region bounds = boundsOf(endpointsOf(instance));
    const Region room{{bounds.first.x - margin, bounds.first.y - margin},
                      {bounds.last.x + margin, bounds.last.y + margin}};
    cuts.emplace_back([=, &instance] {
      return repainted(instance, [&](Cell cell) { return room.contains(cell) ? Weight{1} : kWall; });
    });
  };
  keep(paths);
  // The nearest place to step aside may be far away, and a new one makes all the way there needless.
  for (const Cell cell : countOf(paths) <= kFewCells ? widened(paths) : std::set<Cell>()) keep(paths, cell);
  keep(trodden(instance, {shown, &seen.plan}));
  openRoom(0);
  keep(widened(paths));
  openRoom(1);
  keep(widened(widened(widened(trodden(instance, {shown, &seen.plan})))));
  return cuts;
}

Cuts fewerLines(const Sighting& seen) {
  constexpr int kMostPlaces = 16;
  const Instance& instance = seen.instance;
  if (instance.map().isRoadmap()) return shorterEdges(seen);
  const Cell size(instance.grid->width(), instance.grid->height());
  Cuts cuts{[&instance] { return croppedTo(instance, boundsOf(instance.grid->freeCells())); }};
  for (int count = std::max(size.x, size.y) / 2; count > 0; count /= 2) {
    for (const auto axis : {&Cell::x, &Cell::y}) {
      for (int first = 0; first + count <= size.*axis; first += std::max(count, size.*axis / kMostPlaces))
        cuts.emplace_back([=, &instance] { return withoutLines(instance, axis, first, count); });
    }
  }
  return cuts;
}

Cuts fewerCells(const Sighting& seen, int count) {
  const Instance& instance = seen.instance;
  const std::set<Cell> ends = trodden(instance, {});
  auto cells = std::make_shared<std::vector<Cell>>(instance.grid->freeCells());
  std::erase_if(*cells, [&](Cell cell) { return ends.contains(cell); });
  const Position centre = instance.map().positionOf(instance.starts.front());
  std::ranges::stable_sort(*cells, std::greater(), [&](Cell cell) {
    const Position position = instance.map().positionOf(cell);
    return std::abs(position.x - centre.x) + std::abs(position.y - centre.y);
  });
  Cuts cuts;
  for (int first = 0; first < countOf(*cells); first += count) {
    cuts.emplace_back([=, &instance] {
      Instance filled = instance;
      Grid grid = *instance.grid;
      for (int index = first; index < std::min(first + count, countOf(*cells)); ++index)
        grid.set((*cells)[index], kWall);
      filled.grid = std::make_shared<const Grid>(std::move(grid));
      return filled;
    });
  }
  return cuts;
}

}  // namespace antstick
