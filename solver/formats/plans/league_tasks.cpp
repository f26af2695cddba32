#include <map>

#include "solver/formats/plans/league.hpp"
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

/// By rising number. Of two with one number, the errands are joined.
std::vector<Task> readTasks(const JsonValue& list) {
  std::map<int, Task> byNumber;
  for (int index = 0; index < list.size(); ++index) {
    const JsonValue row = list[index];
    // 2023 has [id, row, col], and later years [id, release, [row, col, ...]].
    const bool listed = row[2].raw().is_array();
    const JsonValue numbers = listed ? row[2] : row;
    const int number = row[0].integer(0, kAnyId);
    // Only a number tells of a release.
    const double release = listed && row[1].raw().is_number() ? std::clamp(row[1].number(), 0.0, 1e9) : 0;
    Task& task = byNumber.emplace(number, Task{number, static_cast<Step>(release)}).first->second;
    for (int at = listed ? 0 : 1; at + 1 < (listed ? numbers.size() : 3); at += 2)
      task.errands.emplace_back(numbers[at + 1].coordinate(), numbers[at].coordinate());
  }
  std::vector<Task> tasks;
  tasks.reserve(byNumber.size());
  for (auto& [number, task] : byNumber) tasks.push_back(std::move(task));
  return tasks;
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

/// Follows who works on what. An agent's errands queue, and the front one is its goal.
class Dispatch {
 public:
  /// Where tasks `queue`, a new one goes behind the agent's others. Otherwise it takes their place.
  Dispatch(PlanFile& file, bool queue)
      : tasks_(file.tasks), log_(file.taskLog), queues_(file.plan.agentCount()), queue_(queue) {}

  void assign(const TaskEvent& event) {
    std::vector<Pending>& pending = queues_[event.agent];
    if (std::ranges::count(pending, event.task, &Pending::task) > 0) return;
    while (!queue_ && !pending.empty()) close(pending, pending.begin(), event.step, false);
    for (int errand = done_[event.task]; event.task >= 0 && errand < countOf(cellsOf(event.task)); ++errand)
      open(event, errand);
    advance(pending, event.step);
  }

  void finish(const TaskEvent& event) {
    const int errand = -event.minusDone - 1;
    if (errand >= countOf(cellsOf(event.task))) throw unlisted(event.task);
    std::vector<Pending>& pending = queues_[event.agent];
    const auto find = [&] {
      return std::ranges::find_if(
          pending, [&](const Pending& each) { return each.task == event.task && each.errand == errand; });
    };
    if (find() == pending.end()) {
      // The file has no record of the assignment.
      while (!queue_ && !pending.empty()) close(pending, pending.begin(), event.step, false);
      for (int later = errand; later < countOf(cellsOf(event.task)); ++later) open(event, later);
    }
    close(pending, find(), event.step, true);
    done_[event.task] = errand + 1;
    advance(pending, event.step);
  }

 private:
  struct Pending {
    int task;
    int errand;
    std::size_t index;
  };

  static Error unlisted(int task) {
    return Error{"an event speaks of an errand of task " + std::to_string(task) +
                 ", which 'tasks' does not list"};
  }

  TaskId idOf(int number) const {
    const auto found = std::ranges::lower_bound(tasks_, number, {}, &Task::number);
    if (found == tasks_.end() || found->number != number) throw unlisted(number);
    return static_cast<TaskId>(found - tasks_.begin());
  }

  const std::vector<Cell>& cellsOf(int number) const { return tasks_[idOf(number)].errands; }

  void open(const TaskEvent& event, int errand) {
    constexpr std::size_t kMostErrands = 10'000'000;
    if (log_.size() == kMostErrands)
      throw Error("the tasks pass the limit of " + counted(kMostErrands, "errand"));
    const std::vector<Cell>& cells = cellsOf(event.task);
    queues_[event.agent].push_back({event.task, errand, log_.size()});
    log_.push_back({.agent = event.agent,
                    .cell = cells[errand],
                    .from = kNever,
                    .isLast = errand + 1 == countOf(cells),
                    .queued = event.step,
                    .task = idOf(event.task),
                    .errand = errand});
  }

  void close(std::vector<Pending>& pending, const std::vector<Pending>::iterator& which, Step step,
             bool done) {
    Duty& duty = log_[which->index];
    duty.from = std::min(duty.from, step);
    duty.until = step;
    duty.done = done;
    pending.erase(which);
  }

  void advance(const std::vector<Pending>& pending, Step step) {
    if (pending.empty()) return;
    Duty& front = log_[pending.front().index];
    front.from = std::min(front.from, step);
    if (front.queued == front.from) front.queued = kNever;
  }

  const std::vector<Task>& tasks_;
  std::vector<Duty>& log_;
  std::vector<std::vector<Pending>> queues_;
  bool queue_;
  std::map<int, int> done_;
};

}  // namespace

void readLeagueTasks(const JsonValue& root, PlanFile& file) {
  Import& details = file.details;
  if (const auto claimed = root.find("numTaskFinished")) details.tasksFinished = claimed->integer(0, kAnyId);
  if (!root.find("tasks") || !root.find("events")) {
    if (details.tasksFinished > 0)
      details.warnings.push_back("The file counts " + counted(*details.tasksFinished, "finished task") +
                                 ", but lists no tasks or events to check that by.");
    return;
  }
  file.tasks = readTasks(root["tasks"]);
  Dispatch dispatch(file, !root.find("actualSchedule"));
  for (const TaskEvent& event : readTaskEvents(root, file.plan.agentCount()))
    event.minusDone < 0 ? dispatch.finish(event) : dispatch.assign(event);
  std::ranges::stable_sort(file.taskLog, {}, &Duty::from);
  const auto finished = static_cast<int>(std::ranges::count_if(file.taskLog, &Duty::finishesTask));
  if (details.tasksFinished.value_or(finished) != finished)
    details.warnings.push_back("The header claims " + counted(*details.tasksFinished, "finished task") +
                               ", but the events show " + grouped(finished) + ".");
  details.tasksFinished = finished;
  if (file.taskLog.empty()) return;
  file.mode = Mode::Lifelong;
  file.modeSource = "its tasks";
}

}  // namespace antstick
