#include "solver/study/sweep.hpp"

#include <numeric>

#include "solver/control/failure.hpp"
#include "solver/formats/instances/find_files.hpp"
#include "solver/formats/instances/instance_files.hpp"
#include "solver/formats/text/csv.hpp"
#include "solver/model/figures.hpp"
#include "solver/model/limits.hpp"
#include "solver/model/words.hpp"
#include "solver/paths/shortest_routes.hpp"
#include "solver/planners/methods.hpp"
#include "solver/planners/solve_packed.hpp"

namespace antstick {
namespace {

namespace fs = std::filesystem;

/// The options that have no column of their own, spelled as on the command line.
std::string otherFlags(const Setup& setup, const Options& options) {
  std::string flags;
  const auto add = [&](const char* flag, const std::string& value = {}) {
    flags.append(flags.empty() ? "" : " ").append(flag).append(value);
  };
  if (setup.agents) add("agents=", std::to_string(*setup.agents));
  if (setup.goals) add("goals=", std::to_string(*setup.goals));
  if (setup.startOnGoals) add("start-on-goals");
  if (options.skipUnreachable) add("skip-unreachable");
  if (options.allowSpares) add("allow-spares");
  if (options.range) add("range=", std::to_string(*options.range));
  if (options.steps) add("steps=", std::to_string(*options.steps));
  if (options.stepTime) add("step-time=", exact(*options.stepTime));
  if (setup.turns) add("turns=", *setup.turns ? "1" : "0");
  if (setup.capacity != 1) add("capacity=", std::to_string(setup.capacity));
  if (setup.handover) add("handover=", std::to_string(*setup.handover));
  if (setup.rate) add("rate=", exact(*setup.rate));
  if (options.level) add("level=", std::to_string(*options.level));
  if (options.iterations) add("iterations=", std::to_string(*options.iterations));
  if (options.seed != 0) add("seed=", std::to_string(options.seed));
  if (options.timeLimit) add("time-limit=", decimal(*options.timeLimit, 3));
  return flags;
}

void applyFlag(std::string_view flag, SweepJob& job) {
  const std::string_view name = flag.substr(0, flag.find('='));
  const double value =
      std::clamp(parseDecimal(flag.substr(std::min(name.size() + 1, flag.size()))).value_or(0), 0.0, 1e15);
  const auto whole = [&](int least, int most) {
    return static_cast<int>(std::clamp<double>(value, least, most));
  };
  if (name == "agents") job.setup.agents = whole(1, limits::kAgents);
  if (name == "goals") job.setup.goals = whole(1, limits::kAgents);
  if (name == "start-on-goals") job.setup.startOnGoals = true;
  if (name == "skip-unreachable") job.options.skipUnreachable = true;
  if (name == "allow-spares") job.options.allowSpares = true;
  if (name == "range") job.options.range = whole(limits::kLeastRange, limits::kRange);
  if (name == "steps") job.options.steps = whole(1, limits::kSteps);
  if (name == "step-time" && value > 0) job.options.stepTime = value;
  if (name == "turns") job.setup.turns = value > 0;
  if (name == "capacity") job.setup.capacity = whole(1, limits::kLoad);
  if (name == "handover") job.setup.handover = whole(0, limits::kHandoverSteps);
  if (name == "rate" && value > 0) job.setup.rate = value;
  if (name == "level") job.options.level = whole(0, limits::kNrpaLevel);
  if (name == "iterations") job.options.iterations = whole(1, limits::kNrpaIterations);
  if (name == "seed") job.options.seed = static_cast<std::uint64_t>(value);
  if (name == "time-limit" && value > 0) job.options.timeLimit = value;
}

void addOutcome(SweepRow& row, const Instance& instance, const Outcome& outcome) {
  row["status"] = nameOf(outcome.status);
  row["reason"] = outcome.reason;
  row["agents"] = std::to_string(instance.agentCount());
  row["goals"] = std::to_string((outcome.run ? outcome.run->instance : instance).goalCount());
  row["seconds"] = decimal(outcome.seconds.total(), 6);
  for (const Phase phase : valuesOf<Phase>())
    row["seconds_" + std::string(nameOf(phase))] = decimal(outcome.seconds[phase], 6);
  if (outcome.status != Status::Solved && outcome.status != Status::Invalid &&
      outcome.status != Status::Stalled)
    return;
  for (const Figure& figure : figuresOf(*outcome.run))
    row[std::string(figure.key)] =
        decimal(figure.number(), std::holds_alternative<Total>(figure.value) ? 0 : 3);
  if (const std::string key(instance.rules().objective.optimalKey); !key.empty())
    row[key] = isProvenOptimal(*outcome.run) ? "true" : "false";
}

/// Another solver's plan comes without one.
void addCostBound(SweepRow& row, const Run& run, const std::stop_token& stop) {
  const Instance& instance = run.instance;
  if (instance.map().isWeighted()) return;
  const Graph graph(instance.map());
  Watch watch(stop);
  const auto distances =
      shortestDistances(graph, graph.nodesAt(instance.starts), graph.nodesAt(instance.goals), 0, watch);
  const Total bound = std::accumulate(distances.begin(), distances.end(), Total{0});
  row["cost_lower_bound"] = std::to_string(bound);
  row["cost_optimal"] = run.metrics.sumOfCosts == bound ? "true" : "false";
}

std::string stemCell(const SweepJob& job) { return printable(toUtf8(job.scenario.stem())); }

/// The columns that identify a job.
SweepRow describeJob(const SweepJob& job) {
  std::error_code ignored;
  return {{"scenario", stemCell(job)},
          {"mode", std::string(nameOf(job.setup.mode))},
          {"method", std::string(job.solver ? kUserMethod : methodFor(job.setup.mode, job.options).name())},
          {"solver", job.solver ? printable(job.solver->command) : ""},
          {"connectivity", std::to_string(static_cast<int>(job.setup.connectivity))},
          {"options", otherFlags(job.setup, job.options)},
          {"scenario_file", toUtf8(fs::absolute(job.scenario, ignored).lexically_normal())}};
}

}  // namespace

std::string_view cellOf(const SweepRow& row, std::string_view column) {
  const auto found = row.find(column);
  return found == row.end() ? std::string_view() : std::string_view(found->second);
}

bool isRowOf(const SweepRow& row, const SweepJob& job) {
  const auto agrees = [&](const auto& entry) {
    return entry.first == "scenario_file" || cellOf(row, entry.first) == entry.second;
  };
  // A recorded path that is gone says nothing, since folders move.
  const auto couldBe = [](const fs::path& recorded, const fs::path& asked) {
    std::error_code ignored;
    return asked.empty() || !fs::exists(recorded, ignored) || fs::equivalent(recorded, asked, ignored);
  };
  if (cellOf(row, "scenario") != stemCell(job) || !std::ranges::all_of(describeJob(job), agrees))
    return false;
  const fs::path map = pathFromUtf8(cellOf(row, "map_file"));
  return couldBe(pathFromUtf8(cellOf(row, "scenario_file")), job.scenario) &&
         couldBe(fs::is_regular_file(job.maps) ? map : map.parent_path(), job.maps);
}

SweepJob jobOf(const SweepRow& row) {
  SweepJob job{pathFromUtf8(cellOf(row, "scenario_file")),
               pathFromUtf8(cellOf(row, "map_file")).parent_path()};
  // A file of tasks names no map, so the row has to.
  if (const fs::path map = pathFromUtf8(cellOf(row, "map_file"));
      !cellOf(row, "tasks_finished").empty() && fs::is_regular_file(map))
    job.maps = map;
  job.setup.mode = named<Mode>(cellOf(row, "mode")).value_or(job.setup.mode);
  if (cellOf(row, "connectivity") == "8") job.setup.connectivity = Connectivity::Eight;
  for (const Method& method : methods()) {
    if (method.mode == job.setup.mode && method.name() == cellOf(row, "method"))
      job.options = method.applyTo(job.options);
  }
  for (const std::string_view flag : split(cellOf(row, "options"))) applyFlag(flag, job);
  return job;
}

SweepRow runSweepJob(const SweepJob& job, const std::stop_token& stop) {
  SweepRow row = describeJob(job);
  try {
    const Scenario scenario = parseAgents(readText(job.scenario));
    const fs::path map =
        fs::is_regular_file(job.maps) ? job.maps
        : job.maps.empty() ? findMap(job.scenario, scenario, "Name its folder with antstick-cli bench --maps")
                           : job.maps / pathFromUtf8(baseName(scenario.map));
    row["map_file"] = toUtf8(fs::absolute(map).lexically_normal());
    const NamedMap namedMap = parseNamedMap(readText(map));
    const Instance instance = makeInstance(namedMap, scenario, job.setup);
    std::optional<UserSolver> solver = job.solver;
    if (solver) solver->originals = {map, job.scenario};
    const Outcome outcome = solver ? Outcome(runSolver(*solver, instance, job.options, stop))
                                   : solvePacked(instance, job.options, stop);
    addOutcome(row, instance, outcome);
    if (job.solver && outcome.status == Status::Solved &&
        outcome.run->instance.rules().objective == kSumOfCosts)
      addCostBound(row, *outcome.run, stop);
    for (const auto& warnings : {doubtsAbout(namedMap, scenario, job.setup.mode), outcome.warnings}) {
      for (const std::string& warning : warnings)
        row["warnings"].append(row["warnings"].empty() ? "" : "; ").append(printable(warning));
    }
  } catch (const std::exception&) {
    row["status"] = "error";
    row["reason"] = printable(messageOf(std::current_exception()));
  }
  return row;
}

}  // namespace antstick
