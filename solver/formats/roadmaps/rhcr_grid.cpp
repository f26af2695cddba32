#include "solver/formats/format.hpp"
#include "solver/formats/instances/rows.hpp"
#include "solver/formats/roadmaps/network_builder.hpp"
#include "solver/formats/text/csv.hpp"
#include "solver/model/limits.hpp"
#include "solver/model/words.hpp"

namespace antstick {
namespace {

constexpr std::size_t kGridFields = 10;

/// A cell's moves: to id + 1, id - Y, id - 1 and id + Y.
struct GridRow {
  int id;
  int line;
  std::array<std::optional<double>, 4> weights;
};

GridRow readGridRow(const std::vector<std::string_view>& fields, const Lines& lines,
                    NetworkBuilder& builder) {
  const auto number = [&](std::size_t field) {
    const std::optional<double> value = parseDecimal(fields[field]);
    if (!value) lines.fail("expected a number, but found " + excerpt(fields[field]));
    return *value;
  };
  const std::optional<int> id = parseWhole(fields[0]);
  if (!id || *id < 0 || *id > limits::kMapCells)
    lines.fail("the id must be a whole number from 0, but is " + excerpt(fields[0]));
  GridRow row{*id, lines.number(), {}};
  if (fields[1] == "Obstacle") return row;
  const int vertex = builder.addVertex(std::to_string(*id), row.line);
  builder.place(vertex, {number(3), number(4)}, row.line);
  if (fields[1] != "Travel") builder.network.vertices[vertex].role = Network::Role::Station;
  for (std::size_t way = 0; way < row.weights.size(); ++way) {
    if (fields[5 + way] != "inf") row.weights.at(way) = number(5 + way);
  }
  if (parseDecimal(fields.back()) != 1)
    builder.doubt("gives some waits another weight than 1, but here a wait is one step");
  return row;
}

NamedMap readRhcrGrid(Input& input, const MapReading& reading) {
  Lines lines = input.lines();
  const auto nextFields = [&] {
    const auto line = nextDataLine(lines);
    if (line) lines.take();
    return split(line.value_or(""), ",;\t\"");
  };
  nextFields();
  const std::vector<std::string_view> size = nextFields();
  const int columns = size.size() == 2 ? parseWhole(size[0]).value_or(0) : 0;
  const int height = size.size() == 2 ? parseWhole(size[1]).value_or(0) : 0;
  if (std::min(columns, height) < 1 || std::max(columns, height) > limits::kMapSide)
    lines.fail("expected the size, such as 77,37");
  if (const auto header = nextFields(); header.size() != kGridFields || lowercase(header[0]) != "id")
    lines.fail("expected the names of the 10 columns, from 'id' on");
  NetworkBuilder builder(input);
  builder.stepLength = 1;
  std::vector<GridRow> rows;
  for (auto fields = nextFields(); !fields.empty(); fields = nextFields()) {
    if (fields.size() != kGridFields)
      lines.fail("this row has " + counted(countOf(fields), "field") + ", but needs 10");
    rows.push_back(readGridRow(fields, lines, builder));
  }
  if (countOf(rows) != columns * height)
    lines.fail("the size calls for " + counted(Total{columns} * height, "row") + ", but there are " +
               grouped(countOf(rows)));
  for (const GridRow& row : rows) {
    const std::array shifts{1, -height, -1, height};
    for (std::size_t way = 0; way < shifts.size(); ++way) {
      if (row.weights.at(way))
        builder.add({builder.vertexNamed(std::to_string(row.id), row.line),
                     builder.vertexNamed(std::to_string(row.id + shifts.at(way)), row.line),
                     row.weights.at(way), false, row.line});
    }
  }
  return builder.finish(reading);
}

}  // namespace

const Format kRhcrGridFormat{.name = "rhcr_grid",
                             .title = "RHCR .grid",
                             .patterns = "*.grid",
                             .kind = FileKind::Map,
                             .recognise =
                                 [](const Head& head) {
                                   return Head::atOnce(head.first().text.starts_with("grid size") ||
                                                       head.first().text.starts_with("\"grid size"));
                                 },
                             .readMap = readRhcrGrid};

}  // namespace antstick
