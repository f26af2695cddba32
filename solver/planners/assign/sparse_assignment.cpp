
#include <queue>

#include "solver/paths/search.hpp"
#include "solver/planners/assign/bottleneck.hpp"

namespace antstick {
namespace {

/// Shortest augmenting paths over the agents' lists, with a surcharge on each goal as its potential.
class SparseAssignment {
 public:
  SparseAssignment(const Reach& reach, Distance limit, const Watch& watch)
      : reach_(reach), limit_(limit), watch_(watch), goals_(reach.size()), goalOf_(reach.size(), -1) {}

  void augment(AgentId root) {
    heap_ = {};
    touched_.clear();
    nearestFree_ = -1;
    bound_ = kUnreached;
    offerFrom(root, 0);
    while (!heap_.empty() && heap_.top().first < bound_) {
      const auto [distance, index] = heap_.top();
      heap_.pop();
      const Goal& goal = goals_[index];
      if (distance == goal.distance) offerFrom(goal.holder, distance - goal.heldAt - goal.surcharge);
    }
    for (int index = nearestFree_; index >= 0;) {
      Goal& goal = goals_[index];
      goal.holder = goal.via;
      goal.heldAt = goal.viaAt;
      std::swap(index, goalOf_[goal.holder]);
    }
    for (const int index : touched_) {
      goals_[index].surcharge += std::max(0, bound_ - goals_[index].distance);
      goals_[index].distance = kUnreached;
    }
  }

  const std::vector<int>& goalOf() const { return goalOf_; }

 private:
  struct Goal {
    Distance distance = kUnreached;
    Distance surcharge = 0;
    AgentId holder = kNoAgent;
    Distance heldAt = 0;
    /// The agent that the current search would give it to, and its distance from here.
    AgentId via = kNoAgent;
    Distance viaAt = 0;
  };

  void offerFrom(AgentId agent, Distance base) {
    watch_.check();
    // Surcharges are never negative, so the sorted list can be left once its distances alone pass the bound.
    for (const auto& [length, index] : reach_.within(agent, limit_)) {
      if (base + length >= bound_) break;
      Goal& goal = goals_[index];
      const Distance distance = base + length + goal.surcharge;
      if (distance >= goal.distance || distance >= bound_) continue;
      if (goal.distance == kUnreached) touched_.push_back(index);
      goal.distance = distance;
      goal.via = agent;
      goal.viaAt = length;
      if (goal.holder != kNoAgent) {
        heap_.emplace(distance, index);
      } else {
        bound_ = distance;
        nearestFree_ = index;
      }
    }
  }

  const Reach& reach_;
  Distance limit_;
  const Watch& watch_;
  std::vector<Goal> goals_;
  std::vector<int> goalOf_;
  std::priority_queue<std::pair<Distance, int>, std::vector<std::pair<Distance, int>>, std::greater<>> heap_;
  std::vector<int> touched_;
  int nearestFree_ = -1;
  Distance bound_ = kUnreached;
};

}  // namespace

std::vector<int> cheapestWithin(Reach& reach, Distance limit, Watch& watch) {
  const std::vector<AgentId> agents = numbersBelow(reach.size());
  reach.extend(agents, limit);
  SparseAssignment assignment(reach, limit, watch);
  for (const AgentId agent : agents) {
    watch.report(agent, reach.size());
    assignment.augment(agent);
  }
  return assignment.goalOf();
}

}  // namespace antstick
