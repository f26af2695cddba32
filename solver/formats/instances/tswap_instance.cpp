
#include "solver/formats/format.hpp"
#include "solver/formats/instances/find_files.hpp"
#include "solver/formats/instances/scenario_file.hpp"
#include "solver/formats/text/input.hpp"
#include "solver/model/words.hpp"

namespace antstick {
namespace {

void addRow(const Lines& lines, std::string_view line, const std::vector<std::string_view>& fields,
            Scenario& scenario) {
  if (fields.size() != 4 ||
      !std::ranges::all_of(fields, [](std::string_view field) { return parseWhole(field).has_value(); })) {
    lines.fail("expected four whole numbers, sx,sy,gx,gy, but found " + excerpt(line));
  }
  scenario.add({*parseWhole(fields[0]), *parseWhole(fields[1]), lines.number()},
               {*parseWhole(fields[2]), *parseWhole(fields[3]), lines.number()});
}

Scenario parseTswapInstance(Input& input, const MapReading& /*reading*/) {
  Scenario scenario{.name = input.name()};
  std::optional<int> agents;
  Lines lines = input.lines();
  while (const auto whole = lines.next()) {
    const std::string_view line = trimmed(whole->substr(0, whole->find('#')));
    if (const std::size_t equals = line.find('='); equals != std::string_view::npos) {
      const std::string key = lowercase(trimmed(line.substr(0, equals)));
      const std::string_view value = trimmed(line.substr(equals + 1));
      // The last three only tell its solver how to run.
      constexpr std::array kKnown{"map_file",       "max_timestep", "agents",
                                  "random_problem", "seed",         "max_comp_time"};
      if (std::ranges::count(kKnown, key) > 0) lines.take();
      if (key == "map_file") scenario.map = value;
      if (key == "max_timestep") scenario.stepLimit = parseWhole(value);
      if (key == "agents") agents = parseWhole(value);
      if (key == "agents" && agents.value_or(0) < 1)
        lines.fail("the number of agents must be a whole number above 0, but is " + excerpt(value));
      if (key == "random_problem" && value == "1") {
        lines.fail(
            "with random_problem=1 TSWAP draws its agents as it runs, so this file holds no instance. Open "
            "its result.txt instead");
      }
    } else if (const auto fields = split(line, ",; \t\""); !fields.empty()) {
      addRow(lines, line, fields, scenario);
      lines.take();
    }
  }
  const int rows = countOf(scenario.starts);
  if (rows < agents.value_or(1))
    lines.fail("the file lists " + counted(rows, "row") + " of agents, and needs " +
               grouped(agents.value_or(1)));
  if (agents && rows > *agents)
    scenario.doubts.push_back(baseName(input.name()) + " says agents=" + std::to_string(*agents) +
                              ", so its last " + counted(rows - *agents, "row") + " cannot be used");
  scenario.starts.resize(agents.value_or(rows));
  scenario.goals.resize(scenario.starts.size());
  return scenario;
}

}  // namespace

const Format kTswapFormat{
    .name = "tswap",
    .title = "TSWAP or pibt2 instance",
    .patterns = "*.txt",
    .kind = FileKind::Scenario,
    .recognise =
        [](const Head& head) {
          return Head::weakly(head.first().has("=") &&
                              head.find([](const Head::Line& line) { return line.has("map_file"); }));
        },
    .readAgents = parseTswapInstance};

}  // namespace antstick
