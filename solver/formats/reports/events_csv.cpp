#include "solver/formats/reports/events_csv.hpp"

#include "solver/formats/roadmaps/tables.hpp"
#include "solver/model/error.hpp"
#include "solver/model/events.hpp"

namespace antstick {

void writeTaskLog(std::ostream& out, const Run& run) {
  if (!run.plansOn()) throw Error("only a fleet of antstick's has a task log to write");
  const std::vector<Task>& tasks = run.instance.tasks;
  std::vector<Step> opened(tasks.size());
  std::vector<const Duty*> last(tasks.size());
  for (const Duty& duty : run.taskLog) {
    if (duty.done && duty.errand == 0) opened[duty.task] = duty.until;
    if (duty.finishesTask()) last[duty.task] = &duty;
  }
  out << "task,agent,released,opened,finished\n";
  for (TaskId task = 0; task < countOf(tasks) && out; ++task) {
    if (last[task] != nullptr)
      out << tasks[task].number << ',' << last[task]->agent << ',' << tasks[task].release << ','
          << opened[task] << ',' << last[task]->until << '\n';
  }
}

void writeEventsCsv(std::ostream& out, const Run& run) {
  const Map map = run.instance.map();
  out << "id,step,order,kind,agent,other," << placeColumnsOf(map) << ",cause,verdict\n";
  EventId firstOfStep = 0;
  for (EventId id = 0; id < countOf(eventsOf(run)) && out; ++id) {
    const Event& event = eventsOf(run)[id];
    if (event.step != eventsOf(run)[firstOfStep].step) firstOfStep = id;
    out << id << ',' << event.step << ',' << id - firstOfStep << ',' << nameOf(event.kind) << ','
        << event.agent << ',' << event.other << ',';
    out << placeAsCells(map, event.cell) << ',';
    if (event.cause != kNoEvent) out << event.cause;
    out << ',' << nameOf(event.verdict) << '\n';
  }
}

}  // namespace antstick
