#include "solver/formats/format.hpp"
#include "solver/formats/instances/find_files.hpp"
#include "solver/formats/roadmaps/handing_over.hpp"
#include "solver/formats/roadmaps/network_builder.hpp"
#include "solver/model/roadmap.hpp"
#include "solver/model/words.hpp"

namespace antstick {
namespace {

NamedMap readCbsMap(Input& input, const MapReading& reading) {
  const JsonValue root = input.yaml();
  const JsonValue graph = root["roadmap"];
  NetworkBuilder builder(input);
  builder.stepLength = Network::kStepPerEdge;
  const auto vertices = graph.find("vertices");
  for (const std::string& name : vertices ? vertices->keys() : std::vector<std::string>()) {
    const JsonValue pair = (*vertices)[name];
    builder.place(builder.addVertex(name, pair.line()), {pair[0].decimal(), pair[1].decimal()}, pair.line());
  }
  const auto vertexOf = [&](const JsonValue& end) {
    const std::string name = end.spelling();
    if (const auto known = builder.find(name)) return *known;
    if (!vertices) return builder.addVertex(name, end.line());
    const std::vector<int> lines = linesWith(input.text(), name);
    const auto line = std::ranges::lower_bound(lines, graph.line());
    return builder.vertexNamed(name, line == lines.end() ? graph.line() : *line);
  };
  const bool bothWays = graph["undirected"].truth();
  const JsonValue edges = graph["edges"];
  std::set<int> loops;
  for (int index = 0; index < edges.size(); ++index) {
    const int from = vertexOf(edges[index][0]);
    const int to = vertexOf(edges[index][1]);
    if (from == to) loops.insert(from);
    if (from != to) builder.add({from, to, {}, bothWays, graph.line()});
  }
  if (!graph["allow_wait_actions"].truth() && loops.size() < builder.network.vertices.size())
    builder.doubt("forbids waiting on some vertices, but here an agent may wait anywhere");
  return builder.finish(reading);
}

Scenario readCbsAgents(Input& input, const MapReading& /*reading*/) {
  const JsonValue root = input.yaml();
  Scenario scenario{.name = input.name(),
                    .map = baseName(input.name()),
                    .mode = Mode::Mapf,
                    .naming = Scenario::Naming::Names};
  const auto agents = root.find("agents");
  for (int index = 0; agents && index < agents->size(); ++index) {
    const JsonValue agent = (*agents)[index];
    agent.dismiss({"name"}, "a plan names the agents by their positions");
    scenario.addNamed(scenario.starts, agent["start"].spelling(), agent.line());
    scenario.addNamed(scenario.goals, agent["goal"].spelling(), agent.line());
    scenario.agentNames.push_back("agent" + std::to_string(index));
  }
  return scenario;
}

}  // namespace

void writeCbsRoadmap(std::ostream& out, const Instance& instance) {
  const Roadmap& roadmap = *instance.grid->roadmap();
  const Network& network = roadmap.network();
  if (roadmap.placeCount() > roadmap.vertexCount() || !instance.rules().labelled)
    throw Error(
        "a roadmap in YAML has labelled agents and one step per edge. Use the mode mapf, and the step length "
        "'edge'");
  const auto quoted = [&](int vertex) { return spelledOut(roadmap.nameOf(vertex)); };
  out << "roadmap:\n  undirected: " << (roadmap.hasOneWays() ? "false" : "true")
      << "\n  allow_wait_actions: true\n  vertices:\n";
  for (int vertex = 0; vertex < roadmap.vertexCount(); ++vertex) {
    const Position position = network.vertices[vertex].position;
    out << "    " << quoted(vertex) << ": [" << decimal(position.x, 6) << ", " << decimal(position.y, 6)
        << "]\n";
  }
  out << "  edges:" << (network.edges.empty() ? " []\n" : "\n");
  for (const Network::Edge& edge : network.edges) {
    if (edge.way != Network::Way::Backwards)
      out << "    - [" << quoted(edge.from) << ", " << quoted(edge.to) << "]\n";
    if (edge.way != Network::Way::Forwards && roadmap.hasOneWays())
      out << "    - [" << quoted(edge.to) << ", " << quoted(edge.from) << "]\n";
  }
  out << "agents:\n";
  for (AgentId agent = 0; agent < instance.agentCount(); ++agent)
    out << "  - name: agent" << agent << "\n    start: " << quoted(Roadmap::placeOf(instance.starts[agent]))
        << "\n    goal: " << quoted(Roadmap::placeOf(instance.goals[agent])) << '\n';
}

const Format kCbsRoadmapFormat{
    .name = "cbs_roadmap",
    .title = "YAML roadmap",
    .patterns = "*.yaml *.yml",
    .kind = FileKind::Instance,
    .recognise = [](const Head& head) { return Head::weakly(head.hasTopKey("roadmap")); },
    .readMap = readCbsMap,
    .readAgents = readCbsAgents};

}  // namespace antstick
