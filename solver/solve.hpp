#pragma once

#include <memory>
#include <stop_token>
#include <string>

#include "solver/control/progress.hpp"
#include "solver/model/run.hpp"

namespace antstick {

enum class Status : std::uint8_t { Solved, Unsolvable, Cancelled, TimedOut };
template <>
inline constexpr auto kNames<Status> = nameList("solved", "unsolvable", "cancelled", "timed_out");

/// A run, or the reason why there is none.
struct Outcome {
  Status status = Status::Solved;
  std::shared_ptr<const Run> run;
  std::string reason;
  PhaseTimes seconds;
};

/// Solves an instance and checks the plan. The same input gives the same run on any number of threads.
/// Throws `Error` for an instance that is not well formed, or too large for the chosen method.
Outcome solve(const Instance& instance, const Options& options = {}, const std::stop_token& stop = {},
              const ProgressCallback& progress = {});

}  // namespace antstick
