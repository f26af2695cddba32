#include "solver/study/sweep_file.hpp"

#include "solver/formats/text/csv.hpp"
#include "solver/formats/text/input.hpp"

namespace antstick {
namespace {

std::vector<std::string> sweepColumns() {
  std::vector<std::string> columns{"scenario",
                                   "status",
                                   "agents",
                                   "goals",
                                   "assigned_distance",
                                   "assigned_longest",
                                   "distance",
                                   "sum_of_costs",
                                   "makespan",
                                   "makespan_lower_bound",
                                   "makespan_optimal",
                                   "swaps",
                                   "cuckoos",
                                   "crossings",
                                   "node_conflicts",
                                   "potential_conflicts",
                                   "waits",
                                   "objective",
                                   "lower_bound",
                                   "skipped_goals",
                                   "seconds"};
  for (const std::string_view phase : kNames<Phase>) columns.push_back("seconds_" + std::string(phase));
  columns.insert(columns.end(), {"mode", "method", "connectivity", "options", "scenario_file", "map_file",
                                 "cost_lower_bound", "cost_optimal", "first_seconds", "tasks_finished",
                                 "throughput", "service_time", "late_tasks", "handovers", "steps", "variant",
                                 "solver", "warnings", "reason"});
  return columns;
}

template <class TextOf>
std::string joinCells(TextOf cell) {
  std::string line;
  for (const std::string& column : sweepColumns()) line.append(csvCell(cell(column))).append(",");
  line.back() = '\n';
  return line;
}

std::vector<SweepRow> sweepRowsOf(const CsvTable& table, const std::string& fileName) {
  if (!table.has("status"))
    throw Error(fileName, 1, "this CSV has no column 'status', so antstick-cli bench did not write it");
  const std::vector<std::string> columns = sweepColumns();
  std::vector<SweepRow> rows;
  for (const CsvTable::Row& cells : table.rows()) {
    if (lowercase(table.cell(cells, "status")) == "status") continue;
    SweepRow& row = rows.emplace_back();
    for (const std::string& column : columns) row[column] = withoutFormulaGuard(table.cell(cells, column));
  }
  return rows;
}

}  // namespace

std::string sweepHeader() {
  return joinCells([](std::string_view column) { return column; });
}

std::string sweepLine(const SweepRow& row) {
  return joinCells([&](std::string_view column) { return cellOf(row, column); });
}

void writeSweep(std::ostream& out, const std::vector<SweepRow>& rows) {
  out << sweepHeader();
  for (const SweepRow& row : rows) out << sweepLine(row);
}

std::vector<SweepRow> parseSweep(const Text& text, std::vector<std::string>& doubts) {
  Input input(text);
  std::vector<SweepRow> rows = sweepRowsOf(CsvTable(input, {"scenario"}), text.name);
  std::erase_if(rows, [&](SweepRow& row) {
    if (row["status"].empty()) input.leave("the row " + excerpt(row["scenario"]) + " without a status");
    return row["status"].empty();
  });
  if (!rows.empty()) input.addDoubtTo(doubts);
  return rows;
}

std::vector<SweepRow> parseSweepToResume(Text text) {
  const std::vector<std::string> known = sweepColumns();
  const std::size_t lastLine = text.content.rfind('\n') + 1;
  const std::string_view rest = std::string_view(text.content).substr(lastLine);
  // An earlier version had fewer columns.
  const std::string_view header = std::string_view(text.content).substr(0, text.content.find('\n'));
  const bool isWhole = rest.ends_with(',') && rest.find('"') == std::string_view::npos &&
                       std::ranges::count(rest, ',') == std::ranges::count(header, ',');
  if (!isWhole && lastLine > 0) text.content.resize(lastLine);
  Input input(text);
  const CsvTable table(input, {"scenario"});
  for (const std::string& column : table.columns()) {
    if (std::ranges::count(known, column) == 0)
      throw Error(text.name, 1,
                  "the column " + excerpt(column) +
                      " is not antstick's, and would be lost. Resume into another file");
  }
  return sweepRowsOf(table, text.name);
}

}  // namespace antstick
