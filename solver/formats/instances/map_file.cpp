#include "solver/formats/instances/map_file.hpp"

#include "solver/formats/format.hpp"
#include "solver/model/words.hpp"

namespace antstick {
namespace {

struct MapHeader {
  int width = 0;
  int height = 0;
  bool weighted = false;
};

MapHeader readMapHeader(Lines& lines) {
  MapHeader header;
  while (const auto line = lines.next()) {
    const auto words = split(*line);
    const std::string key = lowercase(words.front());
    if (key == "map" && words.size() == 1) {
      if (header.height == 0) lines.fail("the header lacks a line such as 'height 32'");
      if (header.width == 0) lines.fail("the header lacks a line such as 'width 32'");
      return header;
    }
    if (key == "type") {
      header.weighted = lowercase(words.back()) == "weighted";
    } else if (key == "height" || key == "width") {
      const int size = words.size() == 2 ? parseInteger(words[1]).value_or(0) : 0;
      if (size < 1)
        lines.fail("the " + key + " must be one whole number above 0, but the line reads " + excerpt(*line));
      (key == "height" ? header.height : header.width) = size;
    } else {
      lines.fail("expected 'type', 'height', 'width' or 'map', but found " + excerpt(*line));
    }
  }
  lines.fail("the file ends before the line 'map'");
}

Grid emptyGrid(const MapHeader& header, const Lines& lines) {
  try {
    return {header.width, header.height};
  } catch (const Error& error) {
    lines.fail(error.what());
  }
}

Weight weightOfSymbol(char symbol, int x, const MapHeader& header, const Lines& lines) {
  if (symbol == '.') return 1;
  if (std::string_view("@OTWotw").find(symbol) != std::string_view::npos) return kWall;
  if (std::string_view("GSEgse").find(symbol) != std::string_view::npos) return 1;
  const bool isDigit = symbol >= '1' && symbol <= '9';
  if (isDigit && header.weighted) return static_cast<Weight>(symbol - '0');
  const std::string shown = symbol >= ' ' && symbol <= '~' ? excerpt({&symbol, 1}) + " " : "";
  lines.fail("unknown character " + shown + "in column " + std::to_string(x + 1) +
             (isDigit ? ". Digits need 'type weighted' in the header"
                      : ". Use '.' for a free cell and '@' for a wall"));
}

}  // namespace

Grid parseMap(const Text& text) {
  requireKind(text, FileKind::Map);
  Lines lines(text);
  const MapHeader header = readMapHeader(lines);
  Grid grid = emptyGrid(header, lines);
  for (int y = 0; y < header.height; ++y) {
    const auto row = lines.next();
    if (!row)
      lines.fail("the file ends after " + counted(y, "row") + ", but the header says height " +
                 std::to_string(header.height));
    for (int x = 0; x < std::min(header.width, countOf(*row)); ++x)
      grid.set({x, y}, weightOfSymbol((*row)[x], x, header, lines));
    if (countOf(*row) != header.width) {
      lines.fail("this row has " + counted(countOf(*row), "cell") + ", but the header says width " +
                 std::to_string(header.width) +
                 (countOf(*row) == header.height ? ". Are width and height exchanged?" : ""));
    }
  }
  if (lines.next())
    lines.fail("the map has more rows than the header's height " + std::to_string(header.height));
  return grid;
}

void writeMap(std::ostream& out, const Grid& grid) {
  out << "type " << (grid.isWeighted() ? "weighted" : "octile") << "\nheight " << grid.height() << "\nwidth "
      << grid.width() << "\nmap\n";
  for (int y = 0; y < grid.height(); ++y) {
    for (int x = 0; x < grid.width(); ++x) out << "@.23456789"[grid.weight({x, y})];
    out << '\n';
  }
}

const Format kMapFormat{.name = "map",
                        .title = "MovingAI map",
                        .patterns = "*.map",
                        .kind = FileKind::Map,
                        .recognise =
                            [](const Head& head) {
                              const Head::Line& line = head.first();
                              return Head::atOnce((line.beginsWith("type") || line.beginsWith("height") ||
                                                   line.beginsWith("width")) &&
                                                  !line.has("=") && !line.has(":"));
                            },
                        .readMap = parseMap};

}  // namespace antstick
