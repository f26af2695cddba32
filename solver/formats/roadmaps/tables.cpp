#include "solver/formats/roadmaps/tables.hpp"

#include "solver/formats/format.hpp"
#include "solver/formats/roadmaps/network_builder.hpp"
#include "solver/model/event.hpp"
#include "solver/model/roadmap.hpp"
#include "solver/model/words.hpp"

namespace antstick {
namespace {

using ColumnNames = std::initializer_list<std::string_view>;

/// The first of these that the table has, or the first.
std::string_view columnAmong(const CsvTable& table, ColumnNames names) {
  const auto* found = std::ranges::find_if(names, [&](std::string_view name) { return table.has(name); });
  return *(found != names.end() ? found : names.begin());
}

Head::Clue headerWith(const Head& head, ColumnNames first, ColumnNames second) {
  return head.find([&](const Head::Line& line) {
    const auto parts = split(line.text, ",;\t\"");
    return line.hasAnyWord(first) && line.hasAnyWord(second) &&
           std::ranges::find_first_of(parts, first) != parts.end() && !line.setsAKey() &&
           !line.hasWord("step");
  });
}

class EdgeRow {
 public:
  EdgeRow(const Input& input, const CsvTable& table, const CsvTable::Row& row)
      : input_(input), table_(table), row_(row) {}

  void addTo(NetworkBuilder& builder) const {
    const int from = endOf(builder, columnAmong(table_, {"from", "source", "u"}), "from_x", "from_y");
    const int to = endOf(builder, columnAmong(table_, {"to", "target", "v"}), "to_x", "to_y");
    builder.add({from, to, numberIn(columnAmong(table_, {"length", "weight"})), !isOneWay(), row_.line});
  }

 private:
  [[noreturn]] void fail(const std::string& cause) const { throw Error(input_.name(), row_.line, cause); }

  std::optional<double> numberIn(std::string_view column) const {
    const std::string_view cell = table_.cell(row_, column);
    if (cell.empty()) return std::nullopt;
    auto number = parseDecimal(cell);
    if (!number) number = parseDecimal(trimmed(withPlainPunctuation(cell).value_or("")));
    if (!number) fail(excerpt(column) + " must be a number, but is " + excerpt(cell));
    return number;
  }

  bool isOneWay() const {
    const std::string_view column = columnAmong(table_, {"one_way", "oneway", "one way", "directed"});
    const std::string word = lowercase(table_.cell(row_, column));
    if (word == "true" || word == "yes" || parseWhole(word) == 1) return true;
    if (!word.empty() && word != "false" && word != "no" && parseWhole(word) != 0)
      fail(excerpt(column) + " must be 1 or 0, but is " + excerpt(word));
    return false;
  }

  int endOf(NetworkBuilder& builder, std::string_view column, std::string_view xColumn,
            std::string_view yColumn) const {
    const std::string name = nameIn(table_.cell(row_, column));
    if (name.empty()) fail("this row names no vertex under " + excerpt(column));
    const std::optional<int> known = builder.find(name);
    const int vertex = known ? *known : builder.addVertex(name, row_.line);
    const std::optional<double> x = numberIn(xColumn);
    const std::optional<double> y = numberIn(yColumn);
    if (x.has_value() != y.has_value()) fail(excerpt(name) + " has only one of its two coordinates");
    if (x && builder.isPlaced(vertex) && builder.network.vertices[vertex].position != Position{*x, *y})
      fail(excerpt(name) + " lies elsewhere in an earlier row");
    if (x) builder.place(vertex, {*x, *y}, row_.line);
    return vertex;
  }

