#pragma once

#include <span>
#include <vector>

#include "solver/model/run.hpp"

namespace antstick {

/// A goal that is open from step `from` until it is visited at step `until`.
struct Errand {
  Cell cell;
  RouteId route = 0;
  /// Its place in the route's cells.
  std::int32_t position = 0;
  Step from = 0;
  Step until = 0;
  /// From when it waits its turn, if it ever does.
  Step queued = kNever;
  /// False if it was taken away instead.
  bool done = true;

  bool isQueuedAt(Step step) const { return queued <= step && step < from; }
  bool isOpenAt(Step step) const { return from <= step && step < until; }
};

/// The goals that are not simply the ends of routes: the agendas of a CMAPF run, and all goals of another
/// solver's plan. A goal that no agent can be tied to belongs to an extra route, numbered after the agents.
class Errands {
 public:
  Errands() = default;
  /// A route has its goals from the first step of its life up to, but not including, the last.
  Errands(const Run& run, std::span<const StepRange> lives);

  /// By route, and within one in the order of its agenda.
  std::span<const Errand> all() const { return errands_; }
  std::span<const Errand> of(RouteId route) const {
    return all().subspan(first_[route], first_[route + 1] - first_[route]);
  }
  /// One past the route's last goal that is not yet visited at `step`, or 0.
  int endOf(RouteId route, Step step) const;

 private:
  void listAgendas(const Run& run, std::span<const StepRange> lives);
  void listGoals(const Run& run);
  std::vector<Errand> errands_;
  std::vector<int> first_;
  /// For each errand, the latest visit among it and those after it on its route.
  std::vector<Step> lastVisitFrom_;
};

}  // namespace antstick
