#pragma once

#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include "solver/model/run.hpp"

namespace antstick {

/// One figure of a run, as both programs report it.
struct Figure {
  std::string_view key;  ///< In JSON and CSV.
  std::string_view label;
  std::string_view meaning;
  std::variant<Total, double> value;
  int places = 1;
  /// False for one that says nothing about this kind of run, and is there for programs alone.
  bool matters = true;

  double number() const;
  std::string text() const;
};

std::vector<Figure> figuresOf(const Run& run);
/// Those that matter.
std::vector<Figure> shownFiguresOf(const Run& run);

/// The figures that both runs have, but for bounds and for those that are 0 in both.
std::vector<std::pair<Figure, Figure>> sharedFigures(const Run& a, const Run& b);

/// Whether the makespan or the sum of costs, whichever its mode minimises, meets its proven bound.
bool isProvenOptimal(const Run& run);

}  // namespace antstick
