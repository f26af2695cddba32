#pragma once

#include "solver/explain/stretch.hpp"
#include "ui/jobs/solving.hpp"
#include "ui/viewing/clock.hpp"
#include "ui/viewing/focus.hpp"

namespace antstick::ui {

/// What the editor and the lessons make of the stage.
struct Setting {
  /// Set while something else is on stage in the place of A: the last step that this has.
  std::optional<Step> standIn;
  bool inLesson = false;
};

/// What is on screen, as one value.
struct Shown {
  /// A is null until the first run arrives, and B unless two are compared.
  SharedHistory a;
  SharedHistory b;
  Setting setting;
  Clock clock;
  Focus focus;
  /// The part of the map that the space-time diagram shows. Empty while that is closed.
  Stretch stretch;

  /// Makes another run A, paused. Outside a lesson, another plan for the same agents is looked at from the
  /// same place.
  void turnTo(SharedHistory run);
  /// A has grown longer. Playback goes on, even if it had run out of steps.
  void extendTo(SharedHistory run);
  /// Cuts the clock and the selection down to what the runs have, and drops a B that does not line up with A.
  void fit();
  /// Whether A lies on another map than it did before.
  bool hasOtherMapThan(const Shown& before) const;
};

}  // namespace antstick::ui
