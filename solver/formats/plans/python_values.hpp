#pragma once

#include <string>
#include <vector>

#include "solver/formats/text/text.hpp"
#include "solver/model/plan.hpp"

namespace antstick {

inline constexpr int kMostPrintedPlans = 10'000;

struct PrintedPath {
  /// Pairs as they are written. It may be empty.
  Path cells;
  /// The step at which each of its lines begins, with that line.
  std::vector<std::pair<Step, int>> lines;
  /// The number in its key, or in the words before it on its line.
  std::optional<int> label;
};

struct PrintedPlan {
  std::vector<PrintedPath> paths;
  int firstLine = 0;
  int lastLine = 0;
  /// Why it cannot be read, and where. Empty if it can.
  std::string fault;
  int faultLine = 0;
};

/// Finds the first `most` plans among whatever a Python program has printed. A pair, a path and a plan may
/// each be a list, a tuple, a NumPy array or a call such as `deque(...)`, and a plan also a dict. Only where
/// there is no such plan, paths on successive lines make one. Throws `Error` past the limits.
std::vector<PrintedPlan> findPrintedPlans(const Text& text, std::size_t most);

}  // namespace antstick
