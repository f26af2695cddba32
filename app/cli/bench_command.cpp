#include "app/cli/bench_command.hpp"

#include <fstream>
#include <iostream>

#include "app/cli/outputs.hpp"
#include "app/cli/terminal.hpp"
#include "solver/formats/instances/find_files.hpp"
#include "solver/formats/text/atomic_write.hpp"
#include "solver/model/words.hpp"
#include "solver/planners/methods.hpp"
#include "solver/study/sweep_file.hpp"

namespace antstick::app {
namespace {

namespace fs = std::filesystem;

std::vector<SweepJob> jobsOf(const BenchCommand& command) {
  std::vector<fs::path> files;
  for (const std::string& name : command.scenarios) {
    const bool isFolder = fs::is_directory(pathFromUtf8(name));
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
    SweepJob job{files[index], pathFromUtf8(command.maps), command.setup, command.options, command.solver};
    if (command.agentCounts.empty()) jobs.push_back(job);
    for (const int count : command.agentCounts) {
      job.setup.agents = count;
      jobs.push_back(job);
    }
  }
  return jobs;
}

/// The rows worth keeping from an earlier sweep into the same file. A file of any other kind is never
/// replaced.
std::vector<SweepRow> earlierRows(const BenchCommand& command, const std::vector<SweepJob>& jobs) {
  const fs::path path = pathFromUtf8(command.csv);
  if (isOpenStream(path) || !fs::is_regular_file(path) || fs::file_size(path) == 0) return {};
  Text text = readText(path);
  if (!text.content.starts_with("scenario,status,"))
    throw Error(command.csv, "this file is no earlier sweep, and would be overwritten");
  if (!command.resume) return {};
  std::vector<SweepRow> rows = parseSweepToResume(std::move(text));
  std::erase_if(rows, [&](const SweepRow& row) {
    return cellOf(row, "status") == "error" &&
           std::ranges::any_of(jobs, [&](const SweepJob& job) { return isRowOf(row, job); });
  });
  return rows;
}

}  // namespace

ExitCode BenchCommand::run() const {
  const std::vector<SweepJob> jobs = jobsOf(*this);
  const WriteLock oldFile(pathFromUtf8(csv));
  std::vector<SweepRow> earlier = earlierRows(*this, jobs);
  writeAtomically(pathFromUtf8(csv), [&](std::ostream& out) { writeSweep(out, earlier); });
  // Output that was redirected to a file is not replaced, and so is locked already.
  std::optional<WriteLock> newFile;
  if (!isOpenStream(pathFromUtf8(csv))) newFile.emplace(pathFromUtf8(csv));
  std::ofstream out(pathFromUtf8(csv), std::ios::binary | std::ios::app);

  const CtrlC ctrlC;
  int solved = 0;
  int kept = 0;
  for (int index = 0; index < countOf(jobs); ++index) {
    if (const auto done =
            std::ranges::find_if(earlier, [&](const SweepRow& row) { return isRowOf(row, jobs[index]); });
        done != earlier.end()) {
      if (cellOf(*done, "status") == "solved") ++solved;
      ++kept;
      earlier.erase(done);
      continue;
    }
    const SweepRow row = runSweepJob(jobs[index], ctrlC.token());
    if (ctrlC.token().stop_requested()) {
      std::cerr << "Stopped. Add --resume to go on.\n";
      return ExitCode::NoValidPlan;
    }
    if (!(out << sweepLine(row)).flush())
      throw Error(csv, "cannot be written. Its complete rows are kept: add --resume to go on");
    if (cellOf(row, "status") == "solved") ++solved;
    std::cerr << '[' << index + 1 << '/' << jobs.size() << "] " << printable(cellOf(row, "scenario"))
              << (agentCounts.size() > 1 ? ", " + counted(*jobs[index].setup.agents, "agent") : "") << ": "
              << cellOf(row, "status") << (cellOf(row, "reason").empty() ? "" : ": ")
              << printable(cellOf(row, "reason")) << '\n';
    if (!cellOf(row, "warnings").empty())
      std::cerr << "warning: " << printable(cellOf(row, "warnings")) << '\n';
  }
  (isStandardOutput(csv) ? std::cerr : std::cout)
      << "Solved " << grouped(solved) << " of "
      << counted(countOf(jobs), agentCounts.size() > 1 ? "instance" : "scenario")
      << (kept > 0 ? ", " + grouped(kept) + " kept from before" : "") << ". The rows are in " << csv << '\n';
  return solved == countOf(jobs) ? ExitCode::Success : ExitCode::NoValidPlan;
}

}  // namespace antstick::app
