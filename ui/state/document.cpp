#include "ui/state/document.hpp"

#include "solver/formats/instances/find_files.hpp"
#include "ui/state/loading.hpp"
#include "ui/strings.hpp"

namespace antstick::ui {

Document::Document() {
  connect(&worker_, &Worker::failed, this, &Document::explain);
  connect(&planWatch_, &FileWatch::changed, this, [this] { readPlan(true); });
  connect(this, &Document::problemChanged, this, [this] { planWatch_.watch(problem_.planPath); });
  connect(&worker_, &Worker::busyChanged, this, [this] { showSearch(false, {}); });
}

void Document::open(const QStringList& paths) {
  // An example's options were chosen for it, not by the user.
  if (problem_.map.name.starts_with(":/") || problem_.edited) {
    open(paths, {}, {});
  } else {
    open(paths,
         {.mode = problem_.setup.mode,
          .connectivity = problem_.setup.connectivity,
          .startOnGoals = problem_.setup.startOnGoals},
         problem_.options);
  }
}

void Document::open(const QStringList& paths, const Setup& setup, const Options& options,
                    const Reading& reading) {
  if (paths.isEmpty()) return;
  planWatch_.watch({});
  worker_.start("Reading",
                [=, this, current = problem_,
                 waiting = std::exchange(awaitingMap_, {})](const JobContext& job) -> Worker::Delivery {
                  Loaded loaded = loadFiles(paths, current, waiting, job.stop);
                  if (!loaded.session) {
                    loaded.problem.setup = setup;
                    loaded.problem.options = options;
                    loaded.problem.reading = reading;
                    return [this, paths, problem = loaded.problem] {
                      problem_ = problem;
                      emit opened(paths);
                      solve();
                    };
                  }
                  return [this, paths, loaded, history = indexInJob(loaded.session->shown().run, job)] {
                    emit opened(paths);
                    reinstate(loaded.problem, history, *loaded.session, paths.front());
                  };
                });
}

void Document::change(const Setup& setup, const Options& options) {
  if (setup == problem_.setup && options == problem_.options) return;
  const bool newMode = setup.mode != problem_.setup.mode;
  problem_.setup = problem_.edited ? problem_.withAllPieces(setup) : setup;
  problem_.options = options;
  if (newMode && rivalOptions_) rivalOptions_ = problem_.rivalOptions();
  solve();
}

void Document::solve() {
  if (!problem_.map.grid) return;
  current_ = false;
  if (!problem_.planPath.isEmpty()) {
    readPlan(false);
    emit problemChanged();
    return;
  }
  startSolve([problem = problem_] { return problem.instance(); }, problem_.options,
             [this, problem = problem_](const Solved& solved) {
               offer(solved.history, problem, problem.edited ? Arrival::Sketch : Arrival::Plain,
                     [this, warnings = solved.warnings] {
                       emit problemChanged();
                       announce(caveat(warnings));
                       renewRival();
                     });
             });
  emit problemChanged();
}

void Document::reread(const Reading& reading) {
  problem_.reading = reading;
  solve();
}

void Document::solveInstead() {
  if (!history_) return;
  try {
    Problem problem = Problem::of(Problem::solvable(history_->run().instance), {});
    problem.map.name = problem_.map.name;
    problem_ = problem;
    solve();
  } catch (const Error&) {
    explain(std::current_exception());
  }
}

void Document::readPlan(bool reload) {
  worker_.start("Reading the plan", [this, reload, problem = problem_](const JobContext& job) {
    Imported imported = importProblem(problem, job.stop);
    const SharedHistory history = indexInJob(std::exchange(imported.run, nullptr), job);
    return [=, this] {
      offer(history, problem, reload && current_ ? Arrival::Reload : Arrival::Plain, [=, this] {
        imported_ = imported;
        emit problemChanged();
        announce(verdictOn(history->run(), imported.cure ? [this, cure = *imported.cure] { reread(cure); }
                                                         : std::function<void()>()));
        renewRival();
      });
    };
  });
}

void Document::startSolve(std::function<Instance()> instance, const Options& options,
                          std::function<void(const Solved&)> then) {
  enough_ = {};
  worker_.start("Solving", [=, this, instance = std::move(instance), then = std::move(then),
                            enough = enough_.get_token()](const JobContext& job) {
    const Instance posed = instance();
    const auto observe = [&](const Progress& progress) {
      job.post([this, progress, grid = posed.grid] {
        if (progress.draft || progress.canSettle != canSettle_)
          showSearch(progress.canSettle, progress.draft ? Draft{grid, progress.draft} : draft_);
      });
    };
    return [this, then, solved = solveInJob(posed, options, job, observe, enough)] {
      showSearch(false, {});
      then(solved);
    };
  });
}

void Document::showSearch(bool canSettle, std::optional<Draft> draft) {
  canSettle_ = canSettle;
  draft_ = std::move(draft);
  emit searchChanged();
}

void Document::compareWith(const std::optional<Options>& options) {
  rivalOptions_ = options;
  if (!options || !history_) {
    if (isSolvingRival()) worker_.cancel();
    showRival({});
  } else if (isSolvingRival() || !worker_.isBusy()) {
    // Any other job that is under way brings its rival afterwards.
    solveRival(*options);
  }
}

void Document::renewRival() {
  if (!rivalOptions_) return;
  if (!history_->run().imported) rivalOptions_ = problem_.rivalOptions(*rivalOptions_);
  solveRival(*rivalOptions_);
}

void Document::solveRival(const Options& options) {
  startSolve([history = history_] { return Problem::solvable(history->run().instance); }, options,
             [this](const Solved& solved) { showRival(solved.history); });
  rivalJob_ = worker_.jobNumber();
}

void Document::swapSides() {
  // While a solve is under way, the rival may still answer the instance from before.
  if (!rival_ || history_->run().imported || worker_.isBusy()) return;
  if (!current_) revert();
  if (!current_) return;
  offer(rival_, problem_, showsSketch_ ? Arrival::Sketch : Arrival::Plain, [this, former = history_] {
    problem_.options = history_->run().options;
    rivalOptions_ = former->run().options;
    showRival(former);
    emit problemChanged();
  });
}

void Document::stop() {
  if (!worker_.isBusy()) return;
  worker_.cancel();
  planWatch_.watch(problem_.planPath);
  dropStaleRival();
  announce({.text = history_ ? "Stopped. The run on screen is the one from before." : "Stopped.",
            .remedyLabel = problem_.map.grid ? "Solve again" : "",
            .remedy = [this] { solve(); }});
}

void Document::announce(Notice notice) {
  notice_ = std::move(notice);
  emit noticeChanged();
}

void Document::pose(const Problem& problem, bool solvable) {
  problem_ = problem;
  // A stroke stays on screen even if its run is turned away.
  shown_ = {problem_, false};
  if (solvable) {
    solve();
    return;
  }
  worker_.cancel();
  current_ = false;
  emit problemChanged();
}

void Document::revert() {
  if (!shown_.first.map.grid) return;
  worker_.cancel();
  std::tie(problem_, current_) = shown_;
  emit problemChanged();
  announce(current_ ? Notice()
                    : Notice{.text = "The last edit has not been solved.",
                             .remedyLabel = "Solve again",
                             .remedy = [this] { solve(); }});
}

void Document::reinstate(const Problem& problem, SharedHistory history, const Session& session,
                         const QString& path) {
  worker_.cancel();
  offer(std::move(history), problem, Arrival::Plain, [=, this] {
    compareWith({});
    emit problemChanged();
    emit sessionOpened(session, path);
    announce({});
  });
}

void Document::whenSafe(std::function<void()> proceed, bool keepsSketch) {
  if (gate_) {
    gate_(keepsSketch, std::move(proceed));
  } else {
    proceed();
  }
}

/// The run brings its own problem, because an older run that waited for a save may have come in between.
void Document::offer(SharedHistory history, const Problem& problem, Arrival arrival,
                     std::function<void()> then) {
  const bool ofSketch = arrival == Arrival::Sketch;
  const auto proceed = [this, problem, arrival, ofSketch, history = std::move(history),
                        then = std::move(then)] {
    problem_ = problem;
    // While a map is being drawn, only a new size makes it a new map.
    const auto sizeOf = [](const Grid& grid) { return std::pair(grid.width(), grid.height()); };
    const bool newMap = !history_ || (ofSketch ? sizeOf(history_->grid()) != sizeOf(history->grid())
                                               : history_->grid() != history->grid());
    showsSketch_ = ofSketch;
    history_ = history;
    current_ = true;
    // On the same map the old rival stays until the new one is ready, so that the view does not flicker.
    if (newMap) showRival({});
    reloading_ = arrival == Arrival::Reload;
    emit runChanged(newMap);
    reloading_ = false;
    then();
    shown_ = {problem_, current_};
  };
  whenSafe(proceed, ofSketch);
}

void Document::showRival(SharedHistory rival) {
  if (rival == rival_) return;
  rival_ = std::move(rival);
  emit rivalChanged();
}

/// After a failure or a stop, a rival that answers another instance must not stay beside the run.
void Document::dropStaleRival() {
  const auto sameInstance = [](const Instance& one, const Instance& other) {
    return std::tie(one.starts, one.goals, one.connectivity) ==
               std::tie(other.starts, other.goals, other.connectivity) &&
           (one.mode == Mode::Cmapf) == (other.mode == Mode::Cmapf);
  };
  if (!rival_ || !sameInstance(rival_->run().instance, history_->run().instance)) compareWith({});
}

Notice Document::caveat(std::vector<std::string> warnings) const {
  if (!problem_.scenario)
    return {.text = "No scenario was found near " + qt(baseName(problem_.map.name)) +
                    ". Open one, or drop it here."};
  std::ranges::move(doubtsAbout(problem_.map, *problem_.scenario), std::back_inserter(warnings));
  QStringList sentences;
  for (const std::string& warning : warnings) sentences.append("Note: " + qt(warning) + ".");
  return {.text = sentences.join(' ')};
}

void Document::explain(const std::exception_ptr& error) {
  Notice notice{.kind = Notice::Kind::BadInput, .text = messageOf(error)};
  planWatch_.watch(problem_.planPath);
  dropStaleRival();
  try {
    std::rethrow_exception(error);
  } catch (const UnusableRow& row) {
    if (row.usableRows() > 0) notice.remedyLabel = "Use the first " + qt(counted(row.usableRows(), "row"));
    notice.remedy = [this, rows = row.usableRows()] {
      Setup setup = problem_.setup;
      setup.agents = std::min(rows, setup.agentCountIn(*problem_.scenario));
      if (setup.mode == Mode::Cmapf) setup.goals = std::min(rows, setup.goalCountIn(*problem_.scenario));
      change(setup, problem_.options);
    };
  } catch (const SweepFound& sweep) {
    notice.remedyLabel = "Show its charts";
    notice.remedy = [this, path = sweep.path] {
      announce({});
      emit sweepChosen(path);
    };
  } catch (const MapMissing& missing) {
    awaitingMap_ = missing.paths;
  } catch (const NoPlan& failure) {
    notice.kind = Notice::Kind::NoPlan;
    if (failure.hasUnreachableGoals) notice.remedyLabel = "Skip unreachable goals";
    notice.remedy = [this] {
      Options options = problem_.options;
      options.skipUnreachable = true;
      change(problem_.setup, options);
    };
  } catch (const std::exception&) {
    notice.remedy = {};
  }
  announce(std::move(notice));
}

}  // namespace antstick::ui
