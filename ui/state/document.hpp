#pragma once

#include <optional>

#include <QObject>

#include "solver/formats/session/session.hpp"
#include "ui/state/examples.hpp"
#include "ui/state/file_watch.hpp"
#include "ui/state/notice.hpp"
#include "ui/state/problem.hpp"
#include "ui/state/solving.hpp"

namespace antstick::ui {

/// The problem that the user asks for, and the run on screen. Every change to the first is solved at once,
/// and only success replaces the second.
class Document : public QObject {
  Q_OBJECT

 public:
  /// Is asked before the run on screen goes. It calls `proceed` to let that happen, now or later, or never.
  /// `keepsSketch` tells that the new run is the editor's own.
  using Gate = std::function<void(bool keepsSketch, std::function<void()> proceed)>;

  /// The best tours of a search that is under way, on the map that it is about.
  struct Draft {
    std::shared_ptr<const Grid> grid;
    std::shared_ptr<const TourDraft> tours;
  };

  Document();

  const Problem& problem() const { return problem_; }
  /// Null until the first run arrives.
  const SharedHistory& history() const { return history_; }
  /// The same instance solved with other options, while comparing.
  const SharedHistory& rival() const { return rival_; }
  /// Whether the run on screen answers the problem as it now stands.
  bool isCurrent() const { return current_; }
  /// How the plan on screen was read, if it came from a plan's file. Its `run` is not set.
  const Imported& imported() const { return imported_; }
  /// True while a run arrives that is the same plan's file, changed.
  bool isReloading() const { return reloading_; }
  const std::optional<Draft>& draft() const { return draft_; }
  /// Whether the solve under way has a result that `settle` would take.
  bool canSettle() const { return canSettle_; }
  const Notice& notice() const { return notice_; }
  const Worker& worker() const { return worker_; }
  void setGate(Gate gate) { gate_ = std::move(gate); }

  /// Keeps the options, and takes all rows.
  void open(const QStringList& paths);
  void open(const QStringList& paths, const Setup& setup, const Options& options,
            const Reading& reading = {});
  void open(const Example& example) { open(example.paths(), example.setup, example.options); }
  void change(const Setup& setup, const Options& options);
  /// Takes on a problem that comes from no file, and solves it unless it is known to have no plan.
  void pose(const Problem& problem, bool solvable);
  /// Calls `proceed` once nothing unsaved is at stake.
  void whenSafe(std::function<void()> proceed, bool keepsSketch = false);
  /// The user has kept the run on screen, so the problem goes back to the one that belongs to it.
  void revert();
  /// Brings back a run that was put aside, with its problem, notes and view.
  void reinstate(const Problem& problem, SharedHistory history, const Session& session,
                 const QString& path = {});
  bool showsSketch() const { return showsSketch_; }
  /// Reads the open plan another way.
  void reread(const Reading& reading);
  /// Leaves another solver's plan, and solves its instance instead.
  void solveInstead();
  void solve();
  /// Sets the run against one with these options, or ends the comparison.
  void compareWith(const std::optional<Options>& options);
  /// Makes the rival the run that the panels are about.
  void swapSides();
  void stop();
  /// Ends the search with its best result so far.
  void settle() { enough_.request_stop(); }
  void announce(Notice notice);

 signals:
  void problemChanged();
  /// `newMap` is false when only options or agents changed, so the view should stay.
  void runChanged(bool newMap);
  void rivalChanged();
  void noticeChanged();
  /// The draft, or whether there is a result to settle for.
  void searchChanged();
  void opened(const QStringList& paths);
  /// The user wants to see the sweep in this file.
  void sweepChosen(const QString& path);
  /// Follows `runChanged` when the run came from a session.
  void sessionOpened(const Session& session, const QString& path);

 private:
  enum class Arrival : std::uint8_t { Plain, Sketch, Reload };

  /// Replaces the run if the gate allows, and then calls `then`.
  void offer(SharedHistory history, const Problem& problem, Arrival arrival, std::function<void()> then);
  void readPlan(bool reload);
  bool isSolvingRival() const { return worker_.isBusy() && worker_.jobNumber() == rivalJob_; }
  /// While comparing, solves the rival of the run that has just arrived.
  void renewRival();
  void solveRival(const Options& options);
  void showRival(SharedHistory rival);
  void dropStaleRival();
  void explain(const std::exception_ptr& error);
  Notice caveat(std::vector<std::string> warnings) const;
  /// Solves in a job whose search the window can watch and settle, and passes the result to `then`.
  void startSolve(std::function<Instance()> instance, const Options& options,
                  std::function<void(const Solved&)> then);
  void showSearch(bool canSettle, std::optional<Draft> draft);

  Problem problem_;
  /// The problem of what is on screen, and whether that has a run.
  std::pair<Problem, bool> shown_;
  std::optional<Options> rivalOptions_;
  int rivalJob_ = -1;
  SharedHistory history_;
  SharedHistory rival_;
  bool current_ = false;
  Notice notice_;
  Gate gate_;
  std::optional<Draft> draft_;
  bool canSettle_ = false;
  std::stop_source enough_;
  QStringList awaitingMap_;
  Imported imported_;
  bool reloading_ = false;
  bool showsSketch_ = false;
  FileWatch planWatch_;
  /// Last, so that it stops before anything its deliveries touch is gone.
  Worker worker_;
};

}  // namespace antstick::ui
