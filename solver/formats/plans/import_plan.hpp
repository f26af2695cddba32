#pragma once

#include <stop_token>

#include "solver/formats/instances/setup.hpp"
#include "solver/formats/plans/plan_file.hpp"
#include "solver/model/run.hpp"

namespace antstick {

/// How to read and judge another solver's plan. Whatever is not set is worked out from the files.
struct Reading {
  const Format* format = nullptr;
  std::optional<int> choice;
  std::optional<Axes> axes;
  std::optional<Up> up;
  std::optional<Mode> mode;
  std::optional<Connectivity> connectivity;
  bool vanishAtGoal = false;
  Step gap = 0;
  /// Of the discs, for a plan in continuous time.
  std::optional<double> radius;

  friend bool operator==(const Reading&, const Reading&) = default;
};

/// A plan that cannot be placed on the map without its scenario.
class ScenarioMissing : public Error {
 public:
  using Error::Error;
};

/// How a file was read.
struct Interpretation {
  /// What was used. Axes and up are set only for a format that leaves them in doubt.
  Reading reading;
  /// A change to the reading under which the plan would be valid, or would fit its map far better.
  std::optional<Reading> cure;
  /// A label for each plan, in a file that holds many.
  std::vector<std::string> choices;
};

struct Imported : Interpretation {
  std::shared_ptr<const Run> run;
};

/// Holds a plan against a map, and against a scenario if there is one. A plan that breaks the rules is no
/// error: its violations become events. Throws `Error` if the files do not belong together.
Imported importPlan(PlanFile file, const NamedMap& map, const Scenario* scenario, const Reading& reading,
                    const std::stop_token& stop = {});

/// The scenario that a plan's file names, if it lies near the plan or the map.
std::optional<std::filesystem::path> findScenarioOf(const PlanFile& file, const NamedMap& map);

}  // namespace antstick
