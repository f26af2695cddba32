#include "solver/check/bodies.hpp"

#include <set>
#include <utility>

#include "solver/model/limits.hpp"

namespace antstick {
namespace {

/// Follows one agent through the ticks.
class Body {
 public:
  Body(const Run& run, AgentId agent)
      : path_(&run.plan.paths[agent]),
        headings_(&run.plan.headings),
        details_(&run.details()),
        agent_(agent) {}

  /// Returns whether it has moved at all.
  bool advanceTo(Step step) {
    if (step >= countOf(*path_)) return false;
    const Cell before = std::exchange(cell_, (*path_)[step]);
    if (step == 0 || cell_ != before) {
      progress_ = 0;
      return true;
    }
    if (details_->activities[agent_][step - 1] != Activity::Moving ||
        progress_ + 1 == details_->ticksPerAction)
      return false;
    if (progress_++ == 0) target_ = targetFrom(step);
    return true;
  }

  Cell cell() const { return cell_; }

  /// In ticks, along the axis on which they are further apart.
  Total distanceTo(const Body& other) const {
    const auto place = [](const Body& body, std::int16_t Cell::* axis) {
      return Total{body.cell_.*axis} * body.details_->ticksPerAction +
             Total{body.target_.*axis - body.cell_.*axis} * body.progress_;
    };
    return std::max(std::abs(place(*this, &Cell::x) - place(other, &Cell::x)),
                    std::abs(place(*this, &Cell::y) - place(other, &Cell::y)));
  }

 private:
  Cell targetFrom(Step step) const {
    if (!headings_->empty()) return aheadOf(cell_, (*headings_)[agent_][step]);
    const auto next =
        std::find_if(path_->begin() + step, path_->end(), [&](Cell other) { return other != cell_; });
    return next != path_->end() ? *next : cell_;
  }

  const Path* path_;
  const std::vector<std::vector<Heading>>* headings_;
  const Import* details_;
  AgentId agent_;
  Cell cell_;
  Cell target_;
  int progress_ = 0;
};

/// The bodies by the cell that each is on, or is leaving.
class Crowd {
 public:
  explicit Crowd(const Grid& grid) : grid_(grid), firstOn_(grid.cellCount(), kNoAgent) {}

  void place(const std::vector<Body>& bodies) {
    for (const int index : used_) firstOn_[index] = kNoAgent;
    used_.clear();
    nextOn_.resize(bodies.size());
    for (AgentId agent = 0; agent < countOf(bodies); ++agent) {
      if (grid_.contains(bodies[agent].cell()))
        nextOn_[agent] =
            std::exchange(firstOn_[used_.emplace_back(grid_.indexOf(bodies[agent].cell()))], agent);
    }
  }

  /// Two bodies that head for one cell may be two cells apart by this reckoning.
  template <class Visit>
  void forEachAround(Cell cell, Visit visit) const {
    for (int y = cell.y - 2; y <= cell.y + 2; ++y) {
      for (int x = cell.x - 2; x <= cell.x + 2; ++x) {
        if (!grid_.contains(x, y)) continue;
        for (AgentId agent = firstOn_[grid_.indexOf({x, y})]; agent != kNoAgent; agent = nextOn_[agent])
          visit(agent);
      }
    }
  }

 private:
  const Grid& grid_;
  std::vector<AgentId> firstOn_;
  std::vector<AgentId> nextOn_;
  std::vector<int> used_;
};

}  // namespace

Encounters findEncounters(const Run& run, const std::function<void(Step)>& atEachStep) {
  const int ticks = run.details().ticksPerAction;
  std::vector<Body> bodies =
      mapped(numbersBelow(run.plan.agentCount()), [&](AgentId agent) { return Body(run, agent); });
  Crowd crowd(*run.instance.grid);
  Encounters found;
  std::set<std::pair<AgentId, AgentId>> touching;
  std::vector<AgentId> movers;
  const Step last = run.plan.lastStep();
  for (Step step = 0; step <= last && countOf(found.collisions) < limits::kViolations; ++step) {
    if (atEachStep) atEachStep(step);
    movers.clear();
    for (AgentId agent = 0; agent < countOf(bodies); ++agent) {
      if (bodies[agent].advanceTo(step)) movers.push_back(agent);
    }
    crowd.place(bodies);
    std::erase_if(touching, [&](const auto& pair) {
      return 2 * bodies[pair.first].distanceTo(bodies[pair.second]) >= ticks;
    });
    for (const AgentId agent : movers) {
      crowd.forEachAround(bodies[agent].cell(), [&](AgentId other) {
        const Total distance = bodies[agent].distanceTo(bodies[other]);
        if (other == agent || distance >= ticks || countOf(found.collisions) >= limits::kViolations) return;
        const auto [first, second] = std::minmax(agent, other);
        const Violation meeting{ViolationKind::Vertex, step, {first, second}, bodies[first].cell()};
        if (2 * distance >= ticks) {
          if (!found.closeCall) found.closeCall = meeting;
        } else if (touching.emplace(first, second).second) {
          found.collisions.push_back(meeting);
        }
      });
    }
  }
  return found;
}

}  // namespace antstick
