#include "solver/formats/instances/scenario_file.hpp"

#include <array>
#include <cstdlib>
#include <numbers>

#include "solver/formats/format.hpp"
#include "solver/model/limits.hpp"
#include "solver/model/words.hpp"

namespace antstick {
namespace {

void readScenarioRow(std::string_view line, const Lines& lines, Scenario& scenario) {
  constexpr std::array kNumbers{"width", "height", "start x", "start y", "goal x", "goal y"};
  constexpr std::size_t kFields = 9;
  // Tabs alone come first, because a map's name may hold spaces.
  std::vector<std::string_view> fields = split(line, "\t");
  if (fields.size() != kFields) fields = split(line);
  // As a spreadsheet saves it.
  for (const char* separators : {";\"", ",\""}) {
    if (fields.size() < kFields && split(line, separators).size() > fields.size())
      fields = split(line, separators);
  }
  // The length at the end is ignored, so the numbers are counted from the right.
  const std::size_t firstNumber = fields.size() - 1 - kNumbers.size();
  if (fields.size() < kFields || (fields.size() > kFields && parseInteger(fields[firstNumber - 1]))) {
    lines.fail("this row has " + counted(countOf(fields), "field") +
               ", but needs 9, split by tabs or spaces: bucket, map, width, height, start x, start y, goal "
               "x, goal y, length");
  }
  std::array<int, kNumbers.size()> numbers{};
  for (std::size_t i = 0; i < numbers.size(); ++i) {
    const auto number = parseInteger(fields[firstNumber + i]);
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
  if (countOf(scenario.starts) == limits::kAgents)
    lines.fail("the scenario passes the limit of " + grouped(limits::kAgents) + " rows");
  scenario.starts.push_back({numbers[2], numbers[3], lines.number()});
  scenario.goals.push_back({numbers[4], numbers[5], lines.number()});
}

}  // namespace

Scenario scenarioOf(const Instance& instance) {
  Scenario scenario{instance.scenarioName, instance.mapName, instance.grid->width(), instance.grid->height()};
  for (const Cell start : instance.starts)
    scenario.starts.push_back({start.x, start.y, countOf(scenario.starts) + 2});
  for (const Cell goal : instance.goals)
    scenario.goals.push_back({goal.x, goal.y, countOf(scenario.goals) + 2});
  return scenario;
}

Scenario parseScenario(const Text& text) {
  requireKind(text, FileKind::Scenario);
  Scenario scenario{.name = text.name};
  Lines lines(text);
  while (const auto line = lines.next()) {
    const auto words = split(*line, " \t,;\"");
    if (words.empty() || line->starts_with('#') ||
        (scenario.starts.empty() && lowercase(words[0]).starts_with("version")))
      continue;
    readScenarioRow(*line, lines, scenario);
  }
  if (scenario.starts.empty()) lines.fail("the scenario has no rows");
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
          return Head::atOnce(
              (line.beginsWith("version") && !line.has("=") && !line.has(":")) ||
              (line.words.size() >= 9 && parseInteger(line.words[0]) && !line.has(":(") && !line.has(": (")));
        },
    .readAgents = parseScenario};

}  // namespace antstick
