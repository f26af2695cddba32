#include "solver/formats/format.hpp"
#include "solver/formats/instances/rows.hpp"
#include "solver/formats/text/input.hpp"
#include "solver/model/words.hpp"

namespace antstick {

// The maps of EECBS and RHCR, which begin alike, and EECBS's agents.
namespace {

NamedMap readSizedMap(Input& input, int headerLines, const Alphabet& alphabet) {
  Lines lines = input.lines();
  const auto size = readNumbers(lines, 2, "the number of rows and of columns");
  for (int line = 0; line < headerLines; ++line) readNumbers(lines, 1, "one number");
  NamedMap map = mapOf(input, readRows(lines, size[1], size[0], alphabet));
  if (lines.next()) lines.fail("the map has more rows than the " + grouped(size[0]) + " of its first line");
  return map;
}

NamedMap parseEecbsMap(Input& input, const MapReading& /*reading*/) {
  return readSizedMap(input, 0, [](char symbol, Cell) -> Weight { return symbol == '.' ? 1 : kWall; });
}

/// The three numbers count its stations, agents and steps.  Ma's maps are the same.
NamedMap parseRhcrMap(Input& input, const MapReading& /*reading*/) {
  std::vector<Cell> starts;
  std::vector<Cell> stations;
  NamedMap map = readSizedMap(input, 3, [&](char symbol, Cell cell) -> Weight {
    if (symbol == 'r') starts.push_back(cell);
    if (symbol == 'e') stations.push_back(cell);
    return symbol == '@' ? kWall : 1;
  });
  std::tie(map.starts, map.stations) = std::tie(starts, stations);
  return map;
}

Scenario parseEecbsAgents(Input& input, const MapReading& /*reading*/) {
  // It names no map, and mostly shares its map's name.
  Scenario scenario{
      .name = input.name(), .map = toUtf8(pathFromUtf8(input.name()).stem()) + ".map", .isPool = true};
  Lines lines = input.lines();
  readRowFirstAgents(lines, scenario);
  if (scenario.starts.empty()) lines.fail("the file lists no agents");
  return scenario;
}

}  // namespace

const Format kEecbsMapFormat{
    .name = "eecbs_map",
    .title = "EECBS map",
    .patterns = "*.map",
    .kind = FileKind::Map,
    .recognise =
        [](const Head& head) {
          const Head::Line& row = head.line(1);
          return Head::atOnce(head.first().isNumbers(2) && row.words.size() == 1 && !row.isNumbers(1));
        },
    .readMap = parseEecbsMap};

const Format kRhcrMapFormat{.name = "rhcr_map",
                            .title = "RHCR map",
                            .patterns = "*.map",
                            .kind = FileKind::Map,
                            .recognise =
                                [](const Head& head) {
                                  return Head::atOnce(head.first().isNumbers(2) &&
                                                      head.line(1).isNumbers(1) &&
                                                      head.line(2).isNumbers(1) && head.line(3).isNumbers(1));
                                },
                            .readMap = parseRhcrMap};

const Format kEecbsAgentsFormat{
    .name = "eecbs_agents",
    .title = "EECBS agents",
    .patterns = "*.scen *.agents",
    .kind = FileKind::Scenario,
    .recognise =
        [](const Head& head) { return Head::atOnce(head.first().isNumbers(1) && head.line(1).isNumbers(4)); },
    .readAgents = parseEecbsAgents};

}  // namespace antstick
