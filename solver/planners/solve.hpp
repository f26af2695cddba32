#pragma once

#include <memory>
#include <stop_token>
#include <string>

#include "solver/control/progress.hpp"
#include "solver/model/run.hpp"

namespace antstick {

/// `Circling` is only for PIBT, and `Stalled` for a fleet. Both come with the unfinished run. `Invalid`,
/// `Failed` and `Suboptimal` are only for the user's solver.
enum class Status : std::uint8_t {
  Solved,
  Unsolvable,
  Cancelled,
  TimedOut,
  Circling,
  Invalid,
  Failed,
  Suboptimal,
  Stalled
};
template <>
inline constexpr auto kNames<Status> = nameList("solved", "unsolvable", "cancelled", "timed_out", "circling",
                                                "invalid", "failed", "suboptimal", "stalled");

/// A run, or the reason why there is none.
struct Outcome {
  Status status = Status::Solved;
  std::shared_ptr<const Run> run;
  std::string reason;
  /// With a run: what the user should know about how it came about.
  std::vector<std::string> warnings;
  /// Whether leaving out the unreachable goals would help.
  bool hasUnreachableGoals = false;
  PhaseTimes seconds;
  /// Whether agents and goals differ in number, and the instance has a plan as CMAPF.
  bool toursWouldDo = false;
  /// Whether `Options::allowSpares` would help.
  bool sparesWouldDo = false;
};

/// Solves an instance and checks the plan. The same input gives the same run on any number of threads.
/// Throws `Error` for an instance that is not well formed, or too large for the chosen method.
/// `stop` gives up. `enough`, like the time limit, ends a search for better results with the best so far.
Outcome solve(const Instance& instance, const Options& options = {}, const std::stop_token& stop = {},
              const ProgressCallback& progress = {}, const std::stop_token& enough = {});

}  // namespace antstick
