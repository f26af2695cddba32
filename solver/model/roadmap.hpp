#pragma once

#include <optional>
#include <span>

#include "solver/model/frame.hpp"
#include "solver/model/limits.hpp"

namespace antstick {

/// A network whose edges are sticks: chains of places, one step apart. The vertices are the first places, and
/// the places inside the edges follow, edge by edge. It never changes.
class Roadmap {
 public:
  /// To a neighbouring place.
  struct Link {
    int place;
    std::uint32_t edge : 30;
    /// Whether an agent may go there, and whether one may come from there.
    std::uint32_t out : 1;
    std::uint32_t in : 1;
  };
  /// So many steps from the edge's `from`.
  struct Inside {
    int edge;
    int along;
  };

  /// A frame that is given keeps the picture still. Throws `Error` past the limits.
  explicit Roadmap(Network network, std::optional<Frame> frame = {});

  static Cell cellOf(int place) { return {place % limits::kMapSide, place / limits::kMapSide}; }
  static int placeOf(Cell cell) { return cell.y * limits::kMapSide + cell.x; }

  const Network& network() const { return network_; }
  const Frame& frame() const { return frame_; }
  int placeCount() const { return firstInside_.back(); }
  int vertexCount() const { return countOf(network_.vertices); }
  bool isVertex(int place) const { return place < vertexCount(); }
  bool hasOneWays() const { return hasOneWays_; }
  /// Equal for two roadmaps whose places are numbered and joined alike.
  std::uint64_t shape() const { return shape_; }
  /// Whether each place means the same on both: they have one shape, and the same names in the same order.
  bool hasPlacesOf(const Roadmap& other) const { return shape_ == other.shape_ && naming_ == other.naming_; }

  /// By rising place.
  std::span<const Link> linksOf(int place) const {
    return {links_.begin() + firstLink_[place], links_.begin() + firstLink_[place + 1]};
  }
  /// Null unless the two are neighbours.
  const Link* link(int from, int to) const;

  int stepsOf(int edge) const { return firstInside_[edge + 1] - firstInside_[edge] + 1; }
  /// `along` goes from 0 to `stepsOf(edge)`.
  int placeOn(int edge, int along) const;
  /// The place must lie on the edge, or be one of its ends.
  int alongOf(int edge, int place) const;
  Inside insideOf(int place) const;
  std::optional<int> edgeJoining(int vertex, int other) const;

  std::optional<int> vertexNamed(std::string_view name) const;
  /// A vertex's own, and "A–B 3/7" inside an edge.
  std::string nameOf(int place) const;
  /// "A → B: 12.5 m, 5 steps".
  std::string describeEdge(int index) const;
  /// In the order of the names.
  int rankOf(int place) const { return isVertex(place) ? ranks_[place] : place; }

  // In map units.
  Position positionOf(int place) const { return {positions_[place].first, positions_[place].second}; }
  Position positionOn(int edge, double share) const;
  /// From its `from` to its `to`.
  std::vector<Position> curveOf(int edge) const;

 private:
  void linkPlaces();
  void sortNames();

  Network network_;
  Frame frame_;
  bool hasOneWays_;
  std::uint64_t shape_ = 0;
  std::uint64_t naming_ = 0;
  /// Per edge, and one more.
  std::vector<int> firstInside_;
  /// Per place, and one more.
  std::vector<int> firstLink_;
  std::vector<Link> links_;
  std::vector<std::pair<float, float>> positions_;
  std::vector<int> byName_;
  std::vector<int> ranks_;
};

}  // namespace antstick
