#pragma once

#include <new>

#include <QImage>

namespace antstick::ui {

/// Qt answers a lack of memory with a null image, on which painting does nothing. This throws instead.
inline QImage allocated(QImage image) {
  if (image.isNull()) throw std::bad_alloc();
  return image;
}

inline QImage newImage(QSize size, QImage::Format format = QImage::Format_RGB32) {
  return allocated(QImage(size.expandedTo({1, 1}), format));
}

}  // namespace antstick::ui
