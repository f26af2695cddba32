#pragma once

#include <optional>
#include <vector>

#include "solver/control/watch.hpp"
#include "solver/explain/fields.hpp"
#include "solver/model/instance.hpp"

namespace antstick {

/// Why no plan is faster. Within `makespanAtLeast - 1` moves of their starts, these agents reach only these
/// fewer goals that they may take. In labelled MAPF that is one agent, and no goal.
struct Proof {
  /// What `explain` spends on one, unless it is told otherwise.
  static constexpr double kUsualSeconds = 2;

  Step makespanAtLeast = 0;
  std::vector<AgentId> agents;
  std::vector<Cell> goals;

  friend bool operator==(const Proof&, const Proof&) = default;
};

/// The best such proof. There is none for tours and tasks, nor where some agent can have no goal. Weights do
/// not count, because every move takes one step. Throws `Error` for an instance that is too large, and
/// `Interrupted`.
std::optional<Proof> proofFor(const Instance& instance, int threads, Watch& watch);

/// For each cell that the proof's agents reach in time, the moves that the nearest of them needs.
Field reachField(const Instance& instance, const Proof& proof);

}  // namespace antstick
