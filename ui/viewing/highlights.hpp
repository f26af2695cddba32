#pragma once

#include <optional>
#include <vector>

#include "solver/experiment/diff.hpp"
#include "solver/explain/profile.hpp"
#include "solver/explain/proof.hpp"
#include "solver/explain/stretch.hpp"

namespace antstick::ui {

/// What is drawn over a run to explain the whole of it. Each may be empty.
struct Highlights {
  std::vector<Leg> criticalPath;
  std::optional<Proof> proof;
  std::vector<Strait> doorway;
  Stretch stretch;
  /// In a fork that is set against its parent.
  std::vector<AgentChange> affected;
  /// Places that are changed, or would be, and the one way that they would go.
  std::vector<Cell> marked;
  std::optional<Heading> markedWay;
};

}  // namespace antstick::ui
