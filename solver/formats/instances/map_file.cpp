#include "solver/formats/instances/map_file.hpp"

#include "solver/formats/format.hpp"
#include "solver/formats/instances/find_files.hpp"
#include "solver/formats/instances/rows.hpp"

namespace antstick {
namespace {

/// In the order of `Heading`.
constexpr std::string_view kArrowSymbols = ">v<^";

struct MapHeader {
  int width = 0;
  int height = 0;
  bool weighted = false;
  bool directed = false;
  /// Set where the line 'map' is missing.
  std::optional<std::string_view> firstRow;
};

void takeSize(Lines& lines, std::string_view line, const std::vector<std::string_view>& words, int& target) {
  const std::string key = lowercase(words.front());
  const int size = words.size() == 2 ? parseWhole(words[1]).value_or(0) : 0;
  if (size < 1)
    lines.fail("the " + key + " must be one whole number above 0, but the line reads " + excerpt(line));
  if (std::exchange(target, size) != 0) lines.fail("the header gives the " + key + " twice");
  lines.take();
}

MapHeader readMapHeader(Lines& lines) {
  MapHeader header;
  while (const auto line = lines.next()) {
    const auto words = split(*line, " \t:=,;\"");
    const std::string key = words.empty() ? "" : lowercase(words.front());
    const bool complete = header.height > 0 && header.width > 0;
    if (key == "map" && words.size() == 1) {
      lines.take();
      if (header.height == 0) lines.fail("the header lacks a line such as 'height 32'");
      if (header.width == 0) lines.fail("the header lacks a line such as 'width 32'");
      return header;
    }
    if (key == "type") {
      const std::string type = lowercase(words.back());
      header.directed = type == "directed";
      header.weighted = header.directed || type == "weighted";
      if (words.size() == 2 && (header.weighted || type == "octile")) lines.take();
    } else if (key == "height" || key == "width") {
      takeSize(lines, *line, words, key == "height" ? header.height : header.width);
    } else if (complete && !line->starts_with("# ")) {
      header.firstRow = line;
      return header;
    } else if (!line->starts_with('#') && !words.empty()) {
      lines.fail("expected 'type', 'height', 'width' or 'map', but found " + excerpt(*line));
    }
  }
  lines.fail("the file ends before the line 'map'");
}

Weight weightOfSymbol(char symbol, Cell cell, bool weighted) {
  // Nearly every cell is one of these, and a large map has millions.
  if (symbol == '.') return 1;
  if (symbol == '@' || symbol == 'T') return kWall;
  if (std::string_view("OWotw#").find(symbol) != std::string_view::npos) return kWall;
  if (std::string_view("GSEgse").find(symbol) != std::string_view::npos) return 1;
  const bool isDigit = symbol >= '1' && symbol <= '9';
  if (isDigit && weighted) return static_cast<Weight>(symbol - '0');
  throw unknownSymbol(symbol, cell,
                      isDigit ? "Digits need 'type weighted' in the header"
                      : kArrowSymbols.find(symbol) != std::string_view::npos
                          ? "Arrows need 'type directed' in the header"
                          : "Use '.' for a free cell and '@' for a wall");
}

}  // namespace

NamedMap readMovingAiMap(Input& input) {
  requireKind(input.text(), FileKind::Map);
  Lines lines = input.lines();
  const MapHeader header = readMapHeader(lines);
  std::vector<bool> trees;
  std::vector<std::pair<Cell, Heading>> arrows;
  const auto weightOf = [&](char symbol, Cell cell) {
    if (header.directed && kArrowSymbols.find(symbol) != std::string_view::npos) {
      arrows.emplace_back(cell, static_cast<Heading>(kArrowSymbols.find(symbol)));
      return Weight{1};
    }
    if (symbol == 'T') {
      trees.resize(static_cast<std::size_t>(header.width) * header.height);
      trees[cell.y * header.width + cell.x] = true;
    }
    return weightOfSymbol(symbol, cell, header.weighted);
  };
  Grid grid = readRows(lines, header.width, header.height, weightOf, header.firstRow);
  for (const auto& [cell, heading] : arrows) grid.setArrow(cell, heading);
  // Some files hold their map twice. The second is left over.
  if (const auto line = lines.next();
      line && !lowercase(*line).starts_with("type") && !lowercase(*line).starts_with("height"))
    lines.fail("the map has more rows than the header's height " + std::to_string(header.height));
  NamedMap map = mapOf(input, std::move(grid));
  if (!trees.empty()) map.trees = std::make_shared<const std::vector<bool>>(std::move(trees));
  return map;
}

Grid parseMap(const Text& text) {
  Input input(text);
  return *readMovingAiMap(input).grid;
}

NamedMap parseMapNamedBy(const Input& holder, const std::string& name) {
  const Text text = readNamedText(holder.text(), name);
  Input input(text);
  NamedMap map = readMovingAiMap(input);
  input.addDoubtTo(map.doubts);
  map.name = holder.name();
  return map;
}

void writeMap(std::ostream& out, const Grid& grid) {
  out << "type "
      << (grid.hasArrows()    ? "directed"
          : grid.isWeighted() ? "weighted"
                              : "octile")
      << "\nheight " << grid.height() << "\nwidth " << grid.width() << "\nmap\n";
  for (int y = 0; y < grid.height(); ++y) {
    for (int x = 0; x < grid.width(); ++x) {
      const std::optional<Heading> arrow = grid.arrow({x, y});
      out << (arrow ? kArrowSymbols[ordinal(*arrow)] : "@.23456789"[grid.weight({x, y})]);
    }
    out << '\n';
  }
}

const Format kMapFormat{
    .name = "map",
    .title = "MovingAI map",
    .patterns = "*.map",
    .kind = FileKind::Map,
    .recognise =
        [](const Head& head) {
          const Head::Line& line = head.first();
          // With a colon or an equals sign, the line could also begin YAML or a log.
          return Head::atOnce(
              (line.beginsWith("type") || line.beginsWith("height") || line.beginsWith("width")) &&
              (!line.setsAKey() || head.find([](const Head::Line& each) { return each.text == "map"; })));
        },
    .readMap = [](Input& input, const MapReading&) { return readMovingAiMap(input); }};

}  // namespace antstick
