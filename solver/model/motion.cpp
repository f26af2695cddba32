#include "solver/model/motion.hpp"

namespace antstick {

Position Motion::positionOf(AgentId agent, double time) const {
  const std::vector<Waypoint>& track = tracks[agent];
  const auto next = std::ranges::upper_bound(track, time, {}, &Waypoint::time);
  if (next == track.begin() || next == track.end())
    return (next == track.end() ? track.back() : track.front()).position;
  const Waypoint last = *(next - 1);
  return pointBetween(last.position, next->position, (time - last.time) / (next->time - last.time));
}

double Motion::makespan() const {
  double last = 0;
  for (AgentId agent = 0; agent < countOf(tracks); ++agent) last = std::max(last, arrivalOf(agent));
  return last;
}

double Motion::flowtime() const {
  double sum = 0;
  for (AgentId agent = 0; agent < countOf(tracks); ++agent) sum += arrivalOf(agent);
  return sum;
}

}  // namespace antstick
