#pragma once

#include <functional>
#include <span>
#include <string>
#include <vector>

#include "solver/model/instance.hpp"
#include "solver/model/plan.hpp"

namespace antstick {

enum class ViolationKind : std::uint8_t {
  Vertex,      ///< Two agents share a cell.
  Edge,        ///< Two agents pass through each other.
  Crossing,    ///< Two diagonal moves cross.
  Jump,        ///< A move to a cell that is no neighbour.
  Blocked,     ///< A move into a wall, off the map, around a corner, or into a moving obstacle.
  Start,       ///< An agent does not begin on its start.
  Unfinished,  ///< A goal is left over.
  Heading,     ///< Where agents turn: a move that is not straight ahead, or more than a quarter turn.
  Errand,      ///< An errand counts as done from elsewhere, out of order, twice, or before its release.
  Following,   ///< The first agent enters a cell too soon after the second has left it.
};
template <>
inline constexpr auto kNames<ViolationKind> = nameList(
    "vertex", "edge", "crossing", "jump", "blocked", "start", "unfinished", "heading", "errand", "following");

struct Violation {
  ViolationKind kind = ViolationKind::Vertex;
  /// The step arrived at.
  Step step = 0;
  std::vector<AgentId> agents;
  Cell cell;

  friend bool operator==(const Violation&, const Violation&) = default;
};

/// With the map, a place is called by its name.
std::string describe(const Violation& violation, const Map& map = {});

/// The goals that a plan leaves over, by the instance's mode.
std::vector<Violation> checkGoals(const Instance& instance, const Plan& plan);

/// The rows of a task log that are false, by rising step. Each must name one of the plan's agents.
std::vector<Violation> checkTasks(const Instance& instance, const Plan& plan, std::span<const Duty> log);

/// Every way in which a plan breaks the rules, by rising step. It shares no code with the planners.
/// It stops following the steps after `limits::kViolations`. Every goal must lie on the map.
/// `atEachStep` may throw to end the check early.
std::vector<Violation> checkPlan(const Instance& instance, const Plan& plan,
                                 const std::function<void(Step)>& atEachStep = {});

}  // namespace antstick
