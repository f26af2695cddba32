#pragma once

#include <functional>

#include <nlohmann/json.hpp>

#include "solver/planners/solve.hpp"

namespace antstick::app {

// All printing is to standard output.

/// For people.
void printSummary(const Run& run);
void printFigures(const Run& run);
/// A label, and figures in columns.
void printFigureRow(std::string_view label, const std::vector<std::string>& cells);
/// Ends a list that shows only its first items.
void printRest(int count, int shown);
/// What `convert` makes of each item, as an array even if there is none.
nlohmann::ordered_json listJson(const auto& items, const auto& convert) {
  nlohmann::ordered_json list = nlohmann::ordered_json::array();
  for (const auto& item : items) list.push_back(std::invoke(convert, item));
  return list;
}
/// Under their keys.
void addFigures(nlohmann::ordered_json& json, const Run& run);
/// For programs: one object, whose keys docs/command-line.md defines.
nlohmann::ordered_json outcomeJson(const Instance& instance, const Outcome& outcome);
/// `[x, y]`, or on a roadmap the name.
nlohmann::ordered_json placeJson(const Map& map, Cell place);
/// The counts of a roadmap. An empty object for a grid.
nlohmann::ordered_json roadmapJson(const Map& map);

void printJson(const nlohmann::ordered_json& json);

}  // namespace antstick::app
