#pragma once

#include <algorithm>
#include <cstdint>
#include <memory>
#include <optional>
#include <vector>

#include "solver/model/plan.hpp"
#include "solver/model/region.hpp"

namespace antstick {

/// What it costs to touch a cell: 1 on a plain map, and 0 for a wall.
using Weight = std::uint8_t;
inline constexpr Weight kWall = 0;
inline constexpr Weight kHeaviest = 9;

class Roadmap;

/// A rectangular map of walls and free cells. It also holds the places of a roadmap, as cells in reading
/// order. The roadmap then says which of them are neighbours, and where they lie.
class Grid {
 public:
  /// Throws `Error` for a size past the limits.
  Grid(int width, int height, Weight fill = 1);

  explicit Grid(std::shared_ptr<const Roadmap> roadmap);

  /// Null for a plain grid.
  const Roadmap* roadmap() const { return roadmap_.get(); }

  int width() const { return width_; }
  int height() const { return height_; }
  int cellCount() const { return width_ * height_; }

  bool hasSizeOf(const Grid& other) const { return width_ == other.width_ && height_ == other.height_; }
  bool contains(int x, int y) const { return x >= 0 && y >= 0 && x < width_ && y < height_; }
  bool contains(Cell cell) const { return contains(cell.x, cell.y); }
  int indexOf(Cell cell) const { return cell.y * width_ + cell.x; }
  Cell cellAt(int index) const { return {index % width_, index / width_}; }

  /// Everything off the map is wall.
  Weight weight(Cell cell) const { return contains(cell) ? weights_[indexOf(cell)] : kWall; }
  bool isFree(Cell cell) const { return weight(cell) != kWall; }
  /// That takes its arrow away.
  void set(Cell cell, Weight weight) {
    weights_[indexOf(cell)] = weight;
    if (!arrows_.empty()) arrows_[indexOf(cell)].reset();
  }
  /// No move into or out of a cell may go against its arrow.
  std::optional<Heading> arrow(Cell cell) const {
    return arrows_.empty() || !contains(cell) ? std::nullopt : arrows_[indexOf(cell)];
  }
  /// The cell becomes free, with the weight 1.
  void setArrow(Cell cell, Heading heading);
  /// Takes the weight and the arrow of another grid's cell.
  void copy(Cell cell, const Grid& other, Cell source);

  bool hasArrows() const;
  bool mayHaveArrows() const { return !arrows_.empty(); }

  /// Leaves out what lies off the map.
  void fill(Region region, Weight weight);

  /// A move weighs as much as its heavier cell.
  Distance moveWeight(Cell from, Cell to) const { return std::max({weight(from), weight(to), Weight{1}}); }
  bool isWeighted() const;
  Grid withoutWeights() const;
  /// In reading order.
  std::vector<Cell> freeCells() const;

  bool operator==(const Grid& other) const;

 private:
  int width_;
  int height_;
  std::vector<Weight> weights_;
  /// Empty until there is one.
  std::vector<std::optional<Heading>> arrows_;
  std::shared_ptr<const Roadmap> roadmap_;
};

}  // namespace antstick
