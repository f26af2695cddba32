#pragma once

#include <vector>

#include "solver/model/cell.hpp"

namespace antstick {

/// In the roadmap's own units.
struct Waypoint {
  double time = 0;
  Position position;
  friend bool operator==(Waypoint, Waypoint) = default;
};

/// A plan in continuous time. Agents are discs that go straight from waypoint to waypoint, at a speed of 1 at
/// most, and stay on the last. The run's steps are only snapshots of it.
struct Motion {
  /// That of Continuous-CBS.
  static constexpr double kUsualRadius = 0.353553;

  /// Per agent, by rising time from 0.
  std::vector<std::vector<Waypoint>> tracks;
  double radius = kUsualRadius;
  double timePerStep = 1;

  /// The track must not be empty.
  Position positionOf(AgentId agent, double time) const;
  double arrivalOf(AgentId agent) const { return tracks[agent].empty() ? 0 : tracks[agent].back().time; }
  /// From when until when an agent stands still, before its last move.
  std::vector<std::pair<double, double>> waitsOf(AgentId agent) const;
  /// Throughout the middle half of a step.
  bool isWaiting(AgentId agent, Step step) const {
    return positionOf(agent, (step + 0.25) * timePerStep) == positionOf(agent, (step + 0.75) * timePerStep);
  }
  double makespan() const;
  double flowtime() const;

  friend bool operator==(const Motion&, const Motion&) = default;
};

}  // namespace antstick
