#include <atomic>

#include "solver/experiment/extract.hpp"
#include "solver/experiment/shrink/small_case.hpp"
#include "solver/explain/narrate.hpp"
#include "solver/formats/text/text.hpp"
#include "solver/model/error.hpp"
#include "solver/model/limits.hpp"
#include "solver/model/words.hpp"
#include "solver/planners/solve_packed.hpp"

namespace antstick {
namespace {

/// The event, and before it those of the same chain: the waits that it queues behind, or the causes of its
/// own kind. A longer chain shows nothing new.
std::vector<Event> linksOf(const History& history, EventId id) {
  constexpr int kMostLinks = 4;
  std::vector<Event> links{history.event(id)};
  while (countOf(links) < kMostLinks && links.back().cause != kNoEvent) {
    const Event cause = history.event(links.back().cause);
    if (cause.kind != links.back().kind && !links.back().isQueued()) break;
    links.push_back(cause);
  }
  return links;
}

/// The agents behind an event: its own, and those of its causes, until there are `enough`.
std::vector<AgentId> agentsBehind(const History& history, EventId id, int enough = limits::kAgents) {
  std::vector<AgentId> agents;
  for (; id != kNoEvent && countOf(agents) < enough; id = history.event(id).cause) {
    for (const AgentId agent : {history.event(id).agent, history.event(id).other}) {
      if (agent != kNoAgent && std::ranges::count(agents, agent) == 0) agents.push_back(agent);
    }
  }
  return agents;
}

class EventProbe {
 public:
  EventProbe(const History& history, EventId id, const Pursuit& pursuit)
      : like_(history.event(id)),
        links_(countOf(linksOf(history, id))),
        options_(history.run().options),
        pursuit_(pursuit) {
    // The clock must have no say in the result.
    options_.timeLimit.reset();
    options_.threads = 1;
  }

  /// Of several, the one with the shortest chain, which needs the fewest agents.
  EventId find(const History& history) const {
    EventId best = kNoEvent;
    int fewest = limits::kAgents;
    for (EventId id = 0; id < countOf(history.events()); ++id) {
      const Event event = history.event(id);
      if (event.kind != like_.kind || event.verdict != like_.verdict ||
          countOf(linksOf(history, id)) < links_)
        continue;
      if (const int agents = countOf(agentsBehind(history, id, fewest)); agents < fewest) {
        fewest = agents;
        best = id;
      }
    }
    return best;
  }

  std::optional<Sighting> look(const Instance& instance) {
    ++runs_;
    Outcome outcome;
    try {
      outcome = solvePacked(instance, options_, pursuit_.stop);
    } catch (const Error&) {
      // A cut may leave what the method refuses, such as a task on a wall.
      return std::nullopt;
    }
    const Watch watch(pursuit_.stop);
    watch.check();
    if (!outcome.run) return std::nullopt;
    const History history(outcome.run, watch);
    const EventId id = find(history);
    return id == kNoEvent ? std::nullopt : std::optional(sightingOf(history, id));
  }

  static Sighting sightingOf(const History& history, EventId id) {
    const Run& run = history.run();
    Sighting seen{run.instance,
                  {{.status = statusOf(run), .run = history.sharedRun()}},
                  agentsBehind(history, id),
                  history.event(id).step,
                  run.plan};
    if (seen.agents.empty() || !run.instance.rules().pairsFreely()) return seen;
    // Routes change hands, and only an extract knows where each leads by now.
    for (const bool alone : {true, false}) {
      for (const Step before : {0, 1, 3}) {
        const Step step = std::max(0, seen.step - before);
        seen.leads.push_back(extract(history, step, regionAround(history, step, seen.agents),
                                     alone ? seen.agents : std::vector<AgentId>()));
      }
    }
    return seen;
  }

  std::string words() const {
    const std::string kind = "the event '" + lowercase(titleOf(like_.kind)) + "'";
    return links_ == 1 ? kind : kind + " at the end of a chain of " + grouped(links_);
  }
  int runs() const { return runs_; }

 private:
  Event like_;
  int links_;
  Options options_;
  const Pursuit& pursuit_;
  std::atomic<int> runs_ = 0;
};

}  // namespace

SmallCase shrinkEvent(const History& history, EventId id, const Pursuit& pursuit) {
  const Run& run = history.run();
  if (run.fork)
    throw Error("this run is a fork, which no instance gives on its own. Shrink an event of its parent");
  if (!run.hasMethod())
    throw Error(
        "this plan is another solver's, and only that solver can tell whether a smaller instance fails too");
  if (id < 0 || id >= countOf(history.events()))
    throw Error("there is no event " + std::to_string(id) + ": the run has " +
                counted(countOf(history.events()), "event") + ", numbered from 0");

  EventProbe probe(history, id, pursuit);
  const Sighting first = EventProbe::sightingOf(history, id);
  SmallCase found{shrink(
                      first, [&](const Instance& instance) { return probe.look(instance); }, pursuit),
                  std::string(nameOf(history.event(id).kind)), probe.words(), probe.runs(),
                  pursuit.stop.stop_requested()};
  found.event = probe.find(History(found.sighting.attempt.run));
  return found;
}

}  // namespace antstick
