#include "solver/formats/instances/scenario_file.hpp"

#include <array>
#include <cstdlib>
#include <numbers>

#include "solver/formats/format.hpp"
#include "solver/formats/instances/rows.hpp"
#include "solver/formats/text/input.hpp"
#include "solver/model/limits.hpp"
#include "solver/model/words.hpp"

namespace antstick {
namespace {

constexpr std::size_t kFields = 9;

/// `line` lies within its text, so that the blanks cut off its end can be seen.
std::vector<std::string_view> scenarioFieldsOf(std::string_view line) {
  // Tabs alone come first, because a map's name may hold spaces.
  char separator = '\t';
  std::vector<std::string_view> fields = split(line, "\t\"");
  if (fields.size() != kFields && fields.size() != kFields - 1) fields = split(line, " \t\"");
  // As a spreadsheet saves it.
  for (const char* separators : {";\"", ",\""}) {
    if (fields.size() >= kFields - 1 || split(line, separators).size() <= fields.size()) continue;
    fields = split(line, separators);
    separator = separators[0];
  }
  // The length may be left empty.
  const bool endsInTab = *std::to_address(line.end()) == '\t';
  const std::string_view unquoted = line.substr(0, line.size() - (line.ends_with("\"\"") ? 2 : 0));
  if (fields.size() == kFields - 1 && (endsInTab || unquoted.ends_with(separator)) &&
      std::ranges::count(line, separator) + (endsInTab ? 1 : 0) == kFields - 1)
    fields.emplace_back();
  return fields;
}

/// `hasLength` is settled by the first row. A later row that differs has lost a field, and it may be any.
void readScenarioRow(std::string_view line, const Lines& lines, Scenario& scenario, bool& hasLength) {
  constexpr std::array kNumbers{"width", "height", "start x", "start y", "goal x", "goal y"};
  std::vector<std::string_view> fields = scenarioFieldsOf(line);
  if (scenario.starts.empty()) hasLength = fields.size() != kFields - 1 || !parseInteger(fields.back());
  if (!hasLength && fields.size() == kFields && fields.back().empty()) fields.pop_back();
  // The length at the end is ignored, so the numbers are counted from the right.
  const std::size_t needed = hasLength ? kFields : kFields - 1;
  const std::size_t firstNumber = fields.size() - (hasLength ? 1 : 0) - kNumbers.size();
  if (fields.size() < needed || (fields.size() > needed && parseInteger(fields[firstNumber - 1]))) {
    lines.fail("this row has " + counted(countOf(fields), "field") + ", but needs " + std::to_string(needed) +
               ", split by tabs or spaces: bucket, map, width, height, start x, start y, goal x, goal y" +
               (hasLength ? ", length" : ""));
  }
  std::array<int, kNumbers.size()> numbers{};
  for (std::size_t i = 0; i < numbers.size(); ++i) {
    const auto number = parseWhole(fields[firstNumber + i]);
    if (!number)
      lines.fail(std::string("the ") + kNumbers[i] + " must be a whole number, but is " +
                 excerpt(fields[firstNumber + i]));
    numbers[i] = *number;
  }
  const std::string_view map(std::to_address(fields[1].begin()),
                             std::to_address(fields[firstNumber - 1].end()));
  if (scenario.starts.empty()) {
    scenario.map = map;
    scenario.width = numbers[0];
    scenario.height = numbers[1];
  }
  if (scenario.strayLine == 0 &&
      (map != scenario.map || numbers[0] != scenario.width || numbers[1] != scenario.height))
    scenario.strayLine = lines.number();
  scenario.add({numbers[2], numbers[3], lines.number()}, {numbers[4], numbers[5], lines.number()});
}

Scenario readMovingAiScenario(Input& input, const MapReading& /*reading*/) {
  requireKind(input.text(), FileKind::Scenario);
  Scenario scenario{.name = input.name(), .isPool = true};
  bool hasLength = true;
  Lines lines = input.lines();
  while (const auto line = nextDataLine(lines)) {
    const std::string first = lowercase(split(*line, " \t,;\"").front());
    if (!scenario.starts.empty() || (!first.starts_with("version") && first != "bucket"))
      readScenarioRow(*line, lines, scenario, hasLength);
    lines.take();
  }
  if (scenario.starts.empty()) lines.fail("the scenario has no rows");
  return scenario;
}

}  // namespace

void Scenario::add(Endpoint start, Endpoint goal) {
  if (countOf(starts) == limits::kAgents)
    throw Error(name, start.line, "the scenario passes the limit of " + grouped(limits::kAgents) + " rows");
  starts.push_back(start);
  goals.push_back(goal);
}

void Scenario::addNamed(std::vector<Endpoint>& list, std::string_view vertex, int line) {
  if (countOf(list) == limits::kAgents)
    throw Error(name, line, "the scenario passes the limit of " + grouped(limits::kAgents) + " rows");
  list.push_back({countOf(names), 0, line});
  names.push_back(cleanName(vertex));
}

void Scenario::addErrand(Endpoint errand) {
  if (countOf(errands) == limits::kErrands)
    throw Error(taskFile, errand.line, "the tasks pass the limit of " + counted(limits::kErrands, "errand"));
  errands.push_back(errand);
  tasks.back().errands.emplace_back(errand.x, errand.y);
}

Scenario scenarioOf(const Instance& instance) {
  Scenario scenario{instance.scenarioName, instance.mapName, instance.grid->width(), instance.grid->height()};
  for (const Cell start : instance.starts)
    scenario.starts.push_back({start.x, start.y, countOf(scenario.starts) + 2});
  for (const Cell goal : instance.goals.empty() ? instance.supply.stations : instance.goals)
    scenario.goals.push_back({goal.x, goal.y, countOf(scenario.goals) + 2});
  scenario.obstacles = instance.obstacles;
  scenario.supply = instance.supply;
  scenario.turns = instance.turns;
  if (instance.supply.rule == Supply::Rule::Listed)
    std::ranges::copy_if(instance.tasks, std::back_inserter(scenario.tasks),
                         [](const Task& task) { return !task.urgent && !task.errands.empty(); });
  scenario.isPool = true;
  if (instance.map().isRoadmap()) scenario.naming = Scenario::Naming::Places;
  return scenario;
}

void writeScenario(std::ostream& out, const Instance& instance) {
  out << "version 1\n";
  for (AgentId agent = 0; agent < instance.agentCount(); ++agent) {
    const Cell start = instance.starts[agent];
    const Cell goal = instance.goals[agent];
    const int dx = std::abs(start.x - goal.x);
    const int dy = std::abs(start.y - goal.y);
    // MAPF solvers ignore the length, so the octile distance that disregards walls stands in.
    const double length = std::max(dx, dy) + (std::numbers::sqrt2 - 1) * std::min(dx, dy);
    out << static_cast<int>(length / 4) << '\t' << printable(instance.mapName) << '\t'
        << instance.grid->width() << '\t' << instance.grid->height() << '\t' << start.x << '\t' << start.y
        << '\t' << goal.x << '\t' << goal.y << '\t' << decimal(length, 2) << '\n';
  }
}

const Format kScenarioFormat{
    .name = "scenario",
    .title = "MovingAI scenario",
    .patterns = "*.scen",
    .kind = FileKind::Scenario,
    .recognise =
        [](const Head& head) {
          const Head::Line& line = head.first();
          // Some solvers begin their solutions as a scenario does.
          if (head.find([](const Head::Line& each) {
                return each.beginsWith("makespan") || (each.has(") (") && !each.text.starts_with('#'));
              }))
            return Head::Clue();
          return Head::atOnce((line.beginsWith("version") && !line.setsAKey()) ||
                              (line.words.size() >= 8 &&
                               (line.beginsWith("bucket") || parseWhole(line.words[0])) &&
                               !parseWhole(line.words[1]) && !line.words[1].starts_with('(')));
        },
    .readAgents = readMovingAiScenario};

}  // namespace antstick
