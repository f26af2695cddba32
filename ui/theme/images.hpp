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

/// `opacity` runs from 0 to 256.
inline QRgb blendPixel(QRgb under, QRgb over, unsigned opacity) {
  const unsigned redBlue = ((over & 0xFF00FFU) * opacity + (under & 0xFF00FFU) * (256 - opacity)) >> 8U;
  const unsigned green = ((over & 0xFF00U) * opacity + (under & 0xFF00U) * (256 - opacity)) >> 8U;
  return 0xFF000000U | (redBlue & 0xFF00FFU) | (green & 0xFF00U);
}

}  // namespace antstick::ui
