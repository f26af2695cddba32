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

std::vector<std::pair<double, double>> Motion::waitsOf(AgentId agent) const {
  std::vector<std::pair<double, double>> waits;
  const std::vector<Waypoint>& track = tracks[agent];
  for (std::size_t moved = 0, next = 1; next < track.size(); ++next) {
    if (track[next].position == track[next - 1].position) continue;
    if (track[next - 1].time > track[moved].time) waits.emplace_back(track[moved].time, track[next - 1].time);
    moved = next;
  }
  return waits;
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
