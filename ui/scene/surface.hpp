#pragma once

#include <unordered_map>
#include <vector>

#include <QImage>
#include <QPainter>

#include "ui/theme/shapes.hpp"

namespace antstick::ui {

/// How much of each pixel a shape covers, from 0 to 255, in both halves of a word.
struct Stamp {
  /// Around the shape's centre.
  QRect box;
  std::vector<std::uint32_t> coverage;
};

/// By shape, size and direction.
using StampCache = std::unordered_map<std::uint32_t, Stamp>;

/// Something to draw a scene on. On an image it blends cached masks and thin lines straight into the pixels,
/// which is many times faster than QPainter for thousands of small things. Elsewhere all stays a vector.
class Surface {
 public:
  /// Threads are cut to a view of this size.
  Surface(QPainter& painter, QSize view) : painter_(painter), size_(view) {}
  /// `painter` must be painting on `image`, whose format is RGB32.
  Surface(QPainter& painter, QImage& image, StampCache& stamps);

  QPainter& painter() { return painter_; }
  void mark(Shape shape, QPointF centre, double radius, const QColor& colour, int octant = 0);
  /// A wide line with round ends, in a solid colour.
  void band(QPointF from, QPointF to, double radius, const QColor& colour);
  /// A line for use in bulk. Not smoothed on an image.
  void thread(QPointF from, QPointF to, double width, const QColor& colour);

 private:
  const Stamp& stampOf(Shape shape, double radius, int octant);

  QPainter& painter_;
  QRgb* pixels_ = nullptr;
  std::ptrdiff_t stride_ = 0;
  QSize size_;
  double ratio_ = 1;
  StampCache* stamps_ = nullptr;
  /// Marks come in long runs of one kind.
  std::uint32_t lastKey_ = 0;
  const Stamp* lastStamp_ = nullptr;
};

}  // namespace antstick::ui
