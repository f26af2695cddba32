#include "solver/model/instance.hpp"

#include "solver/model/error.hpp"

namespace antstick {
namespace {

void requireDistinctAndFree(const Map& map, const std::vector<Cell>& cells, const std::string& role) {
  std::vector<bool> taken(map.placeCount());
  for (const Cell cell : cells) {
    if (!map.contains(cell)) throw Error("the " + role + " " + map.nameOf(cell) + " is off the map");
    if (!map.isFree(cell)) throw Error("the " + role + " " + map.nameOf(cell) + " is on a wall");
    if (taken[map.indexOf(cell)]) throw Error("the " + role + " " + map.nameOf(cell) + " is used twice");
    taken[map.indexOf(cell)] = true;
  }
}

}  // namespace

void requireWellFormed(const Instance& instance) {
  if (!instance.grid) throw Error("the instance has no map");
  requireDistinctAndFree(instance.map(), instance.starts, "start");
  requireDistinctAndFree(instance.map(), instance.goals, "goal");
}

}  // namespace antstick
