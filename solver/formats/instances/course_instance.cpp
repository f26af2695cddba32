#include "solver/formats/format.hpp"
#include "solver/formats/instances/find_files.hpp"
#include "solver/formats/instances/rows.hpp"
#include "solver/formats/text/input.hpp"

namespace antstick {

// The instances of the widespread MAPF course: the size, the rows, and the agents, all row first.
namespace {

Grid readCourseGrid(Lines& lines) {
  const auto size = readNumbers(lines, 2, "the number of rows and of columns");
  return readRows(lines, size[1], size[0], [](char symbol, Cell cell) -> Weight {
    if (symbol != '.' && symbol != '@')
      throw unknownSymbol(symbol, cell, "Use '.' for a free cell and '@' for a wall");
    return symbol == '.' ? 1 : kWall;
  });
}

NamedMap parseCourseMap(Input& input, const MapReading& /*reading*/) {
  Lines lines = input.lines();
  return mapOf(input, readCourseGrid(lines));
}

Scenario parseCourseAgents(Input& input, const MapReading& /*reading*/) {
  Scenario scenario{.name = input.name(), .map = baseName(input.name()), .mode = Mode::Mapf};
  Lines lines = input.lines();
  readCourseGrid(lines);
  if (Lines rest = lines; nextDataLine(rest)) readRowFirstAgents(lines, scenario);
  return scenario;
}

}  // namespace

const Format kCourseFormat{.name = "course",
                           .title = "course instance",
                           .patterns = "*.txt",
                           .kind = FileKind::Instance,
                           .recognise =
                               [](const Head& head) {
                                 const Head::Line& row = head.line(1);
                                 // With a comma after the rows it is one of EECBS's maps, unless a
                                 // spreadsheet has put one between all cells.
                                 return Head::atOnce(head.first().isNumbers(2) && !row.words.empty() &&
                                                     row.text.find_first_of(".@") != std::string::npos &&
                                                     (!head.first().has(",") || row.words.size() > 1));
                               },
                           .readMap = parseCourseMap,
                           .readAgents = parseCourseAgents};

}  // namespace antstick
