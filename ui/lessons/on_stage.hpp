#pragma once

#include "solver/model/words.hpp"
#include "ui/state/workspace.hpp"
#include "ui/strings.hpp"

namespace antstick::ui {

// What the lessons ask about the run on stage.

inline int eventsOn(const Workspace& workspace, EventKind kind) {
  return workspace.history()->eventCount(kind);
}

inline std::optional<Event> firstOn(const Workspace& workspace, EventKind kind) {
  const History& history = *workspace.history();
  return history.eventCount(kind) > 0 ? std::optional(history.event(history.firstEventOf(kind)))
                                      : std::nullopt;
}

/// The instance on stage, solved another way. These are tiny, so it is done on the spot.
inline std::optional<Metrics> solvedAs(const Workspace& workspace, Mode mode) {
  Instance instance = workspace.run().instance;
  instance.mode = mode;
  const Outcome outcome = solve(instance);
  return outcome.run ? std::optional(outcome.run->metrics) : std::nullopt;
}

/// Solves the problem on stage again, with a change, and shows it from its start.
inline void vary(Workspace& workspace, const std::function<void(Setup&, Options&)>& change) {
  std::optional<SolveSource> problem = workspace.producer.problem();
  if (!problem) return;
  change(problem->setup, problem->options);
  workspace.playback.pauseAt(0);
  workspace.producer.change(problem->setup, problem->options);
}

inline double leastTotalOf(const Instance& instance) {
  return static_cast<double>(solve(instance).run->metrics.assignedDistance);
}

// And about the trace on stage.

inline QString tellFrame(const Workspace& workspace) {
  return qt(workspace.tracing.trace().noteOf(workspace.tracing.picture().frame));
}
inline Switch oneFrameOn(const QString& label) {
  return {label,
          [](Workspace& workspace) { workspace.playback.pauseAt(workspace.tracing.picture().frame + 1); },
          true};
}

/// An answer that is the same whatever is on stage.
inline auto saying(const QString& words) {
  return [words](const Workspace&) { return words; };
}

inline Bar barOf(const QString& label, Total value, const QColor& colour) {
  return {label, static_cast<double>(value), colour};
}

}  // namespace antstick::ui
