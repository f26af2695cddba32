#pragma once

#include "solver/experiment/diff.hpp"
#include "solver/explain/dossier.hpp"

namespace antstick {

// A comparison in words, for the inspector. Its links lead into run A.

/// Where the runs part and who loses and gains most, or where tasks keep coming, how many each run finishes.
Section comparisonSection(const Run& a, const Run& b, const Diff& diff);

/// One agent of A in both runs, and what it does in B at `step`.
Section storyInBoth(const History& a, const History& b, AgentId agent, Step step);

}  // namespace antstick
