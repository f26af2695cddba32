#include "solver/formats/plans/snapshots.hpp"

#include "solver/check/discs.hpp"
#include "solver/model/words.hpp"

namespace antstick {
namespace {

/// With a step per edge, a step takes as long as the mean edge.
double timePerStepOn(const Network& network) {
  if (network.stepLength != Network::kStepPerEdge) return network.stepLength;
  double total = 0;
  for (const Network::Edge& edge : network.edges) total += edge.length;
  return total > 0 ? total / countOf(network.edges) : 1;
}

/// On the way from one waypoint to the next, or `otherwise` if that is on no edge.
int placeOnSection(const Roadmap& roadmap, const VertexFinder& finder, Waypoint from, Waypoint to,
                   double time, int otherwise) {
  const double share = to.time > from.time ? std::min(1.0, (time - from.time) / (to.time - from.time)) : 1;
  const auto arc = VertexFinder::isSame(from.position, to.position)
                       ? std::nullopt
                       : finder.arcBetween(from.position, to.position);
  if (!arc) {
    const std::vector<int> there = finder.at((share < 0.5 ? from : to).position);
    return there.empty() || std::ranges::count(there, otherwise) > 0 ? otherwise : there.front();
  }
  const int edge = *roadmap.edgeJoining(arc->first, arc->second);
  return roadmap.placeOn(edge, static_cast<int>(std::lround((arc->first < arc->second ? share : 1 - share) *
                                                            roadmap.stepsOf(edge))));
}

}  // namespace

void takeSnapshots(PlanFile& file, const Roadmap& roadmap, const Scenario& scenario) {
  Motion& motion = *file.details.motion;
  motion.timePerStep = timePerStepOn(roadmap.network());
  const VertexFinder finder(roadmap);
  PlanBudget budget;
  const auto vertexOf = [](Scenario::Endpoint end) { return Roadmap::placeOf({end.x, end.y}); };
  for (AgentId agent = 0; agent < file.plan.agentCount(); ++agent) {
    std::vector<Waypoint>& track = motion.tracks[agent];
    int place = vertexOf(scenario.starts[agent]);
    if (!roadmap.isVertex(place)) throw Error("in continuous time, agents must start on vertices");
    if (track.empty()) track.push_back({0, roadmap.network().vertices[place].position});
    const std::vector<int>& lines = file.trackLines[agent];
    const auto last = static_cast<Step>(std::min(std::ceil(track.back().time / motion.timePerStep), 1e9));
    budget.spend(last + 1, 0);
    Path& path = file.plan.paths[agent] = {};
    std::size_t next = 0;
    for (Step step = 0; step <= last; ++step) {
      const double time = step == last ? track.back().time : step * motion.timePerStep;
      while (next + 1 < track.size() && (track[next].time < time || step == last)) ++next;
      place = placeOnSection(roadmap, finder, track[next == 0 ? 0 : next - 1], track[next], time, place);
      path.push_back(Roadmap::cellOf(place));
      if (!lines.empty()) file.lines.note(agent, step, lines[next]);
    }
    // Of the vertices on its last point, it is on its goal if that is one.
    if (agent < countOf(scenario.goals) &&
        std::ranges::count(finder.at(track.back().position), vertexOf(scenario.goals[agent])) > 0)
      path.back() = Roadmap::cellOf(vertexOf(scenario.goals[agent]));
  }
  file.details.notes.push_back("Its agents are discs of radius " + rounded(motion.radius) +
                               " in continuous time. A step of the playback takes " +
                               rounded(motion.timePerStep) + ".");
}

}  // namespace antstick
