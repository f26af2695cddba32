#include <fstream>
#include <iostream>
#include <utility>

#include "app/cli/commands.hpp"
#include "app/cli/outputs.hpp"
#include "app/cli/terminal.hpp"
#include "app/cli/user_solver_flags.hpp"
#include "solver/experiment/outside/user_solver.hpp"
#include "solver/formats/instances/find_files.hpp"
#include "solver/formats/instances/instance_files.hpp"
#include "solver/formats/instances/setup.hpp"
#include "solver/formats/text/atomic_write.hpp"
#include "solver/model/limits.hpp"
#include "solver/model/options.hpp"
#include "solver/model/words.hpp"
#include "solver/planners/methods.hpp"
#include "solver/study/findings.hpp"
#include "solver/study/sweep_file.hpp"

namespace antstick::app {
namespace {

struct BenchCommand {
  /// Files, or folders of them.
  std::vector<std::string> scenarios;
  std::string maps;
  std::string csv;
  std::string summary;
  /// Maps to compare with the scenarios' own.
  std::vector<std::string> variants;
  int seeds = 1;
  /// Each scenario is solved with each of these.
  std::vector<int> agentCounts;
  Setup setup;
  Options options;
  std::optional<UserSolver> solver;
  /// Takes every `shards`-th scenario, beginning with number `shard`. Counted from 1, and 0 stands for
  /// `shards`.
  int shard = 1;
  int shards = 1;
  bool resume = false;

