#include "solver/model/fingerprint.hpp"

#include <bit>

#include "solver/model/events.hpp"
#include "solver/model/random.hpp"
#include "solver/model/roadmap.hpp"

namespace antstick {
namespace {

/// Values of places are added to a run later, which stays the parent of its forks.
template <class Visit>
void forEachValueOfAgents(const Quantity& quantity, Visit visit) {
  if (quantity.isOfPlaces()) return;
  for (const std::vector<double>& row : quantity.values) {
    for (const double value : row) visit(std::isnan(value) ? 1 : std::bit_cast<std::uint64_t>(value));
  }
}

}  // namespace

Fingerprint fingerprintOf(const Run& run) {
  std::uint64_t hash = 0;
  const auto add = [&](auto... values) {
    ((hash = Random(hash ^ static_cast<std::uint64_t>(values)).next()), ...);
  };
  const auto addCells = [&](const std::vector<Cell>& cells) {
    add(cells.size());
    for (const Cell cell : cells) add(std::bit_cast<std::uint32_t>(cell));
  };
  const Instance& instance = run.instance;
  const Grid& grid = *instance.grid;
  add(grid.width(), grid.height(), instance.mode, instance.connectivity, instance.vanishAtGoal,
      eventsOf(run).size());
  for (int y = 0; y < grid.height(); ++y) {
    for (int x = 0; x < grid.width(); ++x) add(grid.weight({x, y}));
  }
  for (int index = 0; grid.mayHaveArrows() && index < grid.cellCount(); ++index) {
    if (const auto arrow = grid.arrow(grid.cellAt(index))) add(index, *arrow);
  }
  if (const Roadmap* roadmap = grid.roadmap()) {
    add(roadmap->shape());
    for (const Network::Edge& edge : roadmap->network().edges) add(edge.way);
  }
  add(run.options.assignment, run.options.planner, run.options.router, run.options.seed);
  for (const std::string& name : {instance.mapName, instance.scenarioName, run.details().fileName}) {
    // Bytes that are no UTF-8 do not survive a session.
    for (const char c : name) {
      if (c >= ' ' && c <= '~') add(c);
    }
  }
  for (const Change& change : run.changes()) add(change.index(), stepOf(change), endOf(change).value_or(-1));
  addCells(instance.starts);
  addCells(instance.goals);
  for (const Path& path : run.plan.paths) addCells(path);
  if (run.options.range) add(*run.options.range);
  for (const Quantity& quantity : run.quantities) forEachValueOfAgents(quantity, add);
  return Fingerprint{hash};
}

}  // namespace antstick
