#pragma once

#include "solver/model/graph.hpp"
#include "solver/model/instance.hpp"
#include "solver/model/options.hpp"

namespace antstick {

/// The length of a lifelong run. None if it goes on until its tasks are finished.
inline std::optional<Step> stepsFor(const Instance& instance, const Options& options) {
  return options.steps || !instance.supply.isEndless() ? options.steps : Options::kUsualSteps;
}

/// Throws `Error` for a fleet that does not fit its own rules, or whose run would pass a limit.
void requireFeasibleFleet(const Graph& graph, const Instance& instance, const Options& options);

}  // namespace antstick
