#include <map>

#include "solver/formats/format.hpp"
#include "solver/formats/plans/plan_file.hpp"
#include "solver/formats/text/csv.hpp"
#include "solver/formats/text/cursor.hpp"
#include "solver/formats/text/input.hpp"
#include "solver/model/limits.hpp"
#include "solver/model/words.hpp"

namespace antstick {
namespace {

/// Calls `visit(count, move)` for each run in a string such as "12r3uw".
template <class Visit>
void forEachRun(std::string_view moves, Visit visit) {
  constexpr std::array<Cell, 5> kMoves{{{0, -1}, {0, 1}, {-1, 0}, {1, 0}, {0, 0}}};
  for (Cursor cursor(moves); !cursor.atEnd();) {
    const int count = cursor.atDigit() ? cursor.integer() : 1;
    visit(count, kMoves[cursor.oneOf("udlrwUDLRW") % kMoves.size()]);
  }
}

/// Empty lines count: each is an agent that stays.
std::vector<std::string_view> agentLines(std::string_view cell) {
  std::vector<std::string_view> lines;
  for (std::size_t end = 0; end != std::string_view::npos;) {
    end = cell.find_first_of("\r\n");
    lines.push_back(cell.substr(0, end));
    if (end != std::string_view::npos)
      cell.remove_prefix(end + (cell.substr(end).starts_with("\r\n") ? 2 : 1));
  }
  return lines;
}

std::optional<Total> wholeCell(std::string_view cell) {
  const auto number = parseDecimal(cell);
  return number && *number >= 0 && *number < 1e15 ? std::optional(static_cast<Total>(*number)) : std::nullopt;
}

void readTrackerPaths(PlanFile& file, std::string_view cell, const std::string& name, int firstLine,
                      bool linePerAgent) {
  const auto lineOf = [&](AgentId agent) { return firstLine + (linePerAgent ? agent : 0); };
  std::vector<std::string_view> lines = agentLines(cell);
  // Spreadsheets add and drop blank lines at the end of a cell, so there the count of agents decides.
  while (file.agents && countOf(lines) > *file.agents && trimmed(lines.back()).empty()) lines.pop_back();
  if (file.agents > countOf(lines) && file.agents <= limits::kAgents) lines.resize(*file.agents);

  // A few bytes can ask for billions of steps, so all are counted before any is stored.
  PlanBudget budget;
  for (AgentId agent = 0; agent < countOf(lines); ++agent) {
    atLine(name, lineOf(agent), [&] {
      Total length = 1;
      forEachRun(lines[agent], [&](int count, Cell) { length += count; });
      budget.spend(length, 0);
    });
  }
  for (AgentId agent = 0; agent < countOf(lines); ++agent) {
    Path& path = file.plan.paths.emplace_back(1);
    const auto walk = [&](int count, Cell move) {
      for (int i = 0; i < count; ++i)
        path.push_back(Cursor::checkedCell(path.back().x + move.x, path.back().y + move.y));
    };
    atLine(name, lineOf(agent), [&] { forEachRun(lines[agent], walk); });
    file.lines.note(agent, 0, lineOf(agent));
  }
}

/// One plan with its columns, whether from a CSV, JSON or YAML.
struct TrackerRow {
  std::map<std::string, std::string, std::less<>> cells;
  /// Where its plan begins, and whether each agent has a line of its own from there.
  int line = 1;
  bool linePerAgent = false;

