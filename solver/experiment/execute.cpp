#include "solver/experiment/execute.hpp"

#include <algorithm>

#include "solver/model/error.hpp"
#include "solver/paths/shortest_routes.hpp"

namespace antstick {
namespace {

class Executor {
 public:
  Executor(const Run& run, std::span<const Change> changes)
      : run_(run),
        map_(run.instance.map()),
        interference_(changes),
        robots_(run.plan.agentCount()),
        occupant_(map_.placeCount(), kNoAgent),
        entered_(map_.placeCount()) {
    listActions();
    dealTurns();
  }

  Execution run(Watch& watch) {
    std::vector<AgentId> active = numbersBelow(countOf(robots_));
    Total cells = 0;
    for (now_ = 0;; ++now_) {
      std::erase_if(active, [&](AgentId agent) { return retireIfDone(agent); });
      if (active.empty()) return std::move(execution_);
      watch.check();
      requireStepsFit(now_);
      requirePlanFits(cells += countOf(active));
      for (const AgentId agent : active) robots_[agent].verdict = isReady(agent) ? Go::Open : Go::No;
      for (const AgentId agent : active) decide(agent);
      advance(active);
    }
  }

 private:
  enum class Go : std::uint8_t { No, Open, Asking, Yes };

  struct Robot {
    Cell cell;
    /// Its actions so far.
    int done = 0;
    /// For each action, how many enter its cell before it.
    std::vector<int> turns;
    Go verdict = Go::No;
  };

  Step plannedOf(AgentId agent) const { return execution_.actions[agent][robots_[agent].done].planned; }
  Cell targetOf(AgentId agent) const { return run_.plan.at(agent, plannedOf(agent) + 1); }
  AgentId& occupantOf(Cell cell) { return occupant_[map_.indexOf(cell)]; }

  void listActions() {
    const auto& headings = run_.plan.headings;
    for (AgentId agent = 0; agent < countOf(robots_); ++agent) {
      const Path& path = run_.plan.paths[agent];
      auto& actions = execution_.actions.emplace_back();
      for (Step step = 0; step + 1 < countOf(path); ++step) {
        if (path[step] != path[step + 1] ||
            (!headings.empty() && headings[agent][step] != headings[agent][step + 1]))
          actions.push_back({step});
      }
      occupantOf(robots_[agent].cell = path.front()) = agent;
    }
  }

  void dealTurns() {
    std::vector<int> entries(map_.placeCount());
    std::vector<AgentId> active = numbersBelow(countOf(robots_));
    for (Step step = 0; !active.empty(); ++step) {
      std::erase_if(active, [&](AgentId agent) {
        return robots_[agent].turns.size() == execution_.actions[agent].size();
      });
      for (const AgentId agent : active) {
        std::vector<int>& turns = robots_[agent].turns;
        if (execution_.actions[agent][turns.size()].planned != step) continue;
        const Cell target = run_.plan.at(agent, step + 1);
        turns.push_back(target == run_.plan.at(agent, step) ? 0 : entries[map_.indexOf(target)]++);
      }
    }
  }

  bool retireIfDone(AgentId agent) {
    Robot& robot = robots_[agent];
    const auto left = std::span(execution_.actions[agent]).subspan(robot.done);
    const auto isMove = [&](Execution::Action action) {
      return run_.plan.at(agent, action.planned + 1) != robot.cell;
    };
    if (run_.instance.vanishAtGoal && occupantOf(robot.cell) == agent && std::ranges::none_of(left, isMove))
      occupantOf(robot.cell) = kNoAgent;
    if (left.empty()) robot.verdict = Go::No;
    return left.empty();
  }

  bool isReady(AgentId agent) const {
    const Robot& robot = robots_[agent];
    const auto stoodStill = [&](Step step) {
      return robot.done == 0 || step > execution_.actions[agent][robot.done - 1].actual;
    };
    if (plannedOf(agent) > now_ || interference_.isHeld(agent, now_, stoodStill)) return false;
    const Cell target = targetOf(agent);
    if (target == robot.cell) return true;
    const Blockade* block = interference_.blockOn(map_, {robot.cell, target}, now_);
    if (block != nullptr && !block->steps) {
      throw Error("agent " + std::to_string(agent) + " has still to enter " + map_.nameOf(target) +
                  ", and this plan's agents keep to their paths. Block the place for some steps only");
    }
    return block == nullptr && robot.turns[robot.done] == entered_[map_.indexOf(target)];
  }

  /// Follows the agents ahead, up to a free cell, an agent that stays, or the close of a ring. All on the way
  /// share the answer.
  bool decide(AgentId first) {
    std::vector<AgentId> chain;
    bool goes = true;
    for (AgentId agent = first; agent != kNoAgent;) {
      Robot& robot = robots_[agent];
      if (robot.verdict == Go::Open && isCrossed(agent)) robot.verdict = Go::No;
      if (robot.verdict != Go::Open) {
        goes = robot.verdict != Go::No;
        break;
      }
      robot.verdict = Go::Asking;
      chain.push_back(agent);
      const AgentId ahead = targetOf(agent) == robot.cell ? kNoAgent : occupantOf(targetOf(agent));
      // One that only turns makes no room.
      if (ahead != kNoAgent && robots_[ahead].verdict != Go::No && targetOf(ahead) == robots_[ahead].cell) {
        goes = false;
        break;
      }
      agent = ahead;
    }
    for (const AgentId agent : chain) robots_[agent].verdict = goes ? Go::Yes : Go::No;
    return robots_[first].verdict == Go::Yes;
  }

  /// A move planned earlier never depends on this one, so asking about it cannot lead back here.
  bool isCrossed(AgentId agent) {
    const std::optional<PlaceMove> crossing = map_.across(robots_[agent].cell, targetOf(agent));
    if (!crossing) return false;
    const auto crosses = [&](Cell otherFrom, Cell otherTo) {
      const AgentId other = occupantOf(otherFrom);
      return other != kNoAgent && robots_[other].verdict != Go::No && targetOf(other) == otherTo &&
             plannedOf(other) < plannedOf(agent) && decide(other);
    };
    return crosses(crossing->first, crossing->second) || crosses(crossing->second, crossing->first);
  }

  void advance(const std::vector<AgentId>& active) {
    for (const AgentId agent : active) {
      if (robots_[agent].verdict == Go::Yes && targetOf(agent) != robots_[agent].cell)
        occupantOf(robots_[agent].cell) = kNoAgent;
    }
    for (const AgentId agent : active) {
      Robot& robot = robots_[agent];
      if (robot.verdict != Go::Yes) continue;
      if (const Cell target = targetOf(agent); target != robot.cell) {
        ++entered_[map_.indexOf(target)];
        occupantOf(robot.cell = target) = agent;
      }
      execution_.actions[agent][robot.done++].actual = now_;
    }
  }

  const Run& run_;
  Map map_;
  Interference interference_;
  std::vector<Robot> robots_;
  /// Per cell: who stands there, and how many have entered so far.
  std::vector<AgentId> occupant_;
  std::vector<int> entered_;
  Step now_ = 0;
  Execution execution_;
};

}  // namespace

Step Execution::lateStepOf(AgentId agent, Step planned) const {
  const auto next = std::ranges::lower_bound(actions[agent], planned, {}, &Action::planned);
  return next == actions[agent].begin() ? planned : std::max(planned, std::prev(next)->actual + 1);
}

Execution execute(const Run& run, std::span<const Change> changes, Watch& watch) {
  return Executor(run, changes).run(watch);
}

}  // namespace antstick
