#include "solver/planners/labelled/in_turn.hpp"

#include "solver/planners/labelled/pibt.hpp"
#include "solver/planners/labelled/sipp.hpp"

namespace antstick {

InTurn::InTurn(const Puzzle& puzzle, std::uint64_t seed)
    : puzzle_(puzzle), random_(seed), order_(Ranking(puzzle).first()) {}

std::vector<Walk> InTurn::search(Total effort, const Watch& watch) {
  Timetable timetable(puzzle_);
  Sipp sipp(puzzle_, timetable, random_, watch);
  std::vector<Walk> walks(order_.size());
  for (int planned = 0; planned < countOf(order_); --effort) {
    if (sipp.work() > effort) return {};
    watch.check();
    const AgentId agent = order_[planned];
    Step latest = 0;
    for (const Walk& walk : walks) latest = std::max(latest, countOf(walk));
    walks[agent] = sipp.walkOf(
        agent, latest + std::min(puzzle_.graph().nodeCount(), 100 + 4 * puzzle_.distanceOf(agent)));
    if (!walks[agent].empty()) {
      timetable.add(agent, walks[agent]);
      ++planned;
      continue;
    }
    const int place = random_.below(planned);
    for (int index = place; index < planned; ++index)
      timetable.remove(std::exchange(walks[order_[index]], {}));
    std::rotate(order_.begin() + place, order_.begin() + planned, order_.begin() + planned + 1);
    planned = place;
  }
  return walks;
}

}  // namespace antstick
