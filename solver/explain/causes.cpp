#include "solver/explain/causes.hpp"

#include "solver/explain/narrate.hpp"
#include "solver/model/words.hpp"

namespace antstick {

EventId waitOf(const History& history, AgentId agent, Step step) {
  for (const EventId id : history.eventsOf(agent, step)) {
    if (isWait(history.event(id).kind) && history.event(id).agent == agent) return id;
  }
  return kNoEvent;
}

std::vector<EventId> waitChain(const History& history, EventId wait) {
  std::vector<EventId> chain{wait};
  while (history.event(chain.back()).kind == EventKind::Delay)
    chain.push_back(history.event(chain.back()).cause);
  return chain;
}

std::vector<EventId> waitsBehind(const History& history, EventId wait) {
  // Only the winner of a cell is delayed by the agent on it, so a queue never branches.
  std::vector<EventId> queue;
  const EventId last = history.eventsAt(history.event(wait).step).last;
  for (EventId id = wait + 1; id < last; ++id) {
    if (history.event(id).kind == EventKind::Delay &&
        history.event(id).cause == (queue.empty() ? wait : queue.back()))
      queue.push_back(id);
  }
  return queue;
}

EventId longestQueueAt(const History& history, Step step) {
  // Delays are recorded last and breadth first.
  const EventRange range = history.eventsAt(step);
  return range.size() > 0 && isWait(history.event(range.last - 1).kind) ? range.last - 1 : kNoEvent;
}

Phrase explainWait(const History& history, EventId wait) {
  constexpr int kSpelledOut = 3;
  const std::vector<EventId> chain = waitChain(history, wait);
  const int delays = countOf(chain) - 1;
  const int spelled = delays <= kSpelledOut + 1 ? delays : kSpelledOut;
  Phrase words = agentLink(history.event(wait).agent) + " ";
  for (int i = 0; i < spelled; ++i)
    words += eventLink("waits", chain[i]) + " for " + agentLink(history.event(chain[i]).other) + ", which ";
  if (spelled < delays) {
    words += eventLink("queues", chain[spelled]) + " behind " + counted(delays - spelled, "more agent") +
             ", led by " + agentLink(history.event(chain.back()).agent) + ", which ";
  }
  return words + narrateLoss(history, chain.back());
}

}  // namespace antstick
