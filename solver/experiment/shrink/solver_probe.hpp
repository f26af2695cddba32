#pragma once

#include <atomic>

#include "solver/experiment/shrink/small_case.hpp"

namespace antstick {

/// Puts instances to the user's solver, and counts its runs. Several threads may ask at once.
class SolverProbe {
 public:
  /// A run has `usualSeconds`, unless the options have a time limit.
  SolverProbe(UserSolver solver, const Options& options, double usualSeconds, const Pursuit& pursuit);

  /// Any plan of ours, found within this time. It has no paths if there is none.
  Plan ourPlan(const Instance& instance, double seconds) const;
  /// One run, which must fail in the way `wanted` if that is set. `plan` is ours.
  std::optional<Sighting> failureOn(const Instance& instance, const Plan& plan,
                                    std::optional<Failure> wanted);
  /// Finds out whether the failure comes every time, and shrinks it.
  SmallCase shrinkFrom(Sighting first);

  /// Each run that has passed on an instance that fails counts towards a report of chance.
  void countPasses(int passes) {
    repeats_ += passes;
    passes_ += passes;
  }

 private:
  void repeat(const Sighting& seen, int times);

  UserSolver solver_;
  Options options_;
  const Pursuit& pursuit_;
  std::atomic<int> runs_ = 0;
  std::atomic<int> repeats_ = 0;
  std::atomic<int> passes_ = 0;
};

}  // namespace antstick
