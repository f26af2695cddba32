#include "solver/formats/plans/league_tasks.hpp"

#include <map>

#include "solver/formats/text/cursor.hpp"
#include "solver/model/words.hpp"

namespace antstick {
namespace {

constexpr int kAnyId = std::numeric_limits<int>::max() - 1;

/// Something that happens to an agent's task: it is assigned, or some of its errands are done.
struct TaskEvent {
  Step step;
  /// The errands done so far, or 0 for an assignment. Negative, so that finishing sorts before the next
  /// assignment.
  int minusDone;
  AgentId agent;
  /// -1 takes the agent's task away.
  int task;
};

using Errands = std::map<int, std::vector<Cell>>;

Errands readErrands(const JsonValue& tasks) {
  Errands errands;
  for (int index = 0; index < tasks.size(); ++index) {
    const JsonValue task = tasks[index];
    // 2023 has [id, row, col], and later years [id, release, [row, col, ...]].
    const bool listed = task[2].raw().is_array();
    const JsonValue numbers = listed ? task[2] : task;
    std::vector<Cell>& cells = errands[task[0].integer(0, kAnyId)];
    const auto coordinate = [&](int at) {
      return numbers[at].integer(-Cursor::kFurthest, Cursor::kFurthest);
    };
    for (int at = listed ? 0 : 1; at + 1 < (listed ? numbers.size() : 3); at += 2)
      cells.emplace_back(coordinate(at + 1), coordinate(at));
  }
  return errands;
}

std::vector<TaskEvent> readTaskEvents(const JsonValue& root, int agents) {
  std::vector<TaskEvent> events;
  const JsonValue listed = root["events"];
  for (int index = 0; index < listed.size(); ++index) {
    const JsonValue entry = listed[index];
    if (entry.size() > 0 && !entry[0].raw().is_array()) {
      events.push_back({entry[0].integer(0, kAnyId), -entry[3].integer(1, kAnyId),
                        entry[1].integer(0, agents - 1), entry[2].integer(0, kAnyId)});
      continue;
    }
    for (int at = 0; at < entry.size() && index < agents; ++at) {
      events.push_back({entry[at][1].integer(0, kAnyId), entry[at][2].text() == "finished" ? -1 : 0, index,
                        entry[at][0].integer(0, kAnyId)});
    }
  }
  const auto schedule = root.find("actualSchedule");
  for (AgentId agent = 0; schedule && agent < std::min(agents, schedule->size()); ++agent) {
    for (Cursor cursor((*schedule)[agent].text()); !cursor.atEnd(); cursor.skip(',')) {
      // The schedule counts the step in which an agent first works on a task.
      const Step step = std::max(1, cursor.integer()) - 1;
      cursor.expect(':');
      events.push_back({step, 0, agent, cursor.integer()});
    }
  }
  std::ranges::stable_sort(
      events, {}, [](const TaskEvent& event) { return std::pair(event.step, event.minusDone == 0); });
  return events;
}

}  // namespace

void readLeagueTasks(const JsonValue& root, PlanFile& file) {
  if (!root.find("tasks") || !root.find("events")) return;
  const Errands errands = readErrands(root["tasks"]);
  std::vector<Task>& tasks = file.details.tasks;
  std::map<int, int> errandsDone;
  std::vector<int> open(file.plan.agentCount(), -1);
  int finished = 0;
  for (const TaskEvent& event : readTaskEvents(root, file.plan.agentCount())) {
    const auto found = errands.find(event.task);
    const int done =
        event.minusDone < 0 ? errandsDone[event.task] = -event.minusDone : errandsDone[event.task];
    if (event.task >= 0 && (found == errands.end() || done > countOf(found->second))) {
      throw Error("an event speaks of an errand of task " + std::to_string(event.task) +
                  ", which 'tasks' does not list");
    }
    const int current = std::exchange(open[event.agent], -1);
    if (current >= 0) tasks[current].until = event.step;
    if (event.minusDone < 0) {
      const Cell cell = found->second[done - 1];
      if (current < 0 || tasks[current].cell != cell)
        tasks.push_back({event.agent, cell, event.step, event.step});
      (current >= 0 && tasks[current].cell == cell ? tasks[current] : tasks.back()).done = true;
      if (done == countOf(found->second)) ++finished;
    }
    if (event.task < 0 || done == countOf(found->second)) continue;
    open[event.agent] = countOf(tasks);
    tasks.push_back({event.agent, found->second[done], event.step});
  }
  file.details.tasksFinished = finished;
  if (const auto claimed = root.find("numTaskFinished"); claimed && claimed->integer(0, kAnyId) != finished) {
    file.details.warnings.push_back("The header claims " +
                                    counted(claimed->integer(0, kAnyId), "finished task") +
                                    ", but the events show " + grouped(finished) + ".");
  }
  if (tasks.empty()) return;
  file.mode = Mode::Cmapf;
  file.modeSource = "its tasks";
}

}  // namespace antstick
