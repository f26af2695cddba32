#pragma once

#include <memory>
#include <numeric>
#include <vector>

#include "solver/model/change.hpp"
#include "solver/model/import.hpp"
#include "solver/model/instance.hpp"
#include "solver/model/metrics.hpp"
#include "solver/model/options.hpp"
#include "solver/model/quantity.hpp"

namespace antstick {

enum class Phase : std::uint8_t { Graph, Distances, Assign, Bound, Tours, Routes, Simulate, Optimize, Check };
template <>
inline constexpr auto kNames<Phase> =
    nameList("graph", "distances", "assign", "bound", "tours", "routes", "simulate", "optimize", "check");

/// Wall-clock seconds per phase. A phase that did not run has 0.
struct PhaseTimes : Per<Phase, double> {
  double total() const { return std::accumulate(values.begin(), values.end(), 0.0); }
};

/// The best value of a search's objective at one moment.
struct SearchPoint {
  double seconds = 0;
  double objective = 0;
  /// The bound at that moment, or 0 where the run has one for the whole search.
  double bound = 0;

  friend bool operator==(SearchPoint, SearchPoint) = default;
};

/// A cell that holds the agents up, and how many of them have to pass it one after another.
struct Strait {
  Cell cell;
  int agents = 0;

  friend bool operator==(Strait, Strait) = default;
};

/// Tells one run from another. `fingerprintOf` makes it.
enum class Fingerprint : std::uint64_t {};

/// How a run came from another one.
struct Fork {
  Fingerprint parent{};
  /// Its own come last, after the `inherited` ones of its parent.
  std::vector<Change> changes;
  int inherited = 0;
  /// Before any change. The instance has the goals after all of them.
  std::vector<Cell> firstGoals;
  /// Where tasks keep coming: the last step of the run before any change. Throughput counts up to there.
  Step horizon = 0;

  std::span<const Change> ownChanges() const { return std::span(changes).subspan(inherited); }

  friend bool operator==(const Fork&, const Fork&) = default;
};

/// How a run of PIBT fails to end. At step `until` all is as it was at step `from`, so those steps repeat for
/// ever. Where the two are equal, it has only been given up.
struct Circling {
  Step from = 0;
  Step until = 0;

  bool isForEver() const { return from < until; }
  friend bool operator==(Circling, Circling) = default;
};

/// Why a fleet leaves work undone.
struct Impasse {
  /// The agent that has stood longest, in a fleet that stands still. None if it is that tasks cannot be
  /// reached.
  AgentId agent = kNoAgent;
  Step since = 0;
  /// That agent's task, or the first of those, and the errand that it fails at.
  TaskId task = kNoTask;
  Cell cell;
  /// Of such agents or tasks.
  int count = 0;

  friend bool operator==(const Impasse&, const Impasse&) = default;
};

/// What an AMAPF instance had too many of. The run's instance lacks these goals, and has one under each of
/// these agents.
struct Spares {
  std::vector<AgentId> agents;
  std::vector<Cell> goals;

  bool empty() const { return agents.empty() && goals.empty(); }
  friend bool operator==(const Spares&, const Spares&) = default;
};

/// What a run holds beside its plan. Its method states that, and a bare plan has none of it.
struct Contents {
  enum class Routes : std::uint8_t {
    Paths,    ///< Only the paths over again.
    ToGoals,  ///< Each was planned, and ends on a goal. With `spares`.
    Tours,    ///< Each was planned, and has an agenda. With `objectiveBound` and `skippedGoals`.
  };
  enum class Bound : std::uint8_t {
    None,
    Makespan,  ///< `makespanBound` and `straits`.
    Cost,      ///< `costBound`, and with it `firstSeconds` and `circling`.
  };

