#pragma once

#include <string>
#include <vector>

#include "solver/model/cell.hpp"

namespace antstick {

/// A weighted graph as people describe it, in its own units. Two vertices have one edge at most.
struct Network {
  /// As the step length: every edge takes one step.
  static constexpr double kStepPerEdge = 0;

  enum class Role : std::uint8_t { Plain, Station, Start };
  /// Forwards is from `from` to `to`.
  enum class Way : std::uint8_t { Both, Forwards, Backwards };

  struct Vertex {
    std::string name;
    Position position;
    int level = 0;
    Role role = Role::Plain;
    friend bool operator==(const Vertex&, const Vertex&) = default;
  };
  struct Edge {
    /// `from` is the lower.
    int from = 0;
    int to = 0;
    double length = 0;
    Way way = Way::Both;
    /// The corners of its curve, between the two vertices.
    std::vector<Position> bends;
    std::pair<int, int> ends() const { return {from, to}; }
    friend bool operator==(const Edge&, const Edge&) = default;
  };
  /// Only to look at.
  struct Wall {
    Position from;
    Position to;
    int level = 0;
    friend bool operator==(const Wall&, const Wall&) = default;
  };

  std::vector<Vertex> vertices;
  /// By `from`, and then by `to`.
  std::vector<Edge> edges;
  std::vector<Wall> walls;
  /// Their names, if there are several.
  std::vector<std::string> levels;
  /// "m", or empty if it is not known.
  std::string unit;
  bool yIsUp = true;
  /// Whether the positions are antstick's, because the file has none.
  bool isLaidOut = false;
  double stepLength = 1;

  /// The unit moves that a length takes.
  Total stepsFor(double length) const;
  Total placeCount() const;
  int oneWayCount() const;
  /// "2.5 m".
  std::string inWords(double length) const;
  /// "steps of 2.5 m", or "a step per edge".
  std::string stepInWords() const;
  bool isLift(const Edge& edge) const { return vertices[edge.from].level != vertices[edge.to].level; }
  /// Adds the edge between two vertices in its place, or replaces it. `edge.from` may be the higher.
  void join(Edge edge);

  friend bool operator==(const Network&, const Network&) = default;
};

/// The same edge with the lower vertex first.
Network::Edge upright(Network::Edge edge);

}  // namespace antstick
