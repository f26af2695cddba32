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
  worker_.start("Reading", [=, this, current = problem_,
                            waiting = std::exchange(scenarioAwaitingMap_, {})](const JobContext&) {
    Problem loaded = loadProblem(paths, current, waiting);
    loaded.setup = setup;
    loaded.options = options;
    return [this, loaded, paths] {
      problem_ = loaded;
      emit opened(paths);
      solve();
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
    return [this, history = solveInJob(problem.instance(), problem.options, job)] { show(history); };
  });
  emit problemChanged();
}

void Document::stop() {
  if (!worker_.isBusy()) return;
  worker_.cancel();
  announce({.text = history_ ? "Stopped. The run on screen is the one from before." : "Stopped.",
            .remedyLabel = problem_.map.grid ? "Solve again" : "",
            .remedy = [this] { solve(); }});
}

void Document::announce(Notice notice) {
  notice_ = std::move(notice);
  emit noticeChanged();
}

void Document::show(SharedHistory history) {
  const bool newMap = !history_ || history_->grid() != history->grid();
  history_ = std::move(history);
  current_ = true;
  emit runChanged(newMap);
  announce(caveat());
}

Notice Document::caveat() const {
  if (!problem_.scenario)
    return {.text = "No scenario was found near " + qt(baseName(problem_.map.name)) +
                    ". Open one, or drop it here."};
  return {.text = qt(sizeMismatch(problem_.map, *problem_.scenario).value_or(""))};
}

void Document::explain(const std::exception_ptr& error) {
  Notice notice{.kind = Notice::Kind::BadInput, .text = messageOf(error)};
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
