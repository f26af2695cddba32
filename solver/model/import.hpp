#pragma once

#include <algorithm>
#include <optional>
#include <string>
#include <vector>

#include "solver/model/cell.hpp"
#include "solver/model/motion.hpp"
#include "solver/model/tally.hpp"

namespace antstick {

/// An error that a plan's file records.
struct Report {
  Step step = 0;
  AgentId agent = kNoAgent;
  AgentId other = kNoAgent;
  std::string text;
  /// The cells that the two wanted to move to, where the file tells.
  Cell target = kNowhere;
  Cell otherTarget = kNowhere;

  friend bool operator==(const Report&, const Report&) = default;
};

/// Where a plan's file gives an agent's cell at a step. Kept for the violations alone.
struct Citation {
  Step step = 0;
  AgentId agent = 0;
  int line = 0;
  /// As the file writes it. Empty in a format that lists moves.
  std::string cell;

  friend bool operator==(const Citation&, const Citation&) = default;
};

/// An agent that makes no move from this step on, though it has a goal left.
struct Standstill {
  AgentId agent = 0;
  Step since = 0;

  friend bool operator==(Standstill, Standstill) = default;
};

/// What the file of another solver's plan tells beyond the paths.
struct Import {
  std::string fileName;
  std::string format;
  std::string solver;
  /// How the file was read and judged, in sentences.
  std::vector<std::string> notes;
  /// What is doubtful about it, and what would make it valid.
  std::vector<std::string> warnings;
  /// By its own events, or else by its count.
  std::optional<int> tasksFinished;
  /// By rising step.
  std::vector<Report> reports;
  /// Per agent and step, as long as its path: what the file says that an agent does from each step to the
  /// next. `Waiting` if nothing.
  std::vector<std::vector<Activity>> activities;
  /// A move or a turn takes this many steps, and shows when it is complete.
  int ticksPerAction = 1;
  /// By step and agent.
  std::vector<Citation> citations;
  /// By agent. It follows from the plan.
  std::vector<Standstill> stuck;
  /// Whether the instance's goals are only those that the plan chose, or are not open to every agent.
  bool narrowsGoals = false;
  /// Set for a plan in continuous time.
  std::optional<Motion> motion;

  /// Null if there is none.
  const Citation* citationOf(Step step, AgentId agent) const {
    const auto found =
        std::ranges::lower_bound(citations, std::pair(step, agent), {},
                                 [](const Citation& each) { return std::pair(each.step, each.agent); });
    return found != citations.end() && found->step == step && found->agent == agent ? &*found : nullptr;
  }

  friend bool operator==(const Import&, const Import&) = default;
};

}  // namespace antstick
