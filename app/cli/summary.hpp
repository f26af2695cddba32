#pragma once

#include <ostream>

#include <nlohmann/json.hpp>

#include "solver/planners/solve.hpp"

namespace antstick::app {

/// For people.
void printSummary(std::ostream& out, const Run& run);
void printFigures(std::ostream& out, const Run& run);
/// A label, and figures in columns.
void printFigureRow(std::ostream& out, std::string_view label, const std::vector<std::string>& cells);
/// Ends a list that shows only its first items.
void printRest(std::ostream& out, int count, int shown);
/// For programs: one object, whose keys docs/command-line.md defines.
nlohmann::ordered_json outcomeJson(const Instance& instance, const Outcome& outcome);
/// `[x, y]`, or on a roadmap the name.
nlohmann::ordered_json placeJson(const Map& map, Cell place);
/// The counts of a roadmap. An empty object for a grid.
nlohmann::ordered_json roadmapJson(const Map& map);

void printJson(std::ostream& out, const nlohmann::ordered_json& json);

}  // namespace antstick::app
