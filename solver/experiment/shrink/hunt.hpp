#pragma once

#include "solver/experiment/shrink/small_case.hpp"

namespace antstick {

/// What kind of instances a hunt draws, and how many at most.
struct HuntingGround {
  Mode mode = kTheirMode;
  Connectivity connectivity = Connectivity::Four;
  int trials = 500;
};

/// Draws small solvable instances until the solver fails on one, and shrinks that. Many solvers give up on a
/// hard instance by design, so after a missing plan or a crash it looks a little longer for a wrong plan.
/// Returns and throws like `shrinkFailure`.
std::optional<SmallCase> hunt(const HuntingGround& ground, const UserSolver& solver, const Options& options,
                              const Pursuit& pursuit);

}  // namespace antstick
