#pragma once

#include <memory>

#include <QStringList>

#include "solver/io/setup.hpp"
#include "solver/model/options.hpp"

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

  /// The problem that a finished run answers.
  static Problem of(const Instance& instance, const Options& options);

  /// Throws `Error` if the scenario does not fit the map.
  Instance instance() const;
  /// The options that a comparison begins with.
  Options rivalOptions() const;
};

}  // namespace antstick::ui