  ExitCode run() const;
};

namespace fs = std::filesystem;

/// None if the scenario cannot be read, or names no map that can be found. Its rows will say so.
std::optional<fs::path> ownMapOf(const BenchCommand& command, const fs::path& scenario) {
  fs::path maps = pathFromUtf8(command.maps);
  try {
    if (isFile(maps)) return maps;
    const Scenario read = parseAgents(readText(scenario));
    return maps.empty() ? findMap(scenario, read, "") : maps / pathFromUtf8(baseName(read.map));
  } catch (const Error&) {
    return std::nullopt;
  }
}

/// The scenario's own map comes first, unless it is listed.
std::vector<SweepJob> variantsOf(const BenchCommand& command, const fs::path& scenario) {
  const SweepJob plain{scenario, pathFromUtf8(command.maps), command.setup, command.options, command.solver};
  if (command.variants.empty()) return {plain};
  std::vector<fs::path> maps(command.variants.size());
  std::ranges::transform(command.variants, maps.begin(), pathFromUtf8);
  std::error_code ignored;
  if (const auto own = ownMapOf(command, scenario);
      own &&
      std::ranges::none_of(maps, [&](const fs::path& map) { return fs::equivalent(map, *own, ignored); }))
    maps.insert(maps.begin(), *own);
  std::vector<SweepJob> jobs;
  std::map<std::string, int> namesakes;
  for (const fs::path& map : maps) {
    SweepJob& job = jobs.emplace_back(plain);
    job.maps = map;
    job.variant = toUtf8(map.stem());
    if (const int number = ++namesakes[job.variant]; number > 1)
      job.variant += " (" + std::to_string(number) + ")";
  }
  return jobs;
}

std::vector<SweepJob> jobsOf(const BenchCommand& command) {
  std::vector<fs::path> files;
  for (const std::string& name : command.scenarios) {
    std::error_code unknown;
    const bool isFolder = fs::is_directory(pathFromUtf8(name), unknown);
    const std::vector<fs::path> found =
        isFolder ? scenariosIn(pathFromUtf8(name)) : std::vector{pathFromUtf8(name)};
    if (found.empty()) throw Error(name, "this folder holds no .scen file");
    files.insert(files.end(), found.begin(), found.end());
  }
  // A slip that spoils every row must not cost the earlier sweep.
  if (std::ranges::none_of(files, [](const fs::path& file) { return fs::exists(file); }))
    throw Error(toUtf8(files.front()), "there is no such file or folder");

  std::vector<SweepJob> jobs;
  for (int index = (command.shard + command.shards - 1) % command.shards; index < countOf(files);
       index += command.shards) {
    for (SweepJob& job : variantsOf(command, files[index])) {
      if (command.agentCounts.empty()) jobs.push_back(job);
      for (const int count : command.agentCounts) {
        job.setup.agents = count;
        jobs.push_back(job);
      }
    }
  }
  if (const Method& method = methodFor(command.setup.mode, command.options);
      command.seeds > 1 && !command.solver && !method.supports.seed)
    warn("the " + std::string(method.title()) + " draws no random numbers, so every seed gives the same run");
  return withSeeds(jobs, command.seeds);
}

void summarise(const BenchCommand& command, const std::vector<SweepRow>& rows, std::ostream& words) {
  if (command.summary.empty() && command.variants.empty()) return;
  const Results results(rows);
  writeOutput(command.summary, [&](std::ostream& out) { writeSummary(out, results); });
  for (const std::string& sentence :
       findingsOf(results, results.varies(Axis::Agents) ? Axis::Agents : Axis::None, results.mainMeasure()))
    words << sentence << '\n';
}

void reportRow(const BenchCommand& command, const SweepJob& job, const SweepRow& row) {
  std::cerr << printable(cellOf(row, "scenario"))
            << (job.variant.empty() ? "" : " on " + printable(job.variant))
            << (command.agentCounts.size() > 1 ? ", " + counted(*job.setup.agents, "agent") : "")
            << (command.seeds > 1 ? ", seed " + std::to_string(job.options.seed) : "") << ": "
            << cellOf(row, "status") << (cellOf(row, "reason").empty() ? "" : ": ")
            << printable(cellOf(row, "reason")) << '\n';
  if (!cellOf(row, "warnings").empty()) warn(cellOf(row, "warnings"));
}

/// Equal for a job and its row.
std::string resumeKeyOf(const SweepRow& row) {
  std::string key;
  for (const char* column : {"scenario", "method", "options", "variant"})
    key.append(cellOf(row, column)).append("\n");
  return key;
}

/// The rows worth keeping from an earlier sweep into the same file. A file of any other kind is never
/// replaced.
std::vector<SweepRow> earlierRows(const BenchCommand& command, const std::vector<SweepJob>& jobs) {
  const fs::path path = pathFromUtf8(command.csv);
  if (isOpenStream(path) || !isFile(path) || fs::file_size(path) == 0) return {};
  Text text = readText(path);
  if (!text.content.starts_with("scenario,status,"))
    throw Error(command.csv, "this file is no earlier sweep, and would be overwritten");
  if (!command.resume) return {};
  std::vector<SweepRow> rows = parseSweepToResume(std::move(text));
  std::map<std::string, std::vector<const SweepJob*>> alike;
  for (const SweepJob& job : jobs) alike[resumeKeyOf(describeJob(job))].push_back(&job);
  std::erase_if(rows, [&](const SweepRow& row) {
    return cellOf(row, "status") == "error" &&
           std::ranges::any_of(alike[resumeKeyOf(row)],
                               [&](const SweepJob* job) { return isRowOf(row, *job); });
  });
  return rows;
}

}  // namespace

ExitCode BenchCommand::run() const {
  const std::vector<SweepJob> jobs = jobsOf(*this);
  std::vector<std::string> inputs = scenarios;
  inputs.insert(inputs.end(), variants.begin(), variants.end());
  inputs.push_back(csv);
  requireSafeOutputs(inputs, {summary});
  const WriteLock oldFile(pathFromUtf8(csv));
  std::vector<SweepRow> earlier = earlierRows(*this, jobs);
  writeAtomically(pathFromUtf8(csv), [&](std::ostream& out) { writeSweep(out, earlier); });
  // Output that was redirected to a file is not replaced, and so is locked already.
  std::optional<WriteLock> newFile;
  if (!isOpenStream(pathFromUtf8(csv))) newFile.emplace(pathFromUtf8(csv));
  std::ofstream out(pathFromUtf8(csv), std::ios::binary | std::ios::app);

  const CtrlC ctrlC;
  Sweeper sweeper(ctrlC.token());
  std::vector<SweepRow> rows;
  int kept = 0;
  std::map<std::string, std::vector<SweepRow*>> alike;
  for (SweepRow& row : earlier) alike[resumeKeyOf(row)].push_back(&row);
  for (int index = 0; index < countOf(jobs); ++index) {
    const std::vector<SweepRow*>& near = alike[resumeKeyOf(describeJob(jobs[index]))];
    if (const auto done =
            std::ranges::find_if(near, [&](const SweepRow* row) { return isRowOf(*row, jobs[index]); });
        done != near.end()) {
      rows.push_back(std::exchange(**done, {}));
      ++kept;
      continue;
    }
    const SweepRow& row = rows.emplace_back(sweeper.rowOf(jobs[index]));
    if (ctrlC.token().stop_requested()) {
      std::cerr << "Stopped. Add --resume to go on.\n";
      return ExitCode::NoValidPlan;
    }
    if (!(out << sweepLine(row)).flush())
      throw Error(csv, "cannot be written. Its complete rows are kept: add --resume to go on");
    std::cerr << '[' << index + 1 << '/' << jobs.size() << "] ";
    reportRow(*this, jobs[index], row);
  }
  const auto solved =
      std::ranges::count(rows, "solved", [](const SweepRow& row) { return cellOf(row, "status"); });
  std::ostream& words = isStandardOutput(csv) || isStandardOutput(summary) ? std::cerr : std::cout;
  words << "Solved " << grouped(solved) << " of "
        << counted(countOf(jobs),
                   agentCounts.size() > 1 || seeds > 1 || !variants.empty() ? "instance" : "scenario")
        << (kept > 0 ? ", " + grouped(kept) + " kept from before" : "") << ". The rows are in " << csv
        << '\n';
  // The summary takes in the other methods that were resumed into the file, which came first.
  std::erase(earlier, SweepRow());
  rows.insert(rows.begin(), earlier.begin(), earlier.end());
  summarise(*this, rows, words);
  return solved == countOf(jobs) ? ExitCode::Success : ExitCode::NoValidPlan;
}

Command addBench(CLI::App& app) {
  const auto state = std::make_shared<BenchCommand>();
  BenchCommand& bench = *state;
  CLI::App* command = app.add_subcommand("bench", "Solve many scenarios, and write a CSV row for each");
  addText(*command, "scenarios", "SCEN", bench.scenarios,
          ".scen files, or folders of them; or a fleet's problems or tasks")
      ->required();
  command
      ->add_option("--maps", bench.maps,
                   "The folder of the maps, or the one map for all (default: near each scenario)")
      ->check(CLI::ExistingPath)
      ->type_name("");
  addText(*command, "--csv", "OUT.csv", bench.csv, "The file to write")->required();
  addText(*command, "--summary", "OUT.csv", bench.summary,
          "Write each variant's means and differences, with their 95% intervals");
  command
      ->add_option("--variant", bench.variants,
                   "Solve each scenario on this map too, and compare. Can be repeated")
      ->check(CLI::Validator(CLI::ExistingFile).description(""))
      ->allow_extra_args(false)
      ->type_name("MAP");
  addWhole(*command, "--seeds", "N", bench.seeds, 1, limits::kTrials,
           "Solve each scenario with N seeds, from --seed on");
  const auto storeShard = [&bench](const std::string& text) {
    const auto parts = split(text, "/");
    bench.shard = parts.size() == 2 ? parseInteger(parts[0]).value_or(-1) : -1;
    bench.shards = parts.size() == 2 ? parseInteger(parts[1]).value_or(0) : 0;
    if (bench.shard < 0 || bench.shards < std::max(1, bench.shard) || bench.shards > limits::kAgents) {
      throw CLI::ValidationError("--shard", "expected I/N, such as 3/8, not " + excerpt(text));
    }
  };
  command
      ->add_option_function<std::string>("--shard", storeShard,
                                         "Take part I of N. Count from 0 or from 1: part 0 is part N")
      ->type_name("I/N");
  command->add_flag("--resume", bench.resume, "Keep the file's rows, and solve only what it lacks");
  addSolverFlags(*command, bench.setup, bench.options);
  command->remove_option(command->get_option("--agents"));
  addWhole(*command, "--agents", "N,N,...", bench.agentCounts, 1, limits::kAgents,
           "Take each scenario's first N rows, for each N (default: all, but 10 in cmapf)")
      ->delimiter(',')
      ->allow_extra_args(false)
      ->group(kSolverGroup);
  addUserSolverFlags(*command, bench.solver, bench.setup.mode);
  return {command, [state] { return state->run(); }};
}

}  // namespace antstick::app
