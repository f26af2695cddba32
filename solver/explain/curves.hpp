#pragma once

#include "solver/history/history.hpp"

/// What the charts of a run show over its steps.
namespace antstick {

struct StepCurve {
  std::string name;
  /// By their names in resources/themes.
  std::string_view colour;
  std::string_view shape = "disc";
  bool isArea = false;
  /// The kind of event that it counts, or that explains it.
  std::optional<EventKind> event;
  /// For each step.
  std::vector<double> values;
};

/// It has no curve where it says nothing about a run.
struct Curves {
  std::string title;
  std::vector<StepCurve> all;
};

Curves throughputCurves(const History& history);
Curves backlogCurves(const History& history);
Curves serviceCurves(const History& history);
Curves activityCurves(const History& history);
Curves goalsCurves(const History& history);
Curves eventsCurves(const History& history);
Curves costCurves(const History& history);

inline constexpr std::array kRunCurves{throughputCurves, backlogCurves, serviceCurves, activityCurves,
                                       goalsCurves,      eventsCurves,  costCurves};

}  // namespace antstick