  std::string_view operator[](std::string_view column) const {
    const auto found = cells.find(column);
    return found == cells.end() ? std::string_view() : found->second;
  }
  std::string_view plan() const { return (*this)["solution_plan"]; }
  std::string scenario() const {
    if ((*this)["map_name"].empty() || (*this)["type_id"].empty()) return {};
    return std::string((*this)["map_name"])
               .append("-")
               .append((*this)["scen_type"])
               .append("-")
               .append((*this)["type_id"]) +
           ".scen";
  }
};

/// Our name for a column, however it is spelled. Empty for one that is not known.
std::string_view trackerColumn(std::string_view name) {
  static const std::map<std::string, std::string_view> kColumns{
      {"solutionplan", "solution_plan"},
      {"path", "solution_plan"},
      {"mapname", "map_name"},
      {"scentype", "scen_type"},
      {"scenariotype", "scen_type"},
      {"typeid", "type_id"},
      {"agents", "agents"},
      {"agentcount", "agents"},
      {"numagents", "agents"},
      {"solutioncost", "solution_cost"},
      {"cost", "solution_cost"},
      {"flipupdown", "flip_up_down"},
      // These have no bearing: a bound is not repeated, and a date changes nothing.
      {"lowercost", "lower_cost"},
      {"lowerdate", "lower_date"},
      {"solutiondate", "solution_date"}};
  std::string letters = lowercase(name);
  std::erase_if(letters, [](char c) { return c == '_' || c == '-' || c == ' '; });
  const auto found = kColumns.find(letters);
  return found == kColumns.end() ? "" : found->second;
}

/// Of two names for one column, the second is left over. The longer comes first, and so "solution_plan"
/// before "path".
void fill(TrackerRow& row, std::vector<std::string> names, const auto& cellOf) {
  std::ranges::stable_sort(names, std::greater(), [](const std::string& name) { return name.size(); });
  for (const std::string& name : names) {
    if (const std::string_view column = trackerColumn(name); !column.empty() && !row.cells.contains(column))
      row.cells.emplace(column, cellOf(name));
  }
}

bool isTrackerHeader(const Head::Line& line) {
  return std::ranges::any_of(split(line.text, ",;\t\""),
                             [](std::string_view name) { return name == "solution_plan" || name == "path"; });
}

std::vector<TrackerRow> csvRowsOf(Input& input) {
  std::vector<TrackerRow> rows;
  const CsvTable table(
      input, {"solution_plan", "path"}, [&](const CsvTable& header, const CsvTable::Row& row) {
        TrackerRow& added = rows.emplace_back(TrackerRow{.line = row.line, .linePerAgent = true});
        fill(added, header.columns(), [&](const std::string& name) { return header.cell(row, name); });
      });
  return rows;
}

/// A plan may be one string, or a list with one for each agent.
std::string trackerText(const nlohmann::json& value) {
  if (!value.is_array())
    return value.is_string() ? value.get<std::string>() : value.is_null() ? "" : spelledOut(value);
  std::string text;
  for (std::size_t index = 0; index < value.size(); ++index)
    text.append(index > 0 ? "\n" : "").append(trackerText(value[index]));
  return text;
}

std::vector<TrackerRow> treeRowsOf(Input& input, bool isJson) {
  const Text& text = input.text();
  std::vector<JsonValue> objects;
  for (const JsonValue& document : isJson ? std::vector{input.json()} : input.yamlDocuments()) {
    for (int index = 0; index < (document.raw().is_array() ? document.size() : 1); ++index)
      objects.push_back(document.raw().is_array() ? document[index] : document);
  }
  std::vector<TrackerRow> rows;
  std::size_t offset = 0;
  int line = 1;
  for (const JsonValue& value : objects) {
    const nlohmann::json& object = value.raw();
    if (!object.is_object())
      throw Error(text.name, "expected an object with a 'solution_plan', or a list of such");
    TrackerRow& row = rows.emplace_back();
    fill(row, value.keys(),
         [&](const std::string& key) { return value.find(key) ? trackerText(value[key].whole()) : ""; });
    // The trees keep no lines, so the plan's key is looked for in the text.
    if (const std::size_t key = text.content.find("solution_plan", offset); key != std::string::npos) {
      line += static_cast<int>(
          std::ranges::count(std::string_view(text.content).substr(offset, key - offset), '\n'));
      offset = key + 1;
    }
    row.line = line;
    // YAML ends a block of text with a line end, which is no agent.
    if (auto plan = row.cells.find("solution_plan");
        !isJson && plan != row.cells.end() && plan->second.ends_with('\n') &&
        object.contains("solution_plan") && object["solution_plan"].is_string())
      plan->second.pop_back();
  }
  return rows;
}

void readFlip(std::string_view value, PlanFile& file) {
  const std::string word = lowercase(value);
  if (word == "true" || word == "1" || word == "yes") {
    file.statedUp = Up::Plus;
  } else if (word == "false" || word == "0" || word == "no") {
    file.statedUp = Up::Minus;
  } else if (!word.empty()) {
    throw Error("flip_up_down must be true or false, but is " + excerpt(value));
  }
}

PlanFile parseTracker(Input& input, int choice) {
  const Text& text = input.text();
  const Head head(text);
  const bool isJson = head.isJson() || head.first().text.starts_with('[');
  const bool isCsv = !isJson && (head.find(isTrackerHeader) || !head.mentions("solution_plan"));
  const std::vector<TrackerRow> rows = isCsv ? csvRowsOf(input) : treeRowsOf(input, isJson);
  PlanFile file{.details = {.format = isCsv    ? "MAPF tracker CSV"
                                      : isJson ? "MAPF tracker JSON"
                                               : "MAPF tracker YAML"},
                .hasUp = true,
                .relative = true,
                .choice = choice};
  for (const TrackerRow& row : rows) {
    const Total agents = wholeCell(row["agents"]).value_or(countOf(agentLines(row.plan())));
    file.choices.push_back(
        printable(counted(agents, "agent") + (row.scenario().empty() ? "" : ", " + row.scenario())));
  }
  if (choice < 0 || choice >= countOf(rows))
    throw Error(text.name,
                rows.empty() ? "the file has no rows"
                             : "the file holds only " + counted(countOf(rows), "plan") + ", numbered from 0");
  const TrackerRow& row = rows[choice];
  if (!row["map_name"].empty())
    file.mapName = std::string(row["map_name"]) + (row["map_name"].ends_with(".map") ? "" : ".map");
  file.scenarioName = row.scenario();
  file.agents = wholeCell(row["agents"]);
  file.sumOfCosts = wholeCell(row["solution_cost"]);
  // A download of the CSV may be older than the flag. In a submission, its default is no flip.
  const std::string_view flip = row["flip_up_down"].empty() && !isCsv ? "false" : row["flip_up_down"];
  atLine(text.name, row.line, [&] { readFlip(flip, file); });
  if (row.plan().empty() && file.sumOfCosts > 0)
    throw summaryOnly(text, "Download the results again, with their plans");
  if (!row.plan().empty() || file.sumOfCosts == 0)
    readTrackerPaths(file, row.plan(), text.name, row.line, row.linePerAgent);
  return file;
}

}  // namespace

const Format kTrackerFormat{.name = "tracker",
                            .title = "MAPF tracker",
                            .patterns = "*.csv *.json *.yaml",
                            .kind = FileKind::Plan,
                            .recognise =
                                [](const Head& head) {
                                  if (head.isJson() || head.first().text.starts_with('['))
                                    return Head::atOnce(head.mentions("\"solution_plan\""));
                                  return head.find([](const Head::Line& line) {
                                    return line.hasWord("solution_plan") ||
                                           (isTrackerHeader(line) && !line.has(":"));
                                  });
                                },
                            .readPlan = parseTracker};

}  // namespace antstick
