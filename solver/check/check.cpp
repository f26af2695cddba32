#include "solver/check/check.hpp"

#include <bit>
#include <cstdlib>
#include <map>
#include <utility>

#include "solver/model/limits.hpp"
#include "solver/model/metrics.hpp"
#include "solver/model/roadmap.hpp"

namespace antstick {
namespace {

/// Walks through the plan, keeping for each cell a list of the agents on it, since a bad plan may stack them.
class Referee {
 public:
  Referee(const Instance& instance, const Plan& plan)
      : instance_(instance),
        grid_(*instance.grid),
        roadmap_(grid_.roadmap()),
        plan_(plan),
        firstOn_(grid_.cellCount(), kNoAgent),
        nextOn_(plan.agentCount(), kNoAgent),
        moves_(plan.agentCount()),
        lastLeft_(instance.gap > 0 ? grid_.cellCount() : 0) {}

  std::vector<Violation> judge(const std::function<void(Step)>& atEachStep) {
    checkStarts();
    std::vector<AgentId> listed = numbersBelow(plan_.agentCount());
    for (const AgentId agent : listed) {
      moves_[agent].to = plan_.at(agent, 0);
      arrive(agent, 0);
    }
    const std::vector<Step> lastMoves = mapped(plan_.paths, lastMoveOf);
    for (Step step = 1; countOf(violations_) < limits::kViolations; ++step) {
      std::erase_if(listed, [&](AgentId agent) {
        if (step > lastMoves[agent] && instance_.vanishAtGoal) leave(agent, plan_.paths[agent].back(), step);
        return step > lastMoves[agent];
      });
      if (listed.empty()) break;
      if (atEachStep) atEachStep(step);
      checkStep(listed, step);
    }
    if (!instance_.obstacles.empty()) checkObstacles(lastMoves, atEachStep);
    for (AgentId agent = 0; instance_.turns && agent < plan_.agentCount(); ++agent) checkHeadings(agent);
    std::ranges::move(checkGoals(instance_, plan_), std::back_inserter(violations_));
    std::ranges::stable_sort(violations_, {}, &Violation::step);
    return std::move(violations_);
  }

 private:
  struct Move {
    Cell from;
    Cell to;
  };

  struct Departure {
    AgentId agent = kNoAgent;
    /// The first at which it is gone.
    Step step = 0;
  };

  void checkStarts() {
    for (AgentId agent = 0; agent < std::max(plan_.agentCount(), instance_.agentCount()); ++agent) {
      if (agent >= plan_.agentCount()) {
        violations_.push_back({ViolationKind::Start, 0, {agent}, instance_.starts[agent]});
      } else if (agent >= instance_.agentCount() || plan_.at(agent, 0) != instance_.starts[agent]) {
        violations_.push_back({ViolationKind::Start, 0, {agent}, plan_.at(agent, 0)});
      }
    }
  }

  void checkHeadings(AgentId agent) {
    const Path& path = plan_.paths[agent];
    if (agent >= countOf(plan_.headings) || plan_.headings[agent].size() != path.size()) {
      violations_.push_back({ViolationKind::Heading, 0, {agent}, path.front()});
      return;
    }
    const std::vector<Heading>& headings = plan_.headings[agent];
    for (Step step = 1; step < countOf(path) && countOf(violations_) < limits::kViolations; ++step) {
      const std::size_t turn = (ordinal(headings[step]) - ordinal(headings[step - 1])) % 4;
      const bool fits = path[step] == path[step - 1]
                            ? turn != 2
                            : turn == 0 && path[step] == aheadOf(path[step - 1], headings[step]);
      if (!fits) violations_.push_back({ViolationKind::Heading, step, {agent}, path[step]});
    }
  }

  /// Each meeting with a moving obstacle is reported once, when it begins.
  void checkObstacles(const std::vector<Step>& lastMoves, const std::function<void(Step)>& atEachStep) {
    const Step planEnd = plan_.lastStep();
    Step last = planEnd;
    for (const MovingObstacle& obstacle : instance_.obstacles)
      last = std::max(last, obstacle.first + countOf(obstacle.cells) - 1);
    std::multimap<Cell, AgentId> agentsOn;
    for (Step step = 0; step <= last && countOf(violations_) < limits::kViolations; ++step) {
      if (atEachStep) atEachStep(std::min(step, planEnd));
      // Past the plan's end the agents stay as they are.
      if (step <= planEnd + 1) agentsOn = agentsAt(step, lastMoves);
      for (const MovingObstacle& obstacle : instance_.obstacles) checkObstacle(obstacle, agentsOn, step);
    }
  }

