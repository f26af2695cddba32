#include "solver/model/graph.hpp"

#include <array>

#include "solver/model/roadmap.hpp"

namespace antstick {
namespace {

/// Opposite directions are adjacent, which `Graph::opposite` relies on.
constexpr std::array<Cell, 8> kDirections{
    {{1, 0}, {-1, 0}, {0, 1}, {0, -1}, {1, 1}, {-1, -1}, {1, -1}, {-1, 1}}};

}  // namespace

struct Graph::Tables {
  Tables(const Map& map, const std::function<void()>& poll, const std::set<PlaceMove>& closed)
      : cells(map.freePlaces()),
        nodes(map.placeCount(), kNoNode),
        isDirected(map.hasOneWays() || !closed.empty()) {
    weights.reserve(cells.size());
    for (Node node = 0; node < countOf(cells); ++node) {
      nodes[map.indexOf(cells[node])] = node;
      weights.push_back(map.weight(cells[node]));
    }
    out.reserve(cells.size() * (map.isRoadmap() ? 3 : static_cast<int>(map.connectivity())));
    for (Node node = 0; node < countOf(cells); ++node) {
      if (poll && node % 0x8000 == 0) poll();
      map.isRoadmap() ? addLinks(map, node) : addDirections(map, node);
    }
    if (map.isRoadmap()) firstArcs.push_back(countOf(out));
    for (const auto& [from, to] : closed) close(map, from, to);
  }

  void add(Node node, Node next, bool leadsThere, bool leadsBack) {
    out.push_back(leadsThere ? next : node);
    if (!isDirected) return;
    in.push_back(leadsBack ? next : node);
    either.push_back(leadsThere || leadsBack ? next : node);
  }

  void addDirections(const Map& map, Node node) {
    const Cell from = cells[node];
    for (int direction = 0; direction < static_cast<int>(map.connectivity()); ++direction) {
      const Cell to{from.x + kDirections[direction].x, from.y + kDirections[direction].y};
      const bool leadsThere = map.allows(from, to);
      const bool leadsBack = isDirected && map.isFree(to) && map.allows(to, from);
      add(node, leadsThere || leadsBack ? nodes[map.indexOf(to)] : node, leadsThere, leadsBack);
    }
  }

  void addLinks(const Map& map, Node node) {
    const Roadmap& roadmap = *map.roadmap();
    const int place = map.indexOf(cells[node]);
    firstArcs.push_back(countOf(out));
    for (const Roadmap::Link link : roadmap.linksOf(place)) {
      const Node next = nodes[link.place];
      if (next == kNoNode) {
        add(node, node, false, false);
      } else {
        add(node, next, link.out != 0, link.in != 0);
      }
      opposites.push_back(
          static_cast<std::uint16_t>(roadmap.link(link.place, place) - roadmap.linksOf(link.place).data()));
    }
  }

  void close(const Map& map, Cell from, Cell to) {
    if (!map.isFree(from) || !map.isFree(to)) return;
    const auto cut = [&](std::vector<Node>& rows, Node node, Node other) {
      const std::size_t degree = static_cast<int>(map.connectivity());
      const auto row = map.isRoadmap()
                           ? std::span(rows).subspan(firstArcs[node], firstArcs[node + 1] - firstArcs[node])
                           : std::span(rows).subspan(node * degree, degree);
      std::ranges::replace(row, other, node);
    };
    cut(out, nodes[map.indexOf(from)], nodes[map.indexOf(to)]);
    cut(in, nodes[map.indexOf(to)], nodes[map.indexOf(from)]);
  }

  std::vector<Cell> cells;
  std::vector<Weight> weights;
  std::vector<Node> nodes;
  bool isDirected;
  std::vector<Node> out;
  // Empty where all moves go both ways.
  std::vector<Node> in;
  std::vector<Node> either;
  // Empty on a grid.
  std::vector<std::uint32_t> firstArcs;
  std::vector<std::uint16_t> opposites;
};

Graph::Graph(const Map& map, const std::function<void()>& poll, const std::set<PlaceMove>& closed)
    : map_(map),
      degree_(map.isRoadmap() ? 0 : static_cast<int>(map.connectivity())),
      weighted_(map.isWeighted()),
      tables_(std::make_shared<const Tables>(map, poll, closed)),
      nodeCount_(countOf(tables_->cells)),
      cells_(tables_->cells.data()),
      weights_(tables_->weights.data()),
      nodes_(tables_->nodes.data()),
      out_(tables_->out.data()),
      in_(tables_->in.empty() ? out_ : tables_->in.data()),
      either_(tables_->in.empty() ? out_ : tables_->either.data()),
      firstArcs_(tables_->firstArcs.data()),
      opposites_(tables_->opposites.data()) {}

Graph Graph::reversed() const {
  Graph turned = *this;
  std::swap(turned.out_, turned.in_);
  return turned;
}

Graph Graph::undirected() const {
  Graph both = *this;
  both.out_ = both.in_ = either_;
  return both;
}

std::vector<Node> Graph::nodesAt(std::span<const Cell> cells) const {
  return mapped(cells, [&](Cell cell) { return nodeAt(cell); });
}

}  // namespace antstick
