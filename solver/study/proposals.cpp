#include "solver/study/proposals.hpp"

#include <cmath>

#include "solver/experiment/generate/placement.hpp"
#include "solver/explain/fields.hpp"
#include "solver/model/words.hpp"

namespace antstick {
namespace {

constexpr int kMostOfAKind = 400;

Heading turned(Heading heading, int quarters) {
  return static_cast<Heading>((ordinal(heading) + quarters) % 4);
}

/// Cells in a straight line, between the two beyond its ends.
struct StraightRun {
  std::vector<Cell> cells;
  Heading heading;
  double score = 0;

  Cell before() const { return aheadOf(cells.front(), turned(heading, 2)); }
  Cell after() const { return aheadOf(cells.back(), heading); }
};

/// The longest lines of cells that `fit`, up to a length, with free cells at both ends.
template <class Fits>
std::vector<StraightRun> straightRuns(const Map& map, int longest, const Watch& watch, Fits fits) {
  std::vector<StraightRun> found;
  for (const Cell from : map.isRoadmap() ? std::vector<Cell>() : map.freePlaces()) {
    watch.check();
    for (const Heading heading : {Heading::East, Heading::South}) {
      if (fits(from, heading)) continue;
      StraightRun line{.heading = heading};
      for (Cell cell = aheadOf(from, heading);
           map.contains(cell) && fits(cell, heading) && countOf(line.cells) <= longest;
           cell = aheadOf(cell, heading))
        line.cells.push_back(cell);
      if (!line.cells.empty() && countOf(line.cells) <= longest && map.isFree(line.after()))
        found.push_back(std::move(line));
    }
  }
  return found;
}

/// The best by their scores. One that lies right beside a better one waits until the others have had a turn.
std::vector<StraightRun> ranked(std::vector<StraightRun> lines) {
  std::ranges::stable_sort(lines, std::greater(), &StraightRun::score);
  lines.resize(std::min(countOf(lines), kMostOfAKind));
  std::vector<StraightRun> apart;
  std::vector<StraightRun> beside;
  for (StraightRun& line : lines) {
    const auto isNear = [&](const StraightRun& other) {
      return kingMoves(line.cells.front(), other.cells.front()) < 3;
    };
    (std::ranges::any_of(apart, isNear) ? beside : apart).push_back(std::move(line));
  }
  std::ranges::move(beside, std::back_inserter(apart));
  return apart;
}

/// By what they would save some of the agents' trips, those of the last to arrive among them.
void scoreShortcuts(std::vector<StraightRun>& walls, const History& history, const Profile& profile,
                    const Watch& watch) {
  const Run& run = history.run();
  const Map& map = history.map();
  Random random(1);
  for (int trip = 0; trip < std::clamp(4'000'000 / map.placeCount(), 2, 32); ++trip) {
    watch.check();
    const bool isLate = trip % 3 == 0 && trip / 3 < countOf(profile.lastAgents);
    const Path& path =
        run.plan.paths[isLate ? profile.lastAgents[trip / 3].agent : random.below(history.agentCount())];
    const int length = run.instance.rules().holdsGoals()
                           ? countOf(path)
                           : std::min(countOf(path), static_cast<int>(2 * std::sqrt(map.placeCount())));
    const int first = random.below(countOf(path) - length + 1);
    const Field toStart = distanceField(run.instance, path[first]);
    const Field toEnd = distanceField(run.instance, path[first + length - 1]);
    for (StraightRun& wall : walls) {
      for (const auto& [in, out] : {std::pair(wall.before(), wall.after()), {wall.after(), wall.before()}}) {
        const auto [there, onward] = std::pair(toStart[map.indexOf(in)], toEnd[map.indexOf(out)]);
        if (there != kNoValue && onward != kNoValue)
          wall.score +=
              std::max(0, toEnd[map.indexOf(path[first])] - there - onward - countOf(wall.cells) - 1);
      }
    }
  }
}

void scoreNearJams(std::vector<StraightRun>& lines, const Profile& profile) {
  for (StraightRun& line : lines) {
    line.score = 0;
    for (const HotCell& hot : profile.hotCells)
      line.score +=
          hot.waits /
          std::pow(1.0 + std::min(kingMoves(line.before(), hot.cell), kingMoves(line.after(), hot.cell)), 2);
  }
}

/// One from each list in turn, without repeats.
std::vector<Proposal> inTurns(const std::vector<std::vector<Proposal>>& lists) {
  std::vector<Proposal> all;
  std::set<std::string> texts;
  for (int rank = 0; rank < 2 * kMostOfAKind; ++rank) {
    for (const std::vector<Proposal>& list : lists) {
      if (rank < countOf(list) && texts.insert(list[rank].text).second) all.push_back(list[rank]);
    }
  }
  return all;
}

std::vector<Proposal> openings(const History& history, const Profile& profile, const Watch& watch) {
  constexpr int kThickest = 4;
  const Map& map = history.map();
  std::vector<StraightRun> walls =
      straightRuns(map, kThickest, watch, [&](Cell cell, Heading) { return !map.isFree(cell); });
  if (walls.empty()) return {};
  const auto propose = [&] {
    std::vector<Proposal> list;
    for (const StraightRun& wall : ranked(walls))
      list.push_back({Proposal::Kind::Open,
                      "Open the wall at " + map.nameOf(Region{wall.cells.front(), wall.cells.back()}),
                      wall.cells});
    return list;
  };
  scoreShortcuts(walls, history, profile, watch);
  const std::vector<Proposal> shortcuts = propose();
  scoreNearJams(walls, profile);
  return inTurns({shortcuts, propose()});
}

std::vector<Proposal> oneWays(const History& history, const Watch& watch) {
  const Map& map = history.map();
  std::vector<StraightRun> aisles =
      straightRuns(map, map.placeCount(), watch, [&](Cell cell, Heading heading) {
        return map.isFree(cell) && !map.grid().arrow(cell) &&
               !map.isFree(aheadOf(cell, turned(heading, 1))) &&
               !map.isFree(aheadOf(cell, turned(heading, 3)));
      });
  const Field waits = aisles.empty() ? Field() : waitField(history);
  for (StraightRun& aisle : aisles) {
    for (const Cell cell : aisle.cells) aisle.score += std::max(0, waits[map.indexOf(cell)]);
    for (const Cell end : {aisle.before(), aisle.after()})
      aisle.score += std::max(0, waits[map.indexOf(end)]);
  }
  std::erase_if(aisles, [](const StraightRun& aisle) { return aisle.score == 0; });
  constexpr Per<Heading, const char*> kWays{{"right", "down", "left", "up"}};
  std::vector<Proposal> list;
  for (StraightRun& aisle : ranked(aisles)) {
    const std::string name = map.nameOf(Region{aisle.cells.front(), aisle.cells.back()});
    for (const Heading heading : {aisle.heading, turned(aisle.heading, 2)}) {
      list.push_back({Proposal::Kind::OneWay, "Make " + name + " one-way, going " + kWays[heading],
                      aisle.cells, heading});
      std::ranges::reverse(aisle.cells);
    }
  }
  return list;
}

/// Closes a place for a while, shortly before a queue or the critical path stalls there. Those on their way
/// to it then go round, where that is quicker.
std::vector<Proposal> detours(const History& history, const Profile& profile) {
  std::vector<std::pair<AgentId, Step>> stalls;
  for (const Leg& leg : profile.criticalPath) {
    for (Step step = leg.from; step < leg.to && leg.what == Activity::Waiting; ++step)
      stalls.emplace_back(leg.agent, step);
  }
  for (const Queue& queue : profile.queues) stalls.emplace_back(queue.head, queue.step);
  if (stalls.empty() || !history.run().followsStepRule()) return {};
  std::vector<Proposal> list;
  Random random(1);
  for (int count = std::min(kMostOfAKind, 20 * countOf(stalls)); count > 0; --count) {
    const auto [agent, step] = stalls[random.below(countOf(stalls))];
    const Cell cell = history.cellOf(agent, step + random.below(8));
    const Step first = std::max(0, step - random.between(1, 40));
    const Blockade block{first, {cell, cell}, step - first + random.between(2, 40)};
    list.push_back({.kind = Proposal::Kind::Detour,
                    .text = "Send agents round " + history.map().nameOf(cell) + ", by blocking it for " +
                            counted(*block.steps, "step") + " at step " + std::to_string(first),
                    .cells = {cell},
                    .block = block});
  }
  return list;
}

std::vector<Proposal> otherMethods(const Run& run) {
  std::vector<Proposal> list;
  for (const Method& method : methods()) {
    if (method.mode == run.instance.mode && &method != &methodFor(method.mode, run.options) &&
        !method.whyUnfit(run.instance))
      list.push_back(
          {.kind = Proposal::Kind::Method,
           .text = "Solve by “" + std::string(method.label) + "” (" + std::string(method.name()) + ")",
           .method = &method});
  }
  return list;
}

std::vector<Proposal> otherSizes(const Run& run) {
  const int agents = run.instance.agentCount();
  std::vector<Proposal> list;
  for (const int percent : {75, 125, 50, 150, 90, 110}) {
    const int size = std::max(1, (agents * percent + 50) / 100);
    if (!run.plansOn() || size == agents || size > mostAgentsOn(run.instance)) continue;
    const std::vector<Cell> starts = withAgents(run.instance, size).starts;
    list.push_back({.kind = Proposal::Kind::Agents,
                    .text = size < agents ? "Use only the first " + counted(size, "agent")
                                          : "Add " + counted(size - agents, "agent") +
                                                " at random places, for " + grouped(size) + " in all",
                    .cells = {starts.begin() + std::min(size, agents), starts.end()},
                    .agents = size});
  }
  return list;
}

}  // namespace

SolveSource Proposal::appliedTo(const Run& run) const {
  Instance instance = kind == Kind::Agents ? withAgents(run.instance, agents) : run.instance;
  if (kind == Kind::Open || kind == Kind::OneWay) {
    Grid grid = *instance.grid;
    for (const Cell cell : cells) kind == Kind::Open ? grid.set(cell, 1) : grid.setArrow(cell, heading);
    instance.grid = std::make_shared<const Grid>(std::move(grid));
  }
  return SolveSource::of(instance, method != nullptr ? method->applyTo(run.options) : run.options);
}

std::vector<Proposal> proposalsFor(const History& history, const Profile& profile, const Watch& watch) {
  if (history.agentCount() == 0) return {};
  return inTurns({otherMethods(history.run()), otherSizes(history.run()), openings(history, profile, watch),
                  detours(history, profile), oneWays(history, watch)});
}

}  // namespace antstick
