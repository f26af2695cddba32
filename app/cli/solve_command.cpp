#include <atomic>
#include <iostream>

#include "app/cli/commands.hpp"
#include "app/cli/judging.hpp"
#include "app/cli/outputs.hpp"
#include "app/cli/plan_output.hpp"
#include "app/cli/summary.hpp"
#include "app/cli/terminal.hpp"
#include "app/cli/user_solver_flags.hpp"
#include "solver/control/watch.hpp"
#include "solver/experiment/outside/user_solver.hpp"
#include "solver/formats/format.hpp"
#include "solver/formats/instances/find_files.hpp"
#include "solver/formats/instances/instance_files.hpp"
#include "solver/formats/instances/own_agents.hpp"
#include "solver/formats/instances/setup.hpp"
#include "solver/formats/instances/tasks.hpp"
#include "solver/formats/reports/events_csv.hpp"
#include "solver/formats/session/session.hpp"
#include "solver/model/options.hpp"
#include "solver/sources/produce.hpp"
#include "solver/sources/source.hpp"

namespace antstick::app {
namespace {

struct SolveCommand {
  std::string map;
  std::string scenario;
  std::string tasks;
  Setup setup;
  Options options;
  std::optional<UserSolver> solver;
  /// Files to write, where not empty.
  PlanOutput plan;
  std::string events;
  std::string taskLog;
  std::string trace;
  std::string session;
  MapReading mapReading;
  bool json = false;

