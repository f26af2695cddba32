#pragma once

#include "solver/check/check.hpp"
#include "solver/model/roadmap.hpp"
#include "solver/model/run.hpp"

namespace antstick {

/// Finds vertices by where they lie, in the roadmap's own units. Several may lie on one point.
class VertexFinder {
 public:
  explicit VertexFinder(const Roadmap& roadmap);

  /// Allows for the digits that a file leaves out.
  static bool isSame(Position one, Position other) { return distanceBetween(one, other) <= kTolerance; }
  std::vector<int> at(Position position) const;
  /// The vertices of an edge that may be taken from one point to the other.
  std::optional<std::pair<int, int>> arcBetween(Position from, Position to) const;

 private:
  static constexpr double kTolerance = 1e-3;

  const Roadmap& roadmap_;
  std::vector<int> fromLeft_;
};

/// When two agents are nearest to each other, and how far apart their centres are then.
struct Approach {
  double time = 0;
  double distance = 0;
};

/// The nearest point of each time that two discs overlap, worked out exactly.
std::vector<Approach> overlapsOf(const Motion& motion, AgentId one, AgentId other);
/// Of those, the one that a violation stands for.
std::optional<Approach> overlapAt(const Motion& motion, const Violation& violation);

/// The violations of a run that has a motion. An overlap is of the kind `Vertex`, and a section that is too
/// fast or on no edge is a `Jump`.
std::vector<Violation> checkMotion(const Run& run, const std::function<void(Step)>& poll);

}  // namespace antstick
