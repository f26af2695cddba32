#pragma once

#include "solver/explain/phrase.hpp"
#include "solver/history/history.hpp"

namespace antstick {

/// "Moving", and a phrase that defines the state.
std::string_view titleOf(Activity activity);
std::string_view meaningOf(Activity activity);

/// One event, with its reason: "4 yields to 9 at (12, 7): the longer route wins, ...".
Phrase narrate(const History& history, EventId id);
/// A wait at the head of a queue, without its subject: "yields to 9 at (12, 7): ...".
Phrase narrateLoss(const History& history, EventId id);
/// What another solver's file says at a `Report` event.
const Report& reportOf(const History& history, EventId id);
/// An event in a few words, for a table.
std::string headline(const History& history, EventId id);

/// Whether, in a plan without recorded causes, an agent stands on the cell that it ends on, and will leave it
/// first.
bool restsOnGoal(const History& history, AgentId agent, Step step);

/// What an agent does at a step: "moves to (3, 4), with 12 moves left to its goal (9, 9)".
Phrase narrateActivity(const History& history, AgentId agent, Step step);

/// The same as a whole sentence: "At step 7, agent 2 on (3, 3) moves to ...".
std::string describeAgentAt(const History& history, AgentId agent, Step step);

bool isHandingOver(const History& history, AgentId agent, Step step);

}  // namespace antstick
