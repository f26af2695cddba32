#pragma once

#include "solver/io/session/session.hpp"
#include "ui/state/problem.hpp"

namespace antstick::ui {

/// A scenario whose map was not found. It waits for the user to open one.
class MapMissing : public Error {
 public:
  MapMissing(const Error& cause, QString scenarioPath)
      : Error(cause), scenarioPath_(std::move(scenarioPath)) {}
  const QString& scenarioPath() const { return scenarioPath_; }

 private:
  QString scenarioPath_;
};

struct Loaded {
  /// Without options, unless it comes from a session.
  Problem problem;
  std::optional<Session> session;
};

/// Reads files given in any order, and finds the ones that belong with them. Throws `Error`.
/// `current` lends its map to a scenario that comes alone, and `waiting` is a scenario that lacked one.
Loaded loadFiles(const QStringList& paths, const Problem& current, const QString& waiting,
                 const std::stop_token& stop);

}  // namespace antstick::ui
