#include "solver/explain/decisions.hpp"

#include "solver/explain/causes.hpp"
#include "solver/explain/narrate.hpp"
#include "solver/model/words.hpp"

namespace antstick {

std::vector<int> decisionsAbout(const History& history, Step step, const std::vector<AgentId>& agents) {
  const EventRange range = history.eventsAt(step);
  std::vector<bool> concerned(decisionCount(history, step), agents.empty());
  concerned.front() = concerned.back() = true;
  for (const AgentId agent : agents) {
    for (const EventId id : history.eventsOf(agent, step)) {
      for (const EventId link : waitChain(history, id)) concerned[link - range.first + 1] = true;
    }
  }
  return numbersWhere(countOf(concerned), [&](int decision) -> bool { return concerned[decision]; });
}

EventId eventOfDecision(const History& history, Step step, int decision) {
  const EventRange range = history.eventsAt(step);
  return decision >= 1 && decision <= range.size() ? range.first + decision - 1 : kNoEvent;
}

Phrase narrateDecision(const History& history, Step step, int decision) {
  if (const EventId id = eventOfDecision(history, step, decision); id != kNoEvent) {
    return std::string(titleOf(history.event(id).kind)) + ": " + narrate(history, id) + ".";
  }

  if (decision == 0 && history.run().plansOn())
    return "Intentions: free agents get tasks, and each agent wants the best way to its errand.";
  if (decision == 0 && !history.run().hasPlannedRoutes()) {
    return history.observesCauses() ? "The next place of each path. The plan holds no decisions."
                                    : "Intentions: each agent wants a place nearer to its goal. The one that "
                                      "has been off its goal longest chooses first.";
  }
  if (decision == 0) {
    int wanting = 0;
    for (AgentId agent = 0; agent < history.agentCount(); ++agent) {
      if (!history.ahead(history.carryBefore(agent, step), step).empty()) ++wanting;
    }
    return "Intentions: " + counted(wanting, "agent") + (wanting == 1 ? " points" : " point") +
           " to the next place of a route.";
  }
  const Tally& tally = history.tallies()[step];
  return "The move: " + grouped(tally.agents[Activity::Moving]) + " moving at once, " +
         grouped(tally.agents[Activity::Waiting]) + " waiting.";
}

}  // namespace antstick
