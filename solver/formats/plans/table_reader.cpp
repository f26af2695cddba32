#include <unordered_map>

#include "solver/formats/plans/headings.hpp"
#include "solver/formats/plans/own_columns.hpp"
#include "solver/formats/plans/plan_file.hpp"
#include "solver/formats/plans/timed_paths.hpp"
#include "solver/formats/roadmaps/tables.hpp"
#include "solver/formats/text/csv.hpp"
#include "solver/formats/text/cursor.hpp"
#include "solver/formats/text/input.hpp"
#include "solver/model/limits.hpp"
#include "solver/model/words.hpp"

namespace antstick {

// A plain table, for any solver: a CSV with a row per agent and step.
namespace {

using Synonyms = std::array<std::string_view, 4>;
constexpr Synonyms kAgentColumn{"agent", "agent_id", "robot", "id"};
constexpr Synonyms kStepColumn{"step", "t", "time", "timestep"};
constexpr Synonyms kXColumn{"x", "col", "column", "col"};
constexpr Synonyms kYColumn{"y", "row", "row", "row"};

constexpr Synonyms kVertexColumn{"vertex", "node", "node", "node"};

bool isPlanTableHeader(const Head::Line& line) {
  const auto has = [&](const Synonyms& names) {
    return std::ranges::find_first_of(line.words, names) != line.words.end();
  };
  return has(kAgentColumn) && has(kStepColumn) && (has(kXColumn) || has(kYColumn) || has(kVertexColumn)) &&
         !line.setsAKey();
}

struct TableEntry {
  AgentId agent;
  Step step;
  Cell cell;
  int line;
  int row;
};

class TableReader {
 public:
  explicit TableReader(Input& input) : input_(input), text_(input.text()) {}

  PlanFile read() {
    const CsvTable table(input_, {kAgentColumn.begin(), kAgentColumn.end()},
                         [this](const CsvTable& header, const CsvTable::Row& row) { readRow(header, row); });
    if (entries_.empty()) throw Error(text_.name, 1, "the table has no rows");
    requireOneKindOfName();
    const std::vector<AgentId> numbers = numberAgents();
    const Step first = std::ranges::min(entries_, {}, &TableEntry::step).step;
    if (first > 0)
      file_.details.notes.push_back("The table's step " + std::to_string(first) + " is step 0 here.");
    std::ranges::stable_sort(entries_, {}, &TableEntry::step);
    for (const TableEntry& entry : entries_) {
      atLine(text_.name, entry.line,
             [&] { paths_.add(numbers[entry.agent], entry.step - first, entry.cell, entry.line); });
    }
    paths_.finish();
    takeOwnColumns(numbers, first);
    return std::move(file_);
  }

 private:
  void takeOwnColumns(const std::vector<AgentId>& numbers, Step first) {
    Total steps = 0;
    for (const Path& path : file_.plan.paths) steps += countOf(path);
    std::vector<Quantity> columns = std::move(*own_).finish(file_.details.warnings, steps);
    std::set<std::string> kept;
    for (Quantity& column : columns) {
      const std::vector<double> listed = std::move(column.values.front());
      column.values.clear();
      for (const Path& path : file_.plan.paths) column.values.emplace_back(path.size(), std::nan(""));
      for (const TableEntry& entry : entries_)
        column.values[numbers[entry.agent]][entry.step - first] = listed[entry.row];
      if (column.name == "heading" && file_.places.empty() && takeHeadings(file_, column)) continue;
      kept.insert(column.name);
      file_.quantities.push_back(std::move(column));
    }
    if (!kept.empty())
      file_.details.notes.push_back("The window shows your own values: " + excerpts(kept) + ".");
  }

  void findColumns(const CsvTable& table) {
    const bool isForRoadmap = table.has("vertex") || (table.has("node") && !table.has("x"));
    for (const Synonyms& synonyms : isForRoadmap
                                        ? std::vector{kAgentColumn, kStepColumn, kVertexColumn}
                                        : std::vector{kAgentColumn, kStepColumn, kXColumn, kYColumn}) {
      const auto name =
          std::ranges::find_if(synonyms, [&](std::string_view each) { return table.has(each); });
      if (name == synonyms.end())
        throw Error(text_.name, 1, "the table has no column " + excerpt(synonyms.front()));
      if (std::ranges::count(table.columns(), *name) > 1)
        throw Error(text_.name, 1, "the table has two columns " + excerpt(*name));
      columns_.push_back(*name);
    }

    std::vector<std::string_view> known = columns_;
    if (isForRoadmap) known.insert(known.end(), {"toward", "along"});
    own_.emplace(table, known);
    if (isForRoadmap) return;
    if (columns_[2] == "x") {
      file_.spell = [](Cell cell) { return "x " + std::to_string(cell.x) + ", y " + std::to_string(cell.y); };
    } else {
      file_.spell = [](Cell cell) {
        return "row " + std::to_string(cell.y) + ", column " + std::to_string(cell.x);
      };
    }
  }

