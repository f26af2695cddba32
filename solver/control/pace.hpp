#pragma once

#include "solver/control/watch.hpp"

namespace antstick {

/// Tells how much of a search is done: by the clock under a time limit, and otherwise by the work.
class Pace {
 public:
  Pace(const Watch& watch, double fixedWork)
      : watch_(watch), begun_(watch.elapsed()), fixedWork_(fixedWork) {}

  void count(int work) { work_ += work; }
  double share() const {
    if (watch_.shouldSettle()) return 1;
    const std::optional<double> deadline = watch_.searchDeadline();
    return deadline ? (watch_.elapsed() - begun_) / (*deadline - begun_) : work_ / fixedWork_;
  }

 private:
  const Watch& watch_;
  double begun_;
  double fixedWork_;
  double work_ = 0;
};

}  // namespace antstick
