#include "solver/planners/assign/bottleneck.hpp"

#include <numeric>
#include <utility>

namespace antstick {
namespace {

constexpr int kNoGoal = -1;

struct Matching {
  std::vector<int> goalOf;
  std::vector<AgentId> agentOf;
};

/// Grows a matching within a limit by depth-first passes (Pothen and Fan).
class Matcher {
 public:
  Matcher(Reach& reach, Watch& watch)
      : reach_(reach), watch_(watch), seen_(reach.size()), taken_(reach.size()) {}

  /// Returns whether every agent is matched. Only the agents that a failed pass has met need to search
  /// further: once all of those know every goal within the limit, the failure is final.
  bool complete(Matching& matching, Distance limit) {
    std::ranges::fill(taken_, 0);
    for (;;) {
      ++pass_;
      met_.clear();
      bool grew = false;
      bool perfect = true;
      for (AgentId agent = 0; agent < reach_.size(); ++agent) {
        if (matching.goalOf[agent] != kNoGoal) continue;
        const bool matched = augment(matching, agent, limit);
        grew = grew || matched;
        perfect = perfect && matched;
      }
      if (perfect) return true;
      if (!grew && !reach_.extend(met_, limit)) return false;
    }
  }

 private:
  struct Frame {
    AgentId agent;
    /// Its goals within the limit that are yet to be tried.
    std::span<const Reach::Pair> rest;
  };

  bool augment(Matching& matching, AgentId root, Distance limit) {
    stack_.clear();
    if (enter(matching, root, limit)) return true;
    while (!stack_.empty()) {
      auto& rest = stack_.back().rest;
      const auto unseen =
          std::ranges::find_if(rest, [&](Reach::Pair pair) { return seen_[pair.goal] != pass_; });
      if (unseen == rest.end()) {
        stack_.pop_back();
        continue;
      }
      rest = {unseen + 1, rest.end()};
      seen_[unseen->goal] = pass_;
      if (enter(matching, matching.agentOf[unseen->goal], limit)) return true;
    }
    return false;
  }

  /// Adds the agent to the path, and ends that if it has a free goal.
  bool enter(Matching& matching, AgentId agent, Distance limit) {
    watch_.check();
    met_.push_back(agent);
    const auto pairs = reach_.within(agent, limit);
    stack_.push_back({agent, pairs});
    for (std::size_t& next = taken_[agent]; next < pairs.size(); ++next) {
      if (matching.agentOf[pairs[next].goal] != kNoAgent) continue;
      flip(matching, pairs[next].goal);
      return true;
    }
    return false;
  }

  void flip(Matching& matching, int goal) {
    for (; !stack_.empty(); stack_.pop_back()) {
      matching.agentOf[goal] = stack_.back().agent;
      std::swap(goal, matching.goalOf[stack_.back().agent]);
    }
  }

  Reach& reach_;
  Watch& watch_;
  std::vector<int> seen_;
  /// How many of each agent's nearest goals are known to be taken. No pass frees a goal.
  std::vector<std::size_t> taken_;
  int pass_ = 0;
  std::vector<AgentId> met_;
  std::vector<Frame> stack_;
};

}  // namespace

Distance findBottleneck(Reach& reach, Distance atLeast, Watch& watch) {
  Matcher matcher(reach, watch);
  // A matching found under a limit that proved too low is valid under every higher one.
  Matching below{std::vector(reach.size(), kNoGoal), std::vector(reach.size(), kNoAgent)};
  const auto suffices = [&](Distance limit) {
    Matching trial = below;
    if (matcher.complete(trial, limit)) return true;
    below = std::move(trial);
    return false;
  };
  Distance low = atLeast;
  Distance high = atLeast;
  while (!suffices(high)) {
    low = high + 1;
    high += high / 3 + 1;
  }
  while (low < high) {
    const Distance middle = std::midpoint(low, high);
    if (suffices(middle)) {
      high = middle;
    } else {
      low = middle + 1;
    }
  }
  return low;
}

std::vector<int> completeMatching(Reach& reach, std::vector<int> goalOf, Watch& watch) {
  Matching matching{std::move(goalOf), std::vector(reach.size(), kNoAgent)};
  for (AgentId agent = 0; agent < reach.size(); ++agent) {
    if (matching.goalOf[agent] != kNoGoal) matching.agentOf[matching.goalOf[agent]] = agent;
  }
  Matcher(reach, watch).complete(matching, kUnreached - 1);
  return matching.goalOf;
}

Shortage findShortage(Reach& reach, Distance limit, Watch& watch) {
  Matching matching{std::vector(reach.size(), kNoGoal), std::vector(reach.size(), kNoAgent)};
  Matcher(reach, watch).complete(matching, limit);
  // All goals in reach of an agent that is left over are taken, and so are those in reach of their takers.
  Shortage smallest;
  std::vector<AgentId> seenFrom(reach.size(), kNoAgent);
  for (AgentId root = 0; root < reach.size(); ++root) {
    if (matching.goalOf[root] != kNoGoal) continue;
    Shortage found{.agents = {root}};
    const auto isSmaller = [&] {
      return smallest.agents.empty() || found.agents.size() < smallest.agents.size();
    };
    for (std::size_t next = 0; next < found.agents.size() && isSmaller(); ++next) {
      watch.check();
      for (const Reach::Pair pair : reach.within(found.agents[next], limit)) {
        if (std::exchange(seenFrom[pair.goal], root) == root) continue;
        found.goals.push_back(pair.goal);
        found.agents.push_back(matching.agentOf[pair.goal]);
      }
    }
    if (isSmaller()) smallest = std::move(found);
  }
  std::ranges::sort(smallest.agents);
  std::ranges::sort(smallest.goals);
  return smallest;
}

}  // namespace antstick
