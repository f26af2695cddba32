#pragma once

#include <variant>

#include "solver/experiment/outside/user_solver.hpp"
#include "solver/formats/instances/setup.hpp"
#include "solver/formats/plans/import_plan.hpp"
#include "solver/model/fingerprint.hpp"

namespace antstick {

/// A file to read when a run is produced.
struct InputFile {
  std::filesystem::path path;
  /// Its content, where that has been read already: a pipe cannot be read twice.
  std::shared_ptr<const Text> text;

  std::shared_ptr<const Text> read() const {
    return text ? text : std::make_shared<const Text>(readText(path));
  }
};

/// Solve an instance.
struct SolveSource {
  NamedMap map;
  /// None for a bare map.
  std::shared_ptr<const Scenario> scenario;
  Setup setup;
  Options options;
  /// If set, it makes the plan in place of a method of ours.
  std::optional<UserSolver> solver;

  /// With all of the instance's agents and goals.
  static SolveSource of(const Instance& instance, const Options& options,
                        std::optional<UserSolver> solver = {});

  /// A fleet with the starts, the tasks and the length of another solver's lifelong plan.
  static SolveSource ofTasksIn(const Run& run);

  /// Throws `Error` if the scenario does not fit the map.
  Instance instance() const;
  /// There must be a solver. It knows the files that the instance comes from.
  UserSolver solverOnItsFiles() const;
  /// `wanted`, but with every start and goal of the scenario.
  Setup withAllPieces(const Setup& wanted) const;
};

/// Read and judge another solver's plan.
struct PlanSource {
  InputFile file;
  NamedMap map;
  /// If none, the one that the plan names is looked for.
  std::shared_ptr<const Scenario> scenario;
  Reading reading;
  /// In a file of many plans: begin with the first, and let each bring the map and the scenario that it
  /// names. Otherwise the reading must choose one.
  bool browsing = false;
};

/// Take one run from a session.
struct SessionSource {
  InputFile file;
  /// Run A; or the one at a position; or one that is known, wherever it stands by now.
  std::variant<std::monostate, int, Fingerprint> which;
};

/// Let some changes befall a run.
struct ForkSource {
  std::shared_ptr<const Run> parent;
  std::vector<Change> changes;
  /// For a fleet, which then runs on past its end.
  Step moreSteps = 0;
};

/// Says how to get a run.
using Source = std::variant<SolveSource, PlanSource, SessionSource, ForkSource>;

}  // namespace antstick
