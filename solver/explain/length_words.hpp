#pragma once

#include <optional>

#include "solver/explain/dossier.hpp"
#include "solver/explain/profile.hpp"
#include "solver/explain/proof.hpp"

namespace antstick {

// Why a run takes as long as it does: its critical path, and the proofs that no plan is faster.

/// What is known of the best plan for a run's instance.
struct Prospect {
  std::optional<Proof> proof;
  /// No plan is faster. The optimal planner can prove more than `proof` does.
  Step atLeast = 0;
  /// The makespan of the fastest plan that the optimal planner has found.
  std::optional<Step> possible;
  /// Whether more is being worked out.
  bool searching = false;
  /// Why `atLeast` is above the proof.
  std::vector<Strait> doorway;
  /// For a labelled plan that has no bound of its own: how its cost stands to the least, in words.
  std::string cost;
};

/// "is 120 moves and 9 waits, by 3 agents in turn".
std::string makeUpOf(const std::vector<Leg>& legs);

/// The legs around `step`.
Dossier criticalPathDossier(const History& history, const Profile& profile, Step step);
Dossier proofDossier(const History& history, const Prospect& prospect);
Dossier doorwayDossier(const Map& map, const Prospect& prospect);

}  // namespace antstick
