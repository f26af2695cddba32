#pragma once

#include <string>

#include "solver/experiment/diff.hpp"
#include "solver/experiment/ripple.hpp"
#include "solver/explain/dossier.hpp"

namespace antstick {

/// "3 steps longer; 14 agents affected".
std::string priceOf(const Run& fork, const Run& parent, const Diff& diff);

/// A fork's changes, each with links that edit it and take it back. With its parent and their `diff`, its
/// price too.
Section changesSection(const Run& fork, const Run* parent, const Diff* diff);

/// From how the changes reached an agent, back from agent to agent to the change itself. Empty if they have
/// not reached it by `step`.
Section backToTheChange(const History& fork, const Ripple& ripple, AgentId agent, Step step);

}  // namespace antstick