  Routes routes = Routes::Paths;
  Bound bound = Bound::None;
  /// Whose decisions its events are, if it has any.
  std::optional<Maker> decisions;
  /// Whether the plan follows from the routes, so that a fork goes on under the step rule. Any other plan is
  /// executed in order.
  bool followsStepRule = false;
  /// Whether its method can show how it found the plan.
  bool isTraced = false;
};

class PackedEvents;

/// A checked plan, and everything that explains it. Shared as `shared_ptr<const Run>`.
/// Programs initialise it by field name, so the fields keep their order. `contents` groups those that only
/// some methods fill in.
struct Run {
  Instance instance;
  Options options;
  std::vector<Route> routes;
  Plan plan;
  std::vector<Event> events;
  Metrics metrics;
  PhaseTimes seconds;
  /// No plan has a lower makespan.
  Step makespanBound = 0;
  /// No tours have a lower objective.
  double objectiveBound = 0;
  /// How the search went, if the method has one.
  std::vector<SearchPoint> search;
  /// The goals left out as unreachable.
  int skippedGoals = 0;
  /// Set if the plan is another solver's. It may then break the rules, and its goals may be unknown.
  std::optional<Import> imported;
  std::optional<Fork> fork;
  /// Where `makespanBound` is due to agents being in each other's way: the doorway that is too narrow.
  std::vector<Strait> straits;
  /// antstick's own programs keep the step rule's events here instead. It is null in what `solve` returns.
  std::shared_ptr<const PackedEvents> packedEvents;
  /// No plan has a lower sum of costs.
  Total costBound = 0;
  /// When the search had its first plan.
  double firstSeconds = 0;
  /// If set, the plan is unfinished, and its last events say so.
  std::optional<Circling> circling;
  Spares spares;
  Contents contents;
  /// Who was sent where, and when.
  std::vector<Duty> taskLog;
  /// The moves that a fleet prefers to their opposites.
  std::vector<PlaceMove> guidance;
  /// Of a fleet of ours. `stuck` tells of any run.
  std::vector<Standstill> standstills;
  std::optional<Impasse> impasse;
  /// The user's own, from the plan's table or from one of places.
  std::vector<Quantity> quantities;

  /// Null if it has none of that name.
  const Quantity* quantityNamed(std::string_view name) const {
    const auto found = std::ranges::find(quantities, name, &Quantity::name);
    return found == quantities.end() ? nullptr : &*found;
  }

  // What a run has. Views ask these, and never where it came from.

  bool hasPlannedRoutes() const { return contents.routes != Contents::Routes::Paths; }
  bool hasTours() const { return contents.routes == Contents::Routes::Tours; }
  bool hasDecisions() const { return contents.decisions.has_value(); }
  /// What holds for one choice of spares need not hold for another.
  bool hasMakespanBound() const { return contents.bound == Contents::Bound::Makespan && spares.empty(); }
  /// Whether what is proven of its instance holds for the problem that was posed.
  bool hasGoalsAsPosed() const { return spares.empty() && !details().narrowsGoals && !details().motion; }
  bool hasCostBound() const { return contents.bound == Contents::Bound::Cost; }
  /// Whether tasks keep coming, so that its figure is throughput and not makespan.
  bool isLifelong() const { return instance.rules().hasTasks(); }
  /// Whether it can plan more steps, from its end or from a change.
  bool plansOn() const { return contents.decisions == Maker::Fleet; }
  /// None if a plan's file does not tell.
  std::optional<int> tasksFinished() const {
    return plansOn() ? std::optional(static_cast<int>(metrics.events[EventKind::Task]))
                     : details().tasksFinished;
  }
  /// By agent.
  const std::vector<Standstill>& stuck() const { return plansOn() ? standstills : details().stuck; }
  bool followsStepRule() const { return contents.followsStepRule; }
  /// How far its agents hear each other, if they act alone. In a fork they keep to their paths instead.
  std::optional<int> range() const {
    return contents.routes == Contents::Routes::ToGoals && !fork ? options.range : std::nullopt;
  }
  bool hasTrace() const { return contents.isTraced && !fork; }
  /// Whether that trace has the changes that made each path.
  bool hasRevisions() const { return hasTrace() && !followsStepRule(); }
  std::span<const Change> changes() const { return fork ? fork->changes : std::span<const Change>(); }
  /// Whether its options name the method that made it. That tells where it came from, so it is not for views.
  bool hasMethod() const { return !imported; }
  /// What the plan's file tells beyond the plan: reports, notes and warnings. Each may be empty.
  const Import& details() const {
    static const Import kNone;
    return imported ? *imported : kNone;
  }
};

/// What CMAPF minimises.
inline double objectiveOf(Total longest, Total total, int agents) {
  return static_cast<double>(longest) + static_cast<double>(total) / std::max(1, agents);
}

}  // namespace antstick
