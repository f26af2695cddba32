#include "solver/experiment/generate/terrain.hpp"

#include <cmath>

#include "solver/paths/components.hpp"

namespace antstick {
namespace {

struct Block {
  int x, y, width, height;
};

void fillBlock(Grid& grid, Block block, Weight weight) {
  grid.fill({{block.x, block.y}, {block.x + block.width - 1, block.y + block.height - 1}}, weight);
}

void scatterWalls(Grid& grid, Random& random) {
  for (int index = 0; index < grid.cellCount(); ++index) {
    if (random.below(5) == 0) grid.set(grid.cellAt(index), kWall);
  }
}

void buildRooms(Grid& grid, Random& random) {
  constexpr int kRoom = 7;
  for (int y = 0; y < grid.height(); y += kRoom + 1) {
    for (int x = 0; x < grid.width(); x += kRoom + 1) {
      fillBlock(grid, {x + kRoom, y, 1, kRoom + 1}, kWall);
      fillBlock(grid, {x, y + kRoom, kRoom + 1, 1}, kWall);
      fillBlock(grid, {x + kRoom, y + random.below(std::min(kRoom, grid.height() - y)), 1, 1}, 1);
      fillBlock(grid, {x + random.below(std::min(kRoom, grid.width() - x)), y + kRoom, 1, 1}, 1);
    }
  }
}

/// A depth-first walk over the cells with even coordinates.
void carveMaze(Grid& grid, Random& random) {
  fillBlock(grid, {0, 0, grid.width(), grid.height()}, kWall);
  grid.set({0, 0}, 1);
  for (std::vector<Cell> trail{{0, 0}}; !trail.empty();) {
    const Cell here = trail.back();
    std::vector<Cell> fresh{
        {here.x + 2, here.y}, {here.x - 2, here.y}, {here.x, here.y + 2}, {here.x, here.y - 2}};
    std::erase_if(fresh, [&](Cell cell) { return !grid.contains(cell) || grid.isFree(cell); });
    if (fresh.empty()) {
      trail.pop_back();
      continue;
    }
    const Cell next = fresh[random.below(countOf(fresh))];
    grid.set({(here.x + next.x) / 2, (here.y + next.y) / 2}, 1);
    grid.set(next, 1);
    trail.push_back(next);
  }
}

void placeShelves(Grid& grid) {
  constexpr int kShelf = 8;
  constexpr int kBay = 5;
  for (int y = 1; y + 2 < grid.height(); y += 3) {
    for (int x = kBay; x + kShelf + kBay <= grid.width(); x += kShelf + 1)
      fillBlock(grid, {x, y, kShelf, 2}, kWall);
  }
}

/// Cuts the map by streets, wider between larger districts, and builds on most of the lots.
void buildDistricts(Grid& grid, Random& random) {
  constexpr int kLargestLot = 15;
  for (std::vector<Block> open{{1, 1, grid.width() - 2, grid.height() - 2}}; !open.empty();) {
    const Block block = open.back();
    open.pop_back();
    const int side = std::max(block.width, block.height);
    if (side <= kLargestLot) {
      if (random.below(7) != 0) fillBlock(grid, block, kWall);
      continue;
    }
    const int street = std::clamp(side / 20, 2, 5);
    const int cut = random.between(side / 3, side - side / 3 - street);
    if (block.width >= block.height) {
      open.push_back({block.x, block.y, cut, block.height});
      open.push_back({block.x + cut + street, block.y, side - cut - street, block.height});
    } else {
      open.push_back({block.x, block.y, block.width, cut});
      open.push_back({block.x, block.y + cut + street, block.width, side - cut - street});
    }
  }
}

/// A winding river with free banks, which traffic must cross by a few bridges.
void digRiver(Grid& grid, Random& random) {
  constexpr int kBridgeEvery = 44;
  const int breadth = grid.height() / 18;
  double middle = grid.height() * 0.45;
  double slope = 0;
  for (int x = 0; x < grid.width() && breadth > 1; ++x) {
    slope =
        std::clamp(slope + (random.unit() - 0.5) * 0.25 + (grid.height() * 0.5 - middle) * 0.001, -0.7, 0.7);
    middle += slope;
    const int top = static_cast<int>(std::lround(middle)) - breadth / 2;
    fillBlock(grid, {x, top - 3, 1, breadth + 6}, 1);
    if ((x + kBridgeEvery / 2) % kBridgeEvery >= 3) fillBlock(grid, {x, top, 1, breadth}, kWall);
  }
}

void keepLargestComponent(Grid& grid) {
  const Instance everywhere{.starts = grid.freeCells()};
  if (everywhere.starts.empty()) return;
  const std::vector<Component> parts = findComponents(Graph(Map(grid)), everywhere);
  const auto largest =
      std::ranges::max_element(parts, {}, [](const Component& part) { return part.agents.size(); });
  fillBlock(grid, {0, 0, grid.width(), grid.height()}, kWall);
  for (const int index : largest->agents) grid.set(everywhere.starts[index], 1);
}

}  // namespace

Grid generateMap(Terrain terrain, int width, int height, Random& random) {
  if (terrain == Terrain::Roadmap) return generateStreets(width * height, width, random);
  Grid grid(width, height);
  switch (terrain) {
    case Terrain::Roadmap:
    case Terrain::Empty: break;
    case Terrain::Random: scatterWalls(grid, random); break;
    case Terrain::Rooms: buildRooms(grid, random); break;
    case Terrain::Maze: carveMaze(grid, random); break;
    case Terrain::Warehouse: placeShelves(grid); break;
    case Terrain::City:
      buildDistricts(grid, random);
      digRiver(grid, random);
      break;
  }
  keepLargestComponent(grid);
  return grid;
}

}  // namespace antstick
