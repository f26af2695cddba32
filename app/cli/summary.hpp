#pragma once

#include <ostream>

#include "solver/planners/solve.hpp"

namespace antstick::app {

/// For people.
void printSummary(std::ostream& out, const Run& run);
void printFigures(std::ostream& out, const Run& run);
/// For programs: one object, whose keys docs/command-line.md defines.
void printJson(std::ostream& out, const Instance& instance, const Outcome& outcome);

}  // namespace antstick::app
