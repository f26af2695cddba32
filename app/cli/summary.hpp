#pragma once

#include <ostream>

#include <nlohmann/json.hpp>

#include "solver/planners/solve.hpp"

namespace antstick::app {

/// For people.
void printSummary(std::ostream& out, const Run& run);
void printFigures(std::ostream& out, const Run& run);
/// For programs: one object, whose keys docs/command-line.md defines.
nlohmann::ordered_json outcomeJson(const Instance& instance, const Outcome& outcome);
void printJson(std::ostream& out, const nlohmann::ordered_json& json);

}  // namespace antstick::app
