#include "ui/state/studying.hpp"

#include <fstream>

#include "solver/formats/text/atomic_write.hpp"
#include "solver/formats/text/csv.hpp"
#include "solver/model/limits.hpp"
#include "solver/model/words.hpp"
#include "solver/study/findings.hpp"
#include "solver/study/sweep_file.hpp"
#include "ui/state/workspace.hpp"
#include "ui/strings.hpp"

namespace antstick::ui {
namespace {

constexpr const char* kJobsFile = "jobs.csv";
constexpr const char* kRowsFile = "rows.csv";
/// It exists while the user has a copy of all rows.
constexpr const char* kSavedMark = "saved";

std::vector<SweepRow> rowsKeptIn(const std::filesystem::path& path) {
  return exists(path) ? parseSweepToResume(readText(path)) : std::vector<SweepRow>();
}

void keepRows(const std::filesystem::path& path, const std::vector<SweepRow>& rows) {
  writeAtomically(path, [&](std::ostream& out) { writeSweep(out, rows); });
}

/// With its solver, if that is one of these.
SweepJob jobFor(const SweepRow& row, const auto& solvers) {
  SweepJob job = jobOf(row);
  bool isOwn = false;
  for (const auto& [label, solver] : solvers) {
    const bool isNamed = printable(label.toStdString()) == job.variant;
    if (cellOf(row, "method") != kUserMethod || printable(solver.command) != cellOf(row, "solver") ||
        (isOwn && !isNamed))
      continue;
    job.solver = solver;
    isOwn = isNamed;
  }
  return job;
}

/// For each plan that a study delays.
std::vector<Studying::Cost> costsOfDelays(const std::vector<SweepRow>& jobs, Sweeper& sweeper,
                                          const std::stop_token& stop) {
  if (jobs.empty()) return {};
  const auto lastDelays = jobOf(jobs.back()).delays;
  std::vector<Studying::Cost> costs;
  std::set<std::string> costed;
  Watch watch(stop);
  for (const SweepRow& row : jobs) {
    const SweepJob each = jobOf(row);
    if (!each.keepsPlan || each.delays == lastDelays || !costed.insert(each.variant).second) continue;
    try {
      const auto run = std::get<ForkSource>(sweeper.sourceOf(each)).parent;
      if (run->plansOn()) continue;
      for (const DelayCost& cost : costliestDelays(*run, 0, watch))
        costs.push_back({cost, each.variant, run});
    } catch (const Error&) {
      // The rows of a plan that cannot be delayed say why.
      watch.check();
    }
  }
  return costs;
}

}  // namespace

Studying::Studying(Workspace& workspace) : workspace_(workspace) {
  connect(&worker_, &Worker::failed, this,
          [this](const std::exception_ptr& error) { emit told(bannerTextOf(error)); });
}

void Studying::keepIn(const QString& folder) {
  auto lock = std::make_unique<QLockFile>(folder + ".lock");
  lock->setStaleLockTime(0);
  if (!home_.empty() || !QDir().mkpath(folder) || !lock->tryLock(0)) return;
  lock_ = std::move(lock);
  home_ = pathOf(QDir::cleanPath(folder));
}

bool Studying::isPrecious() const {
  double seconds = 0;
  try {
    if (home_.empty() || exists(home_ / kSavedMark)) return false;
    for (const SweepRow& row : rowsKeptIn(home_ / kRowsFile))
      seconds += parseDecimal(cellOf(row, "seconds")).value_or(0);
  } catch (const std::exception&) {
    return true;
  }
  return seconds > 30;
}

void Studying::trust(const std::optional<UserSolver>& solver, const QString& label) {
  if (solver) solvers_.emplace_back(label, *solver);
}

void Studying::replaceRows(std::vector<SweepRow> rows, int planned) {
  rows_ = std::move(rows);
  planned_ = planned;
  costs_.clear();
  emit changed();
}

void Studying::start(const StudyDesign& design) {
  if (home_.empty() && temporary_.emplace().isValid()) home_ = pathOf(QDir::cleanPath(temporary_->path()));
  std::vector<Entry> entries;
  for (const EntryId id : design.runs) {
    workspace_.shelf.keep(id);
    if (const Entry* entry = workspace_.shelf.find(id); entry != nullptr && entry->digest)
      trust(entries.emplace_back(*entry).request.solver(), entry->label);
  }
  for (const SweepJob& method : design.methods) trust(method.solver);
  if (entries.empty() && (design.methods.empty() || design.samples != StudyDesign::Samples::Folder)) {
    emit told("Tick a run. Or tick a method, and take the samples from a folder of scenarios.");
    return;
  }
  worker_.start("Preparing",
                [this, design, entries, home = home_, solvers = solvers_](const JobContext& job) {
                  if (home.empty()) throw Error("there is no folder in which a study could be kept");
                  // The earlier study stays whole until this one is known to have jobs.
                  const std::filesystem::path next = home / "next";
                  remove_all(next);
                  create_directory(next);
                  std::vector<SweepRow> jobs;
                  for (SweepJob& each : design.jobs(entries, next, job.stop)) {
                    for (std::filesystem::path* path : {&each.scenario, &each.maps}) {
                      if (path->parent_path() == next) *path = home / path->filename();
                    }
                    jobs.push_back(describeJob(each));
                  }
                  Watch(job.stop).check();
                  for (const char* name : {kJobsFile, kRowsFile}) remove(home / name);
                  for (const auto& file : std::filesystem::directory_iterator(next))
                    rename(file.path(), home / file.path().filename());
                  keepRows(home / kJobsFile, jobs);
                  return work(home, solvers, job);
                });
}

void Studying::recall() {
  if (home_.empty() || worker_.isBusy()) return;
  worker_.start("Reading", [this, home = home_](const JobContext&) {
    return [this, rows = rowsKeptIn(home / kRowsFile), planned = countOf(rowsKeptIn(home / kJobsFile))] {
      replaceRows(rows, planned);
    };
  });
}

void Studying::resume(const std::vector<SweepJob>& methods) {
  for (const SweepJob& method : methods) trust(method.solver);
  worker_.start("Reading", [this, home = home_, solvers = solvers_](const JobContext& job) {
    return work(home, solvers, job);
  });
}

Worker::Delivery Studying::work(const std::filesystem::path& home, const Solvers& solvers,
                                const JobContext& job) {
  // The jobs are done in order, so the file's whole rows tell where to go on.
  const std::vector<SweepRow> jobs = rowsKeptIn(home / kJobsFile);
  const std::vector<SweepRow> done = rowsKeptIn(home / kRowsFile);
  remove(home / kSavedMark);
  keepRows(home / kRowsFile, done);
  job.post([this, done, planned = countOf(jobs)] { replaceRows(done, planned); });
  std::ofstream out(home / kRowsFile, std::ios::binary | std::ios::app);
  Sweeper sweeper(job.stop);
  for (int index = countOf(done); index < countOf(jobs); ++index) {
    job.report(qt("Run " + grouped(index + 1) + " of " + grouped(countOf(jobs))),
               1.0 * index / countOf(jobs));
    const SweepJob next = jobFor(jobs[index], solvers);
    if (cellOf(jobs[index], "method") == kUserMethod && !next.solver)
      throw Error("this study runs your solver. Tick My solver, give it the same command, and resume again");
    const SweepRow row = sweeper.rowOf(next);
    Watch(job.stop).check();
    if (!(out << sweepLine(row)).flush()) throw Error(toUtf8(home / kRowsFile), "cannot be written");
    job.post([this, row] {
      rows_.push_back(row);
      emit changed();
    });
  }
  return [this, costs = costsOfDelays(jobs, sweeper, job.stop)] {
    costs_ = costs;
    emit changed();
  };
}

void Studying::open(const QString& path) {
  worker_.start("Reading", [this, path](const JobContext&) {
    std::vector<std::string> doubts;
    std::vector<SweepRow> rows = parseSweep(readText(pathOf(path)), doubts);
    return [this, rows = std::move(rows), doubts] {
      solvers_.clear();
      replaceRows(rows, 0);
      for (const std::string& doubt : doubts) emit told(qt("Note: " + doubt + "."));
    };
  });
}

void Studying::save(const QString& path) {
  worker_.start("Writing", [this, path, rows = rows_, home = home_,
                            areOwn = planned_ > 0](const JobContext&) mutable {
    std::set<std::filesystem::path> copied;
    for (SweepRow& row : rows) {
      for (const char* column : {"scenario_file", "map_file"}) {
        const std::filesystem::path own = pathFromUtf8(row[column]);
        if (home.empty() || own.parent_path() != home) continue;
        const std::filesystem::path copy = absolute(pathOf(path)).replace_extension(own.filename());
        if (copied.insert(own).second)
          writeAtomically(copy, [&](std::ostream& out) { out << readBytes(own, limits::kFileBytes); });
        row[column] = toUtf8(copy);
      }
    }
    keepRows(pathOf(path), rows);
    if (areOwn) keepRows(home / kSavedMark, {});
    return [this, path, runs = countOf(copied)] {
      emit told("Saved " + path +
                (runs > 0 ? qt(", and beside it " + counted(runs, "run") + " that its points open.") : ""));
    };
  });
}

void Studying::saveSummary(const QString& path) {
  worker_.start("Writing", [this, path, rows = rows_](const JobContext&) {
    writeAtomically(pathOf(path), [&](std::ostream& out) { writeSummary(out, Results(rows)); });
    return [this, path] { emit told("Saved " + path); };
  });
}

void Studying::showRow(int index) {
  if (index >= countOf(rows_)) return;
  const SweepRow row = rows_[index];
  const SweepJob job = jobFor(row, solvers_);
  emit told("Opened in the main window." +
            QString(cellOf(row, "method") == kUserMethod && !job.solver
                        ? " A command in a file is never run, so antstick solved it. Choose My solver there."
                        : ""));
  if (job.variant.empty() && !job.usesSession() && !job.delays && !job.scatters) {
    QStringList paths{qt(cellOf(row, "scenario_file"))};
    if (const QString map = qt(cellOf(row, "map_file")); QFileInfo::exists(map)) paths.append(map);
    workspace_.opener.open(paths, job.setup, job.options, {}, {}, job.solver);
    return;
  }
  workspace_.producer.start("Reading", [this, job](const JobContext& context) {
    return [this, source = Sweeper(context.stop).sourceOf(job)] { showSource(source); };
  });
}

void Studying::showCost(int index) { showSource(ForkSource{costs_.at(index).run, {costs_.at(index).hold}}); }

void Studying::showSource(const Source& source) {
  workspace_.clearStage();
  const auto* fork = std::get_if<ForkSource>(&source);
  const Fingerprint wanted = fork != nullptr ? fingerprintOf(*fork->parent) : Fingerprint();
  const std::vector<Entry>& entries = workspace_.shelf.entries();
  const auto parent = std::ranges::find_if(
      entries, [&](const Entry& entry) { return entry.digest && entry.digest->fingerprint == wanted; });
  if (fork != nullptr && parent != entries.end()) {
    workspace_.whatIf.apply(parent->id, fork->changes);
  } else {
    workspace_.producer.ask({source, fork != nullptr ? Request::Purpose::Fork : Request::Purpose::Trial});
  }
}

}  // namespace antstick::ui
