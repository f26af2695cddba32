#pragma once

#include "ui/state/workspace.hpp"

class QWidget;

namespace antstick::ui {

/// Asks for the note of a bookmark of the run on screen, for its place among the slides and for its exercise,
/// and stores it. It may be one that the run has, or a new one.
void editSlide(QWidget* parent, Workspace& workspace, const Bookmark& bookmark, bool isNew);

}  // namespace antstick::ui
