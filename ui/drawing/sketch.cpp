#include "ui/drawing/sketch.hpp"

#include "solver/experiment/generate/placement.hpp"
#include "solver/formats/instances/instance_files.hpp"
#include "solver/paths/scatter.hpp"

namespace antstick::ui {

namespace {

void keepPiecesFree(Sketch& sketch, const Grid& before) {
  for (const auto* cells : {&sketch.starts, &sketch.goals}) {
    for (const Cell cell : *cells) {
      if (!sketch.grid.isFree(cell)) sketch.grid.copy(cell, before, cell);
    }
  }
}

}  // namespace

Instance Sketch::instance(const std::string& stem, Mode mode, Connectivity connectivity) const {
  return {
      std::make_shared<const Grid>(grid), starts, goals, mode, connectivity, stem + endingsFor(grid).first,
      stem + endingsFor(grid).second};
}

std::optional<int> Sketch::indexAt(Piece piece, Cell cell) const {
  const std::vector<Cell>& cells = piece == Piece::Agent ? starts : goals;
  const auto found = std::ranges::find(cells, cell);
  return found == cells.end() ? std::nullopt : std::optional(static_cast<int>(found - cells.begin()));
}

void Sketch::paint(Cell from, Cell to, Weight weight) {
  const int across = std::abs(to.x - from.x);
  const int down = std::abs(to.y - from.y);
  for (int x = 0, y = 0; x + y <= across + down;
       ++(Total{2 * x + 1} * down < Total{2 * y + 1} * across ? x : y)) {
    const Cell cell{from.x + (to.x > from.x ? x : -x), from.y + (to.y > from.y ? y : -y)};
    if (grid.contains(cell) && (weight != kWall || !hasPieceOn(cell))) grid.set(cell, weight);
  }
}

void Sketch::paint(Region region, Weight weight) {
  const Grid before = grid;
  grid.fill(region, weight);
  keepPiecesFree(*this, before);
}

void Sketch::direct(Cell from, Cell to) {
  for (Cell cell = from; cell != to;) {
    const bool isFlat = std::abs(to.x - cell.x) >= std::abs(to.y - cell.y);
    const Heading way = isFlat ? (to.x > cell.x ? Heading::East : Heading::West)
                               : (to.y > cell.y ? Heading::South : Heading::North);
    if (grid.isFree(cell)) grid.setArrow(cell, way);
    cell = aheadOf(cell, way);
    if (grid.isFree(cell)) grid.setArrow(cell, way);
  }
}

void Sketch::flood(Cell cell, Weight weight) {
  const Grid before = grid;
  const Weight old = grid.weight(cell);
  for (std::vector<Cell> open{cell}; !open.empty() && old != weight;) {
    const Cell next = open.back();
    open.pop_back();
    if (!grid.contains(next) || grid.weight(next) != old) continue;
    grid.set(next, weight);
    open.insert(open.end(),
                {{next.x + 1, next.y}, {next.x - 1, next.y}, {next.x, next.y + 1}, {next.x, next.y - 1}});
  }
  keepPiecesFree(*this, before);
}

void Sketch::resize(int width, int height, Cell corner) {
  Sketch sized{{Grid(width, height)}};
  const auto moved = [&](Cell cell) { return Cell(cell.x + corner.x, cell.y + corner.y); };
  for (int index = 0; index < grid.cellCount(); ++index) {
    if (const Cell cell = grid.cellAt(index); sized.grid.contains(moved(cell)))
      sized.grid.copy(moved(cell), grid, cell);
  }
  for (std::size_t row = 0; row < std::max(starts.size(), goals.size()); ++row) {
    const auto fits = [&](const std::vector<Cell>& cells) {
      return row >= cells.size() || sized.grid.contains(moved(cells[row]));
    };
    if (!fits(starts) || !fits(goals)) continue;
    if (row < starts.size()) sized.starts.push_back(moved(starts[row]));
    if (row < goals.size()) sized.goals.push_back(moved(goals[row]));
  }
  *this = std::move(sized);
}

std::optional<int> Sketch::add(Piece piece, Cell cell) {
  if (!canTake(piece, cell)) return std::nullopt;
  cellsOf(piece).push_back(cell);
  return countOf(cellsOf(piece)) - 1;
}

void Sketch::move(Piece piece, int index, Cell to) {
  if (canTake(piece, to)) cellsOf(piece)[index] = to;
}

void Sketch::removeAt(Cell cell) {
  if (const auto agent = indexAt(Piece::Agent, cell)) {
    if (starts.size() >= goals.size() && *agent < countOf(goals)) goals.erase(goals.begin() + *agent);
    starts.erase(starts.begin() + *agent);
  } else if (const auto goal = indexAt(Piece::Goal, cell)) {
    goals.erase(goals.begin() + *goal);
    // Its agent goes to the end of the list, where the next new goal will find it.
    if (*goal < countOf(starts))
      std::rotate(starts.begin() + *goal, starts.begin() + *goal + 1, starts.end());
  }
}

void Sketch::takeRows(Piece piece, std::vector<Scenario::Endpoint> rows, int count) {
  std::vector<Cell>& cells = cellsOf(piece);
  cells.resize(std::min(count, countOf(cells)));
  rows.resize(std::clamp(countOf(rows), countOf(cells), count));
  std::ranges::transform(cells, rows.begin(), [](Cell cell) { return Scenario::Endpoint{cell.x, cell.y}; });
  moveOffWalls(rows, count, grid);
  for (const Scenario::Endpoint& row : std::span(rows).subspan(cells.size())) {
    if (!grid.contains(row.x, row.y) || !add(piece, {row.x, row.y}))
      throw Error("line " + std::to_string(row.line) + " of the scenario has no free cell on this map");
  }
}

void Sketch::scatter(int pairs, Random& random) {
  Instance filled = instance("", {}, Connectivity::Four);
  antstick::scatter(filled, pairs, random);
  starts = filled.starts;
  goals = filled.goals;
}

}  // namespace antstick::ui
