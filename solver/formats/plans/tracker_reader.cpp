#include "solver/formats/format.hpp"
#include "solver/formats/plans/plan_file.hpp"
#include "solver/formats/text/csv.hpp"
#include "solver/formats/text/cursor.hpp"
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

void readTrackerPaths(PlanFile& file, std::string_view cell, const std::string& name, int firstLine) {
  std::vector<std::string_view> lines = agentLines(cell);
  // Spreadsheets add and drop blank lines at the end of a cell, so there the count of agents decides.
  while (file.agents && countOf(lines) > *file.agents && trimmed(lines.back()).empty()) lines.pop_back();
  // A few bytes can ask for billions of steps, so all are counted before any is stored.
  PlanBudget budget;
  for (const bool storing : {false, true}) {
    for (int agent = 0; agent < countOf(lines); ++agent) {
      try {
        if (storing) {
          Path& path = file.plan.paths.emplace_back(1);
          forEachRun(lines[agent], [&](int count, Cell move) {
            for (int i = 0; i < count; ++i)
              path.push_back(Cursor::checkedCell(path.back().x + move.x, path.back().y + move.y));
          });
        } else {
          Total length = 1;
          forEachRun(lines[agent], [&](int count, Cell) { length += count; });
          budget.spend(length, 0);
        }
      } catch (const Error& error) {
        throw Error(name, firstLine + agent, error.what());
      }
    }
  }
}

PlanFile parseTracker(const Text& text, int choice) {
  const CsvTable table(text, {"solution_plan", "path"});
  const std::string_view planColumn = table.has("solution_plan") ? "solution_plan" : "path";
  const auto scenarioOf = [&](const CsvTable::Row& row) {
    if (table.cell(row, "map_name").empty() || table.cell(row, "type_id").empty()) return std::string();
    return std::string(table.cell(row, "map_name"))
               .append("-")
               .append(table.cell(row, "scen_type"))
               .append("-")
               .append(table.cell(row, "type_id")) +
           ".scen";
  };
  PlanFile file{
      .details = {.format = "MAPF tracker CSV"}, .upInDoubt = true, .relative = true, .choice = choice};
  if (table.rows().empty()) return file;
  for (const CsvTable::Row& row : table.rows()) {
    const std::string scenario = scenarioOf(row);
    const Total agents =
        wholeCell(table.cell(row, "agents")).value_or(countOf(agentLines(table.cell(row, planColumn))));
    file.choices.push_back(printable(counted(agents, "agent") + (scenario.empty() ? "" : ", " + scenario)));
  }
  if (choice < 0 || choice >= countOf(table.rows()))
    throw Error(text.name,
                "the file holds only " + counted(countOf(table.rows()), "plan") + ", numbered from 0");

  const CsvTable::Row& row = table.rows()[choice];
  if (!table.cell(row, "map_name").empty()) file.mapName = std::string(table.cell(row, "map_name")) + ".map";
  file.scenarioName = scenarioOf(row);
  file.agents = wholeCell(table.cell(row, "agents"));
  file.sumOfCosts = wholeCell(table.cell(row, "solution_cost"));
  if (!table.cell(row, planColumn).empty() || file.sumOfCosts == 0)
    readTrackerPaths(file, table.cell(row, planColumn), text.name, row.line);
  return file;
}

}  // namespace

const Format kTrackerFormat{.name = "tracker",
                            .title = "tracker CSV",
                            .patterns = "*.csv",
                            .kind = FileKind::Plan,
                            .recognise =
                                [](const Head& head) {
                                  return head.find([](const Head::Line& line) {
                                    return (line.hasWord("solution_plan") || line.hasWord("path")) &&
                                           !line.has("=") && !line.has("#");
                                  });
                                },
                            .readPlan = parseTracker};

}  // namespace antstick
