#pragma once

#include <QMenu>
#include <QSettings>

#include "ui/state/workspace.hpp"

namespace antstick::ui {

/// Adds the exports of the map, of a range of steps, and of each chart in `window`.
void addPictureExports(QMenu* menu, Workspace& workspace, QSettings& settings, QWidget* window);

/// Whether a lesson or a trace shows something in the place of a run.
bool hasPictureOfItsOwn(const Workspace& workspace);
/// That picture as it stands in the window, in the format of the path's ending. Throws `Error`.
QByteArray encodeStage(const QWidget& window, const Workspace& workspace, const std::filesystem::path& path);

}  // namespace antstick::ui
