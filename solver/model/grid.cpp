#include "solver/model/grid.hpp"

#include "solver/model/error.hpp"
#include "solver/model/limits.hpp"
#include "solver/model/roadmap.hpp"
#include "solver/model/words.hpp"

namespace antstick {

Grid::Grid(int width, int height, Weight fill) : width_(width), height_(height) {
  if (std::min(width, height) < 1 || std::max(width, height) > limits::kMapSide ||
      std::int64_t{width} * height > limits::kMapCells) {
    throw Error("a map of " + std::to_string(width) + " x " + std::to_string(height) +
                " is outside the limits: 1 to " + grouped(limits::kMapSide) + " cells a side, and " +
                grouped(limits::kMapCells) + " in all");
  }
  weights_.assign(cellCount(), fill);
}

Grid::Grid(std::shared_ptr<const Roadmap> roadmap)
    : Grid(std::clamp(roadmap->placeCount(), 1, limits::kMapSide),
           std::max(0, roadmap->placeCount() - 1) / limits::kMapSide + 1, kWall) {
  std::fill_n(weights_.begin(), roadmap->placeCount(), 1);
  roadmap_ = std::move(roadmap);
}

void Grid::setArrow(Cell cell, Heading heading) {
  arrows_.resize(weights_.size());
  set(cell, 1);
  arrows_[indexOf(cell)] = heading;
}

void Grid::copy(Cell cell, const Grid& other, Cell source) {
  const std::optional<Heading> heading = other.arrow(source);
  heading ? setArrow(cell, *heading) : set(cell, other.weight(source));
}

bool Grid::hasArrows() const {
  return std::ranges::any_of(arrows_, [](std::optional<Heading> heading) { return heading.has_value(); });
}

bool Grid::operator==(const Grid& other) const {
  return width_ == other.width_ && weights_ == other.weights_ &&
         (arrows_ == other.arrows_ || (!hasArrows() && !other.hasArrows())) &&
         (roadmap_ == other.roadmap_ ||
          (roadmap_ && other.roadmap_ && roadmap_->network() == other.roadmap_->network()));
}

void Grid::fill(Region region, Weight weight) {
  for (int y = std::max<int>(0, region.first.y); y <= std::min<int>(region.last.y, height_ - 1); ++y) {
    for (int x = std::max<int>(0, region.first.x); x <= std::min<int>(region.last.x, width_ - 1); ++x)
      set({x, y}, weight);
  }
}

bool Grid::isWeighted() const {
  return std::ranges::any_of(weights_, [](Weight weight) { return weight > 1; });
}

Grid Grid::withoutWeights() const {
  Grid plain = *this;
  for (Weight& weight : plain.weights_) weight = std::min<Weight>(weight, 1);
  return plain;
}

std::vector<Cell> Grid::freeCells() const {
  std::vector<Cell> cells;
  for (int index = 0; index < cellCount(); ++index) {
    if (weights_[index] != kWall) cells.push_back(cellAt(index));
  }
  return cells;
}

}  // namespace antstick
