#pragma once

#include "solver/experiment/shrink/shrinker.hpp"
#include "solver/history/history.hpp"

namespace antstick {

/// What has been shrunk, and how far that can be trusted.
struct SmallCase {
  Sighting sighting;
  /// The way to fail or the kind of event, for JSON and for people.
  std::string name;
  std::string words;
  /// How often a solver was run.
  int runs = 0;
  bool wasStopped = false;
  /// Of the runs that were repeated on an instance that had failed, how many there were and how many passed.
  int repeats = 0;
  int passes = 0;
  /// In the sighting's run, as a `History` numbers them. `kNoEvent` unless an event shows it.
  EventId event = kNoEvent;

  bool isFlaky() const { return passes > 0; }
  bool isSolvable() const { return !sighting.plan.paths.empty(); }
  bool isMinimal() const { return !wasStopped && !isFlaky() && isSolvable(); }
  /// In a few sentences.
  std::string describe() const;
};

/// Shrinks an instance on which the solver fails, in the way `wanted` or else in any. None if it does not
/// fail. Throws `Error` if the solver cannot be run, and `Interrupted` after a stop that comes before any
/// failure.
std::optional<SmallCase> shrinkFailure(const Instance& instance, const UserSolver& solver,
                                       const Options& options, const Pursuit& pursuit,
                                       std::optional<Failure> wanted = {});

/// Shrinks the instance of one of our runs, for as long as its method gives an event like this one: of the
/// same kind and verdict, and at the end of as long a chain, up to four links. Throws like `shrinkFailure`.
SmallCase shrinkEvent(const History& history, EventId id, const Pursuit& pursuit);

/// Whether `shrinkEvent` applies to the events of this run.
inline bool canShrinkEventsOf(const Run& run) { return run.hasMethod() && !run.fork; }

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
