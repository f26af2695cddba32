#include "solver/experiment/generate/picture.hpp"

#include <map>

namespace antstick {

Instance instanceFromPicture(const std::vector<std::string>& rows) {
  constexpr int kAfterLetters = 26;
  Grid grid(countOf(rows.front()), countOf(rows));
  std::map<int, Cell> starts;
  std::map<int, Cell> goals;
  for (int index = 0; index < grid.cellCount(); ++index) {
    const Cell cell = grid.cellAt(index);
    const char symbol = rows.at(cell.y).at(cell.x);
    if (symbol == '#') grid.set(cell, kWall);
    if (symbol >= 'a' && symbol <= 'z') starts[symbol - 'a'] = cell;
    if (symbol >= 'A' && symbol <= 'Z') goals[symbol - 'A'] = cell;
    if (symbol >= '0' && symbol <= '9') starts[symbol - '0'] = goals[symbol - '0'] = cell;
    if (symbol == '*') goals[kAfterLetters + index] = cell;
  }
  Instance instance{.grid = std::make_shared<Grid>(grid)};
  for (const auto& [agent, cell] : starts) instance.starts.push_back(cell);
  for (const auto& [agent, cell] : goals) instance.goals.push_back(cell);
  return instance;
}

}  // namespace antstick
