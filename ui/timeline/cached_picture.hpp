#pragma once

#include <QPainter>
#include <QPixmap>
#include <QWidget>

#include "ui/widgets/controls.hpp"

namespace antstick::ui {

/// The part of a view that playback does not change. Assign `{}` to have it drawn again.
class CachedPicture {
 public:
  /// Calls `draw` with a painter if the picture is missing, or does not fit the widget or its font.
  template <class Draw>
  const QPixmap& of(const QWidget* widget, const QColor& background, const Draw& draw) {
    if (const QSize pixels = widget->size() * widget->devicePixelRatioF();
        pixmap_.size() != pixels || font_ != widget->font()) {
      font_ = widget->font();
      pixmap_ = QPixmap(pixels);
      pixmap_.setDevicePixelRatio(widget->devicePixelRatioF());
      pixmap_.fill(background);
      QPainter painter(&pixmap_);
      painter.setFont(smallFontOf(widget));
      draw(painter);
    }
    return pixmap_;
  }

 private:
  QPixmap pixmap_;
  QFont font_;
};

}  // namespace antstick::ui
