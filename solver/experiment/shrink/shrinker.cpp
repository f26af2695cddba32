#include "solver/experiment/shrink/shrinker.hpp"

#include <atomic>
#include <mutex>
#include <set>

#include "solver/control/parallel.hpp"
#include "solver/control/watch.hpp"
#include "solver/experiment/shrink/cuts.hpp"
#include "solver/model/error.hpp"
#include "solver/model/fingerprint.hpp"
#include "solver/model/roadmap_part.hpp"
#include "solver/model/words.hpp"
#include "solver/paths/search.hpp"

namespace antstick {
namespace {

int freeCellsOf(const Instance& instance) { return countOf(instance.grid->freeCells()); }

Total lengthOfWays(const Instance& instance, const Watch& watch) {
  const Graph graph(instance.map());
  Search search(graph);
  Total length = 0;
  for (AgentId agent = 0; agent < std::min(instance.agentCount(), instance.goalCount()); ++agent) {
    watch.check();
    const Node goal = graph.nodeAt(instance.goals[agent]);
    search.explore(graph.nodeAt(instance.starts[agent]), [&](Node node, Distance) { return node != goal; });
    length += search.distanceTo(goal);
  }
  return length;
}

/// Every step makes progress in this order, so the search ends.
bool isSmaller(const Instance& one, const Instance& other, const Watch& watch) {
  const auto size = [](const Instance& instance) {
    return std::tuple(instance.agentCount(), instance.goalCount(), freeCellsOf(instance),
                      instance.grid->cellCount());
  };
  const auto order = size(one) <=> size(other);
  return std::is_neq(order) ? std::is_lt(order) : lengthOfWays(one, watch) < lengthOfWays(other, watch);
}

bool isUsable(const Instance& instance) {
  try {
    requireWellFormed(instance);
    return !instance.starts.empty();
  } catch (const Error&) {
    return false;
  }
}

class Shrinker {
 public:
  Shrinker(Sighting& best, const Probe& probe, const Pursuit& pursuit)
      : best_(best), probe_(probe), pursuit_(pursuit) {}

  /// The cuts that take least trying come first, and get another turn after any gain.
  void run() {
    while (cutBy(boldGuesses) || cutInChunks(fewerAgents, best_.instance.agentCount()) ||
           cutInChunks(fewerGoals, best_.instance.goalCount()) || cutBy(narrowerMaps) ||
           cutAllBy(shorterWays) || cutAllBy(fewerLines) ||
           cutInChunks(fewerCells, freeCellsOf(best_.instance))) {
    }
  }

 private:
  using Cutter = std::function<Cuts(const Sighting&)>;

  bool cutBy(const Cutter& cutter) { return takeFirst(cutter(best_), 0).has_value(); }

  /// After a gain it goes on from the same place in the new list.
  bool cutAllBy(const Cutter& cutter) {
    bool gained = false;
    for (std::optional<int> next = 0; (next = takeFirst(cutter(best_), *next));) gained = true;
    return gained;
  }

  bool cutInChunks(Cuts (*cutter)(const Sighting&, int), int total) {
    bool gained = false;
    for (int count = std::max(1, total / 2); count > 0; count /= 2)
      gained = cutAllBy([&](const Sighting& seen) { return cutter(seen, count); }) || gained;
    return gained;
  }

  /// Takes the first cut from `begin` on that works, however many are tried at once, and returns its place.
  std::optional<int> takeFirst(const Cuts& cuts, int begin) {
    std::atomic<int> first = countOf(cuts);
    std::optional<Sighting> found;
    forEachInParallel(std::max(0, countOf(cuts) - begin), pursuit_.threads, [&] {
      return [&](int item) {
        const int place = begin + item;
        std::optional<Sighting> seen = place < first ? attempt(cuts[place]()) : std::nullopt;
        const std::scoped_lock lock(mutex_);
        if (!seen || place > first) return;
        first = place;
        found = std::move(seen);
      };
    });
    if (!found) return std::nullopt;
    best_ = std::move(*found);
    if (pursuit_.found) pursuit_.found(best_);
    return first.load();
  }

  std::optional<Sighting> attempt(Instance instance) {
    const Watch watch(pursuit_.stop);
    watch.check();
    instance.mapName = best_.instance.mapName;
    instance.scenarioName = best_.instance.scenarioName;
    if (!isUsable(instance)) return std::nullopt;
    instance = tidied(std::move(instance));
    if (!isSmaller(instance, best_.instance, watch)) return std::nullopt;
    const Fingerprint key = fingerprintOf({.instance = instance});
    if (const std::scoped_lock lock(mutex_); inVain_.contains(key)) return std::nullopt;
    std::optional<Sighting> seen = probe_(instance);
    if (const std::scoped_lock lock(mutex_); !seen) inVain_.insert(key);
    return seen;
  }

  Sighting& best_;
  const Probe& probe_;
  const Pursuit& pursuit_;
  std::mutex mutex_;
  std::set<Fingerprint> inVain_;
};

}  // namespace

Sighting shrink(Sighting first, const Probe& probe, const Pursuit& pursuit) {
  if (pursuit.found) pursuit.found(first);
  try {
    Shrinker(first, probe, pursuit).run();
  } catch (const Interrupted&) {
    return first;
  }
  return first;
}

std::string sizeInWords(const Instance& instance) {
  return counted(instance.agentCount(), "agent") + " on " +
         counted(freeCellsOf(instance), instance.map().isRoadmap() ? "place" : "free cell");
}

}  // namespace antstick
