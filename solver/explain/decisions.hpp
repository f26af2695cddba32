#pragma once

#include "solver/explain/phrase.hpp"
#include "solver/history/history.hpp"

/// A step unfolds into decisions: number 0 is the agents' intentions, then comes each event, and last the
/// move.
namespace antstick {

inline int decisionCount(const History& history, Step step) { return history.eventsAt(step).size() + 2; }

/// The first and the last decision, and between them those of these agents and of the queues ahead of them.
/// Without agents, all.
std::vector<int> decisionsAbout(const History& history, Step step, const std::vector<AgentId>& agents);

/// The event that a decision is, or `kNoEvent` for the first and the last.
EventId eventOfDecision(const History& history, Step step, int decision);

Phrase narrateDecision(const History& history, Step step, int decision);

}  // namespace antstick
