#pragma once

namespace antstick::ui {

class Workspace;

// These choose a run B for the user.

/// The run shown last on this map, or else a baseline.
void compareWithLikeliest(Workspace& workspace);
/// For a labelled run: the same instance as AMAPF.
void compareWithTwin(Workspace& workspace);
/// For a fleet: the same one with handovers that take no time, or else without any.
void compareHandover(Workspace& workspace);

}  // namespace antstick::ui
