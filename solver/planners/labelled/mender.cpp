#include "solver/planners/labelled/mender.hpp"

#include <algorithm>

namespace antstick {

Mender::Mender(const Puzzle& puzzle, std::vector<Walk> walks, std::uint64_t seed, const Watch& watch)
    : puzzle_(puzzle),
      walks_(std::move(walks)),
      cost_(costOf(walks_)),
      random_(seed),
      timetable_(puzzle),
      sipp_(puzzle, timetable_, random_, watch) {
  for (AgentId agent = 0; agent < puzzle.agentCount(); ++agent) {
    watch.check();
    timetable_.add(agent, walks_[agent]);
  }
}

std::optional<Mend> Mender::propose() {
  // Small neighbourhoods gain most for their time, but some knots take a large one.
  const int size = random_.below(16) == 0 ? random_.between(6, 16) : random_.between(2, 5);
  Mend mend{.agents = neighbourhoodOf(drawLateAgent(), size)};
  if (random_.below(3) > 0) random_.shuffle(mend.agents);

  Total slack = 0;
  for (const AgentId agent : mend.agents) slack += delayOf(agent);
  takeOut(mend.agents);
  for (const AgentId agent : mend.agents) {
    Walk walk = sipp_.walkOf(agent, puzzle_.distanceOf(agent) + static_cast<Step>(slack));
    if (walk.empty()) break;
    slack -= costOf(walk) - puzzle_.distanceOf(agent);
    timetable_.add(agent, walk);
    mend.walks.push_back(std::move(walk));
  }
  for (const Walk& walk : mend.walks) timetable_.remove(walk);
  putBack(mend.agents);

  mend.gain = slack;
  return mend.walks.size() == mend.agents.size() ? std::optional(std::move(mend)) : std::nullopt;
}

bool Mender::apply(const Mend& mend) {
  Total rise = costOf(mend.walks);
  for (const AgentId agent : mend.agents) rise -= costOf(walks_[agent]);
  if (rise > 0) return false;
  takeOut(mend.agents);
  const bool fits =
      std::ranges::all_of(mend.walks, [&](const Walk& walk) { return timetable_.admits(walk); });
  if (fits) {
    for (std::size_t i = 0; i < mend.agents.size(); ++i) walks_[mend.agents[i]] = mend.walks[i];
    cost_ += rise;
  }
  putBack(mend.agents);
  return fits;
}

AgentId Mender::drawLateAgent() {
  constexpr int kMostDraws = 20;
  AgentId late = random_.below(puzzle_.agentCount());
  for (int draws = 1; draws < 2 || (draws < kMostDraws && delayOf(late) == 0); ++draws) {
    if (const AgentId other = random_.below(puzzle_.agentCount()); delayOf(other) > delayOf(late))
      late = other;
  }
  return late;
}

/// The late agent, those that are in its way, and those that are in theirs.
std::vector<AgentId> Mender::neighbourhoodOf(AgentId late, int size) {
  std::vector<AgentId> agents{late};
  const auto enlist = [&](AgentId agent) {
    if (agent != kNoAgent && countOf(agents) < size && std::ranges::count(agents, agent) == 0)
      agents.push_back(agent);
    return countOf(agents) < size;
  };
  for (int tries = 0; tries < 2 * size && countOf(agents) < size; ++tries)
    hurry(agents[random_.below(countOf(agents))], enlist);
  return agents;
}

/// Names the last agent to cross its goal, and those that it would meet on a faster way from some step of its
/// walk. `enlist` returns whether it wants more.
template <class Enlist>
void Mender::hurry(AgentId agent, Enlist enlist) {
  const Walk& walk = walks_[agent];
  const Compass compass = puzzle_.compassOf(agent);
  const auto onGoal = timetable_.staysOn(walk.back());
  if (onGoal.size() > 1 && onGoal[onGoal.size() - 2].until + 2 >= costOf(walk))
    enlist(onGoal[onGoal.size() - 2].agent);

  Step step = random_.below(countOf(walk));
  Node node = walk[step];
  Step distance = 0;
  for (Step later = step; later < costOf(walk); ++later)
    distance -= compass.slope(walk[later], walk[later + 1]);
  for (; distance > 0 && step + distance < costOf(walk); ++step, ++work_) {
    const auto neighbours = puzzle_.graph().neighbours(node);
    const bool strays = random_.below(8) == 0;
    Node next = neighbours[random_.below(countOf(neighbours))];
    while (!strays && compass.slope(node, next) >= 0) next = neighbours[random_.below(countOf(neighbours))];
    const AgentId oncoming = timetable_.occupantOf(node, step + 1);
    if (oncoming == timetable_.occupantOf(next, step)) enlist(oncoming);
    if (!enlist(timetable_.occupantOf(next, step + 1))) return;
    distance += compass.slope(node, next);
    node = next;
  }
}

void Mender::takeOut(std::span<const AgentId> agents) {
  for (const AgentId agent : agents) {
    timetable_.remove(walks_[agent]);
    work_ += countOf(walks_[agent]);
  }
}

void Mender::putBack(std::span<const AgentId> agents) {
  for (const AgentId agent : agents) timetable_.add(agent, walks_[agent]);
}

}  // namespace antstick
