#include "solver/formats/format.hpp"
#include "solver/formats/instances/find_files.hpp"
#include "solver/formats/instances/map_file.hpp"
#include "solver/formats/instances/rows.hpp"
#include "solver/formats/text/input.hpp"
#include "solver/formats/text/json.hpp"
#include "solver/model/limits.hpp"
#include "solver/model/words.hpp"

namespace antstick {

// A problem of the League of Robot Runners: a JSON file that names a map, the agents' cells, and the tasks.
namespace {

NamedMap readLeagueMap(Input& input, const MapReading& /*reading*/) {
  const JsonValue root = input.json();
  root.dismiss({"version"}, "the other keys tell the rules");
  return parseMapNamedBy(input, root["mapFile"].text());
}

/// A count, and then a line of cells for each entry. Calls `use(cells, line)`.
void readEntries(const Text& text, const Grid& grid, Scenario& scenario, const auto& use) {
  Input input(text);
  Lines lines = input.lines();
  const int count = readNumbers(lines, 1, "the number of entries").front();
  for (int entry = 0; entry < count; ++entry) {
    const auto line = nextDataLine(lines);
    if (!line) lines.fail("the file ends after " + grouped(entry) + " of its " + grouped(count) + " entries");
    std::vector<Cell> cells;
    for (const std::string_view word : split(line->substr(0, line->find('#')), " \t,;\"")) {
      const int index = parseWhole(word).value_or(-1);
      if (index < 0 || index >= grid.cellCount())
        lines.fail("expected a cell from 0 to " + grouped(grid.cellCount() - 1) + ", but found " +
                   excerpt(*line));
      cells.push_back(grid.cellAt(index));
    }
    if (cells.empty()) lines.fail("expected a cell, but found " + excerpt(*line));
    use(std::move(cells), lines);
    lines.take();
  }
  input.addDoubtTo(scenario.doubts);
}

void readRules(const JsonValue& root, Scenario& scenario) {
  Supply& supply = scenario.supply = {.rule = Supply::Rule::Pool, .ahead = 1};
  if (const auto reveal = root.find("numTasksReveal")) {
    supply.ahead = reveal->number();
    if (supply.ahead <= 0 || supply.ahead > limits::kAgents)
      reveal->fail("must be above 0, and at most " + grouped(limits::kAgents));
  }
  if (const auto strategy = root.find("taskAssignmentStrategy")) {
    const std::string& name = strategy->text();
    supply.rule = name.starts_with("roundrobin") ? Supply::Rule::Dealt : Supply::Rule::Queue;
    supply.wraps = name == "roundrobin";
    if (name != "roundrobin" && name != "roundrobin_fixed" && name != "greedy")
      scenario.fleetDoubts.push_back("the strategy " + excerpt(name) +
                                     " is not known, and is taken as greedy");
  }
  for (const char* key : {"agentCounter", "agentSize", "delayConfig"}) {
    if (!root.find(key)) continue;
    root[key].whole();
    scenario.fleetDoubts.push_back(excerpt(key) +
                                   " is not used: here each action takes one step, and none is delayed");
  }
}

Scenario readLeagueAgents(Input& input, const MapReading& reading) {
  const NamedMap map = readLeagueMap(input, reading);
  const Grid& grid = *map.grid;
  const JsonValue root = input.json();
  const int agents = root["teamSize"].integer(1, limits::kAgents);
  Scenario scenario{
      .name = input.name(), .map = baseName(input.name()), .mode = Mode::Lifelong, .turns = true};
  readRules(root, scenario);
  std::set<Cell> seen;
  // Returns false for a cell that the list has already.
  const auto add = [&](std::vector<Scenario::Endpoint>& list, Cell cell, const Lines& lines) {
    if (countOf(list) == agents) return true;
    if (!grid.isFree(cell))
      lines.fail("the cell " + std::to_string(grid.indexOf(cell)) + ", which is " + toString(cell) +
                 ", is a wall");
    const bool isNew = seen.insert(cell).second;
    if (isNew) list.push_back({cell.x, cell.y, lines.number()});
    return isNew;
  };
  const Text starts = readNamedText(input.text(), root["agentFile"].text());
  readEntries(starts, grid, scenario, [&](const std::vector<Cell>& cells, const Lines& lines) {
    if (cells.size() > 1)
      lines.fail("an agent starts on one cell, but this line has " + grouped(countOf(cells)));
    if (!add(scenario.starts, cells[0], lines))
      lines.fail("two agents start on the cell " + std::to_string(grid.indexOf(cells[0])));
  });
  if (countOf(scenario.starts) < agents)
    throw Error(starts.name, "it lists " + counted(countOf(scenario.starts), "agent") + ", but teamSize is " +
                                 grouped(agents));
  seen.clear();
  const Text tasks = readNamedText(input.text(), root["taskFile"].text());
  scenario.taskFile = tasks.name;
  readEntries(tasks, grid, scenario, [&](const std::vector<Cell>& errands, const Lines& lines) {
    add(scenario.goals, errands[0], lines);
    scenario.tasks.push_back({.number = countOf(scenario.tasks)});
    for (const Cell cell : errands) scenario.addErrand({cell.x, cell.y, lines.number()});
  });
  return scenario;
}

}  // namespace

const Format kLeagueProblemFormat{
    .name = "league_problem",
    .title = "League problem",
    .patterns = "*.json",
    .kind = FileKind::Instance,
    .recognise = [](const Head& head) { return Head::atOnce(head.isJson() && head.mentions("\"mapFile\"")); },
    .readMap = readLeagueMap,
    .readAgents = readLeagueAgents};

}  // namespace antstick
