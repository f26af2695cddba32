#pragma once

#include <memory>
#include <vector>

#include "solver/control/watch.hpp"
#include "solver/model/options.hpp"
#include "solver/planners/fleet/chains.hpp"

namespace antstick {

/// Spends a step's effort on the window, by simulated annealing over chains of pushes. The map is cut into
/// territories that are searched at once, and each round cuts it another way.
class Annealer {
 public:
  Annealer(Window& window, const Options& options, const Watch& watch);

  /// With a step time, the step began at so many seconds of the watch.
  void improve(double begun);

 private:
  struct Lane {
    Chains chains;
    std::vector<AgentId> agents;
  };

  void cut();
  void anneal(Lane& lane, int round, double begun);

  Window& window_;
  const Options& options_;
  const Watch& watch_;

  /// Several ways to give each node a territory.
  std::vector<std::vector<std::uint8_t>> cuts_;
  int cutsMade_ = 0;
  std::vector<std::uint8_t> territoryOf_;
  std::vector<std::unique_ptr<Lane>> lanes_;
  int rounds_;
};

}  // namespace antstick
