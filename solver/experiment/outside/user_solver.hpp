#pragma once

#include <optional>
#include <stop_token>
#include <string>

#include "solver/check/check.hpp"
#include "solver/control/process.hpp"
#include "solver/formats/instances/write_instance.hpp"
#include "solver/planners/optimum.hpp"
#include "solver/planners/solve.hpp"

namespace antstick {

/// A program of the user's that makes plans. No reader of files ever makes one of these.
struct UserSolver {
  static constexpr double kUsualSeconds = 60;

  std::string command;
  InputFormat input = InputFormat::MovingAi;
  /// Set where the user has named no mode. A plan that calls itself anonymous is then judged as such.
  bool mayBeAnonymous = false;
  /// Where it runs. Its instance and its plan always lie in a fresh folder, and by default it runs there too.
  std::filesystem::path folder;
  /// The files that the instance came from, if any.
  InstanceFiles originals;
  /// Whether a valid plan above a proven optimum fails.
  bool expectsOptimal = false;
  /// The steps for which a cell must stay empty after an agent has left it.
  Step gap = 0;
  /// Of the discs, if its plan is in continuous time.
  std::optional<double> radius;

  bool writesTrace() const { return command.find("{trace}") != std::string::npos; }
  friend bool operator==(const UserSolver&, const UserSolver&) = default;
};

/// One way for a solver to fail.
struct Failure {
  enum class Kind : std::uint8_t { Violation, Crash, Hang, Flood, NoPlan, Unreadable, Suboptimal };

  Kind kind = Kind::Violation;
  ViolationKind violation = ViolationKind::Vertex;
  /// Of a crash: the exit code, or the signal as a negative number.
  int code = 0;

  /// In JSON: the kind of violation, "crash", "suboptimal" or "no_plan".
  std::string name() const;
  /// Such as "a crash with exit code 3".
  std::string words() const;
  /// Whether it would be no fault on an instance that has no plan.
  bool isSilence() const {
    return kind != Kind::Violation && kind != Kind::Crash && kind != Kind::Suboptimal;
  }

  friend bool operator==(const Failure&, const Failure&) = default;
};

/// An outcome, with what the user's solver has left behind. An invalid plan comes with its run.
struct Attempt : Outcome {
  /// For an invalid plan, its first violation.
  std::optional<Failure> failure;
  /// The last that it printed.
  std::string output;
  /// Only where an optimal plan was expected.
  std::optional<Optimum> optimum;
};

/// What such a run is called, for want of a file's name.
std::string titleOfUserRun(const Instance& instance);

/// Runs the solver in a new folder, and judges its plan. Of the options it gets the seed and the time limit.
/// Throws `Error` if it cannot be started or be given this instance, and `Interrupted` after a stop.
Attempt runSolver(const UserSolver& solver, const Instance& instance, const Options& options,
                  const std::stop_token& stop = {}, const Listener& listener = {},
                  const std::filesystem::path& trace = {});

}  // namespace antstick