  ExitCode run() const;
};

void printLastLines(const std::string& output) {
  constexpr int kLines = 12;
  constexpr std::size_t kWidest = 300;
  const std::vector<std::string_view> lines = split(output, "\n");
  if (!lines.empty()) std::cerr << "The last that it printed:\n";
  for (int line = std::max(0, countOf(lines) - kLines); line < countOf(lines); ++line)
    std::cerr << "  " << printable(lines[line].substr(0, kWidest)) << '\n';
}

void printRefusal(const Product& outcome, const SolveSource& source) {
  std::cerr << (outcome.status == Status::Stalled      ? "work is left undone in "
                : outcome.status == Status::Invalid    ? "no valid plan for "
                : outcome.status == Status::Suboptimal ? "no optimal plan for "
                                                       : "no plan for ")
            << printable(source.scenario->name) << ": " << outcome.reason
            << (outcome.hasUnreachableGoals ? ". Pass --skip-unreachable to go on without" : "")
            << (outcome.toursWouldDo
                    ? ". Pass --mode cmapf, in which the agents only have to visit every goal"
                    : "")
            << (outcome.sparesWouldDo
                    ? ". Pass --allow-spares to let spare agents stay, or spare goals stay empty"
                    : "")
            << '\n';
}

/// Ctrl+C settles for the best result so far if there is one, and gives up otherwise.
Product solveInTerminal(const Source& source, const std::filesystem::path& trace) {
  const CtrlC ctrlC;
  const ProgressLine line;
  std::atomic<bool> canSettle = false;
  std::stop_source stop;
  const std::stop_callback giveUp(ctrlC.token(), [&] {
    if (!canSettle) stop.request_stop();
  });
  const auto show = [&](const Progress& progress) {
    canSettle = progress.canSettle;
    line.show(nameOf(progress.phase), progress.fraction);
  };
  try {
    return produce(source, {stop.get_token(), show, ctrlC.token(), {}, trace});
  } catch (const Interrupted&) {
    return {{{.status = Status::Cancelled, .reason = "stopped"}}};
  }
}

}  // namespace

ExitCode SolveCommand::run() const {
  requireSafeOutputs({map, scenario, tasks}, {plan.path, events, taskLog}, session, trace);
  if (!trace.empty() && !solver->writesTrace()) throw Error("--trace needs {trace} in the solver's command");
  if (!taskLog.empty() && !rulesOf(setup.mode).hasTasks()) throw Error("--task-log needs --mode lifelong");
  SolveSource source = solveSource(map, scenario, mapReading, setup, options.seed, tasks);
  if (plan.layout == PlanLayout::League) plan.requireFitting(source.instance());
  source.options = options;
  source.solver = solver;

  // The solver writes to the file itself, so that the window can follow it.
  writeOutput(trace, [](std::ostream&) {});
  const Product outcome = solveInTerminal(source, pathFromUtf8(trace));
  if (outcome.run) printWarnings(outcome);
  const bool solved = outcome.status == Status::Solved;
  if (!solved) printRefusal(outcome, source);
  if (outcome.failure && !outcome.optimum) printLastLines(outcome.output);
  if (outcome.run) {
    plan.write(*outcome.run);
    writeOutput(events, [&](std::ostream& out) { writeEventsCsv(out, *outcome.run); });
    writeOutput(taskLog, [&](std::ostream& out) { writeTaskLog(out, *outcome.run); });
    writeOutput(session, [&](std::ostream& out) { writeSession(out, Session::of(outcome.run)); });
  }
  const std::optional<Optimum> best = solver && solved && !solver->expectsOptimal
                                          ? seekOptimum(*outcome.run, Optimum::kUsualSeconds, options.threads)
                                          : outcome.optimum;
  if (json) {
    auto keys = outcomeJson(outcome.run ? outcome.run->instance : source.instance(), outcome);
    if (solver && outcome.run) keys.update(verdictJson(outcome));
    if (best) keys.update(optimumJson(*best));
    if (outcome.failure) keys.update({{"failure", outcome.failure->name()}, {"output", outcome.output}});
    printJson(keys);
  } else if (solved || outcome.status == Status::Stalled) {
    printSummary(*outcome.run);
    if (best) printOptimum(*best);
  }
  return solved ? ExitCode::Success : ExitCode::NoValidPlan;
}

SolveSource solveSource(const std::string& first, const std::string& scenario, MapReading mapReading,
                        const Setup& setup, std::uint64_t seed, const std::string& tasks) {
  mapReading.seed = seed;
  const Text text = readText(pathFromUtf8(first));
  const bool isScenario = scenario.empty() && detectKind(text) == FileKind::Scenario;
  const NamedMap namedMap =
      isScenario
          ? parseNamedMap(readText(findMap(pathFromUtf8(first), parseAgents(text), "Name the map before it")),
                          mapReading)
          : parseNamedMap(text, mapReading);
  std::optional<Scenario> agents;
  std::optional<Scenario> work;
  if (isScenario || !scenario.empty())
    agents = isScenario ? parseAgents(text, mapReading) : parseAgents(readText(pathFromUtf8(scenario)));
  if (agents && agents->isOnlyTasks()) work = std::exchange(agents, std::nullopt);
  if (work && !tasks.empty())
    throw Error(work->name, "this file holds tasks already, so --tasks is one too many");
  if (!tasks.empty()) work = parseAgents(readText(pathFromUtf8(tasks)));
  if (mapReading.scatter && agents)
    throw Error("--scatter takes the place of a scenario. Give only one of the two");
  const bool holdsAgents = detectKind(text) == FileKind::Instance;
  if (!agents) agents = agentsFor(namedMap, mapReading);
  if (!agents && holdsAgents) agents = parseAgents(text, mapReading);
  if (!agents && rulesOf(setup.mode).hasTasks() && setup.agents)
    agents = agentsFor(namedMap, {.scatter = setup.agents, .seed = seed});
  if (!agents && !work) throw Error("this command needs a scenario after the map, or --scatter N");
  if (namedMap.grid->roadmap() != nullptr && setup.connectivity == Connectivity::Eight)
    warn("a roadmap has its own edges, so --connectivity is not used");
  const auto rows = std::make_shared<const Scenario>(
      work ? withTasks(namedMap, agents ? *agents : ownAgentsFor(namedMap, *work, {}), *work)
           : *std::move(agents));
  if (setup.rate && rows->hasTasks()) warn("the tasks come from a file, so --rate is not used");
  if (rows->starts.empty())
    throw Error(rows->name, "this file holds no agents. Name a scenario after it, or pass --scatter N");
  for (const std::string& doubt : doubtsAbout(namedMap, *rows, setup.mode)) warn(doubt);
  return {namedMap, rows, setup};
}

Command addSolve(CLI::App& app) {
  const auto state = std::make_shared<SolveCommand>();
  SolveCommand& solve = *state;
  CLI::App* command = app.add_subcommand("solve", "Solve an instance and check the plan");
  addText(*command, "map", "MAP", solve.map,
          "A map in any format that antstick knows; or a scenario alone, if its map lies near it")
      ->required();
  addText(*command, "scenario", "SCEN", solve.scenario,
          "The agents, unless the map's file holds them; or a fleet's tasks");
  addText(*command, "--tasks", "TASKS", solve.tasks,
          "For a fleet: a file of tasks, beside the scenario's agents");
  solve.plan.addTo(*command, "Write the plan");
  addText(*command, "--task-log", "OUT.csv", solve.taskLog,
          "Write when a fleet opens and finishes each task");
  addText(*command, "--events", "OUT.csv", solve.events, "Write every swap, cuckoo, crossing and wait");
  addText(*command, "--session", "OUT.antstick", solve.session, "Write a session, which the window opens");
  command->add_flag("--json", solve.json, "Print one JSON object instead of the summary");
  addMapFlags(*command, solve.mapReading);
  addScatter(*command, solve.mapReading);
  addSolverFlags(*command, solve.setup, solve.options);
  addUserSolverFlags(*command, solve.solver, solve.setup.mode);
  addText(*command, "--trace", "OUT.jsonl", solve.trace, "Keep what your solver writes to {trace}")
      ->needs("--solver");
  return {command, [state] { return state->run(); }};
}

}  // namespace antstick::app
