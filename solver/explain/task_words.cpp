#include "solver/explain/task_words.hpp"

#include "solver/explain/sections.hpp"
#include "solver/model/graph.hpp"
#include "solver/model/words.hpp"
#include "solver/paths/search.hpp"

namespace antstick {

namespace {

Phrase taskLinks(const History& history, const std::vector<TaskId>& tasks) {
  Phrase words;
  for (int index = 0; index < std::min(kListed, countOf(tasks)); ++index)
    words += (index > 0 ? ", " : "") + taskLink(history, tasks[index]);
  return countOf(tasks) > kListed ? words + " and " + grouped(countOf(tasks) - kListed) + " more" : words;
}

Phrase taskOf(const History& history, const Duty* duty) {
  return duty != nullptr ? taskLink(history, duty->task) : "a task";
}

std::string reasonOf(Verdict verdict) {
  switch (verdict) {
    case Verdict::Dealt: return "the problem deals it to that agent";
    case Verdict::Due: return "it has little time left, so it goes before others";
    case Verdict::OnTheWay: return "it fits in with the tasks that the agent has, at the least detour";
    default:
      return "of all ways to pair the free agents with the waiting tasks, this wastes the fewest moves";
  }
}

Phrase stateOf(const History& history, TaskId id, Step step) {
  const Task& task = history.run().instance.tasks[id];
  const TaskLife& life = history.cargo().lifeOf(id);
  if (step < task.release) return "It is not released yet.";
  if (step >= life.finished) return "It is finished.";
  const AgentId agent = history.cargo().agentOf(id, step);
  const int done = history.cargo().errandsDone(id, step);
  if (agent == kNoAgent || done >= countOf(task.errands)) return "It waits for an agent.";
  return "Agent " + agentLink(agent) +
         (step >= life.opened ? " carries it to " : " is on its way to it, at ") +
         cellLink(history.map(), task.errands[done]) + ".";
}

Section storyOf(const History& history, TaskId id, Step step) {
  const Task& task = history.run().instance.tasks[id];
  const TaskLife& life = history.cargo().lifeOf(id);
  std::vector<std::pair<Step, Phrase>> moments{{task.release, "it is released"}};
  const auto tries =
      std::ranges::count(life.duties, 0, [&](int row) { return history.run().taskLog[row].errand; });
  for (int tried = 0; const int row : life.duties) {
    const Duty& duty = history.run().taskLog[row];
    // Of many that set out for it, the first and the last tell enough.
    if (duty.errand == 0) ++tried;
    if (duty.errand == 0 && (tried == 1 || tried == tries) && duty.from != kNever) {
      const std::vector<EventId> events = history.eventsOf(duty.agent, duty.from);
      const auto why = std::ranges::find_if(events, [&](EventId event) {
        return history.event(event).kind == EventKind::Dispatch && history.event(event).agent == duty.agent;
      });
      moments.emplace_back(duty.from,
                           agentLink(duty.agent) + " " +
                               (why != events.end() ? eventLink("sets out", *why) : "sets out") + " for it" +
                               (tried > 2 ? ", after " + counted(tried - 2, "other attempt") : ""));
    }
    if (duty.done)
      moments.emplace_back(duty.until, agentLink(duty.agent) +
                                           (duty.isLast        ? " finishes it on "
                                            : duty.errand == 0 ? " opens it on "
                                                               : " calls at ") +
                                           cellLink(history.map(), duty.cell));
  }
  for (int index = 1; index < countOf(life.hauls); ++index)
    moments.emplace_back(
        life.hauls[index].from,
        agentLink(life.hauls[index - 1].agent) + " hands it over to " + agentLink(life.hauls[index].agent));
  std::ranges::stable_sort(moments, {}, &std::pair<Step, Phrase>::first);
  return around(
      "From release to finish", moments, step, [](const auto& moment) { return moment.first; },
      [](const auto& moment) {
        return linkTo(Subject::Kind::Time, "Step " + std::to_string(moment.first), moment.first) + ": " +
               moment.second;
      });
}

}  // namespace

Phrase taskLink(const History& history, TaskId task) {
  return linkTo(Subject::Kind::Task, "task " + std::to_string(history.run().instance.tasks[task].number),
                task);
}

Phrase taskOf(const History& history, const Event& event) {
  const Cargo& cargo = history.cargo();
  return taskOf(history, event.kind == EventKind::Task ? cargo.dutyDoneBy(event.agent, event.step)
                                                       : cargo.dutyOf(event.agent, event.step));
}

Phrase narrateTaskEvent(const History& history, EventId id) {
  const Event event = history.event(id);
  const Cargo& cargo = history.cargo();
  const Phrase agent = agentLink(event.agent);
  const Phrase cell = cellLink(history.map(), event.cell);
  const Phrase task = taskOf(history, event);
  if (event.kind == EventKind::Task) return agent + " finishes " + task + " on " + cell;
  if (event.kind == EventKind::Dispatch) {
    return agent + " " + eventLink("sets out", id) + " for " + task + " at " + cell +
           (event.other != kNoAgent ? ", in place of " + agentLink(event.other) : "") + ": " +
           reasonOf(event.verdict);
  }
  const Step steps = history.run().instance.handover.value_or(0);
  return agent + " and " + agentLink(event.other) + " meet head on, and " + eventLink("hand over", id) +
         (steps > 0 ? " in " + counted(steps, "step") : "") + ": " + agent + " takes " + task + ", and " +
         agentLink(event.other) + " takes " + taskOf(history, cargo.dutyOf(event.other, event.step));
}

Section rivalsOf(const History& history, EventId dispatch) {
  const Event event = history.event(dispatch);
  if (event.verdict == Verdict::Dealt) return {};
  const Graph graph(history.map());
  std::vector<AgentId> occupants(graph.nodeCount(), kNoAgent);
  for (AgentId agent = 0; agent < history.agentCount(); ++agent)
    occupants[graph.nodeAt(history.cellOf(agent, event.step))] = agent;
  Section section{"Why this agent?", {{}}};
  int nearer = 0;
  Search(graph.reversed()).explore(graph.nodeAt(event.cell), [&](Node node, Distance moves) {
    const AgentId agent = occupants[node];
    const auto distance = [&] {
      return "Agent " + agentLink(agent) + " is " + counted(moves, "move") + " away";
    };
    if (agent == event.agent)
      section.lines.front() =
          distance() + (nearer == 0 ? ", and none is nearer."
                                    : ". Of the others, " + grouped(nearer) + (nearer == 1 ? " is" : " are") +
                                          " at least as near.");
    if (agent == kNoAgent || agent == event.agent || ++nearer > kListed / 2) return agent != event.agent;
    const Duty* duty = history.cargo().dutyOf(agent, event.step);
    section.lines.push_back(distance() +
                            (duty == nullptr ? Phrase(", and idle")
                                             : (duty->errand > 0 ? ", but carries " : ", but goes for ") +
                                                   taskLink(history, duty->task)) +
                            ".");
    return true;
  });
  if (event.other != kNoAgent) {
    const Duty* duty = history.cargo().dutyOf(event.other, event.step);
    section.lines.push_back(
        "Agent " + agentLink(event.other) + " had it before, and " +
        (duty != nullptr ? "now goes for " + taskLink(history, duty->task) : "is idle now") + ".");
  }
  return section;
}

Section stakesOf(const History& history, EventId id) {
  const Event event = history.event(id);
  const Graph graph(history.map());
  Search search(graph);
  Section section{"What is at stake"};
  for (const AgentId agent : {event.agent, event.other}) {
    const Duty* duty = history.cargo().dutyOf(agent, event.step);
    if (duty == nullptr) {
      section.lines.push_back("Agent " + agentLink(agent) + " is idle, and loses nothing by giving way.");
      continue;
    }
    const Route rest =
        search.shortestRoute(graph.nodeAt(history.cellOf(agent, event.step)), graph.nodeAt(duty->cell));
    if (rest.cells.empty()) continue;
    section.lines.push_back("Agent " + agentLink(agent) + " is " + counted(countOf(rest.cells) - 1, "move") +
                            " from its errand for " + taskLink(history, duty->task) + ".");
  }
  return section;
}

Section workOf(const History& history, AgentId agent, Step step) {
  Section section{"Its work"};
  const Duty* duty = history.cargo().dutyOf(agent, step);
  if (duty != nullptr && duty->errand == 0)
    section.lines.push_back("It is on its way to " + taskLink(history, duty->task) + ".");
  if (const std::vector<TaskId> tasks = history.cargo().tasksOf(agent, step); !tasks.empty()) {
    Total load = 0;
    for (const TaskId task : tasks) load += history.run().instance.tasks[task].load;
    const int capacity = history.run().instance.capacity;
    section.lines.push_back(
        "It carries " + taskLinks(history, tasks) +
        (capacity > 1 ? ": a load of " + grouped(load) + ", of " + grouped(capacity) + " at most." : "."));
  }
  return section;
}

Section waitingTasks(const History& history, Step step, std::optional<Cell> place) {
  const std::vector<Task>& all = history.run().instance.tasks;
  std::vector<TaskId> tasks = numbersWhere(countOf(all), [&](TaskId task) {
    return all[task].release <= step && step < history.cargo().lifeOf(task).opened &&
           !all[task].errands.empty() && all[task].errands[0] == place.value_or(all[task].errands[0]);
  });
  if (tasks.empty() || !history.run().plansOn()) return {};
  std::ranges::stable_sort(tasks, {}, [&](TaskId task) { return all[task].release; });
  return {counted(countOf(tasks), "task") + " not yet opened", {taskLinks(history, tasks) + "."}};
}

Dossier taskDossier(const History& history, TaskId id, Step step) {
  const Task& task = history.run().instance.tasks[id];
  const TaskLife& life = history.cargo().lifeOf(id);
  Phrase errands;
  for (int errand = 0; errand < std::min(2 * kListed, countOf(task.errands)); ++errand)
    errands += (errand > 0 ? " → " : "") + cellLink(history.map(), task.errands[errand]);
  if (countOf(task.errands) > 2 * kListed) errands += " → …";
  Section status{"Task " + std::to_string(task.number) + ", step " + std::to_string(step),
                 {stateOf(history, id, step),
                  errands + (task.load != 1 ? ", with a load of " + grouped(task.load) : "") +
                      (task.urgent ? ". It is urgent." : ".")}};
  Phrase outcome = life.finished == kNever ? "It is not finished when the run ends"
                                           : "It takes " + counted(life.finished - task.release, "step") +
                                                 " from release to finish";
  if (task.due != kNever)
    outcome += ", and is due at step " + std::to_string(task.due) +
               (life.finished == kNever    ? ""
                : life.finished > task.due ? ": " + counted(life.finished - task.due, "step") + " late"
                                           : ": in time");
  status.lines.push_back(outcome + ".");
  return {status, storyOf(history, id, step)};
}

}  // namespace antstick
