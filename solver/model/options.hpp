#pragma once

#include <cstdint>
#include <optional>

#include "solver/model/names.hpp"

namespace antstick {

/// How AMAPF pairs agents with goals.
enum class Assignment : std::uint8_t { Sum, Jv, Hungarian, Greedy, Given, Makespan };
template <>
inline constexpr auto kNames<Assignment> = nameList("sum", "jv", "hungarian", "greedy", "given", "makespan");

/// How AMAPF turns an instance into a plan.
enum class Planner : std::uint8_t {
  Ants,     ///< An assignment, then the step rule.
  Optimal,  ///< The least makespan. It chooses its own assignment.
};
template <>
inline constexpr auto kNames<Planner> = nameList("ants", "optimal");

/// How CMAPF deals the goals into tours.
enum class Router : std::uint8_t { Hybrid, Nrpa, Greedy, Given };
template <>
inline constexpr auto kNames<Router> = nameList("hybrid", "nrpa", "greedy", "given");

/// How labelled MAPF keeps the agents out of each other's way.
enum class Coordinator : std::uint8_t { Lacam, Pibt };
template <>
inline constexpr auto kNames<Coordinator> = nameList("lacam", "pibt");

/// How a fleet chooses its moves.
enum class Steering : std::uint8_t { Window };
template <>
inline constexpr auto kNames<Steering> = nameList("window");

/// How AMAPF does without a central planner.
enum class Rapport : std::uint8_t { Range };
template <>
inline constexpr auto kNames<Rapport> = nameList("range");

/// How to solve an instance.
struct Options {
  Assignment assignment = Assignment::Sum;
  Planner planner = Planner::Ants;
  Router router = Router::Hybrid;
  /// NRPA makes `iterations` to the power of `level` rollouts. Each router has its own defaults.
  std::optional<int> level;
  std::optional<int> iterations;
  /// Leave out the goals that no agent can reach, rather than give up.
  bool skipUnreachable = false;
  std::uint64_t seed = 0;
  /// 0 takes every core. The result does not depend on it.
  int threads = 0;
  /// In seconds.
  std::optional<double> timeLimit;
  Coordinator coordinator = Coordinator::Lacam;
  /// In AMAPF, where agents and goals differ in number: let some agents stay, or leave some goals empty.
  bool allowSpares = false;
  /// The length of a lifelong run. Without it, a finite list of tasks runs to its end.
  std::optional<int> steps;
  /// The seconds that a fleet searches in each step. Without it the effort is fixed.
  std::optional<double> stepTime;
  /// In AMAPF: there is no central planner, and agents hear only those within so many cells or moves.
  std::optional<int> range;

  /// For an endless supply of tasks.
  static constexpr int kUsualSteps = 1000;

  bool searchesForTours() const { return router == Router::Hybrid || router == Router::Nrpa; }
  int nrpaLevel() const { return level.value_or(2); }
  int nrpaIterations() const { return iterations.value_or(router == Router::Nrpa ? 100 : 10); }

  friend bool operator==(const Options&, const Options&) = default;
};

}  // namespace antstick