  void readRow(const CsvTable& table, const CsvTable::Row& row) {
    if (columns_.empty()) findColumns(table);
    own_->read(table, row);

    const std::string_view name = table.cell(row, columns_[0]);
    if (name.empty()) throw Error(text_.name, row.line, "this row names no agent");
    const auto number = parseWhole(name);
    const AgentId agent =
        agents_.emplace(number ? std::to_string(*number) : std::string(name), countOf(agents_)).first->second;
    if (agent >= limits::kAgents)
      throw Error(text_.name, row.line, "the plan passes the limit of " + counted(limits::kAgents, "agent"));
    const Step step = table.whole(row, columns_[1], 0, limits::kSteps);
    if (columns_.size() == 4) {
      const auto coordinate = [&](int column) {
        return table.whole(row, columns_[column], -Cursor::kFurthest, Cursor::kFurthest);
      };
      entries_.push_back({agent, step, {coordinate(2), coordinate(3)}, row.line, countOf(entries_)});
      return;
    }
    NamedPlace place{nameIn(table.cell(row, columns_[2])), nameIn(table.cell(row, "toward")),
                     table.cell(row, "along").empty() ? 0 : table.whole(row, "along", 0, limits::kPlaces)};
    if (place.along == 0) place.toward.clear();
    entries_.push_back({agent, step, file_.cellFor(std::move(place), row.line), row.line, countOf(entries_)});
  }

  /// One word among numbers is a slip, and as an agent of its own it would take a row from another.
  void requireOneKindOfName() const {
    const auto isNumber = [](const auto& agent) { return parseInteger(agent.first).has_value(); };
    if (2 * std::ranges::count_if(agents_, isNumber) <= countOf(agents_)) return;
    std::map<AgentId, std::string> words;
    for (const auto& agent : agents_) {
      if (!isNumber(agent)) words.emplace(agent.second, agent.first);
    }
    if (words.empty()) return;
    throw Error(text_.name, std::ranges::find(entries_, words.begin()->first, &TableEntry::agent)->line,
                "the other agents have numbers, but this row names " + excerpt(words.begin()->second));
  }

  /// By their numbers if all have one, and else as they first appear. Returns the number for each place in
  /// that appearance.
  std::vector<AgentId> numberAgents() {
    std::vector<std::pair<std::string, AgentId>> names(agents_.begin(), agents_.end());
    const bool numbered =
        std::ranges::all_of(names, [](const auto& name) { return parseInteger(name.first).has_value(); });
    std::ranges::sort(names, {},
                      [&](const auto& name) { return numbered ? *parseInteger(name.first) : name.second; });
    std::vector<AgentId> numbers(names.size());
    for (const auto& [name, appearance] : names) numbers[appearance] = paths_.addAgent(name);
    if (numbered &&
        Total{*parseInteger(names.back().first)} - *parseInteger(names.front().first) >= countOf(names))
      file_.details.warnings.emplace_back(
          "The agents' numbers have gaps. Here they are numbered from 0 without any.");
    if (names.front().first != "0")
      file_.details.notes.push_back("The table's agent " + excerpt(names.front().first) +
                                    " is agent 0 here.");
    return numbers;
  }

  Input& input_;
  const Text& text_;
  PlanFile file_{.details = {.format = "a plain table"}};
  TimedPaths paths_{file_};
  /// The agent, the step, and x and y or the vertex, as this table calls them.
  std::vector<std::string_view> columns_;
  std::unordered_map<std::string, AgentId> agents_;
  std::vector<TableEntry> entries_;
  std::optional<OwnColumns> own_;
};

}  // namespace

const Format kTableFormat{.name = "table",
                          .title = "plain table",
                          .patterns = "*.csv",
                          .kind = FileKind::Plan,
                          .recognise = [](const Head& head) { return head.find(isPlanTableHeader); },
                          .readPlan = [](Input& input, int) { return TableReader(input).read(); }};

}  // namespace antstick