  const Input& input_;
  const CsvTable& table_;
  const CsvTable::Row& row_;
};

NamedMap readEdgeTable(Input& input, const MapReading& reading) {
  NetworkBuilder builder(input);
  const CsvTable table(input, {"from", "source", "u"}, [&](const CsvTable& header, const CsvTable::Row& row) {
    EdgeRow(input, header, row).addTo(builder);
  });
  if (builder.network.vertices.empty()) throw Error(input.name(), 1, "the table has no rows");
  return builder.finish(reading);
}

Scenario readAgentTable(Input& input, const MapReading& /*reading*/) {
  Scenario scenario{.name = input.name(), .isPool = true, .naming = Scenario::Naming::Names};
  const CsvTable table(input, {"start"}, [&](const CsvTable& header, const CsvTable::Row& row) {
    const int rows = std::max(countOf(scenario.starts), countOf(scenario.goals));
    if (row.cells.size() < 2) throw Error(input.name(), row.line, "this row needs a start and a goal");
    for (const auto& [column, list] : {std::pair{"start", &scenario.starts}, {"goal", &scenario.goals}}) {
      const std::string name = nameIn(header.cell(row, column));
      if (name.empty()) continue;
      if (countOf(*list) < rows)
        throw Error(input.name(), row.line,
                    std::string("an earlier row has no ") + column + ". Only the last rows may lack one");
      scenario.addNamed(*list, name, row.line);
    }
  });

  return scenario;
}

}  // namespace

std::optional<int> findVertex(const Roadmap& roadmap, std::string_view name) {
  const std::optional<int> vertex = roadmap.vertexNamed(name);
  return vertex || !name.ends_with(".0") ? vertex : roadmap.vertexNamed(name.substr(0, name.size() - 2));
}

void writeEdgeTable(std::ostream& out, const Roadmap& roadmap) {
  const Network& network = roadmap.network();
  const bool hasPositions = !network.isLaidOut && network.levels.empty();
  out << "from,to,length,one_way" << (hasPositions ? ",from_x,from_y,to_x,to_y\n" : "\n");
  const auto writeRow = [&](int from, int to, int length, bool oneWay) {
    out << csvCell(network.vertices[from].name) << ',' << csvCell(network.vertices[to].name) << ',' << length
        << ',' << (oneWay ? 1 : 0);
    for (const int end : {from, to}) {
      const Position position = network.vertices[end].position;
      if (hasPositions)
        out << ',' << exact(position.x) << ',' << exact(network.yIsUp ? position.y : 0 - position.y);
    }
    out << '\n';
  };
  for (int index = 0; index < countOf(network.edges); ++index) {
    const Network::Edge& edge = network.edges[index];
    const bool turned = edge.way == Network::Way::Backwards;
    writeRow(turned ? edge.to : edge.from, turned ? edge.from : edge.to, roadmap.stepsOf(index),
             edge.way != Network::Way::Both);
  }
  // Only a loop can name a vertex that has no edge.
  for (int vertex = 0; vertex < roadmap.vertexCount(); ++vertex) {
    if (roadmap.linksOf(vertex).empty()) writeRow(vertex, vertex, 1, false);
  }
}

void writeAgentTable(std::ostream& out, const Instance& instance) {
  const auto cellOf = [&](const std::vector<Cell>& cells, int row) {
    return row < countOf(cells) ? csvCell(instance.map().nameOf(cells[row])) : "";
  };
  out << "start,goal\n";
  for (int row = 0; row < std::max(instance.agentCount(), instance.goalCount()); ++row)
    out << cellOf(instance.starts, row) << ',' << cellOf(instance.goals, row) << '\n';
}

std::string placeAsCells(const Map& map, Cell place) {
  if (!map.isRoadmap())
    return place == kNowhere ? "," : std::to_string(place.x) + ',' + std::to_string(place.y);
  if (!map.contains(place)) return ",,";
  const Roadmap& roadmap = *map.roadmap();
  const int number = Roadmap::placeOf(place);
  if (roadmap.isVertex(number)) return csvCell(roadmap.nameOf(number)) + ",,";
  const auto [index, along] = roadmap.insideOf(number);
  const Network::Edge& edge = roadmap.network().edges[index];
  const bool turned = edge.way == Network::Way::Backwards;
  return csvCell(roadmap.nameOf(turned ? edge.to : edge.from)) + ',' +
         csvCell(roadmap.nameOf(turned ? edge.from : edge.to)) + ',' +
         std::to_string(turned ? roadmap.stepsOf(index) - along : along);
}

const Format kEdgeTableFormat{
    .name = "edge_table",
    .title = "table of edges",
    .patterns = "*.csv",
    .kind = FileKind::Map,
    .recognise =
        [](const Head& head) { return headerWith(head, {"from", "source", "u"}, {"to", "target", "v"}); },
    .readMap = readEdgeTable};

const Format kAgentTableFormat{
    .name = "agent_table",
    .title = "table of agents",
    .patterns = "*.csv",
    .kind = FileKind::Scenario,
    .recognise = [](const Head& head) { return headerWith(head, {"start"}, {"goal"}); },
    .readAgents = readAgentTable};

}  // namespace antstick
