#pragma once

#include "solver/sources/trace_source.hpp"
#include "ui/runs/request.hpp"

namespace antstick::ui {

/// A scenario or a plan whose map was not found. The files wait for the user to open one.
class MapMissing : public Error {
 public:
  MapMissing(const std::string& message, QString likely) : Error(message), suggestion(std::move(likely)) {}

  /// A map of the right name that lies too far off to be taken unasked, if there is one.
  QString suggestion;
};

/// The CSV of a sweep, which has a view of its own.
class SweepFound : public Error {
 public:
  explicit SweepFound(QString file)
      : Error(file.toStdString(), "this is a benchmark sweep, not a single run"), path(std::move(file)) {}

  QString path;
};

/// What is open already, and may lend the new files what they lack.
struct Surroundings {
  NamedMap map;
  std::shared_ptr<const Scenario> scenario;
  /// The plans on screen that have no scenario.
  QStringList barePlans;
  /// Files that lacked a map before.
  QStringList waiting;
  /// For the new map.
  MapReading mapReading;
};

/// What some files ask for.
struct Opening {
  /// One per plan and session, in their order, or else one to solve. None has options yet.
  std::vector<Request> requests;
  std::optional<TraceFile> trace;
  /// Tables of values per place, for the first of those runs, or else for the one on screen.
  std::vector<Text> values;
};

/// Reads files given in any order, and finds the ones that belong with them. Throws `Error`.
Opening openingOf(const QStringList& paths, const Surroundings& around);

}  // namespace antstick::ui
