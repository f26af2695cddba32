#pragma once

#include <functional>

#include "solver/formats/instances/setup.hpp"
#include "solver/formats/text/input.hpp"

namespace antstick {

// What the readers of maps and agents that are plain rows of text share.

/// The next line that is neither a comment nor a spreadsheet's empty row.
std::optional<std::string_view> nextDataLine(Lines& lines);

/// The next data line as exactly `count` whole numbers. `what` names them in the error.
std::vector<int> readNumbers(Lines& lines, std::size_t count, const std::string& what);

/// What a character stands for. Throws `Error` for one that the format lacks.
using Alphabet = std::function<Weight(char symbol, Cell cell)>;

/// Reads a map's rows, beginning with `first` if that has been taken already. Blanks between the cells are
/// passed over.
Grid readRows(Lines& lines, int width, int height, const Alphabet& alphabet,
              std::optional<std::string_view> first = {});

/// An error for an alphabet to throw.
Error unknownSymbol(char symbol, Cell cell, const std::string& cure);

/// A count, and then a line of start row, start column, goal row and goal column per agent.
void readRowFirstAgents(Lines& lines, Scenario& scenario);

inline NamedMap mapOf(const Input& input, Grid grid) {
  return {input.name(), std::make_shared<const Grid>(std::move(grid))};
}

}  // namespace antstick