  void checkObstacle(const MovingObstacle& obstacle, const std::multimap<Cell, AgentId>& agentsOn,
                     Step step) {
    const std::optional<Cell> now = obstacle.at(step);
    if (!now) return;
    const Step before = std::max(0, step - 1);
    const std::optional<Cell> then = step > 0 ? obstacle.at(before) : std::nullopt;
    for (auto [on, end] = agentsOn.equal_range(*now); on != end; ++on) {
      if (plan_.at(on->second, before) != then)
        violations_.push_back({ViolationKind::Blocked, step, {on->second}, *now});
    }
    if (!then || then == now) return;
    for (auto [on, end] = agentsOn.equal_range(*then); on != end; ++on) {
      if (plan_.at(on->second, before) == now)
        violations_.push_back({ViolationKind::Blocked, step, {on->second}, *then});
    }
  }

  std::multimap<Cell, AgentId> agentsAt(Step step, const std::vector<Step>& lastMoves) const {
    std::multimap<Cell, AgentId> agents;
    for (AgentId agent = 0; agent < plan_.agentCount(); ++agent) {
      if (!instance_.vanishAtGoal || step <= lastMoves[agent]) agents.emplace(plan_.at(agent, step), agent);
    }
    return agents;
  }

  void checkStep(const std::vector<AgentId>& listed, Step step) {
    // Each path is read once, in a loop without branches, because those reads miss the cache.
    movers_.resize(listed.size());
    std::size_t count = 0;
    for (const AgentId agent : listed) {
      Move& move = moves_[agent];
      move = {move.to, plan_.paths[agent][step]};
      movers_[count] = agent;
      count += static_cast<std::size_t>(std::bit_cast<std::uint32_t>(move.from) !=
                                        std::bit_cast<std::uint32_t>(move.to));
    }
    movers_.resize(count);
    for (const AgentId agent : movers_) checkMove(agent, step);
    for (const AgentId agent : movers_) leave(agent, moves_[agent].from, step);
    for (const AgentId agent : movers_) arrive(agent, step);
  }

  bool isOneMove(Cell from, Cell to) const {
    if (roadmap_ != nullptr) {
      const Roadmap::Link* link = grid_.isFree(from) && grid_.isFree(to)
                                      ? roadmap_->link(grid_.indexOf(from), grid_.indexOf(to))
                                      : nullptr;
      return link != nullptr && link->out != 0;
    }
    const int dx = to.x - from.x;
    const int dy = to.y - from.y;
    if (std::abs(dx) > 1 || std::abs(dy) > 1 ||
        (dx * dy != 0 && instance_.connectivity == Connectivity::Four))
      return false;
    const auto pointsBack = [&](Cell cell) {
      const std::optional<Heading> arrow = grid_.arrow(cell);
      return arrow && Per<Heading, int>{{dx, dy, -dx, -dy}}[*arrow] < 0;
    };
    return !grid_.mayHaveArrows() ||
           std::ranges::none_of(std::array{from, to, Cell(from.x, to.y), Cell(to.x, from.y)}, pointsBack);
  }

  /// Runs while the lists still show the step before.
  void checkMove(AgentId agent, Step step) {
    const Cell from = moves_[agent].from;
    const Cell to = moves_[agent].to;
    const bool diagonal = roadmap_ == nullptr && isDiagonal(from, to);
    if (!isOneMove(from, to)) {
      violations_.push_back({ViolationKind::Jump, step, {agent}, to});
      return;
    }
    const auto forbidMove = [&](Cell otherFrom, Cell otherTo, ViolationKind kind) {
      if (!grid_.contains(otherFrom)) return;
      for (AgentId other = firstOn_[grid_.indexOf(otherFrom)];
           other != kNoAgent && countOf(violations_) < limits::kViolations; other = nextOn_[other]) {
        if (moves_[other].to == otherTo && other > agent)
          violations_.push_back({kind, step, {agent, other}, to});
      }
    };
    forbidMove(to, from, ViolationKind::Edge);
    if (!diagonal) return;
    const Cell beside{to.x, from.y};
    const Cell across{from.x, to.y};
    if (grid_.isFree(to) && !(grid_.isFree(beside) && grid_.isFree(across))) {
      violations_.push_back({ViolationKind::Blocked, step, {agent}, to});
    }
    forbidMove(beside, across, ViolationKind::Crossing);
    forbidMove(across, beside, ViolationKind::Crossing);
  }

