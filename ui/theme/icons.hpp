#pragma once

#include <QIcon>
#include <QPalette>

namespace antstick::ui {

/// An icon from resources/icons, drawn sharp at any size in the current palette's colour for `role`.
QIcon icon(const QString& name, QPalette::ColorRole role = QPalette::ButtonText);

}  // namespace antstick::ui
