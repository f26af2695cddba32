#include "solver/explain/stick.hpp"

#include <algorithm>

namespace antstick {

std::vector<std::vector<int>> walkStick(std::vector<StickAnt> ants, bool bounce) {
  const auto onStick = [](StickAnt ant) { return ant.place > 0 && ant.place < kStickUnits; };
  std::vector<std::vector<int>> walks(ants.size());
  for (std::size_t i = 0; i < ants.size(); ++i) walks[i] = {ants[i].place};
  while (std::ranges::any_of(ants, onStick)) {
    for (std::size_t i = 0; i < ants.size(); ++i) {
      if (onStick(ants[i])) walks[i].push_back(ants[i].place += ants[i].direction);
    }
    for (StickAnt& ant : ants) {
      if (bounce && onStick(ant) && std::ranges::count(ants, ant.place, &StickAnt::place) > 1)
        ant.direction = -ant.direction;
    }
  }
  return walks;
}

double minutesToClear(const std::vector<StickAnt>& ants, bool bounce) {
  std::size_t ticks = 0;
  for (const std::vector<int>& walk : walkStick(ants, bounce)) ticks = std::max(ticks, walk.size() - 1);
  return static_cast<double>(ticks) / kStickUnits;
}

double sampleMinutesToClear(int ants, Random& random) {
  // Bouncing ants clear the stick when passing ones do, and each of those just walks to the end that it
  // faces.
  double longest = 0;
  for (int ant = 0; ant < ants; ++ant) {
    const double place = random.unit();
    longest = std::max(longest, random.below(2) == 0 ? place : 1 - place);
  }
  return longest;
}

}  // namespace antstick
