#include <map>
#include <set>

#include "solver/formats/format.hpp"
#include "solver/formats/instances/map_file.hpp"
#include "solver/formats/roadmaps/graphml.hpp"
#include "solver/formats/roadmaps/network_builder.hpp"
#include "solver/formats/text/xml.hpp"
#include "solver/model/limits.hpp"
#include "solver/model/words.hpp"

namespace antstick {
namespace {

/// The values of one graph, node or edge, by the names of their keys. What is not asked for is left over.
class GraphMlData {
 public:
  struct Key {
    std::string name;
    std::string owner;
    std::optional<std::string_view> fallback;
  };
  using Keys = std::map<std::string, Key, std::less<>>;

  GraphMlData(const XmlElement& element, const Keys& keys) : element_(element) {
    for (const XmlElement& datum : element.children("data")) {
      const auto key = keys.find(datum["key"]);
      if (key == keys.end()) datum.fail("there is no key " + excerpt(datum["key"]));
      if (has(key->second.name)) datum.fail(excerpt(key->second.name) + " is given twice");
      values_.emplace_back(key->second.name, datum.text());
    }
    for (const auto& [id, key] : keys) {
      if (key.fallback && (key.owner == element.name() || key.owner == "all") && !has(key.name))
        values_.emplace_back(key.name, *key.fallback);
    }
  }

  bool has(std::string_view name) const { return std::ranges::count(values_, name, &Value::first) > 0; }
  /// None for an empty one.
  std::optional<std::string_view> take(std::string_view name) {
    const auto found = std::ranges::find(values_, name, &Value::first);
    if (found == values_.end()) return std::nullopt;
    const std::string_view text = found->second;
    values_.erase(found);
    return text.empty() ? std::nullopt : std::optional(text);
  }
  std::optional<double> number(std::string_view name) {
    const auto text = take(name);
    return text ? std::optional(element_.numberIn(*text, name)) : std::nullopt;
  }
  /// Those `dismissed` only label or describe.
  void leaveTheRest(Input& input, std::initializer_list<std::string_view> dismissed) const {
    for (const auto& [name, text] : values_) {
      if (std::ranges::count(dismissed, name) == 0) input.leave(excerpt(name));
    }
  }

 private:
  using Value = std::pair<std::string_view, std::string_view>;

  const XmlElement& element_;
  std::vector<Value> values_;
};

class GraphMlReader {
 public:
  explicit GraphMlReader(Input& input) : input_(input), builder_(input) {}

  NamedMap read(const MapReading& reading) {
    const XmlElement root = input_.xml();
    if (root.name() != "graphml") root.fail("expected 'graphml', but found " + excerpt(root.name()));
    root.dismiss({"desc"}, "it is a remark");
    for (const XmlElement& key : root.children("key")) readKey(key);
    isCcbs_ = hasKey("coords") && !hasKey("length");
    const std::vector<XmlElement> graphs = root.children("graph");
    if (graphs.empty()) root.fail("the file has no 'graph'");
    const int chosen = chosenGraph(input_, reading, numbersBelow(countOf(graphs)));
    for (const XmlElement& graph : graphs) &graph == &graphs[chosen] ? readGraph(graph) : graph.takeWhole();
    NamedMap map = builder_.finish(reading);
    noteGraphs(map, numbersBelow(countOf(graphs)), chosen);
    return map;
  }

 private:
  void readKey(const XmlElement& key) {
    constexpr std::size_t kMostKeys = 1000;
    const std::optional<XmlElement> fallback = key.child("default");
    const GraphMlData::Key read{
        std::string(key.find("attr.name").value_or(key.find("yfiles.type").value_or(key["id"]))),
        std::string(key.find("for").value_or("all")),
        fallback ? std::optional(fallback->text()) : std::nullopt};
    if (!keys_.emplace(key["id"], read).second) key.fail("the key " + excerpt(key["id"]) + " is there twice");
    if (keys_.size() > kMostKeys) key.fail("the file passes the limit of " + counted(kMostKeys, "key"));
    key.dismiss({"attr.type", "desc"}, "a value is read by its meaning");
  }

