#include "solver/planners/labelled/plain_pibt.hpp"

#include <algorithm>

#include "solver/model/limits.hpp"
#include "solver/planners/labelled/lineups.hpp"
#include "solver/planners/labelled/pibt.hpp"

namespace antstick {
namespace {

/// Turns what PIBT tells into events.
class Scribe {
 public:
  Scribe(const Puzzle& puzzle, std::vector<Event>& events)
      : graph_(puzzle.graph()), events_(events), rank_(puzzle.agentCount()) {}

  void beginStep(Step step, std::span<const AgentId> order) {
    step_ = step;
    waits_.assign(order.size(), kNoEvent);
    cornered_.assign(order.size(), false);
    for (int rank = 0; rank < countOf(order); ++rank) rank_[order[rank]] = rank;
  }

  void note(EventKind kind, AgentId agent, AgentId other, Node node) {
    Event event{.step = step_, .agent = agent, .other = other, .cell = graph_.cellOf(node), .kind = kind};
    const auto verdictFor = [&](AgentId winner, AgentId loser) {
      return rank_[winner] < rank_[loser] ? Verdict::Priority : Verdict::Inherited;
    };
    if (kind == EventKind::BackOff) cornered_[other] = true;
    if (kind == EventKind::Push) event.verdict = verdictFor(agent, other);
    if (kind == EventKind::Yield) {
      event.cause = waits_[other];
      waits_[agent] = countOf(events_);
      if (event.cause != kNoEvent) {
        event.kind = EventKind::Delay;
      } else if (!cornered_[other]) {
        event.verdict = verdictFor(other, agent);
      }
    }
    events_.push_back(event);
  }

 private:
  const Graph& graph_;
  std::vector<Event>& events_;
  Step step_ = 0;
  std::vector<int> rank_;
  std::vector<EventId> waits_;
  /// Who was pushed, and found no cell.
  std::vector<bool> cornered_;
};

}  // namespace

void walkByPibt(const Puzzle& puzzle, Run& run, Watch& watch) {
  const int agents = puzzle.agentCount();
  const Ranking ranking(puzzle);
  std::vector<AgentId> order = ranking.first();
  const Total longest = agents == 0 ? 0 : puzzle.distanceOf(order.front());
  const Total patience = std::min(500 + 10 * longest, limits::kEvents / 3 / Total{agents + 1});
  Scribe scribe(puzzle, run.events);
  Pibt pibt(puzzle, [&](auto... decision) { scribe.note(decision...); });

  Lineups states(2 * agents);
  std::vector<Lineup> lineups{puzzle.starts()};
  for (Step step = 0; lineups.back() != puzzle.goals(); ++step) {
    watch.report(step, static_cast<double>(longest));
    std::vector<Node> state = lineups.back();
    state.insert(state.end(), order.begin(), order.end());
    if (const auto [since, isNew] = states.insert(state); !isNew || step == patience) {
      run.circling = Circling{since, step};
      break;
    }
    // Chance depends on the state alone, so a state that comes round again does so for ever.
    Random random(hashOf(state) + run.options.seed);
    scribe.beginStep(step, order);
    pibt.step(lineups.back(), order, {}, random);
    lineups.push_back(pibt.next());
    order = ranking.after(order, pibt.next());
  }

  run.plan = puzzle.planOf(walksThrough(lineups));
  for (AgentId agent = 0; agent < agents; ++agent) {
    Path& path = run.plan.paths[agent];
    if (path.back() != run.instance.goals[agent]) path.resize(lineups.size(), path.back());
  }
  run.routes = routesOf(run.plan);
}

}  // namespace antstick
