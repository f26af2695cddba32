#include "tests/support/changes.hpp"

#include <rapidcheck.h>

#include "solver/formats/text/change_text.hpp"
#include "solver/model/events.hpp"
#include "tests/support/property.hpp"

namespace antstick::test {
namespace {

Change drawChange(const Run& run) {
  const Grid& grid = *run.instance.grid;
  const std::vector<Cell> cells = grid.freeCells();
  const auto anyCell = [&] { return cells[anyOf(0, countOf(cells) - 1)]; };
  const Step step = anyOf(0, std::min(run.plan.lastStep() + 1, anyOf(0, 12)));
  const Cell corner = anyCell();
  const Map map = run.instance.map();
  const Region region = map.isRoadmap() ? map.regionBetween(map.positionOf(corner), map.positionOf(anyCell()))
                                        : Region{corner,
                                                 {std::min(grid.width() - 1, corner.x + anyOf(0, 1)),
                                                  std::min(grid.height() - 1, corner.y + anyOf(0, 1))}};
  if (const Cell other = anyCell(); map.isStop(corner) && map.isStop(other) &&
                                    map.connectivity() == Connectivity::Four &&
                                    !map.edgeBetween(corner, other).empty())
    return Blockade{step,
                    {corner, other},
                    run.followsStepRule() && anyOf(0, 1) == 0 ? std::nullopt : std::optional(anyOf(1, 6)),
                    true};
  switch (anyOf(0, run.followsStepRule() ? 6 : 2)) {
    // Rarely, since a ring of many agents moves only when none of them is held.
    case 0:
      return Delays{step, anyOf(0, 10) / 100.0, static_cast<std::uint64_t>(anyOf(0, 1000)), anyOf(0, 3) == 0};
    case 1: return Blockade{step, region, anyOf(1, 6)};
    case 3: return Blockade{step, anyOf(0, 1) == 0 ? region : Region{corner, corner}};
    case 4: return PlaceGoal{step, run.instance.goals[anyOf(0, run.instance.goalCount() - 1)], anyCell()};
    case 5:
      if (run.hasTours()) return PlaceGoal{step, {}, anyCell()};
      [[fallthrough]];
    case 6:
      for (const Event& event : eventsOf(run)) {
        if (event.kind == EventKind::NodeConflict && event.step >= step) return Flip{event.step, event.agent};
      }
      [[fallthrough]];
    default: return Hold{step, anyOf(0, run.plan.agentCount() - 1), anyOf(1, 6)};
  }
}

}  // namespace

Change anyChange(const Run& run) {
  const Change change = drawChange(run);
  RC_LOG() << encodeChange(change) << '\n';
  return change;
}

bool isForbidden(std::span<const Change> changes, const Map& map, const Plan& soFar, AgentId agent,
                 Cell target, Step step) {
  return std::ranges::any_of(changes, [&](const Change& change) {
    if (step < stepOf(change)) return false;
    if (const auto* hold = std::get_if<Hold>(&change))
      return hold->agent == agent && step < hold->step + hold->steps;
    if (const auto* block = std::get_if<Blockade>(&change)) {
      if (block->steps && step >= block->step + *block->steps) return false;
      if (!block->closesEdge) return map.holds(block->region, target);
      const std::vector<Cell> edge = map.edgeBetween(block->region.first, block->region.last);
      const PlaceMove move(soFar.at(agent, step), target);
      return move == PlaceMove(edge.front(), edge[1]) || move == PlaceMove(edge.back(), edge.end()[-2]);
    }
    return std::holds_alternative<Delays>(change) &&
           Interference({&change, 1}).isHeld(agent, step, [&](Step at) {
             return soFar.at(agent, at) == soFar.at(agent, at + 1);
           });
  });
}

}  // namespace antstick::test