  static std::vector<double> numbersIn(const XmlElement& element, std::string_view text,
                                       std::string_view what) {
    std::vector<double> numbers;
    for (const std::string_view word : split(text, " ,()[]\n"))
      numbers.push_back(element.numberIn(word, what));
    return numbers;
  }

  int levelOf(const XmlElement& element, double number) const {
    if (number < 0 || number >= std::max(1, countOf(builder_.network.levels)))
      element.fail("there is no level " + rounded(number));
    return static_cast<int>(number);
  }

  /// Those that antstick writes.
  void readOwnData(const XmlElement& graph, GraphMlData& data) {
    Network& network = builder_.network;
    if (const auto step = data.take("step_length")) {
      builder_.stepLength = *step == "edge" ? Network::kStepPerEdge : graph.numberIn(*step, "step_length");
      if (*step != "edge" && builder_.stepLength <= 0) graph.fail("the step length must be above 0");
    }
    network.unit = cleanName(data.take("unit").value_or(network.unit));
    network.yIsUp = data.take("y_axis") != "down";
    network.isLaidOut = lowercase(data.take("laid_out").value_or("")) == "true";
    for (const std::string_view level : split(data.take("levels").value_or(""), "\n"))
      network.levels.push_back(cleanName(level));
    if (countOf(network.levels) > limits::kLevels)
      graph.fail("the roadmap passes the limit of " + counted(limits::kLevels, "level"));
    const std::vector<double> walls = numbersIn(graph, data.take("walls").value_or(""), "walls");
    if (walls.size() % 5 != 0) graph.fail("each wall needs a level and four coordinates");
    for (auto wall = walls.begin(); wall != walls.end(); wall += 5)
      builder_.addWall({{wall[1], wall[2]}, {wall[3], wall[4]}, levelOf(graph, wall[0])}, graph.line());
  }

  void readGraph(const XmlElement& graph) {
    GraphMlData data(graph, keys_);
    if (const auto system = data.take("crs")) {
      const std::string crs = lowercase(*system);
      builder_.network.unit = "m";
      if (crs.find("4326") != std::string::npos || crs.find("longlat") != std::string::npos)
        builder_.takeAsDegrees();
    }
    readOwnData(graph, data);
    data.leaveTheRest(input_,
                      {"name", "created_date", "created_with", "simplified", "consolidated", "approach"});
    graph.dismiss({"id", "desc", "parse.nodeids", "parse.edgeids", "parse.order", "parse.maxindegree",
                   "parse.maxoutdegree"},
                  "they help a parser");
    const std::string_view kind = graph.find("edgedefault").value_or("undirected");
    if (kind != "directed" && kind != "undirected")
      graph.fail("'edgedefault' must be directed or undirected, but is " + excerpt(kind));
    for (const auto& [name, count] : {std::pair{"node", "parse.nodes"}, {"edge", "parse.edges"}}) {
      const std::vector<XmlElement> elements = graph.children(name);
      if (const auto stated = graph.find(count); stated && parseWhole(*stated) != countOf(elements))
        builder_.doubt("gives " + excerpt(count) + " as " + excerpt(*stated) + ", but has " +
                       grouped(countOf(elements)));
      for (const XmlElement& element : elements)
        element.name() == "node" ? readNode(element) : readEdge(element, kind == "directed");
    }
    preferLabels();
  }

  /// igraph numbers its nodes, and keeps their names as data.
  void preferLabels() {
    std::vector<Network::Vertex>& vertices = builder_.network.vertices;
    if (std::set(labels_.begin(), labels_.end()).size() != vertices.size()) return;
    for (std::size_t vertex = 0; vertex < vertices.size(); ++vertex) vertices[vertex].name = labels_[vertex];
  }

