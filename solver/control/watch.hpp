#pragma once

#include <chrono>
#include <exception>
#include <mutex>
#include <optional>
#include <stop_token>

#include "solver/control/progress.hpp"

namespace antstick {

/// Unwinds a solve that was stopped or ran out of time.
struct Interrupted : std::exception {
  explicit Interrupted(bool byTimeLimit) : timedOut(byTimeLimit) {}
  const char* what() const noexcept override { return timedOut ? "out of time" : "stopped"; }
  bool timedOut;
};

class Tracer;

/// Keeps time for one solve: it times the phases, passes progress on, and ends the work when asked to.
class Watch {
 public:
  explicit Watch(std::stop_token stop = {}, std::optional<double> timeLimit = {},
                 ProgressCallback progress = {}, std::stop_token enough = {});

  /// Ends the current phase and begins another.
  void enter(Phase phase);
  /// Throws `Interrupted` when the work should end. Any thread may call it, and should every few
  /// milliseconds.
  void check() const;
  /// `check`, and tells how far the phase has come.
  void report(double done, double total, const std::function<std::shared_ptr<const Run>()>& soFar = {});

  /// From here on there is a result, so the time limit no longer interrupts: the search asks `shouldSettle`.
  void holdResult() { hasResult_ = true; }
  /// Whether the search should end now with the best it has. Throws `Interrupted` after a stop.
  bool shouldSettle() const;
  /// Whether `shouldSettle` can ever be true.
  bool maySettle() const { return timeLimit_ || enough_.stop_possible(); }
  bool wasToldEnough() const { return enough_.stop_requested(); }
  /// The seconds since the start at which a search must end, to leave time for the phases after it.
  std::optional<double> searchDeadline() const;
  void show(std::shared_ptr<const TourDraft> draft, double fraction);

  /// Null unless someone wants to see how the plan is found.
  Tracer* tracer() const { return tracer_; }
  void setTracer(Tracer* tracer) { tracer_ = tracer; }

  const std::stop_token& stopToken() const { return stop_; }
  Phase phase() const { return phase_; }
  double elapsed() const { return std::chrono::duration<double>(Clock::now() - start_).count(); }
  PhaseTimes times() const;

 private:
  using Clock = std::chrono::steady_clock;

  std::stop_token stop_;
  std::optional<double> timeLimit_;
  ProgressCallback progress_;
  std::stop_token enough_;
  Tracer* tracer_ = nullptr;
  bool hasResult_ = false;
  Clock::time_point start_ = Clock::now();
  Phase phase_ = Phase::Graph;
  double phaseStart_ = 0;
  PhaseTimes finished_;
  std::mutex reporting_;
  double nextReport_ = 0;
};

}  // namespace antstick
