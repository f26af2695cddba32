#pragma once

#include <optional>

#include <QObject>

#include "ui/state/examples.hpp"
#include "ui/state/notice.hpp"
#include "ui/state/problem.hpp"
#include "ui/state/solving.hpp"

namespace antstick::ui {

/// The problem that the user asks for, and the run on screen. Every change to the first is solved at once,
/// and only success replaces the second.
class Document : public QObject {
  Q_OBJECT

 public:
  Document();

  const Problem& problem() const { return problem_; }
  /// Null until the first run arrives.
  const SharedHistory& history() const { return history_; }
  /// Whether the run on screen answers the problem as it now stands.
  bool isCurrent() const { return current_; }
  const Notice& notice() const { return notice_; }
  const Worker& worker() const { return worker_; }

  /// Keeps the options, and takes all rows.
  void open(const QStringList& paths);
  void open(const QStringList& paths, const Setup& setup, const Options& options);
  void open(const Example& example) { open(example.paths(), example.setup, example.options); }
  void change(const Setup& setup, const Options& options);
  void solve();
  void stop();
  void announce(Notice notice);

 signals:
  void problemChanged();
  /// `newMap` is false when only options or agents changed, so the view should stay.
  void runChanged(bool newMap);
  void noticeChanged();
  void opened(const QStringList& paths);

 private:
  void show(SharedHistory history);
  void explain(const std::exception_ptr& error);
  Notice caveat() const;

  Problem problem_;
  SharedHistory history_;
  bool current_ = false;
  Notice notice_;
  QString scenarioAwaitingMap_;
  /// Last, so that it stops before anything its deliveries touch is gone.
  Worker worker_;
};

}  // namespace antstick::ui
