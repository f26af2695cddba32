#include "solver/experiment/generate/terrain.hpp"
#include "solver/model/error.hpp"
#include "solver/model/roadmap.hpp"
#include "solver/model/words.hpp"

namespace antstick {

Grid generateStreets(int vertices, int columns, Random& random) {
  using Way = Network::Way;
  constexpr double kBlock = 20;
  constexpr int kAvenueEvery = 4;
  constexpr int kPlacesPerVertex = 8;
  if (vertices > limits::kPlaces / kPlacesPerVertex)
    throw Error("a generated roadmap has at most " + grouped(limits::kPlaces / kPlacesPerVertex) +
                " vertices");
  Network town{.unit = "m", .yIsUp = false, .stepLength = kBlock / 4};
  const auto jitter = [&] { return random.between(-40, 40) / 10.0; };
  for (int vertex = 0; vertex < vertices; ++vertex) {
    const int row = vertex / columns;
    town.vertices.push_back(
        {"v" + std::to_string(vertex), {vertex % columns * kBlock + jitter(), row * kBlock + jitter()}});
  }
  const auto join = [&](int from, int to, Way way) {
    const double length = distanceBetween(town.vertices[from].position, town.vertices[to].position);
    town.edges.push_back({from, to, std::round(10 * length) / 10, way});
  };
  const auto wayOf = [&](int line, int last) {
    return line % kAvenueEvery == 0 || line >= last ? Way::Both
           : line % 2 == 0                          ? Way::Backwards
                                                    : Way::Forwards;
  };
  // Each row is whole, and ends on the two avenues at the sides.
  for (int vertex = 0; vertex < vertices; ++vertex) {
    if (vertex % columns + 1 < columns && vertex + 1 < vertices)
      join(vertex, vertex + 1, wayOf(vertex / columns, vertices / columns - 1));
    const Way way = wayOf(vertex % columns, columns - 1);
    if (vertex + columns < vertices && (way == Way::Both || random.below(3) > 0))
      join(vertex, vertex + columns, way);
  }
  return Grid(std::make_shared<const Roadmap>(std::move(town)));
}

}  // namespace antstick
