#include "solver/formats/format.hpp"
#include "solver/formats/instances/find_files.hpp"
#include "solver/formats/instances/map_file.hpp"
#include "solver/formats/instances/rows.hpp"
#include "solver/formats/text/json.hpp"
#include "solver/model/limits.hpp"
#include "solver/model/words.hpp"

namespace antstick {

// A problem of the League of Robot Runners: a JSON file that names a map, the agents' cells, and the tasks.
namespace {

template <class Read>
auto readProblem(const Text& text, Read read) {
  const nlohmann::json document = parseJson(text);
  try {
    const JsonValue root(document);
    return read(root, parseMap(readNamedText(text, root["mapFile"].text())));
  } catch (const Error& error) {
    throw Error(text.name, error.what());
  }
}

/// The first cell of each line, until `wanted` different ones are found. A repeated start is an error, and a
/// repeated task is passed over.
std::vector<Scenario::Endpoint> readCells(const Text& text, const Grid& grid, int wanted, bool areTasks) {
  Lines lines(text);
  const int count = readNumbers(lines, 1, "the number of entries").front();
  std::vector<Scenario::Endpoint> cells;
  std::set<int> seen;
  for (int entry = 0; entry < count && countOf(cells) < wanted; ++entry) {
    const auto line = nextDataLine(lines);
    if (!line) lines.fail("the file ends after " + grouped(entry) + " of its " + grouped(count) + " entries");
    const int index = parseWhole(split(*line, " \t,;\"").front()).value_or(-1);
    if (index < 0 || index >= grid.cellCount())
      lines.fail("expected a cell from 0 to " + grouped(grid.cellCount() - 1) + ", but found " +
                 excerpt(*line));
    const Cell cell = grid.cellAt(index);
    if (!grid.isFree(cell))
      lines.fail("the cell " + std::to_string(index) + ", which is " + toString(cell) + ", is a wall");
    if (seen.insert(index).second) {
      cells.push_back({cell.x, cell.y, lines.number()});
    } else if (!areTasks) {
      lines.fail("two agents start on the cell " + std::to_string(index));
    }
  }
  if (!areTasks && countOf(cells) < wanted)
    throw Error(text.name,
                "it lists " + counted(countOf(cells), "agent") + ", but teamSize is " + grouped(wanted));
  return cells;
}

NamedMap parseLeagueMap(const Text& text, const MapReading& /*reading*/) {
  return readProblem(text, [&](const JsonValue&, Grid grid) { return mapOf(text, std::move(grid)); });
}

Scenario parseLeagueAgents(const Text& text) {
  return readProblem(text, [&](const JsonValue& root, const Grid& grid) {
    const int agents = root["teamSize"].integer(1, limits::kAgents);
    return Scenario{.name = text.name,
                    .map = baseName(text.name),
                    .starts = readCells(readNamedText(text, root["agentFile"].text()), grid, agents, false),
                    .goals = readCells(readNamedText(text, root["taskFile"].text()), grid, agents, true),
                    .mode = Mode::Lifelong};
  });
}

}  // namespace

const Format kLeagueProblemFormat{
    .name = "league_problem",
    .title = "League problem",
    .patterns = "*.json",
    .kind = FileKind::Instance,
    .recognise = [](const Head& head) { return Head::atOnce(head.isJson() && head.mentions("\"mapFile\"")); },
    .readMap = parseLeagueMap,
    .readAgents = parseLeagueAgents};

}  // namespace antstick
