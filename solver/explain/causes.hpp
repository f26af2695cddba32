#pragma once

#include <vector>

#include "solver/explain/phrase.hpp"
#include "solver/history/history.hpp"

namespace antstick {

/// The event by which `agent` waits at `step`, or `kNoEvent`.
EventId waitOf(const History& history, AgentId agent, Step step);

/// A wait, the wait that it queues behind, and so on up to the node conflict that began the queue.
std::vector<EventId> waitChain(const History& history, EventId wait);

/// The waits that queue behind this one, directly or not.
std::vector<EventId> waitsBehind(const History& history, EventId wait);

/// The wait of this step that is furthest from its node conflict, or `kNoEvent`.
EventId longestQueueAt(const History& history, Step step);

/// "17 waits for 4, which lost (12, 7) to 9: its route was shorter, 8 against 31".
Phrase explainWait(const History& history, EventId wait);

}  // namespace antstick
