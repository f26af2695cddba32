#pragma once

#include "solver/explain/dossier.hpp"

namespace antstick {

Phrase taskLink(const History& history, TaskId task);
/// The one that an agent finishes, gets or takes over in that event.
Phrase taskOf(const History& history, const Event& event);

/// Of a finished task, a dispatch or a handover.
Phrase narrateTaskEvent(const History& history, EventId id);
/// Who else was near the task of a dispatch, and what kept them from it. It searches the map.
Section rivalsOf(const History& history, EventId dispatch);
/// How far the two agents of a push or a yield are from their errands. It searches the map.
Section stakesOf(const History& history, EventId id);

/// What an agent works on, and what it carries.
Section workOf(const History& history, AgentId agent, Step step);
/// The tasks that wait for an agent at a step, the oldest first. With `place`, those that begin there.
Section waitingTasks(const History& history, Step step, std::optional<Cell> place = {});

Dossier taskDossier(const History& history, TaskId id, Step step);

}  // namespace antstick
