#pragma once

#include <QMenu>

#include "ui/state/workspace.hpp"
#include "ui/widgets/actions.hpp"

namespace antstick::ui {

/// The changes that fork a run at the current step. A right click on the map offers those that fit the
/// selection.
class WhatIfMenu : public QMenu {
 public:
  WhatIfMenu(Workspace& workspace, QWidget* window);

 private:
  /// `changes` gives what the command would do now: nothing if it does not fit the selection. With `asks`, a
  /// dialog comes first.
  void addChange(const ActionSpec& spec, const std::function<std::vector<Change>()>& changes,
                 bool asks = false);
  void addChanges();
  void addRevisions();
  /// Calls `use` with what the user makes of a change, unless the run on screen is another by then.
  void ask(const Change& change, const std::function<void(const Change&)>& use);

  Workspace& workspace_;
  QMenu* onMap_;
  QMenu* changes_;
};

}  // namespace antstick::ui
