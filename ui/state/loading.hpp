#pragma once

#include "solver/formats/session/session.hpp"
#include "ui/state/problem.hpp"

namespace antstick::ui {

/// A scenario or a plan whose map was not found. It waits for the user to open one.
class MapMissing : public Error {
 public:
  MapMissing(const Error& cause, QStringList waiting) : Error(cause), paths(std::move(waiting)) {}
  QStringList paths;
};

/// The CSV of a sweep, which has a view of its own.
class SweepFound : public Error {
 public:
  explicit SweepFound(QString file)
      : Error(file.toStdString(), "this is a benchmark sweep, not a single run"), path(std::move(file)) {}
  QString path;
};

struct Loaded {
  /// Without options, unless it comes from a session.
  Problem problem;
  std::optional<Session> session;
};

/// Reads files given in any order, and finds the ones that belong with them. Throws `Error`.
/// `current` lends what they lack, and `waiting` are files that lacked a map before.
Loaded loadFiles(const QStringList& paths, const Problem& current, const QStringList& waiting,
                 const std::stop_token& stop);

/// Reads the problem's plan afresh, and judges it.
Imported importProblem(const Problem& problem, const std::stop_token& stop);

}  // namespace antstick::ui
