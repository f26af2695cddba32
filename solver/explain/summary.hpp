#pragma once

#include <optional>

#include "solver/explain/dossier.hpp"
#include "solver/explain/profile.hpp"
#include "solver/explain/proof.hpp"

namespace antstick {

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

inline constexpr const char* kDearestGoals = "The dearest goals";

/// A whole run in a few sentences: what went wrong, why it takes as long as it does, and where it waits.
Dossier summaryOf(const History& history, const Profile& profile, const Prospect& prospect);

/// Where a click on the figure of this key leads: to the first event that it counts, or to what weighs most
/// in it.
std::optional<Subject> causeOf(std::string_view figure, const History& history, const Profile& profile);

/// The legs around `step`.
Dossier criticalPathDossier(const History& history, const Profile& profile, Step step);
Dossier proofDossier(const History& history, const Prospect& prospect);
Dossier doorwayDossier(const Map& map, const Prospect& prospect);

}  // namespace antstick
