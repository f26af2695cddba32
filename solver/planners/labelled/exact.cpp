#include "solver/planners/labelled/exact.hpp"

#include <algorithm>

namespace antstick {
namespace {

bool meet(const Puzzle& puzzle, const Walk& one, const Walk& other) {
  const auto moveAt = [](const Walk& walk, Step step) {
    return std::pair(walk[std::min(step, costOf(walk))], walk[std::min(step + 1, costOf(walk))]);
  };
  for (Step step = 0; step < std::max(costOf(one), costOf(other)); ++step) {
    if (puzzle.clash(moveAt(one, step), moveAt(other, step))) return true;
  }
  return false;
}

/// The groups of one connected part of the map.
class Groups {
 public:
  Groups(const Puzzle& puzzle, Total& budget, const Watch& watch)
      : puzzle_(puzzle), budget_(budget), watch_(watch) {}

  /// Joins the newcomer with any group that it meets, until it meets none.
  JointResult::Kind add(AgentId agent) {
    JointResult group = searchJointly(puzzle_, {agent}, budget_, watch_);
    while (group.kind == JointResult::Kind::Optimal) {
      const auto met =
          std::ranges::find_if(groups_, [&](const JointResult& other) { return meets(group, other); });
      if (met == groups_.end()) break;
      std::vector<AgentId> both;
      std::ranges::merge(group.agents, met->agents, std::back_inserter(both));
      const Total apart = group.bound + met->bound;
      groups_.erase(met);
      group = searchJointly(puzzle_, both, budget_, watch_);
      group.bound = std::max(group.bound, apart);
    }
    return groups_.emplace_back(std::move(group)).kind;
  }

  const std::vector<JointResult>& all() const { return groups_; }

 private:
  bool meets(const JointResult& one, const JointResult& other) {
    for (const Walk& walk : one.walks) {
      budget_ -= other.bound;
      if (std::ranges::any_of(other.walks, [&](const Walk& each) { return meet(puzzle_, walk, each); }))
        return true;
    }
    return false;
  }

  const Puzzle& puzzle_;
  Total& budget_;
  const Watch& watch_;
  std::vector<JointResult> groups_;
};

}  // namespace

JointResult solveExactly(const Puzzle& puzzle, std::span<const Component> components, Total budget,
                         const Watch& watch) {
  JointResult whole{.agents = numbersBelow(puzzle.agentCount()),
                    .bound = puzzle.totalDistance(),
                    .walks = std::vector<Walk>(puzzle.agentCount())};
  std::vector<Component> parts(components.begin(), components.end());
  std::ranges::stable_sort(parts, {}, [](const Component& part) { return part.agents.size(); });
  for (const Component& part : parts) {
    Groups groups(puzzle, budget, watch);
    for (const AgentId agent : part.agents) {
      const JointResult::Kind kind = groups.add(agent);
      if (kind == JointResult::Kind::Impossible)
        return {.kind = kind, .agents = fewestStuck(puzzle, groups.all().back().agents, watch)};
      if (kind == JointResult::Kind::Optimal) continue;
      whole.kind = kind;
      break;
    }
    for (const JointResult& group : groups.all()) {
      whole.bound += group.bound;
      for (const AgentId agent : group.agents) whole.bound -= puzzle.distanceOf(agent);
      for (std::size_t i = 0; i < group.walks.size(); ++i) whole.walks[group.agents[i]] = group.walks[i];
    }
  }
  return whole;
}

std::vector<AgentId> fewestStuck(const Puzzle& puzzle, std::vector<AgentId> agents, const Watch& watch) {
  Total budget = 5'000'000;
  for (int index = countOf(agents) - 1; index >= 0 && countOf(agents) > 2; --index) {
    std::vector<AgentId> rest = agents;
    rest.erase(rest.begin() + index);
    if (searchJointly(puzzle, rest, budget, watch).kind == JointResult::Kind::Impossible) agents = rest;
  }
  return agents;
}

}  // namespace antstick
