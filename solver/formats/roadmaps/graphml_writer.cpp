#include "solver/formats/instances/map_file.hpp"
#include "solver/formats/roadmaps/graphml.hpp"
#include "solver/model/roadmap.hpp"
#include "solver/model/words.hpp"

namespace antstick {
namespace {

std::string escapedForXml(std::string_view text) {
  std::string escaped;
  for (const char c : text) {
    if (std::string_view("&<>'\"\\\n").find(c) == std::string_view::npos) {
      escaped += c;
    } else {
      escaped += "&#" + std::to_string(c) + ";";
    }
  }
  return escaped;
}

std::string datum(std::string_view key, std::string_view value) {
  return "<data key='" + std::string(key) + "'>" + escapedForXml(value) + "</data>";
}

std::string spelled(Position position) { return exact(position.x) + " " + exact(position.y); }

void beginGraphMl(std::ostream& out, std::initializer_list<std::array<const char*, 3>> keys, bool directed) {
  out << "<?xml version='1.0' encoding='utf-8'?>\n<graphml xmlns='http://graphml.graphdrawing.org/xmlns'>\n";
  for (const auto& [name, owner, type] : keys)
    out << "<key id='" << name << "' for='" << owner << "' attr.name='" << name << "' attr.type='" << type
        << "'/>\n";
  out << "<graph edgedefault='" << (directed ? "directed" : "undirected") << "'>\n";
}

/// Calls `write(from, to)` for each arc. Not every reader takes a graph with edges of both kinds.
void forEachArc(const Network::Edge& edge, bool directed, const auto& write) {
  if (edge.way != Network::Way::Backwards) write(edge.from, edge.to);
  if (directed && edge.way != Network::Way::Forwards) write(edge.to, edge.from);
}

void writeGraphData(std::ostream& out, const Network& network) {
  out << datum("step_length",
               network.stepLength == Network::kStepPerEdge ? "edge" : exact(network.stepLength));
  if (!network.unit.empty()) out << datum("unit", network.unit);
  if (!network.yIsUp) out << datum("y_axis", "down");
  if (network.isLaidOut) out << datum("laid_out", "true");
  std::string levels;
  for (const std::string& level : network.levels) levels += level + '\n';
  if (!levels.empty()) out << datum("levels", levels);
  std::string walls;
  for (const Network::Wall& wall : network.walls)
    walls += std::to_string(wall.level) + " " + spelled(wall.from) + " " + spelled(wall.to) + ",";
  if (!walls.empty()) out << datum("walls", walls);
  out << '\n';
}

}  // namespace

void writeGraphMl(std::ostream& out, const Roadmap& roadmap) {
  const Network& network = roadmap.network();
  beginGraphMl(out,
               {{"step_length", "graph", "string"},
                {"unit", "graph", "string"},
                {"y_axis", "graph", "string"},
                {"laid_out", "graph", "boolean"},
                {"levels", "graph", "string"},
                {"walls", "graph", "string"},
                {"x", "node", "double"},
                {"y", "node", "double"},
                {"level", "node", "int"},
                {"role", "node", "string"},
                {"length", "edge", "double"},
                {"geometry", "edge", "string"}},
               roadmap.hasOneWays());
  writeGraphData(out, network);
  for (const Network::Vertex& vertex : network.vertices) {
    out << "<node id='" << escapedForXml(vertex.name) << "'>" << datum("x", exact(vertex.position.x))
        << datum("y", exact(vertex.position.y));
    if (vertex.level > 0) out << datum("level", std::to_string(vertex.level));
    if (vertex.role != Network::Role::Plain)
      out << datum("role", vertex.role == Network::Role::Start ? "start" : "station");
    out << "</node>\n";
  }
  for (const Network::Edge& edge : network.edges) {
    forEachArc(edge, roadmap.hasOneWays(), [&](int from, int to) {
      out << "<edge source='" << escapedForXml(network.vertices[from].name) << "' target='"
          << escapedForXml(network.vertices[to].name) << "'>" << datum("length", exact(edge.length));
      std::string curve;
      for (const Position bend :
           from == edge.from ? edge.bends : std::vector(edge.bends.rbegin(), edge.bends.rend()))
        curve += spelled(bend) + ", ";
      if (!curve.empty())
        out << datum("geometry", "LINESTRING (" + spelled(network.vertices[from].position) + ", " + curve +
                                     spelled(network.vertices[to].position) + ")");
      out << "</edge>\n";
    });
  }
  out << "</graph>\n</graphml>\n";
}

void writeCcbsGraph(std::ostream& out, const Roadmap& roadmap) {
  const Network& network = roadmap.network();
  beginGraphMl(out, {{"coords", "node", "string"}}, true);
  // It takes a node's number from its id.
  for (int number = 0; const Network::Vertex& vertex : network.vertices)
    out << "<node id='n" << number++ << "'>"
        << datum("coords", exact(vertex.position.x) + "," + exact(vertex.position.y)) << "</node>\n";
  for (const Network::Edge& edge : network.edges)
    forEachArc(edge, true,
               [&](int from, int to) { out << "<edge source='n" << from << "' target='n" << to << "'/>\n"; });
  out << "</graph>\n</graphml>\n";
}

void writeKeptMap(std::ostream& out, const Grid& grid) {
  grid.roadmap() != nullptr ? writeGraphMl(out, *grid.roadmap()) : writeMap(out, grid);
}

}  // namespace antstick
