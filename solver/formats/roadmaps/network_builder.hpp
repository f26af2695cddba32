#pragma once

#include <unordered_map>

#include "solver/formats/instances/setup.hpp"
#include "solver/formats/text/input.hpp"
#include "solver/model/network.hpp"

namespace antstick {

/// Collects what a file says of a graph, and makes a map of it. Each fault is an `Error` with its line.
class NetworkBuilder {
 public:
  struct Arc {
    int from = 0;
    int to = 0;
    /// By default the length of its curve, or 1 where there are no positions.
    std::optional<double> length;
    bool bothWays = false;
    int line = 0;
    std::vector<Position> bends;
  };

  explicit NetworkBuilder(const Input& input) : file_(input.name()) {}

  /// The name must be new.
  int addVertex(std::string_view name, int line);
  /// It must be there.
  int vertexNamed(std::string_view name, int line) const;
  std::optional<int> find(std::string_view name) const;
  void place(int vertex, Position position, int line);
  bool isPlaced(int vertex) const { return placed_[vertex]; }
  void add(Arc arc);
  void addWall(Network::Wall wall, int line);
  /// Positions are longitudes and latitudes, and become metres.
  void takeAsDegrees() { inDegrees_ = true; }
  /// Completes "FILE ...".
  void doubt(const std::string& words);

  /// Merges the arcs into edges, settles the step length, and lays the graph out if it must.
  NamedMap finish(const MapReading& reading);

  /// For a reader to fill in the rest: unit, levels and roles.
  Network network;
  /// The step length that the format prescribes, if it does.
  std::optional<double> stepLength;

 private:
  void requireNear(Position position, int line) const;
  void projectToMetres();
  void mergeArcs();

  std::string file_;
  std::unordered_map<std::string, int> vertices_;
  std::vector<int> lines_;
  std::vector<bool> placed_;
  std::vector<Arc> arcs_;
  bool inDegrees_ = false;
  std::vector<std::string> doubts_;
};

/// Which to read of the graphs in a file, which have these numbers.
int chosenGraph(const Input& input, const MapReading& reading, const std::vector<int>& numbers);
/// Says of a map that its file has those graphs.
void noteGraphs(NamedMap& map, const std::vector<int>& numbers, int chosen);

/// The lines on which `part` stands, in order.
std::vector<int> linesWith(const Text& text, std::string_view part);

}  // namespace antstick
