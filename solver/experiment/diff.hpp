#pragma once

#include "solver/control/watch.hpp"
#include "solver/model/run.hpp"

namespace antstick {

/// An agent that is not on the same cell in both plans at every step.
struct AgentChange {
  AgentId agent = 0;
  /// The step of its last move. None in a plan that lacks the agent.
  std::optional<Step> arrivalA;
  std::optional<Step> arrivalB;
  /// The first step at which its two paths differ.
  Step parting = 0;

  /// How many steps later it arrives in A. B is the reference throughout: the baseline, or the run before a
  /// change. 0 unless it is in both.
  Step delay() const { return arrivalA && arrivalB ? *arrivalA - *arrivalB : 0; }

  friend bool operator==(const AgentChange&, const AgentChange&) = default;
};

/// How two plans differ. Agents are paired by their numbers.
struct Diff {
  /// The largest change of arrival first, either way, and then by number.
  std::vector<AgentChange> agents;

  /// The agent whose paths part first. Null if the plans are the same.
  const AgentChange* first() const;
};

Diff diff(const Run& a, const Run& b, const Watch& watch = Watch());

/// None if the agent's paths are the same.
std::optional<AgentChange> changeOf(AgentId agent, const Run& a, const Run& b);

/// How many each agent finishes. None unless the run is a fleet's.
std::optional<std::vector<int>> tasksByAgent(const Run& run);

/// Whether the two lie on one map, or on a map and an edited copy. A copy has the map's size, and either its
/// name or all but a few of its cells.
bool isSameMapOrCopy(const Instance& a, const Instance& b);
/// That, or on two roadmaps of which an edit has changed the places.
bool isMapOrVariant(const Instance& a, const Instance& b);
/// "A takes steps of 10 m, and B steps of 5 m", for two roadmaps that differ so.
std::optional<std::string> differentSteps(const Instance& a, const Instance& b);

/// Why a comparison of the two may mislead, in sentences. Their maps must be comparable.
std::vector<std::string> doubtsAboutComparing(const Instance& a, const Instance& b);

/// "The paths differ for 96 agents. In A, 16 agents arrive earlier and 34 later."
std::string describe(const Diff& diff);

}  // namespace antstick
