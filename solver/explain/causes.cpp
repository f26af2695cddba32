#include "solver/explain/causes.hpp"

#include <algorithm>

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
  while (history.event(chain.back()).isQueued()) chain.push_back(history.event(chain.back()).cause);
  return chain;
}

std::vector<EventId> waitsBehind(const History& history, EventId wait) {
  std::vector<EventId> behind;
  const EventId last = history.eventsAt(history.event(wait).step).last;
  for (EventId id = wait + 1; id < last; ++id) {
    const Event& event = history.event(id);
    if (event.isQueued() && (event.cause == wait || std::ranges::binary_search(behind, event.cause)))
      behind.push_back(id);
  }
  return behind;
}

std::vector<Queue> queuesAt(const History& history, Step step) {
  struct Place {
    int queue = 0;
    int rank = 0;
  };
  const EventRange range = history.eventsAt(step);
  std::vector<Place> places(range.size());
  std::vector<Queue> queues;
  for (EventId id = range.first; id < range.last; ++id) {
    const Event& event = history.event(id);
    if (!isWait(event.kind)) continue;
    Place& place = places[id - range.first];
    if (event.isQueued()) {
      place = places[event.cause - range.first];
      ++place.rank;
    } else {
      // An agent that stands for no cause that can be seen has no event, and heads the queue all the same.
      const bool behindHead = event.kind == EventKind::ObservedWait &&
                              isStalled(history.activityOf(event.other, step)) &&
                              waitOf(history, event.other, step) == kNoEvent;
      const AgentId head = behindHead ? event.other : event.agent;
      const auto shared = behindHead ? std::ranges::find(queues, head, &Queue::head) : queues.end();
      place = {static_cast<int>(shared - queues.begin()), behindHead ? 2 : 1};
      if (shared == queues.end()) queues.push_back({.step = step, .head = head});
    }
    if (Queue& queue = queues[place.queue]; place.rank > queue.length) {
      queue.length = place.rank;
      queue.tail = id;
    }
  }
  return queues;
}

EventId longestQueueAt(const History& history, Step step) {
  const std::vector<Queue> queues = queuesAt(history, step);
  return queues.empty() ? kNoEvent : std::ranges::max(queues, {}, &Queue::length).tail;
}

EventId errorAtStandstill(const History& history) {
  const auto found = std::ranges::find_if(history.events(), [&](const Event& event) {
    return event.kind == EventKind::Report && event.agent != kNoAgent &&
           history.activityOf(event.agent, event.step) == Activity::Stuck;
  });
  return found == history.events().end() ? kNoEvent : static_cast<EventId>(found - history.events().begin());
}

Phrase explainWait(const History& history, EventId wait) {
  constexpr int kSpelledOut = 3;
  const std::vector<EventId> chain = waitChain(history, wait);
  const int delays = countOf(chain) - 1;
  const int spelled = delays <= kSpelledOut + 1 ? delays : kSpelledOut;
  const bool observed = history.event(wait).kind == EventKind::ObservedWait;
  Phrase words = (observed ? "Observed: " : "") + agentLink(history.event(wait).agent) + " ";
  for (int i = 0; i < spelled; ++i)
    words += eventLink("waits", chain[i]) + (observed ? " behind " : " for ") +
             agentLink(history.event(chain[i]).other) + ", which ";
  if (spelled < delays) {
    words += eventLink("queues", chain[spelled]) + " behind " + counted(delays - spelled, "more agent") +
             ", led by " + agentLink(history.event(chain.back()).agent) + ", which ";
  }
  return words + narrateLoss(history, chain.back());
}

}  // namespace antstick
