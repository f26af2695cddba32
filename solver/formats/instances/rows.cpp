#include "solver/formats/instances/rows.hpp"

#include "solver/model/limits.hpp"
#include "solver/model/words.hpp"

namespace antstick {
namespace {

constexpr std::string_view kNumberSeparators = " \t,;\"";

}  // namespace

std::optional<std::string_view> nextDataLine(Lines& lines) {
  auto line = lines.next();
  while (line && isCommentOrEmptyRow(*line)) line = lines.next();
  return line;
}

std::vector<int> readNumbers(Lines& lines, std::size_t count, const std::string& what) {
  const auto line = nextDataLine(lines);
  if (!line) lines.fail("the file ends before " + what);
  std::vector<int> numbers;
  const auto words = split(line->substr(0, line->find('#')), kNumberSeparators);
  for (const std::string_view word : words) {
    if (const auto number = parseWhole(word)) numbers.push_back(*number);
  }
  if (words.size() != count || numbers.size() != count)
    lines.fail("expected " + what + ", but found " + excerpt(*line));
  lines.take();
  return numbers;
}

Error unknownSymbol(char symbol, Cell cell, const std::string& cure) {
  const std::string shown = symbol >= ' ' && symbol <= '~' ? excerpt({&symbol, 1}) + " " : "";
  return Error{"unknown character " + shown + "in column " + std::to_string(cell.x + 1) + ". " + cure};
}

Grid readRows(Lines& lines, int width, int height, const Alphabet& alphabet,
              std::optional<std::string_view> first) {
  Grid grid = lines.atThisLine([&] { return Grid(width, height); });
  for (int y = 0; y < height; ++y) {
    const auto row = y == 0 && first ? first : lines.next();
    if (!row)
      lines.fail("the file ends after " + counted(y, "row") + ", but the header says height " +
                 std::to_string(height));
    // Only one cell to a word makes the blanks separators. Elsewhere a blank may stand for a cell.
    const auto words = row->find_first_of(kNumberSeparators) == std::string_view::npos
                           ? std::vector{*row}
                           : split(*row, kNumberSeparators);
    std::string cells;
    for (const std::string_view word : words) cells += word;
    if (words.size() > 1 && words.size() != cells.size()) cells = *row;
    lines.atThisLine([&] {
      for (int x = 0; x < std::min(width, countOf(cells)); ++x) grid.set({x, y}, alphabet(cells[x], {x, y}));
    });
    if (countOf(cells) != width) {
      lines.fail("this row has " + counted(countOf(cells), "cell") + ", but the header says width " +
                 std::to_string(width) +
                 (countOf(cells) == height ? ". Are width and height exchanged?" : ""));
    }
    lines.take();
  }
  return grid;
}

void readRowFirstAgents(Lines& lines, Scenario& scenario) {
  const int count = readNumbers(lines, 1, "the number of agents").front();
  if (count < 0 || count > limits::kAgents)
    lines.fail("the number of agents must be from 0 to " + grouped(limits::kAgents));
  for (int agent = 0; agent < count; ++agent) {
    const auto row = readNumbers(lines, 4,
                                 "start row, start column, goal row and goal column for agent " +
                                     std::to_string(agent) + " of " + grouped(count));
    scenario.add({row[1], row[0], lines.number()}, {row[3], row[2], lines.number()});
  }
}

}  // namespace antstick
