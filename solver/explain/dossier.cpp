#include "solver/explain/dossier.hpp"

#include <map>
#include <ranges>

#include "solver/check/verdict.hpp"
#include "solver/explain/causes.hpp"
#include "solver/explain/narrate.hpp"
#include "solver/explain/profile.hpp"
#include "solver/explain/quantity_words.hpp"
#include "solver/explain/sections.hpp"
#include "solver/explain/task_words.hpp"
#include "solver/formats/text/text.hpp"
#include "solver/model/roadmap.hpp"
#include "solver/model/words.hpp"

namespace antstick {
namespace {

/// For a wait before a cell that is free.
Phrase whyItLingers(const History& history, AgentId agent, Step step) {
  const auto ahead = history.ahead(history.carryAfter(agent, step), step);
  if (ahead.empty()) return "Its path goes no further, so no cause can be observed.";
  Step leaves = step;
  while (leaves < history.lastStep() && history.cellOf(agent, leaves + 1) == history.cellOf(agent, step))
    ++leaves;
  for (Step at = leaves; at > step; --at) {
    for (AgentId other = 0; other < history.agentCount(); ++other) {
      if (history.cellOf(other, at) == ahead.front())
        return "It keeps off " + cellLink(history.map(), ahead.front()) +
               " until others have passed there. The last is agent " + agentLink(other) + ", at step " +
               std::to_string(at) + ".";
    }
  }
  return "No cause can be observed: the next place on its path is free.";
}

Section eventsAround(const History& history, std::span<const EventId> events, Step step) {
  const auto stepOf = [&](EventId id) { return history.event(id).step; };
  return around("Events", events, step, stepOf, [&](EventId id) {
    return "Step " + std::to_string(stepOf(id)) + ": " + eventLink(headline(history, id), id);
  });
}

Phrase why(const History& history, EventId id) {
  return (isWait(history.event(id).kind) ? explainWait(history, id) : narrate(history, id)) + ".";
}

Phrase when(const Holding& holding) {
  return holding.event == kNoEvent ? "At first" : "Step " + std::to_string(holding.step);
}

Phrase how(const History& history, const Holding& holding) {
  if (holding.event == kNoEvent) return {};
  if (history.event(holding.event).kind == EventKind::Reroute)
    return ", " + eventLink("planned again", holding.event);
  return ", by a " + eventLink(lowercase(titleOf(history.event(holding.event).kind)), holding.event);
}

Phrase purposeOf(const History& history, RouteId route) {
  return history.hasErrands() ? Phrase("the agenda")
                              : "goal " + cellLink(history.map(), history.run().routes[route].cells.back());
}

Section beliefsOf(const History& history, AgentId agent, Step step) {
  if (!history.run().range()) return {};
  std::vector<AgentId> others = history.hearing().groupOf(agent, step);
  std::erase(others, agent);
  const int heard = countOf(history.hearing().claimsHeardBy(agent, step));
  return {"What it has heard",
          {others.empty()
               ? "Nobody is in range."
               : "Its group has " + counted(countOf(others), "other") + ": " + listedNumbers(others, 8) + ".",
           "It knows of claims to " + counted(heard, "goal") + " (a cross), and believes " +
               grouped(history.run().instance.goalCount() - heard) + " to be free (a tick)."}};
}

/// The goals that a route has still to visit, in order.
Section agendaOf(const History& history, RouteId route, Step step) {
  constexpr int kMostGoals = 12;
  int open = 0;
  Phrase goals;
  for (const Errand& errand : history.errands().of(route)) {
    if (errand.isOpenAt(step) && ++open <= kMostGoals)
      goals += (open > 1 ? " → " : "") + cellLink(history.map(), errand.cell);
  }
  if (open == 0) return {};
  return {"Agenda: " + counted(open, "goal") + " left", {goals + (open > kMostGoals ? " → …" : "")}};
}

std::string activityCounts(const Per<Activity, int>& counts) {
  std::string words;
  for (const Activity activity : valuesOf<Activity>()) {
    if (activity <= Activity::Done || counts[activity] > 0)
      words.append(words.empty() ? "" : ", ")
          .append(grouped(counts[activity]))
          .append(" ")
          .append(nameOf(activity));
  }
  return words + ".";
}

std::string atStep(Step step) { return ", step " + std::to_string(step); }

Section edgesAt(const Map& map, Cell place) {
  if (!map.isRoadmap() || !map.contains(place)) return {};
  constexpr int kMostListed = 8;
  const Roadmap& roadmap = *map.roadmap();
  if (map.edgeAround(place))
    return {"Its edge", {roadmap.describeEdge(roadmap.insideOf(map.indexOf(place)).edge)}};
  const auto links = roadmap.linksOf(map.indexOf(place));
  Section edges{counted(countOf(links), "edge")};
  for (const Roadmap::Link link : links | std::views::take(kMostListed))
    edges.lines.emplace_back(roadmap.describeEdge(static_cast<int>(link.edge)));
  return edges;
}

}  // namespace

Section wholeRunOf(const History& history, AgentId agent) {
  const Path& path = history.run().plan.paths[agent];
  const Journey journey = journeyOf(history, agent);
  if (journey.arrival == 0) return {};
  Phrase words = "From " + cellLink(history.map(), path.front()) + " to " +
                 cellLink(history.map(), path.back()) + " by " + stepLink(journey.arrival) + ", in " +
                 counted(journey.moves, "move") + " and " +
                 counted(std::min(journey.waits, journey.arrival - journey.moves), "wait") + ".";
  std::map<AgentId, int> waitsFor;
  for (const EventId id : history.eventsOf(agent)) {
    const Event& event = history.event(id);
    if (isWait(event.kind) && event.agent == agent && event.other != kNoAgent) ++waitsFor[event.other];
  }
  if (!waitsFor.empty()) {
    const auto [other, waits] =
        *std::ranges::max_element(waitsFor, {}, [](const auto& each) { return each.second; });
    words += (history.observesCauses() ? " It is seen behind " : " It waits for ") + agentLink(other) +
             " most, for " + counted(waits, "step") + ".";
  }
  return {"Its whole run", {words}};
}

Dossier stepDossier(const History& history, Step step) {
  const Tally& tally = history.tallies()[step];
  const Run& run = history.run();
  std::string progress = history.hasErrands() && history.errands().all().empty()
                             ? ""
                             : counted(tally.goalsLeft, "goal") + " left.";
  if (run.isLifelong() && !progress.empty()) {
    int finished = 0;
    for (Step past = 0; past <= step; ++past) finished += history.tallies()[past].events[EventKind::Task];
    progress = counted(finished, "task") + " finished so far.";
  }
  Dossier dossier{{"Step " + std::to_string(step), {activityCounts(tally.agents) + " " + progress}}};
  if (const EventId wait = longestQueueAt(history, step); wait != kNoEvent)
    dossier.push_back({"The longest queue of this step", {why(history, wait)}});
  dossier.push_back(waitingTasks(history, step));
  return withoutEmpty(dossier);
}

Dossier agentDossier(const History& history, AgentId agent, Step step) {
  constexpr Per<Heading, const char*> kFacings{
      {", facing right", ", facing down", ", facing left", ", facing up"}};
  const auto heading = history.headingOf(agent, step);
  const char* facing = heading ? kFacings[*heading] : "";
  Section status{"Agent " + std::to_string(agent) + atStep(step),
                 {"On " + cellLink(history.map(), history.cellOf(agent, step)) + facing + ". It " +
                  narrateActivity(history, agent, step) + "."}};
  Section reasons{"Why"};
  for (const EventId id : history.eventsOf(agent, step)) {
    // The chain of another agent that waits for this one would only repeat this one's.
    const bool own = history.event(id).agent == agent;
    if (own || countOf(reasons.lines) < kListed)
      reasons.lines.push_back(own ? why(history, id) : narrate(history, id) + ".");
  }
  if (reasons.lines.empty() && history.activityOf(agent, step) == Activity::Waiting &&
      !restsOnGoal(history, agent, step) && !isHandingOver(history, agent, step)) {
    reasons.lines.push_back(whyItLingers(history, agent, step));
  }
  if (!history.run().hasPlannedRoutes()) {
    const Section errands = around(
        "Its goals", history.errands().of(agent), step, [](const Errand& errand) { return errand.from; },
        [&](const Errand& errand) {
          if (errand.from == kNever)
            return cellLink(history.map(), errand.cell) + ", still waiting its turn at the end";
          return cellLink(history.map(), errand.cell) + " from " + stepLink(errand.from) +
                 (errand.until == kNever
                      ? Phrase(", never reached")
                      : (errand.done ? ", reached at " : ", taken away at ") + stepLink(errand.until));
        });
    return withoutEmpty({status, valuesOfAgent(history.run(), agent, step), workOf(history, agent, step),
                         reasons, wholeRunOf(history, agent), errands,
                         eventsAround(history, history.eventsOf(agent), step)});
  }
  Section goals = around(
      "Its goals", holdingsOf(history, agent), step, [](const Holding& holding) { return holding.step; },
      [&](const Holding& holding) {
        return when(holding) + ": " + purposeOf(history, holding.route) + " of " + routeLink(holding.route) +
               how(history, holding);
      });
  return withoutEmpty({status, valuesOfAgent(history.run(), agent, step), reasons,
                       beliefsOf(history, agent, step), wholeRunOf(history, agent),
                       agendaOf(history, history.carryAfter(agent, step).route, step), goals,
                       eventsAround(history, history.eventsOf(agent), step)});
}

Dossier groupDossier(const History& history, const std::vector<AgentId>& agents, Step step) {
  constexpr int kMostLinks = 40;
  Per<Activity, int> counts;
  Per<Activity, Phrase> links;
  for (const AgentId agent : agents) {
    const Activity activity = history.activityOf(agent, step);
    if (++counts[activity] <= kMostLinks) links[activity] += agentLink(agent) + " ";
  }
  Dossier dossier{{counted(countOf(agents), "selected agent") + atStep(step), {activityCounts(counts)}}};
  if (const EventId blame = counts[Activity::Stuck] > 0 ? errorAtStandstill(history) : kNoEvent;
      blame != kNoEvent && std::ranges::count(agents, history.event(blame).agent) > 0)
    dossier.push_back({"Why",
                       {eventLink("Step " + std::to_string(history.event(blame).step), blame) + ": " +
                        why(history, blame)}});
  for (const Activity activity : {Activity::Stuck, Activity::Held, Activity::Waiting, Activity::Turning,
                                  Activity::Moving, Activity::Done}) {
    if (counts[activity] > 0)
      dossier.push_back({std::string(titleOf(activity)),
                         {links[activity] + (counts[activity] > kMostLinks ? "and more" : "")}});
  }
  return dossier;
}

Dossier eventDossier(const History& history, EventId id) {
  const Event& event = history.event(id);
  Dossier dossier{{std::string(titleOf(event.kind)) + atStep(event.step), {why(history, id)}}};
  if (const std::string place =
          event.kind == EventKind::Violation ? whereWritten(history.run(), violationOf(event)) : "";
      !place.empty())
    dossier.push_back({"In the file", {"The plan has this on " + place + "."}});
  if (event.kind == EventKind::Dispatch) dossier.push_back(rivalsOf(history, id));
  if (event.verdict == Verdict::Window && event.other != kNoAgent) dossier.push_back(stakesOf(history, id));
  if (event.isQueued()) {
    const EventId root = waitChain(history, id).back();
    dossier.push_back({"The head of the queue",
                       {eventLink("The " + lowercase(titleOf(history.event(root).kind)), root) + " for " +
                        cellLink(history.map(), history.event(root).cell) + "."}});
  } else if (event.cause != kNoEvent) {
    dossier.push_back({"Just before", {why(history, event.cause)}});
  }
  if (isWait(event.kind)) {
    if (const auto behind = waitsBehind(history, id); !behind.empty()) {
      dossier.push_back(
          {"Effect",
           {"It holds up " + eventLink(counted(countOf(behind), "more agent"), behind.back()) + "."}});
    }
  } else if (isExchange(event.kind)) {
    Section& effect = dossier.emplace_back(Section{"Effect"});
    for (const AgentId agent : {event.agent, event.other}) {
      const std::vector<Holding> holdings = holdingsOf(history, agent);
      const RouteId route = std::ranges::find(holdings, id, &Holding::event)->route;
      effect.lines.push_back(agentLink(agent) + " takes over " + routeLink(route) +
                             ", and leaves this step with " + purposeOf(history, route) + ".");
    }
  }
  return withoutEmpty(dossier);
}

Dossier routeDossier(const History& history, RouteId route, Step step) {
  const Route& walk = history.run().routes[route];
  return withoutEmpty(
      {{"Route " + std::to_string(route) + atStep(step),
        {"From " + cellLink(history.map(), walk.cells.front()) + " to " +
         cellLink(history.map(), walk.cells.back()) + ", " + counted(countOf(walk.cells) - 1, "move") +
         " long. Agent " + agentLink(carrierAt(history, route, step)) + " has it now."}},
       agendaOf(history, route, step),
       around(
           "Who carries it", carriersOf(history, route), step,
           [](const Holding& holding) { return holding.step; },
           [&](const Holding& holding) {
             return when(holding) + ": agent " + agentLink(holding.agent) + how(history, holding);
           })});
}

Dossier cellDossier(const History& history, const CellHistory& past, Step step) {
  Section status{(history.map().isRoadmap() ? "" : "Cell ") + history.map().nameOf(past.cell) + atStep(step),
                 {"In the whole run it has " + counted(countOf(past.stays), "visit") + ", and " +
                  counted(past.waits, "wait") + " on it."}};
  for (const Stay& stay : past.stays) {
    if (stay.first > step || step > stay.last) continue;
    const EventId wait = waitOf(history, stay.agent, step);
    status.lines.push_back("Agent " + agentLink(stay.agent) + " is here. " +
                           (wait != kNoEvent ? why(history, wait) : Phrase()));
  }
  std::vector<RouteId> routes = history.routesTo(past.cell);
  // In time, most agents of a fleet come to a station.
  std::erase_if(routes, [&](RouteId route) {
    return history.run().isLifelong() && history.goalOf({route}, step) != past.cell;
  });
  for (const RouteId route : routes | std::views::take(kListed))
    status.lines.push_back(
        "It is a goal of " +
        (history.run().hasPlannedRoutes() ? routeLink(route) : "agent " + agentLink(route)) + ".");
  const Section visits = around(
      "Visits", past.stays, step, [](const Stay& stay) { return stay.first; },
      [](const Stay& stay) {
        return "Agent " + agentLink(stay.agent) +
               (stay.last == stay.first
                    ? " at " + stepLink(stay.first)
                    : " from " + stepLink(stay.first) + " to " + std::to_string(stay.last));
      });
  return withoutEmpty({status, valuesAt(history.run(), past.cell), waitingTasks(history, step, past.cell),
                       edgesAt(history.map(), past.cell), eventsAround(history, past.events, step), visits});
}

Dossier regionDossier(const History& history, Region region, Step step) {
  const std::vector<AgentId> inside = numbersWhere(history.agentCount(), [&](AgentId agent) {
    return history.map().holds(region, history.cellOf(agent, step));
  });
  Dossier dossier = groupDossier(history, inside, step);
  dossier.front().title =
      (history.map().isRoadmap() ? "In " : "") + history.map().nameOf(region) + atStep(step);
  std::vector<Queue> queues = queuesAt(history, step);
  std::erase_if(queues, [&](const Queue& queue) {
    return std::ranges::none_of(waitChain(history, queue.tail), [&](EventId id) {
      return history.map().holds(region, history.event(id).cell);
    });
  });
  if (!queues.empty())
    dossier.insert(dossier.begin() + 1, {"The longest queue here",
                                         {why(history, std::ranges::max(queues, {}, &Queue::length).tail)}});
  return dossier;
}

}  // namespace antstick
