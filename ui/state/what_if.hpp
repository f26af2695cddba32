#pragma once

#include <optional>
#include <vector>

#include <QObject>
#include <QPoint>

#include "ui/runs/entry.hpp"

namespace antstick::ui {

class Workspace;

/// Forks runs. Each fork is laid over its parent, and plays on from its change.
class WhatIf : public QObject {
  Q_OBJECT

 public:
  explicit WhatIf(Workspace& workspace) : workspace_(workspace) {}

  /// Whether run A is on stage, and is the one that was asked for.
  bool canFork() const;
  /// Whether there is a goal on the cell now, in a run whose goals can move.
  bool canMoveGoal(Cell cell) const;
  /// The selected cell if that holds for it, or else the one selected agent's goal.
  std::optional<Cell> chosenGoal() const;
  /// The node conflict that is selected, or that the one selected agent takes part in now. Else `kNoEvent`.
  EventId chosenConflict() const;

  /// Forks run A.
  void apply(const std::vector<Change>& changes);
  void apply(EntryId parent, const std::vector<Change>& changes);
  /// Replaces one of run A's changes, or without `replacement` takes it back.
  void revise(int index, const std::optional<Change>& replacement);

 signals:
  // For the window, which has the menu and the dialog.
  void menuWanted(QPoint onScreen);
  void editWanted(int index);

 private:
  void playOnFrom(Step step);
  void discard(EntryId fork);

  Workspace& workspace_;
};

}  // namespace antstick::ui
