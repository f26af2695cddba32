#include "solver/model/instance.hpp"

#include "solver/model/error.hpp"

namespace antstick {
namespace {

void requireDistinctAndFree(const Grid& grid, const std::vector<Cell>& cells, const std::string& role) {
  std::vector<bool> taken(grid.cellCount());
  for (const Cell cell : cells) {
    if (!grid.contains(cell)) throw Error("the " + role + " " + toString(cell) + " is off the map");
    if (!grid.isFree(cell)) throw Error("the " + role + " " + toString(cell) + " is on a wall");
    if (taken[grid.indexOf(cell)]) throw Error("the " + role + " " + toString(cell) + " is used twice");
    taken[grid.indexOf(cell)] = true;
  }
}

}  // namespace

void requireWellFormed(const Instance& instance) {
  if (!instance.grid) throw Error("the instance has no map");
  requireDistinctAndFree(*instance.grid, instance.starts, "start");
  requireDistinctAndFree(*instance.grid, instance.goals, "goal");
}

}  // namespace antstick
