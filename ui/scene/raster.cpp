#include "ui/scene/raster.hpp"

#include <QPaintEngine>
#include <QtMath>

#include "ui/theme/images.hpp"

namespace antstick::ui {
namespace {

/// The pixels that the painter has under `area`, which spares a copy of the frame. Null unless it may change
/// all of them: when a part of a widget is painted, the rest already holds what lies on top.
QImage pixelsUnder(const QPainter& painter, const QRect& area) {
  const QPaintEngine& engine = *painter.paintEngine();
  const auto* image = dynamic_cast<const QImage*>(engine.paintDevice());
  const QTransform& transform = painter.deviceTransform();
  if (image == nullptr || painter.hasClipping() || transform.type() > QTransform::TxScale ||
      transform.m11() != painter.device()->devicePixelRatio() ||
      (image->format() != QImage::Format_RGB32 && image->format() != QImage::Format_ARGB32_Premultiplied))
    return {};
  const QRect pixels = transform.mapRect(area);
  if (QRectF(pixels) != transform.mapRect(QRectF(area)) || !image->rect().contains(pixels) ||
      (!engine.systemClip().isEmpty() && !(QRegion(pixels) - engine.systemClip()).isEmpty()))
    return {};
  // constScanLine, because scanLine() could detach the image from its painter.
  uchar* const corner = const_cast<uchar*>(image->constScanLine(pixels.top())) + pixels.left() * sizeof(QRgb);
  return {corner, pixels.width(), pixels.height(), image->bytesPerLine(), QImage::Format_RGB32};
}

}  // namespace

void Raster::paint(QPainter& onto, const QRect& area, const std::function<void(Surface&)>& draw) {
  const double ratio = onto.device()->devicePixelRatio();
  QImage own = pixelsUnder(onto, area);
  if (const QSize pixels(qCeil(area.width() * ratio), qCeil(area.height() * ratio));
      own.isNull() && spare_.size() != pixels)
    spare_ = newImage(pixels);
  QImage& frame = own.isNull() ? spare_ : own;
  frame.setDevicePixelRatio(ratio);
  {
    QPainter painter(&frame);
    painter.setFont(onto.font());
    Surface surface(painter, frame, stamps_);
    draw(surface);
  }
  if (own.isNull()) onto.drawImage(area.topLeft(), spare_);
}

}  // namespace antstick::ui