  void readNode(const XmlElement& node) {
    const int vertex = builder_.addVertex(node["id"], node.line());
    GraphMlData data(node, keys_);
    if (data.has("x") && data.has("y")) {
      const std::optional<double> x = data.number("x");
      if (const std::optional<double> y = data.number("y"); x && y)
        builder_.place(vertex, {*x, *y}, node.line());
    } else if (const auto pair = data.take(data.has("coords") ? "coords" : "pos")) {
      const std::vector<double> numbers = numbersIn(node, *pair, "a position");
      if (numbers.size() != 2) node.fail("a position must be two numbers, but is " + excerpt(*pair));
      builder_.place(vertex, {numbers[0], numbers[1]}, node.line());
    }
    Network::Vertex& added = builder_.network.vertices[vertex];
    if (!builder_.network.levels.empty()) added.level = levelOf(node, data.number("level").value_or(0));
    if (const auto role = data.take("role")) {
      added.role = *role == "start"     ? Network::Role::Start
                   : *role == "station" ? Network::Role::Station
                                        : Network::Role::Plain;
      if (added.role == Network::Role::Plain) input_.leave("the role " + excerpt(*role));
    }
    if (const std::string label = cleanName(data.take("name").value_or(""));
        !label.empty() && added.name == "n" + std::to_string(vertex))
      labels_.push_back(label);
    data.leaveTheRest(input_, {"label", "osmid", "nodeID", "ref", "lon", "lat", "street_count", "r", "g", "b",
                               "size", "color"});
  }

  /// OSMnx writes the curve of an undirected edge from either end.
  std::vector<Position> bendsOf(const XmlElement& edge, std::string_view geometry,
                                const NetworkBuilder::Arc& arc) const {
    if (!geometry.starts_with("LINESTRING"))
      edge.fail("'geometry' must be a LINESTRING, but is " + excerpt(geometry));
    const std::vector<double> numbers =
        numbersIn(edge, geometry.substr(std::min(geometry.find('('), geometry.size())), "geometry");
    if (numbers.size() < 4 || numbers.size() % 2 != 0)
      edge.fail("'geometry' must list at least two points of two numbers each");
    std::vector<Position> points;
    for (auto point = numbers.begin(); point != numbers.end(); point += 2)
      points.push_back({point[0], point[1]});
    const Position source = builder_.network.vertices[arc.from].position;
    if (distanceBetween(points.back(), source) < distanceBetween(points.front(), source))
      std::ranges::reverse(points);
    return {points.begin() + 1, points.end() - 1};
  }

  void readEdge(const XmlElement& edge, bool directed) {
    if (const auto own = edge.find("directed")) directed = *own == "true" || *own == "1";
    edge.find("id");
    NetworkBuilder::Arc arc{.from = builder_.vertexNamed(edge["source"], edge.line()),
                            .to = builder_.vertexNamed(edge["target"], edge.line()),
                            .bothWays = !directed,
                            .line = edge.line()};
    GraphMlData data(edge, keys_);
    arc.length = data.number(data.has("length") ? "length" : "weight");
    if (isCcbs_) {
      if (arc.length.value_or(1) != 1) input_.leave("'weight'");
      arc.length.reset();
      builder_.network.yIsUp = false;
    }
    if (const auto geometry = data.take("geometry")) arc.bends = bendsOf(edge, *geometry, arc);
    if (lowercase(data.take("oneway").value_or("")) == "true" && !directed)
      builder_.doubt("marks some streets as 'oneway', but its graph is undirected, so they go both ways");
    data.leaveTheRest(input_, {"label", "name", "osmid", "id", "key", "ref", "reversed", "from", "to",
                               "highway", "bridge", "tunnel", "junction", "service"});
    builder_.add(std::move(arc));
  }

  bool hasKey(std::string_view name) const {
    return std::ranges::any_of(keys_, [&](const auto& key) { return key.second.name == name; });
  }

  Input& input_;
  NetworkBuilder builder_;
  GraphMlData::Keys keys_;
  bool isCcbs_ = false;
  std::vector<std::string> labels_;
};

}  // namespace

Grid parseKeptMap(const Text& text) {
  Input input(text);
  return text.content.starts_with('<') ? *GraphMlReader(input).read({}).grid : parseMap(text);
}

const Format kGraphMlFormat{
    .name = "graphml",
    .title = "GraphML",
    .patterns = "*.graphml *.xml",
    .kind = FileKind::Map,
    .recognise = [](const Head& head) { return Head::atOnce(head.isXml() && head.mentions("<graphml")); },
    .readMap = [](Input& input, const MapReading& reading) { return GraphMlReader(input).read(reading); }};

}  // namespace antstick