  void leave(AgentId agent, Cell cell, Step step) {
    if (!grid_.contains(cell)) return;
    if (!lastLeft_.empty()) lastLeft_[grid_.indexOf(cell)] = {agent, step};
    AgentId* link = &firstOn_[grid_.indexOf(cell)];
    while (*link != agent) link = &nextOn_[*link];
    *link = nextOn_[agent];
  }

  void arrive(AgentId agent, Step step) {
    const Cell cell = moves_[agent].to;
    if (!grid_.isFree(cell)) violations_.push_back({ViolationKind::Blocked, step, {agent}, cell});
    if (!grid_.contains(cell)) return;

    AgentId& first = firstOn_[grid_.indexOf(cell)];
    if (first != kNoAgent) {
      violations_.push_back(
          {ViolationKind::Vertex, step, {std::min(first, agent), std::max(first, agent)}, cell});
    }
    if (!lastLeft_.empty()) {
      const Departure left = lastLeft_[grid_.indexOf(cell)];
      if (left.agent != kNoAgent && left.agent != agent && step - left.step < instance_.gap)
        violations_.push_back({ViolationKind::Following, step, {agent, left.agent}, cell});
    }
    nextOn_[agent] = first;
    first = agent;
  }

  const Instance& instance_;
  const Grid& grid_;
  const Roadmap* roadmap_;
  const Plan& plan_;
  std::vector<AgentId> firstOn_;
  std::vector<AgentId> nextOn_;

  /// Per agent, its latest.
  std::vector<Move> moves_;
  /// Per cell, where there is a gap to keep.
  std::vector<Departure> lastLeft_;
  std::vector<AgentId> movers_;
  std::vector<Violation> violations_;
};

}  // namespace

std::string describe(const Violation& violation, const Map& map) {
  std::string text = "step " + std::to_string(violation.step) + ": " + std::string(nameOf(violation.kind)) +
                     " violation at " + map.nameOf(violation.cell);
  for (std::size_t i = 0; i < violation.agents.size(); ++i) {
    text += (i == 0 ? " by agent " : " and agent ") + std::to_string(violation.agents[i]);
  }
  return text;
}

std::vector<Violation> checkGoals(const Instance& instance, const Plan& plan) {
  const Grid& grid = *instance.grid;
  const Step last = plan.lastStep();
  std::vector<bool> reached(grid.cellCount());
  for (const Path& path : plan.paths) {
    for (const Cell cell : std::span(path).last(instance.rules().holdsGoals() ? 1 : path.size())) {
      if (grid.contains(cell)) reached[grid.indexOf(cell)] = true;
    }
  }
  std::vector<Violation> violations;
  for (int index = 0; index < instance.goalCount(); ++index) {
    const Cell goal = instance.goals[index];
    if (instance.rules().labelled && index < plan.agentCount()) {
      if (plan.paths[index].back() != goal)
        violations.push_back({ViolationKind::Unfinished, last, {index}, goal});
    } else if (!reached[grid.indexOf(goal)]) {
      violations.push_back({ViolationKind::Unfinished, last, {}, goal});
    }
  }
  return violations;
}

std::vector<Violation> checkTasks(const Instance& instance, const Plan& plan, std::span<const Duty> log) {
  std::vector<Duty> done = filtered(log, &Duty::done);
  std::ranges::stable_sort(done, {}, [](const Duty& duty) { return std::pair(duty.until, duty.errand); });
  std::vector<int> nextErrand(instance.tasks.size());
  const auto isInTurn = [&](const Duty& duty) {
    if (duty.task < 0 || duty.task >= countOf(instance.tasks)) return instance.tasks.empty();
    const Task& task = instance.tasks[duty.task];
    const int next = std::exchange(nextErrand[duty.task], std::max(0, duty.errand) + 1);
    return duty.errand == next && next < countOf(task.errands) && duty.cell == task.errands[next] &&
           duty.isLast == (next + 1 == countOf(task.errands)) && duty.until >= task.release;
  };
  std::vector<Violation> violations;
  for (const Duty& duty : done) {
    if (!isInTurn(duty) || plan.at(duty.agent, duty.until) != duty.cell)
      violations.push_back({ViolationKind::Errand, duty.until, {duty.agent}, duty.cell});
  }
  return violations;
}

std::vector<Violation> checkPlan(const Instance& instance, const Plan& plan,
                                 const std::function<void(Step)>& atEachStep) {
  return Referee(instance, plan).judge(atEachStep);
}

}  // namespace antstick
