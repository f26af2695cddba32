#include "ui/state/document.hpp"

#include "solver/io/find_files.hpp"
#include "ui/state/loading.hpp"
#include "ui/state/strings.hpp"

namespace antstick::ui {

Document::Document() { connect(&worker_, &Worker::failed, this, &Document::explain); }

void Document::open(const QStringList& paths) {
  // An example's options were chosen for it, not by the user.
  if (problem_.map.name.starts_with(":/")) {
    open(paths, {}, {});
  } else {
    open(paths, {.mode = problem_.setup.mode, .connectivity = problem_.setup.connectivity}, problem_.options);
  }
}

void Document::open(const QStringList& paths, const Setup& setup, const Options& options) {
  if (paths.isEmpty()) return;
  worker_.start("Reading",
                [=, this, current = problem_, waiting = std::exchange(scenarioAwaitingMap_, {})](
                    const JobContext& job) -> Worker::Delivery {
                  Loaded loaded = loadFiles(paths, current, waiting, job.stop);
                  if (!loaded.session) {
                    loaded.problem.setup = setup;
                    loaded.problem.options = options;
                    return [this, paths, problem = loaded.problem] {
                      problem_ = problem;
                      emit opened(paths);
                      solve();
                    };
                  }
                  return [this, paths, loaded, history = indexInJob(loaded.session->run, job)] {
                    offer(history, [=, this] {
                      problem_ = loaded.problem;
                      compareWith({});
                      emit problemChanged();
                      emit opened(paths);
                      emit sessionOpened(*loaded.session, paths.front());
                      announce({});
                    });
                  };
                });
}

void Document::change(const Setup& setup, const Options& options) {
  if (setup == problem_.setup && options == problem_.options) return;
  problem_.setup = setup;
  problem_.options = options;
  solve();
}

void Document::solve() {
  if (!problem_.map.grid) return;
  current_ = false;
  worker_.start("Solving", [this, problem = problem_](const JobContext& job) {
    return [this, history = solveInJob(problem.instance(), problem.options, job)] {
      offer(history, [this] {
        announce(caveat());
        if (rivalOptions_) compareWith(rivalOptions_);
      });
    };
  });
  emit problemChanged();
}

void Document::compareWith(const std::optional<Options>& options) {
  rivalOptions_ = options;
  if (!options || !history_) {
    showRival({});
  } else if (current_ || !worker_.isBusy()) {
    // A solve that is under way brings its rival afterwards.
    worker_.start("Solving", [this, instance = history_->run().instance, options](const JobContext& job) {
      return [this, rival = solveInJob(instance, *options, job)] { showRival(rival); };
    });
  }
}

void Document::swapSides() {
  if (!rival_) return;
  offer(rival_, [this, former = history_] {
    problem_.options = history_->run().options;
    rivalOptions_ = former->run().options;
    showRival(former);
    emit problemChanged();
  });
}

void Document::stop() {
  if (!worker_.isBusy()) return;
  worker_.cancel();
  dropStaleRival();
  announce({.text = history_ ? "Stopped. The run on screen is the one from before." : "Stopped.",
            .remedyLabel = problem_.map.grid ? "Solve again" : "",
            .remedy = [this] { solve(); }});
}

void Document::announce(Notice notice) {
  notice_ = std::move(notice);
  emit noticeChanged();
}

void Document::offer(SharedHistory history, std::function<void()> then) {
  const auto proceed = [this, history = std::move(history), then = std::move(then)] {
    const bool newMap = !history_ || history_->grid() != history->grid();
    history_ = history;
    current_ = true;
    // On the same map the old rival stays until the new one is ready, so that the view does not flicker.
    if (newMap) showRival({});
    emit runChanged(newMap);
    then();
  };
  if (gate_) {
    gate_(proceed);
  } else {
    proceed();
  }
}

void Document::showRival(SharedHistory rival) {
  if (rival == rival_) return;
  rival_ = std::move(rival);
  emit rivalChanged();
}

/// After a failure or a stop, a rival that answers another instance must not stay beside the run.
void Document::dropStaleRival() {
  const auto sameInstance = [](const Instance& one, const Instance& other) {
    return std::tie(one.starts, one.goals, one.mode, one.connectivity) ==
           std::tie(other.starts, other.goals, other.mode, other.connectivity);
  };
  if (!rival_ || !sameInstance(rival_->run().instance, history_->run().instance)) compareWith({});
}

Notice Document::caveat() const {
  if (!problem_.scenario)
    return {.text = "No scenario was found near " + qt(baseName(problem_.map.name)) +
                    ". Open one, or drop it here."};
  return {.text = qt(sizeMismatch(problem_.map, *problem_.scenario).value_or(""))};
}

void Document::explain(const std::exception_ptr& error) {
  Notice notice{.kind = Notice::Kind::BadInput, .text = messageOf(error)};
  dropStaleRival();
  try {
    std::rethrow_exception(error);
  } catch (const UnusableRow& row) {
    if (row.usableRows() > 0) notice.remedyLabel = "Use the first " + qt(counted(row.usableRows(), "row"));
    notice.remedy = [this, rows = row.usableRows()] {
      Setup setup = problem_.setup;
      setup.agents = rows;
      change(setup, problem_.options);
    };
  } catch (const MapMissing& missing) {
    scenarioAwaitingMap_ = missing.scenarioPath();
  } catch (const NoPlan&) {
    notice.kind = Notice::Kind::NoPlan;
  } catch (const std::exception&) {
    notice.remedy = {};
  }
  announce(std::move(notice));
}

}  // namespace antstick::ui
