#pragma once

#include <cstdint>

#include "solver/model/names.hpp"

namespace antstick {

enum class Mode : std::uint8_t {
  Amapf,     ///< Every goal ends with an agent on it, no matter which.
  Cmapf,     ///< Every goal is visited at some time, by any agent.
  Mapf,      ///< Labelled: agent `i` ends on goal `i`.
  Lifelong,  ///< Tasks keep coming. Its goals are the errands that a plan claims to have done.
};

/// What we solve unless the user says otherwise, and what other solvers do.
inline constexpr Mode kOurMode = Mode::Amapf;
inline constexpr Mode kTheirMode = Mode::Mapf;

/// What an agent owes a goal.
enum class Goals : std::uint8_t {
  Held,      ///< It ends there, so each agent has one.
  Visited,   ///< It passes by, on a tour of any number.
  Streamed,  ///< It passes by once a task has sent it there.
};

/// What makes one plan better than another.
struct Objective {
  std::string_view name;
  /// In JSON and CSV: its value, its lower bound, and whether the two are equal. Empty where there is none.
  std::string_view key;
  std::string_view boundKey;
  std::string_view optimalKey;

  friend bool operator==(const Objective&, const Objective&) = default;
};

inline constexpr Objective kMakespan{"makespan", "makespan", "makespan_lower_bound", "makespan_optimal"};
inline constexpr Objective kTourLengths{"objective", "objective", "lower_bound", ""};
inline constexpr Objective kSumOfCosts{"sum of costs", "sum_of_costs", "cost_lower_bound", "cost_optimal"};
inline constexpr Objective kThroughput{"throughput", "throughput", "", ""};

struct ModeRules {
  /// In flags and files, in sentences, and in a list to choose from.
  std::string_view name;
  std::string_view title;
  std::string_view label;
  Objective objective;
  Goals goals = Goals::Held;
  /// Whether goal `i` is for agent `i` alone.
  bool labelled = false;

  constexpr bool holdsGoals() const { return goals == Goals::Held; }
  constexpr bool hasTours() const { return goals == Goals::Visited; }
  constexpr bool hasTasks() const { return goals == Goals::Streamed; }
  /// Whether a plan has to choose which agent ends on which goal.
  constexpr bool pairsFreely() const { return holdsGoals() && !labelled; }
};

#pragma GCC diagnostic push
#pragma GCC diagnostic error "-Wswitch"
constexpr ModeRules modeRow(Mode mode) {
  switch (mode) {
    case Mode::Amapf: return {"amapf", "AMAPF", "Any goal (AMAPF)", kMakespan, Goals::Held};
    case Mode::Cmapf: return {"cmapf", "CMAPF", "Tours (CMAPF)", kTourLengths, Goals::Visited};
    case Mode::Mapf: return {"mapf", "labelled MAPF", "Own goals (MAPF)", kSumOfCosts, Goals::Held, true};
    case Mode::Lifelong:
      return {"lifelong", "lifelong MAPF", "Tasks (lifelong)", kThroughput, Goals::Streamed};
  }
  return {};
}
#pragma GCC diagnostic pop

inline constexpr auto kModeRules = tableOf<Mode, modeRow>();
template <>
inline constexpr auto kNames<Mode> = namesIn(kModeRules);

constexpr const ModeRules& rulesOf(Mode mode) { return kModeRules[ordinal(mode)]; }
constexpr std::string_view titleOf(Mode mode) { return rulesOf(mode).title; }

}  // namespace antstick
