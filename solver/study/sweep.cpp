#include "solver/study/sweep.hpp"

#include <charconv>
#include <numeric>

#include "solver/control/failure.hpp"
#include "solver/experiment/generate/placement.hpp"
#include "solver/formats/instances/find_files.hpp"
#include "solver/formats/instances/instance_files.hpp"
#include "solver/formats/text/csv.hpp"
#include "solver/model/figures.hpp"
#include "solver/model/limits.hpp"
#include "solver/model/words.hpp"
#include "solver/paths/shortest_routes.hpp"
#include "solver/planners/methods.hpp"
#include "solver/sources/produce.hpp"

namespace antstick {
namespace {

namespace fs = std::filesystem;

/// The options that have no column of their own, spelled as on the command line.
std::string otherFlags(const SweepJob& job) {
  const Setup& setup = job.setup;
  const Options& options = job.options;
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
  if (job.scatters) add("scatter");
  if (job.delays) add("delays=", exact(*job.delays));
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
  if (flag.starts_with("seed="))
    std::from_chars(flag.data() + name.size() + 1, flag.data() + flag.size(), job.options.seed);
  if (name == "time-limit" && value > 0) job.options.timeLimit = value;
  if (name == "scatter") job.scatters = true;
  if (name == "delays") job.delays = std::min(value, Delays::kLikeliest);
}

void addCounts(SweepRow& row, const Instance& instance) {
  row["agents"] = std::to_string(instance.agentCount());
  row["goals"] = std::to_string(instance.goalCount());
}

void addWarnings(SweepRow& row, const std::vector<std::string>& warnings) {
  for (const std::string& warning : warnings)
    row["warnings"].append(row["warnings"].empty() ? "" : "; ").append(printable(warning));
}

void addOutcome(SweepRow& row, const Outcome& outcome) {
  row["status"] = nameOf(outcome.status);
  row["reason"] = printable(outcome.reason);
  addWarnings(row, outcome.warnings);
  if (outcome.run) addCounts(row, outcome.run->instance);
  row["seconds"] = decimal(outcome.seconds.total(), 6);
  for (const Phase phase : valuesOf<Phase>())
    row["seconds_" + std::string(nameOf(phase))] = decimal(outcome.seconds[phase], 6);
  if (outcome.status != Status::Solved && outcome.status != Status::Invalid &&
      outcome.status != Status::Stalled)
    return;
  for (const Figure& figure : figuresOf(*outcome.run))
    row[std::string(figure.key)] =
        decimal(figure.number(), std::holds_alternative<Total>(figure.value) ? 0 : 3);
  if (const std::string key(outcome.run->instance.rules().objective.optimalKey); !key.empty())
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

constexpr std::string_view kKeptPlan = "as_planned";

/// The sessions of all variants count as one scenario, so that their rows pair up.
std::string stemCell(const SweepJob& job) {
  return SweepJob::isSession(job.scenario) && !job.variant.empty() ? "own agents"
                                                                   : printable(toUtf8(job.scenario.stem()));
}

std::string pathCell(const fs::path& path) {
  std::error_code ignored;
  return path.empty() ? "" : toUtf8(fs::absolute(path, ignored).lexically_normal());
}

/// As it was before any fork moved its goals.
Instance firstInstanceOf(const Run& run) {
  Instance instance = run.instance;
  if (run.fork) instance.goals = run.fork->firstGoals;
  return instance;
}

}  // namespace

SweepRow describeJob(const SweepJob& job) {
  SweepRow row{{"scenario", stemCell(job)},
               {"mode", std::string(nameOf(job.setup.mode))},
               {"method", std::string(job.keepsPlan ? kKeptPlan
                                      : job.solver  ? kUserMethod
                                                    : methodFor(job.setup.mode, job.options).name())},
               {"solver", job.solver ? printable(job.solver->command) : ""},
               {"connectivity", std::to_string(static_cast<int>(job.setup.connectivity))},
               {"options", otherFlags(job)},
               {"variant", printable(job.variant)},
               {"scenario_file", pathCell(job.scenario)}};
  if (!job.variant.empty()) row["map_file"] = pathCell(job.maps);
  return row;
}

std::vector<SweepJob> withSeeds(const std::vector<SweepJob>& jobs, int seeds) {
  if (const Total runs = Total{seeds} * countOf(jobs); runs > limits::kStudyRuns)
    throw Error("that would be " + counted(runs, "run") + ", and a study can have " +
                grouped(limits::kStudyRuns));
  std::vector<SweepJob> all;
  for (int seed = 0; seed < seeds; ++seed) {
    for (const SweepJob& job : jobs) all.emplace_back(job).options.seed += seed;
  }
  return all;
}

SweepJob withFlagsOf(const SweepRow& row, SweepJob job) {
  for (const std::string_view flag : split(cellOf(row, "options"))) applyFlag(flag, job);
  return job;
}

std::string_view cellOf(const SweepRow& row, std::string_view column) {
  const auto found = row.find(column);
  return found == row.end() ? std::string_view() : std::string_view(found->second);
}

bool isRowOf(const SweepRow& row, const SweepJob& job) {
  const auto agrees = [&](const auto& entry) {
    return entry.first.ends_with("_file") || cellOf(row, entry.first) == entry.second;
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
         couldBe(isFile(job.maps) ? map : map.parent_path(), job.maps);
}

SweepJob jobOf(const SweepRow& row) {
  SweepJob job{pathFromUtf8(cellOf(row, "scenario_file")),
               pathFromUtf8(cellOf(row, "map_file")).parent_path()};
  job.variant = cellOf(row, "variant");
  job.keepsPlan = cellOf(row, "method") == kKeptPlan;
  // A file of tasks names no map, and no scenario names a variant, so the row has to.
  if (const fs::path map = pathFromUtf8(cellOf(row, "map_file"));
      !job.variant.empty() || (!cellOf(row, "tasks_finished").empty() && isFile(map)))
    job.maps = map;
  job.setup.mode = named<Mode>(cellOf(row, "mode")).value_or(job.setup.mode);
  if (cellOf(row, "connectivity") == "8") job.setup.connectivity = Connectivity::Eight;
  for (const Method& method : methods()) {
    if (method.mode == job.setup.mode && method.name() == cellOf(row, "method"))
      job.options = method.applyTo(job.options);
  }
  return withFlagsOf(row, std::move(job));
}

std::shared_ptr<const Run> Sweeper::runIn(const fs::path& session) {
  std::shared_ptr<const Run>& run = sessions_[session];
  if (!run) run = produce(SessionSource{{session}}, {stop_}).run;
  return run;
}

SolveSource Sweeper::problemOf(const SweepJob& job, SweepRow& row) {
  SolveSource source{.setup = job.setup, .options = job.options, .solver = job.solver};
  Scenario scenario;
  if (SweepJob::isSession(job.scenario)) {
    const Instance own = firstInstanceOf(*runIn(job.scenario));
    scenario = scenarioOf(withAgents(own, std::max(own.agentCount(), job.setup.agents.value_or(0))));
  } else {
    scenario = parseAgents(readText(job.scenario));
  }
  const fs::path map = isFile(job.maps) || !job.variant.empty() ? job.maps
                       : SweepJob::isSession(job.scenario)      ? job.scenario
                       : job.maps.empty()
                           ? findMap(job.scenario, scenario, "Name its folder with antstick-cli bench --maps")
                           : job.maps / pathFromUtf8(baseName(scenario.map));
  row["map_file"] = pathCell(map);
  source.map = SweepJob::isSession(map) ? NamedMap{runIn(map)->instance.mapName, runIn(map)->instance.grid}
                                        : parseNamedMap(readText(map));
  addWarnings(row, doubtsAbout(source.map, scenario, job.setup.mode));
  if (!job.variant.empty() && !sizeMismatch(source.map, scenario)) {
    const int agents = job.setup.agentCountIn(scenario);
    const int goals =
        rulesOf(job.setup.mode).hasTasks() ? countOf(scenario.goals) : job.setup.goalCountIn(scenario);
    if (const int moved = moveOffWalls(scenario.starts, agents, *source.map.grid) +
                          moveOffWalls(scenario.goals, goals, *source.map.grid);
        moved > 0)
      addWarnings(row, {"starts and goals that were moved off this variant's walls: " + grouped(moved)});
  }
  source.scenario = std::make_shared<const Scenario>(std::move(scenario));
  const Instance instance = source.instance();
  addCounts(row, instance);
  if (job.scatters)
    return SolveSource::of(scatteredAnew(instance, job.options.seed), job.options, job.solver);
  if (source.solver && !job.usesSession()) source.solver->originals = {map, job.scenario};
  return source;
}

/// A session's fork is made again on each sample.
std::vector<Change> Sweeper::changesOf(const SweepJob& job) {
  std::vector<Change> changes;
  if (SweepJob::isSession(job.scenario) && !job.keepsPlan)
    std::ranges::copy(runIn(job.scenario)->changes(), std::back_inserter(changes));
  if (job.delays) changes.emplace_back(Delays{.probability = *job.delays, .seed = job.options.seed});
  return changes;
}

Outcome Sweeper::outcomeOf(const SweepJob& job, SweepRow& row) {
  Outcome planned =
      job.keepsPlan ? Outcome{.run = runIn(job.scenario)} : Outcome(produce(problemOf(job, row), {stop_}));
  const std::vector<Change> changes = changesOf(job);
  if (changes.empty() || planned.status != Status::Solved) return planned;
  addWarnings(row, planned.warnings);
  return Outcome(produce(ForkSource{planned.run, changes}, {stop_}));
}

Source Sweeper::sourceOf(const SweepJob& job) {
  SweepRow unused;
  const std::vector<Change> changes = changesOf(job);
  if (job.keepsPlan) return ForkSource{runIn(job.scenario), changes};
  SolveSource problem = problemOf(job, unused);
  const Outcome planned = changes.empty() ? Outcome() : Outcome(produce(problem, {stop_}));
  if (!planned.run || planned.status != Status::Solved) return problem;
  return ForkSource{planned.run, changes};
}

SweepRow Sweeper::rowOf(const SweepJob& job) {
  SweepRow row = describeJob(job);
  try {
    const Outcome outcome = outcomeOf(job, row);
    addOutcome(row, outcome);
    if (job.solver && outcome.status == Status::Solved &&
        outcome.run->instance.rules().objective == kSumOfCosts)
      addCostBound(row, *outcome.run, stop_);
  } catch (const std::exception&) {
    row["status"] = "error";
    row["reason"] = printable(messageOf(std::current_exception()));
  }
  return row;
}

}  // namespace antstick
