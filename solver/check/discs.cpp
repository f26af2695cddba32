#include "solver/check/discs.hpp"

#include <set>

#include "solver/model/limits.hpp"

namespace antstick {
namespace {

Step stepAtTime(const Motion& motion, double time) {
  return static_cast<Step>(std::lround(time / motion.timePerStep));
}

Position offsetBetween(const Motion& motion, AgentId one, AgentId other, double time) {
  const Position from = motion.positionOf(one, time);
  const Position to = motion.positionOf(other, time);
  return {to.x - from.x, to.y - from.y};
}

/// The vertices at a position that an edge leads to from one of `from`, and those on the same point that
/// edges lead on to. `from` itself counts if it `stays`.
std::set<int> verticesReached(const Roadmap& roadmap, const std::set<int>& from, Position position,
                              bool stays) {
  std::set<int> reached = stays ? from : std::set<int>();
  for (std::vector<int> open(from.begin(), from.end()); !open.empty();) {
    const int vertex = open.back();
    open.pop_back();
    for (const Roadmap::Link link : roadmap.linksOf(vertex)) {
      const Network::Edge& edge = roadmap.network().edges[link.edge];
      const int other = edge.from == vertex ? edge.to : edge.from;
      if (link.out != 0 && VertexFinder::isSame(roadmap.network().vertices[other].position, position) &&
          reached.insert(other).second)
        open.push_back(other);
    }
  }
  return reached;
}

/// When an agent does not begin on its start, leaves the edges, or is too fast. Its track must also end where
/// its path does.
std::vector<std::pair<ViolationKind, double>> faultsOfTrack(const Run& run, const VertexFinder& finder,
                                                            AgentId agent) {
  const Roadmap& roadmap = *run.instance.grid->roadmap();
  const std::vector<Waypoint>& track = run.details().motion->tracks[agent];
  std::vector<std::pair<ViolationKind, double>> faults;
  // Several vertices may lie on one point, so the agent may be on any of these.
  std::set<int> here;
  const auto beginAnew = [&](ViolationKind kind, Waypoint point) {
    faults.emplace_back(kind, point.time);
    const std::vector<int> there = finder.at(point.position);
    here = {there.begin(), there.end()};
  };
  const int start = Roadmap::placeOf(run.instance.starts[agent]);
  if (std::ranges::count(finder.at(track.front().position), start) > 0) {
    here = verticesReached(roadmap, {start}, track.front().position, true);
  } else {
    beginAnew(ViolationKind::Start, track.front());
  }
  for (std::size_t i = 1; i < track.size(); ++i) {
    const auto [time, position] = track[i];
    const bool isTooFast =
        distanceBetween(track[i - 1].position, position) > (time - track[i - 1].time) * (1 + 1e-6) + 2e-3;
    here = verticesReached(roadmap, here, position, VertexFinder::isSame(track[i - 1].position, position));
    if (isTooFast || here.empty() || finder.at(position).empty()) beginAnew(ViolationKind::Jump, track[i]);
  }
  if (faults.empty() && !here.contains(Roadmap::placeOf(run.plan.paths[agent].back())))
    beginAnew(ViolationKind::Jump, track.back());
  return faults;
}

}  // namespace

VertexFinder::VertexFinder(const Roadmap& roadmap)
    : roadmap_(roadmap), fromLeft_(numbersBelow(roadmap.vertexCount())) {
  std::ranges::stable_sort(fromLeft_, {},
                           [&](int vertex) { return roadmap.network().vertices[vertex].position.x; });
}

std::vector<int> VertexFinder::at(Position position) const {
  const std::vector<Network::Vertex>& vertices = roadmap_.network().vertices;
  const auto xOf = [&](int vertex) { return vertices[vertex].position.x; };
  std::vector<int> found;
  std::copy_if(std::ranges::lower_bound(fromLeft_, position.x - kTolerance, {}, xOf),
               std::ranges::upper_bound(fromLeft_, position.x + kTolerance, {}, xOf),
               std::back_inserter(found),
               [&](int vertex) { return isSame(vertices[vertex].position, position); });
  return found;
}

std::optional<std::pair<int, int>> VertexFinder::arcBetween(Position from, Position to) const {
  const std::vector<int> ends = at(to);
  for (const int first : at(from)) {
    for (const int last : ends) {
      const std::optional<int> edge = roadmap_.edgeJoining(first, last);
      if (edge && roadmap_.network().edges[*edge].way !=
                      (first < last ? Network::Way::Backwards : Network::Way::Forwards))
        return std::pair(first, last);
    }
  }
  return std::nullopt;
}

std::vector<Approach> overlapsOf(const Motion& motion, AgentId one, AgentId other) {
  // Discs may touch, and a solver's waits are only so exact.
  const double least = 2 * motion.radius - 1e-6;
  std::vector<double> times;
  for (const AgentId agent : {one, other})
    std::ranges::transform(motion.tracks[agent], std::back_inserter(times), &Waypoint::time);
  std::ranges::inplace_merge(times, times.begin() + countOf(motion.tracks[one]));
  std::vector<Approach> overlaps;
  // Between two of these times, both go straight at a steady speed.
  for (std::size_t i = 1; i < times.size(); ++i) {
    const Position first = offsetBetween(motion, one, other, times[i - 1]);
    const Position last = offsetBetween(motion, one, other, times[i]);
    const double span = distanceBetween(first, last);
    const double share =
        span == 0 ? 0
                  : std::clamp((first.x * (first.x - last.x) + first.y * (first.y - last.y)) / span / span,
                               0.0, 1.0);
    const Approach nearest{std::lerp(times[i - 1], times[i], share),
                           distanceBetween({}, pointBetween(first, last, share))};
    if (nearest.distance >= least) continue;
    if (overlaps.empty() || distanceBetween({}, first) >= least) overlaps.push_back(nearest);
    if (nearest.distance < overlaps.back().distance) overlaps.back() = nearest;
  }
  return overlaps;
}

std::optional<Approach> overlapAt(const Motion& motion, const Violation& violation) {
  if (violation.kind != ViolationKind::Vertex) return std::nullopt;
  for (const Approach approach : overlapsOf(motion, violation.agents.front(), violation.agents.back())) {
    if (stepAtTime(motion, approach.time) == violation.step) return approach;
  }
  return std::nullopt;
}

std::vector<Violation> checkMotion(const Run& run, const std::function<void(Step)>& poll) {
  const Motion& motion = *run.details().motion;
  const VertexFinder finder(*run.instance.grid->roadmap());
  std::vector<Violation> violations = checkGoals(run.instance, run.plan);
  const auto add = [&](ViolationKind kind, double time, std::vector<AgentId> agents) {
    const Step step = std::min(stepAtTime(motion, time), run.plan.lastStep());
    const Cell cell = run.plan.at(agents.front(), step);
    if (countOf(violations) < limits::kViolations)
      violations.push_back({kind, step, std::move(agents), cell});
  };
  for (AgentId agent = 0; agent < run.plan.agentCount(); ++agent) {
    for (const auto& [kind, time] : faultsOfTrack(run, finder, agent)) add(kind, time, {agent});
    for (AgentId other = agent + 1;
         other < run.plan.agentCount() && countOf(violations) < limits::kViolations; ++other) {
      if (poll) poll(0);
      for (const Approach approach : overlapsOf(motion, agent, other))
        add(ViolationKind::Vertex, approach.time, {agent, other});
    }
  }
  std::ranges::stable_sort(violations, {}, &Violation::step);
  return violations;
}

}  // namespace antstick
