#pragma once

#include "ui/runs/entry.hpp"

namespace antstick::ui {

class Workspace;

/// The window always shows a run, and falls back on the demo. So an example stays, if it is alone.
bool canRemoveRun(const Workspace& workspace, EntryId id);
/// The banner holds the entry, and offers to put it back, into the comparison that it was a side of.
void removeRun(Workspace& workspace, EntryId id);

}  // namespace antstick::ui
