#pragma once

#include "solver/model/notes.hpp"
#include "ui/viewing/appearance.hpp"
#include "ui/viewing/ground.hpp"
#include "ui/viewing/playback.hpp"
#include "ui/viewing/viewpoint.hpp"

namespace antstick::ui {

/// What is on screen, and how it is looked at.
struct Viewing {
  /// Null until the first run arrives.
  const History* history() const { return sharedHistory().get(); }
  /// There must be one.
  const Run& run() const { return history()->run(); }
  const SharedHistory& sharedHistory() const { return screen.shown().a; }
  /// The run of B. Null unless two are compared.
  const SharedHistory& rival() const { return screen.shown().b; }
  /// The same, while it is drawn over A and not beside it.
  const History* ghosts() const { return appearance.look().layers[Layer::Ghosts] ? rival().get() : nullptr; }
  /// Of run A. Before the first run it has no free place.
  Map map() const { return sharedHistory() ? history()->map() : Map(); }
  const Theme& theme() const { return appearance.theme(); }
  /// The clock's step within the run, which a longer rival can outlast.
  Step step() const { return sharedHistory() ? std::min(playback.step(), history()->lastStep()) : 0; }

  /// Whether the run is on stage. A lesson's own picture hides it, and so does a sketch that has no plan.
  bool showsRun() const { return sharedHistory() && !screen.shown().setting.standIn; }

  /// Where the user is looking, as a session keeps it.
  SessionView view() const;
  void restore(const SessionView& view);
  /// Selects those of the agents that run A has, and brings them into view.
  void showAgents(const std::vector<AgentId>& agents);

  Screen screen;
  Appearance appearance{screen};
  Playback playback{screen};
  Viewpoint viewpoint{screen};
};

}  // namespace antstick::ui
