#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "solver/model/cell.hpp"
#include "solver/model/names.hpp"

namespace antstick {

/// A position in an instance's tasks.
using TaskId = std::int32_t;
inline constexpr TaskId kNoTask = -1;

/// Cells to be visited in order, once it is released.
struct Task {
  /// As its file has it.
  int number = 0;
  Step release = 0;
  std::vector<Cell> errands;
  /// The last step at which it is finished in time.
  Step due = kNever;
  /// What its agent carries from the first errand to the last.
  int load = 1;
  /// Set if it is dealt to this agent, and not open to all.
  AgentId agent = kNoAgent;
  /// It goes before all others. A fork adds such tasks.
  bool urgent = false;

  friend bool operator==(const Task&, const Task&) = default;
};

/// Where a fleet's tasks come from.
struct Supply {
  enum class Rule : std::uint8_t {
    Listed,  ///< They are the instance's own, each with its release.
    Pool,    ///< From the list, whenever one is finished. Any agent may take any.
    Dealt,  ///< Of n agents, agent k gets the entries k, n + k and so on. One without errands is passed over.
    Queue,  ///< An agent that finishes one is dealt the next of the list.
    Drawn,  ///< By the seed, each from one station to another.
  };

  Rule rule = Rule::Listed;
  std::shared_ptr<const std::vector<Task>> list;
  /// Whether the list begins again at its end.
  bool wraps = true;
  /// The unfinished tasks that are known, per agent.
  double ahead = 1.5;
  /// If set, so many are drawn in each step instead.
  std::optional<double> rate;
  /// If there are none, tasks are drawn anywhere.
  std::vector<Cell> stations;

  bool deals() const { return rule == Rule::Dealt || rule == Rule::Queue; }
  bool isEndless() const { return rule == Rule::Drawn || (rule != Rule::Listed && wraps); }
};
template <>
inline constexpr auto kNames<Supply::Rule> = nameList("listed", "pool", "dealt", "queue", "drawn");

/// One row of a run's task log: an agent is sent to a cell for a while.
struct Duty {
  AgentId agent = 0;
  Cell cell;
  Step from = 0;
  /// When it is done, or taken away.
  Step until = kNever;
  bool done = false;
  /// Whether it is the last errand of its task.
  bool isLast = true;
  /// From when it waits its turn behind the agent's other errands. `kNever` if it is first from the start.
  Step queued = kNever;
  /// Which errand of which task it is, unless a file only tells where its agents were sent.
  TaskId task = kNoTask;
  int errand = 0;

  bool finishesTask() const { return done && isLast; }

  friend bool operator==(const Duty&, const Duty&) = default;
};

}  // namespace antstick
