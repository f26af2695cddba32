#include <map>

#include "solver/formats/format.hpp"
#include "solver/formats/instances/rows.hpp"
#include "solver/formats/instances/scenario_file.hpp"
#include "solver/formats/roadmaps/tables.hpp"
#include "solver/formats/text/cursor.hpp"
#include "solver/model/limits.hpp"
#include "solver/model/words.hpp"

namespace antstick {

// Files that hold a fleet's tasks, and neither its map nor its agents.

namespace {

/// A count, and then per line a release, a pickup, a delivery, and how long the two take.
Scenario readMapdTasks(Input& input, const MapReading& /*reading*/) {
  Scenario scenario{.name = input.name(), .taskFile = input.name(), .naming = Scenario::Naming::Stations};
  Lines lines = input.lines();
  const int count = readNumbers(lines, 1, "the number of tasks").front();
  if (count < 1) lines.fail("the file lists no tasks");
  int dwelling = 0;
  for (int task = 0; task < count; ++task) {
    const std::vector<int> row = readNumbers(lines, 5,
                                             "release, pickup, delivery and two dwell times for task " +
                                                 std::to_string(task) + " of " + grouped(count));
    if (std::ranges::min(row) < 0 || row[0] > limits::kSteps)
      lines.fail("no number may be below 0, and no release above " + grouped(limits::kSteps));
    scenario.tasks.push_back({.number = task, .release = row[0]});
    for (const int station : {row[1], row[2]}) scenario.addErrand({station, 0, lines.number()});
    if (row[3] > 0 || row[4] > 0) ++dwelling;
  }
  if (dwelling > 0)
    scenario.fleetDoubts.push_back("the dwell times of " + counted(dwelling, "task") +
                                   " are not used: an errand takes no time");
  return scenario;
}

/// The rows of one task may lie apart, and any of them may give its numbers.
class TaskTable {
 public:
  explicit TaskTable(const Input& input) : scenario_{.name = input.name(), .taskFile = input.name()} {}

  void read(const CsvTable& table, const CsvTable::Row& row) {
    if (++rows_ > limits::kErrands)
      throw Error(scenario_.name, row.line,
                  "the tasks pass the limit of " + counted(limits::kErrands, "errand"));
    const std::string name = nameIn(table.cell(row, "task"));
    if (name.empty()) throw Error(scenario_.name, row.line, "this row names no task");
    const std::optional<int> number = parseWhole(name);
    const auto [known, isNew] =
        positions_.try_emplace(number ? std::to_string(*number) : name, countOf(entries_));
    if (isNew) entries_.push_back({number >= 0 ? number : std::nullopt});
    Entry& entry = entries_[known->second];
    for (const auto& [column, value, most] : {std::tuple{"release", &entry.release, limits::kSteps},
                                              {"due", &entry.due, limits::kSteps},
                                              {"load", &entry.load, limits::kLoad}}) {
      if (table.cell(row, column).empty()) continue;
      const int stated = table.whole(row, column, 0, most);
      if (std::exchange(*value, stated).value_or(stated) != stated)
        throw Error(scenario_.name, row.line,
                    "task " + excerpt(name) + " has another " + excerpt(column) + " in an earlier row");
    }
    if (entry.release && entry.due && entry.due < entry.release)
      throw Error(scenario_.name, row.line, "task " + excerpt(name) + " is due before it is released");
    entry.errands.push_back(errandIn(table, row));
  }

  Scenario finish() {
    if (entries_.empty()) throw Error(scenario_.name, 1, "the table has no rows");
    const auto isNamed = [](const Entry& entry) { return !entry.number; };
    const auto named = std::ranges::count_if(entries_, isNamed);
    const bool areNumbered = named == 0;
    // One word among numbers is a slip, and as a task of its own it would take an errand from another.
    if (named > 0 && 2 * named < countOf(entries_))
      throw Error(scenario_.name, std::ranges::find_if(entries_, isNamed)->errands.front().line,
                  "the other tasks have numbers from 0 up, but this row's has none");
    if (!areNumbered)
      scenario_.fleetDoubts.emplace_back(
          "the tasks have names. Here they are numbered from 0, as they first appear");
    for (const Entry& entry : entries_) {
      scenario_.tasks.push_back({.number = areNumbered ? *entry.number : countOf(scenario_.tasks),
                                 .release = entry.release.value_or(0),
                                 .due = entry.due.value_or(kNever),
                                 .load = entry.load.value_or(1)});
      for (const Scenario::Endpoint errand : entry.errands) scenario_.addErrand(errand);
    }
    return std::move(scenario_);
  }

 private:
  struct Entry {
    std::optional<int> number;
    std::optional<int> release;
    std::optional<int> due;
    std::optional<int> load;
    std::vector<Scenario::Endpoint> errands;
  };

  Scenario::Endpoint errandIn(const CsvTable& table, const CsvTable::Row& row) {
    if (!table.has("vertex"))
      return {table.whole(row, "x", 0, Cursor::kFurthest), table.whole(row, "y", 0, Cursor::kFurthest),
              row.line};
    scenario_.naming = Scenario::Naming::Names;
    scenario_.names.push_back(nameIn(table.cell(row, "vertex")));
    return {countOf(scenario_.names) - 1, 0, row.line};
  }

  Scenario scenario_;
  std::map<std::string, int> positions_;
  std::vector<Entry> entries_;
  int rows_ = 0;
};

Scenario readTaskTable(Input& input, const MapReading& /*reading*/) {
  TaskTable tasks(input);
  const CsvTable table(input, {"task"},
                       [&](const CsvTable& header, const CsvTable::Row& row) { tasks.read(header, row); });
  return tasks.finish();
}

}  // namespace

const Format kMapdTasksFormat{
    .name = "mapd_tasks",
    .title = "Ma's pickup and delivery tasks",
    .patterns = "*.task",
    .kind = FileKind::Scenario,
    .recognise =
        [](const Head& head) {
          // A list of goals in order can begin alike, with a 1 for one goal. It then ends with that goal.
          const Head::Line& task = head.line(1);
          return Head::atOnce(
              head.first().isNumbers(1) && task.isNumbers(5) &&
              (task.words[0] != "1" || task.words[3] == task.words[4] || !head.line(2).beginsWith("1")) &&
              (head.line(2).words.size() <= 5));
        },
    .readAgents = readMapdTasks};

const Format kTaskTableFormat{.name = "task_table",
                              .title = "table of tasks",
                              .patterns = "*.csv",
                              .kind = FileKind::Scenario,
                              .recognise =
                                  [](const Head& head) {
                                    return head.find([](const Head::Line& line) {
                                      return line.hasWord("task") && line.hasAnyWord({"x", "vertex"}) &&
                                             !line.setsAKey() && !line.text.starts_with('#');
                                    });
                                  },
                              .readAgents = readTaskTable};

}  // namespace antstick
