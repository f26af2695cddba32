#pragma once

#include <numeric>
#include <vector>

#include "solver/model/instance.hpp"
#include "solver/model/metrics.hpp"
#include "solver/model/options.hpp"

namespace antstick {

enum class Phase : std::uint8_t { Graph, Distances, Assign, Routes, Simulate, Check };
template <>
inline constexpr auto kNames<Phase> = nameList("graph", "distances", "assign", "routes", "simulate", "check");

/// Wall-clock seconds per phase. A phase that did not run has 0.
struct PhaseTimes : Per<Phase, double> {
  double total() const { return std::accumulate(values.begin(), values.end(), 0.0); }
};

/// A checked plan, and everything that explains it. Shared as `shared_ptr<const Run>`.
struct Run {
  Instance instance;
  Options options;
  std::vector<Route> routes;
  Plan plan;
  std::vector<Event> events;
  Metrics metrics;
  PhaseTimes seconds;
};

}  // namespace antstick
