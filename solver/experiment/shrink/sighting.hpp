#pragma once

#include <functional>
#include <optional>
#include <stop_token>
#include <vector>

#include "solver/experiment/outside/user_solver.hpp"

namespace antstick {

/// An instance on which something of interest happens.
struct Sighting {
  Instance instance;
  /// How it went there. A crash has no run.
  Attempt attempt;
  /// Who is involved and when, as far as that is known.
  std::vector<AgentId> agents;
  Step step = 0;
  /// A valid plan of ours. It has no paths if we have found none.
  Plan plan;
  /// Smaller instances that are likely to show the same.
  std::vector<Instance> leads;
};

/// Tells whether a solvable instance shows the same thing. Several threads call it at once.
using Probe = std::function<std::optional<Sighting>(const Instance&)>;

}  // namespace antstick
