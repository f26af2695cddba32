#pragma once

#include <optional>

#include "solver/model/instance.hpp"
#include "solver/model/random.hpp"
#include "solver/model/region.hpp"
#include "ui/runs/request.hpp"

namespace antstick::ui {

/// An instance while it is being drawn. Agent `i` is paired with goal `i`, where there is one.
/// Every edit leaves the starts on distinct free cells, and the goals too. One that cannot does nothing.
struct Sketch : Layout {
  enum class Piece : std::uint8_t { Agent, Goal };

  std::vector<Cell>& cellsOf(Piece piece) { return piece == Piece::Agent ? starts : goals; }
  /// With the names of the files that it would be saved as.
  Instance instance(const std::string& stem, Mode mode, Connectivity connectivity) const;
  std::optional<int> indexAt(Piece piece, Cell cell) const;
  bool hasPieceOn(Cell cell) const { return indexAt(Piece::Agent, cell) || indexAt(Piece::Goal, cell); }
  bool canTake(Piece piece, Cell cell) const { return Map(grid).isStop(cell) && !indexAt(piece, cell); }

  /// Along a line with no diagonal gaps. Walls leave out the cells under agents and goals.
  void paint(Cell from, Cell to, Weight weight);
  void paint(Region region, Weight weight);
  /// Gives the free cells on the way the arrow of that way.
  void direct(Cell from, Cell to);
  /// All cells of this one's weight that are connected to it.
  void flood(Cell cell, Weight weight);
  /// The old map's top left corner comes to lie on `corner`. New cells are free, and a pair goes if either of
  /// its cells does.
  void resize(int width, int height, Cell corner);
  /// Returns its index.
  std::optional<int> add(Piece piece, Cell cell);
  void move(Piece piece, int index, Cell to);
  /// An agent takes its goal with it. The other pairs stay as they are.
  void removeAt(Cell cell);
  /// Keeps the first pieces, or adds those of the next rows, off the walls. Throws `Error` if one has no
  /// place.
  void takeRows(Piece piece, std::vector<Scenario::Endpoint> rows, int count);
  /// Adds up to so many pairs, each with a way from its start to its goal.
  void scatter(int pairs, Random& random);
};

}  // namespace antstick::ui
