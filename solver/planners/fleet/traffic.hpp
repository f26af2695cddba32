#pragma once

#include <vector>

#include "solver/model/change.hpp"
#include "solver/model/run.hpp"
#include "solver/planners/fleet/annealer.hpp"
#include "solver/planners/fleet/guidance.hpp"
#include "solver/planners/fleet/right_of_way.hpp"
#include "solver/planners/fleet/workload.hpp"

namespace antstick {

/// Moves a fleet's agents toward their errands, a step at a time.
class Traffic {
 public:
  /// The agents stand as `past` has them at `step`, or without one on their starts.
  Traffic(const Graph& graph, const Run& run, Demand demand, const Watch& watch, const Run* past, Step step);

  const Window& window() const { return window_; }
  const Graph& graph() const { return floor_.graph(); }
  RightOfWay& rightOfWay() { return rightOfWay_; }
  const RightOfWay& rightOfWay() const { return rightOfWay_; }

  /// Closes the moves that changes bar at this step, and opens the others. Returns whether that is news.
  bool obey(Step step);
  /// The agent stands still for so many steps, at least.
  void pin(AgentId agent, Step steps);
  /// An agent whose next errand cannot be reached is idle meanwhile.
  void aimAt(std::span<const Workload> workloads);
  void exchangeAims(AgentId agent, AgentId other) { std::swap(window_[agent].aim, window_[other].aim); }
  /// The agents have their aims, and `past` stood still from step `since` to `step`.
  void recallStandstill(const Run& past, Step since, Step step);
  /// Works out the first moves of the window. The step began at so many seconds of the watch.
  void plan(std::span<const RightOfWay::Claim> claims, double begun);
  void advance();

 private:
  int windowLength() const;

  const Graph openGraph_;
  const Run& run_;
  const Watch& watch_;
  const Demand demand_;
  Floor floor_;
  GoalTables tables_;
  /// The share of the busy agents that come no nearer to their errands in a step, of late.
  double crowding_;
  Window window_;
  Annealer annealer_;
  RightOfWay rightOfWay_;
  /// Those in force. None before the first step.
  std::optional<std::vector<Blockade>> blocks_;
};

}  // namespace antstick
