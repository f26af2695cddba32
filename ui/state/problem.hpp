#pragma once

#include <memory>

#include <QStringList>

#include "solver/formats/instances/setup.hpp"
#include "solver/formats/plans/import_plan.hpp"
#include "solver/model/options.hpp"
#include "solver/planners/methods.hpp"

namespace antstick::ui {

/// What the user asks to have solved.
struct Problem {
  NamedMap map;
  /// None while only a map is open.
  std::shared_ptr<const Scenario> scenario;
  /// The scenario files found near the map.
  QStringList offered;
  Setup setup;
  Options options;
  /// If not empty, the file of another solver's plan, which is read instead of solving.
  QString planPath;
  Reading reading;
  /// Whether it is the editor's sketch.
  bool edited = false;

  /// The problem that a finished run answers.
  static Problem of(const Instance& instance, const Options& options);

  /// Throws `Error` if the scenario does not fit the map.
  Instance instance() const;
  /// The bare map instead of that error.
  Instance instanceOrMap() const;
  /// What our solver takes on in place of a plan's instance. Throws `Error` if its goals are unknown.
  static Instance solvable(Instance instance);
  /// The options that a comparison begins with.
  Options rivalOptions() const;
  /// Its own options with the method of `former`, unless that is its own method.
  Options rivalOptions(const Options& former) const;
  /// `wanted`, but with every start and goal of the scenario.
  Setup withAllPieces(const Setup& wanted) const;
};

}  // namespace antstick::ui
