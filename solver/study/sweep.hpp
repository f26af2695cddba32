#pragma once

#include <filesystem>
#include <map>
#include <string>

#include "solver/sources/source.hpp"

namespace antstick {

/// One run of a study: a variant on a sample.
struct SweepJob {
  /// Or a session, whose run lends its agents, and more if they are too few.
  std::filesystem::path scenario;
  /// Its map, the folder of that, or a session. If empty, the usual places around the scenario.
  std::filesystem::path maps;
  Setup setup;
  Options options;
  /// A row names its command, but `jobOf` never takes it from there.
  std::optional<UserSolver> solver;
  /// The name of its map, if that is one of several that are compared.
  std::string variant;
  /// Whether the seed places the agents and goals anew.
  bool scatters = false;
  /// The probability of a delay, which the seed draws.
  std::optional<double> delays;
  /// Whether the delays befall the session's own plan, so that nothing is solved.
  bool keepsPlan = false;

  bool usesSession() const { return isSession(scenario) || isSession(maps); }
  static bool isSession(const std::filesystem::path& path) { return path.extension() == ".antstick"; }
};

/// In the column `method`.
inline constexpr std::string_view kUserMethod = "my_solver";

/// The result of one job, as text by column. docs/studies.md lists the columns.
using SweepRow = std::map<std::string, std::string, std::less<>>;

/// Does jobs one at a time, and reads each of their sessions once.
class Sweeper {
 public:
  explicit Sweeper(std::stop_token stop = {}) : stop_(std::move(stop)) {}

  /// A scenario that cannot be read or solved gives a row that says why.
  SweepRow rowOf(const SweepJob& job);
  /// What gives the job's run. For a fork, its parent is solved here. Throws `Error`.
  Source sourceOf(const SweepJob& job);

 private:
  std::shared_ptr<const Run> runIn(const std::filesystem::path& session);
  SolveSource problemOf(const SweepJob& job, SweepRow& row);
  std::vector<Change> changesOf(const SweepJob& job);
  Outcome outcomeOf(const SweepJob& job, SweepRow& row);

  std::stop_token stop_;
  std::map<std::filesystem::path, std::shared_ptr<const Run>> sessions_;
};

/// Each of `jobs` once for each of so many seeds, from its own on. All jobs meet a seed before any meets the
/// next. Throws `Error` past the limit.
std::vector<SweepJob> withSeeds(const std::vector<SweepJob>& jobs, int seeds);

/// The columns that identify a job.
SweepRow describeJob(const SweepJob& job);
/// The job with what the row's column `options` says.
SweepJob withFlagsOf(const SweepRow& row, SweepJob job = {});

bool isRowOf(const SweepRow& row, const SweepJob& job);
/// The job that would give this row again, as far as its columns tell.
SweepJob jobOf(const SweepRow& row);

std::string_view cellOf(const SweepRow& row, std::string_view column);

}  // namespace antstick
