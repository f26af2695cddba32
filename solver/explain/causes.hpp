#pragma once

#include <vector>

#include "solver/explain/phrase.hpp"
#include "solver/history/history.hpp"

namespace antstick {

/// The event by which `agent` waits at `step`, or `kNoEvent`.
EventId waitOf(const History& history, AgentId agent, Step step);

/// A wait, the wait that it queues behind, and so on up to the one at the front.
std::vector<EventId> waitChain(const History& history, EventId wait);

/// The waits that queue behind this one, directly or not.
std::vector<EventId> waitsBehind(const History& history, EventId wait);

/// Agents that wait at one step, each for the next.
struct Queue {
  Step step = 0;
  int length = 0;
  /// The agent at the front, which waits behind no other that waits.
  AgentId head = kNoAgent;
  /// The wait of the last agent.
  EventId tail = kNoEvent;

  friend bool operator==(const Queue&, const Queue&) = default;
};

/// One for each head, in the order of the events. Observed waits can branch, and then the longest branch
/// counts.
std::vector<Queue> queuesAt(const History& history, Step step);

/// The last wait of this step's longest queue, or `kNoEvent`.
EventId longestQueueAt(const History& history, Step step);

/// The first error that the plan's file records about a stuck agent, once that is stuck. Else `kNoEvent`.
EventId errorAtStandstill(const History& history);

/// "17 waits for 4, which yields to 9 at (12, 7): the longer route wins, ...".
Phrase explainWait(const History& history, EventId wait);

}  // namespace antstick
