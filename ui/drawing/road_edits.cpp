#include "ui/drawing/road_edits.hpp"

#include <complex>

#include "solver/formats/text/text.hpp"
#include "solver/model/error.hpp"
#include "solver/model/words.hpp"

namespace antstick::ui {
namespace {

const Roadmap& roadmapOf(const Sketch& sketch) { return *sketch.grid.roadmap(); }

void editNetwork(Sketch& sketch, const std::function<void(Network&)>& edit, bool keepsFrame = true) {
  Network network = roadmapOf(sketch).network();
  edit(network);
  if (network.placeCount() > std::max(kMostPlacesToEdit, roadmapOf(sketch).placeCount()))
    throw Error("the editor holds at most " + counted(kMostPlacesToEdit, "place"));
  sketch.grid = Grid(std::make_shared<const Roadmap>(
      std::move(network), keepsFrame ? std::optional(roadmapOf(sketch).frame()) : std::nullopt));
}

/// To about a twentieth of a map unit, so that the numbers in a file stay short.
Position ownPosition(const Sketch& sketch, Position position, int level) {
  const Frame& frame = roadmapOf(sketch).frame();
  const double digits = std::pow(10, std::ceil(std::log10(20 * frame.scale)));
  const Position own = frame.own(position, level);
  return {std::round(own.x * digits) / digits, std::round(own.y * digits) / digits};
}

double spanOf(const Network& network, int from, int to) {
  return distanceBetween(network.vertices[from].position, network.vertices[to].position);
}

}  // namespace

Grid emptyRoadmap(int width, int height) {
  return Grid(std::make_shared<const Roadmap>(
      Network{.yIsUp = false}, Frame{.levelSize = {1.0 * width, 1.0 * height}, .yIsUp = false}));
}

std::optional<int> vertexNear(const Sketch& sketch, Position position, double reach) {
  std::optional<int> nearest;
  for (int vertex = 0; vertex < roadmapOf(sketch).vertexCount(); ++vertex) {
    if (const double distance = distanceBetween(roadmapOf(sketch).positionOf(vertex), position);
        distance < reach)
      std::tie(reach, nearest) = std::pair(distance, vertex);
  }
  return nearest;
}

int addVertex(Sketch& sketch, Position position) {
  int number = roadmapOf(sketch).vertexCount();
  while (roadmapOf(sketch).vertexNamed("v" + std::to_string(number))) ++number;
  const int level = roadmapOf(sketch).frame().levelAt(position);
  editNetwork(sketch, [&](Network& network) {
    network.vertices.push_back({"v" + std::to_string(number), ownPosition(sketch, position, level), level});
  });
  return roadmapOf(sketch).vertexCount() - 1;
}

void moveVertex(Sketch& sketch, int vertex, Position position) {
  const Network& before = roadmapOf(sketch).network();
  editNetwork(sketch, [&](Network& network) {
    network.vertices[vertex].position = ownPosition(sketch, position, network.vertices[vertex].level);
    for (Network::Edge& edge : network.edges) {
      if ((edge.from != vertex && edge.to != vertex) || network.isLaidOut || network.isLift(edge)) continue;
      const auto pointOf = [](Position point) { return std::complex(point.x, point.y); };
      const auto chordIn = [&](const Network& in) {
        return pointOf(in.vertices[edge.to].position) - pointOf(in.vertices[edge.from].position);
      };
      if (std::abs(chordIn(before)) < 1e-9) {
        edge = {edge.from, edge.to, std::abs(chordIn(network)), edge.way};
        continue;
      }
      // A curve turns and stretches with the line between its ends.
      const std::complex factor = chordIn(network) / chordIn(before);
      edge.length = std::min(limits::kCoordinate, edge.length * std::abs(factor));
      for (Position& bend : edge.bends) {
        const std::complex moved = pointOf(network.vertices[edge.from].position) +
                                   (pointOf(bend) - pointOf(before.vertices[edge.from].position)) * factor;
        bend = {moved.real(), moved.imag()};
      }
    }
  });
}

void removeVertex(Sketch& sketch, int vertex) {
  const Cell gone = Roadmap::cellOf(vertex);
  while (sketch.hasPieceOn(gone)) sketch.removeAt(gone);
  const auto renumber = [&](int other) { return other > vertex ? other - 1 : other; };
  editNetwork(sketch, [&](Network& network) {
    network.vertices.erase(network.vertices.begin() + vertex);
    std::erase_if(network.edges,
                  [&](const Network::Edge& edge) { return edge.from == vertex || edge.to == vertex; });
    for (Network::Edge& edge : network.edges)
      std::tie(edge.from, edge.to) = std::pair(renumber(edge.from), renumber(edge.to));
  });
  for (std::vector<Cell>* cells : {&sketch.starts, &sketch.goals}) {
    for (Cell& cell : *cells) cell = Roadmap::cellOf(renumber(Roadmap::placeOf(cell)));
  }
}

bool renameVertex(Sketch& sketch, int vertex, const std::string& name) {
  const std::string clean = cleanName(name);
  if (clean.empty() || roadmapOf(sketch).vertexNamed(clean).value_or(vertex) != vertex) return false;
  editNetwork(sketch, [&](Network& network) { network.vertices[vertex].name = clean; });
  return true;
}

void addEdge(Sketch& sketch, int from, int to) {
  if (from == to || roadmapOf(sketch).edgeJoining(from, to)) return;
  editNetwork(sketch, [&](Network& network) { network.join({from, to, spanOf(network, from, to)}); });
}

void removeEdge(Sketch& sketch, int edge) {
  editNetwork(sketch, [&](Network& network) { network.edges.erase(network.edges.begin() + edge); });
}

void setLength(Sketch& sketch, int edge, double length) {
  editNetwork(sketch, [&](Network& network) { network.edges[edge].length = length; });
}

void turnEdge(Sketch& sketch, int edge) {
  using Way = Network::Way;
  editNetwork(sketch, [&](Network& network) {
    Way& way = network.edges[edge].way;
    way = way == Way::Both ? Way::Forwards : way == Way::Forwards ? Way::Backwards : Way::Both;
  });
}

void setStepLength(Sketch& sketch, double length) {
  editNetwork(
      sketch, [&](Network& network) { network.stepLength = length; },
      roadmapOf(sketch).network().edges.empty());
}

void makeRoom(Sketch& sketch) {
  if (sketch.grid.roadmap() != nullptr && !roadmapOf(sketch).frame().holds(roadmapOf(sketch).network()))
    editNetwork(sketch, [](Network&) {}, false);
}

}  // namespace antstick::ui
