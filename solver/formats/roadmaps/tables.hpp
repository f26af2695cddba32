#pragma once

#include <ostream>

#include "solver/formats/text/csv.hpp"
#include "solver/model/instance.hpp"

namespace antstick {

/// `from,to,length,one_way`, and the positions. A length is its number of steps.
void writeEdgeTable(std::ostream& out, const Roadmap& roadmap);
/// `start,goal`. All must be vertices.
void writeAgentTable(std::ostream& out, const Instance& instance);
/// `x,y`, or `vertex,toward,along`.
inline const char* placeColumnsOf(const Map& map) { return map.isRoadmap() ? "vertex,toward,along" : "x,y"; }
std::string placeAsCells(const Map& map, Cell place);

/// A vertex's name in a table.
inline std::string nameIn(std::string_view cell) { return cleanName(withoutFormulaGuard(cell)); }
/// By its name. A program may have written 3 as "3.0".
std::optional<int> findVertex(const Roadmap& roadmap, std::string_view name);

}  // namespace antstick
