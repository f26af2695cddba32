#include "solver/formats/reports/league_file.hpp"

#include <nlohmann/json.hpp>

#include "solver/model/error.hpp"

namespace antstick {

namespace {

using LeagueJson = nlohmann::ordered_json;

std::string actionsOf(const Plan& plan, AgentId agent, Step steps) {
  std::string actions;
  const Path& path = plan.paths[agent];
  for (Step step = 0; step < steps; ++step) {
    char action = 'W';
    if (step + 1 < countOf(path) && !plan.headings.empty()) {
      const std::size_t turn =
          (ordinal(plan.headings[agent][step + 1]) - ordinal(plan.headings[agent][step])) % 4;
      action = path[step] != path[step + 1] ? 'F' : "WRWC"[turn];
    }
    for (const Heading heading : valuesOf<Heading>()) {
      if (plan.headings.empty() && aheadOf(plan.at(agent, step), heading) == plan.at(agent, step + 1))
        action = "RDLU"[ordinal(heading)];
    }
    actions.append(step == 0 ? "" : ",").push_back(action);
  }
  return actions;
}

void addTasksOf2023(LeagueJson& json, const Run& run) {
  LeagueJson events(run.plan.paths.size(), LeagueJson::array());
  LeagueJson tasks = LeagueJson::array();
  for (const Duty& duty : run.taskLog) {
    const int number = run.instance.tasks[duty.task].number;
    events[duty.agent].push_back({number, duty.from, "assigned"});
    if (duty.done) events[duty.agent].push_back({number, duty.until, "finished"});
  }
  for (const Task& task : run.instance.tasks)
    tasks.push_back({task.number, task.errands[0].y, task.errands[0].x});
  json.update({{"events", events}, {"tasks", tasks}});
}

void addTasksOf2024(LeagueJson& json, const Run& run) {
  const auto numberOf = [&](const Duty& duty) { return run.instance.tasks[duty.task].number; };
  // Per agent, its task from each step on. The schedule counts the step in which it first works on that.
  std::vector<std::map<Step, int>> changes(run.plan.paths.size());
  std::vector<std::array<int, 4>> events;
  for (const Duty& duty : run.taskLog) {
    if (duty.errand == 0) changes[duty.agent][duty.from + 1] = numberOf(duty);
    if (duty.until < run.plan.lastStep() && (duty.isLast || !duty.done))
      changes[duty.agent].try_emplace(duty.until + 1, -1);
    if (duty.done) events.push_back({duty.until, duty.agent, numberOf(duty), duty.errand + 1});
  }
  std::ranges::sort(events);
  std::vector<std::string> schedule(changes.size());
  for (std::size_t agent = 0; agent < changes.size(); ++agent) {
    for (const auto& [step, task] : changes[agent])
      schedule[agent]
          .append(schedule[agent].empty() ? "" : ",")
          .append(std::to_string(step))
          .append(":")
          .append(std::to_string(task));
  }
  LeagueJson tasks = LeagueJson::array();
  for (const Task& task : run.instance.tasks) {
    std::vector<int> places;
    for (const Cell cell : task.errands) places.insert(places.end(), {cell.y, cell.x});
    tasks.push_back({task.number, task.release, places});
  }
  json.update({{"version", "2024 LoRR"},
               {"actualSchedule", schedule},
               {"plannerSchedule", schedule},
               {"scheduleErrors", LeagueJson::array()},
               {"events", events},
               {"tasks", tasks}});
}

}  // namespace

std::optional<std::string> whyNoLeagueResult(const Instance& instance) {
  if (instance.map().isRoadmap() || instance.connectivity != Connectivity::Four)
    return "the League has only grids with 4-connected moves";
  if (instance.handover) return "the League allows no handover";
  if (instance.capacity > 1) return "the League gives an agent one task at a time";
  if (instance.supply.list && !instance.turns) return "the League's agents turn";
  return std::nullopt;
}

std::optional<std::string> whyNoLeagueResult(const Run& run) {
  if (run.imported) return "it is another solver's";
  if (std::ranges::any_of(run.instance.tasks, [](const Task& task) { return task.urgent || task.load == 0; }))
    return "the League has no urgent or weightless tasks";
  return whyNoLeagueResult(run.instance);
}

void writeLeagueResult(std::ostream& out, const Run& run) {
  const Instance& instance = run.instance;
  if (const auto reason = whyNoLeagueResult(run))
    throw Error("this run cannot be written as a League result: " + *reason);
  const Step steps = run.plan.lastStep();
  LeagueJson starts = LeagueJson::array();
  std::vector<std::string> paths;
  for (AgentId agent = 0; agent < instance.agentCount(); ++agent) {
    starts.push_back({instance.starts[agent].y, instance.starts[agent].x,
                      instance.turns ? nameOf(run.plan.headings[agent][0]) : "N"});
    paths.push_back(actionsOf(run.plan, agent, steps));
  }
  LeagueJson json{{"actionModel", instance.turns ? "MAPF_T" : "MAPF"},
                  {"AllValid", "Yes"},
                  {"teamSize", instance.agentCount()},
                  {"start", starts}};
  if (const auto finished = run.tasksFinished()) json["numTaskFinished"] = *finished;
  json.update({{"sumOfCost", run.plansOn() ? Total{steps} * instance.agentCount() : run.metrics.sumOfCosts},
               {"makespan", steps},
               {"actualPaths", paths},
               {"plannerPaths", paths},
               {"plannerTimes", std::vector(steps, run.seconds[Phase::Simulate] / std::max(1, steps))},
               {"errors", LeagueJson::array()}});
  const bool isOf2023 = instance.supply.deals() && std::ranges::all_of(instance.tasks, [](const Task& task) {
                          return task.errands.size() == 1;
                        });
  if (run.plansOn()) isOf2023 ? addTasksOf2023(json, run) : addTasksOf2024(json, run);
  out << json << '\n';
}

}  // namespace antstick
