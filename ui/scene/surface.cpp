#include "ui/scene/surface.hpp"

#include <bit>
#include <cmath>
#include <cstring>

#include "ui/theme/images.hpp"

namespace antstick::ui {
namespace {

/// Cuts a line down to a rectangle (Liang and Barsky). Returns false if nothing is left.
bool clipLine(QPointF& from, QPointF& to, const QRectF& bounds) {
  const QPointF delta = to - from;
  double enter = 0;
  double leave = 1;
  for (const auto& [towards, room] : {std::pair{-delta.x(), from.x() - bounds.left()},
                                      {delta.x(), bounds.right() - from.x()},
                                      {-delta.y(), from.y() - bounds.top()},
                                      {delta.y(), bounds.bottom() - from.y()}}) {
    if (towards == 0 && room < 0) return false;
    if (towards < 0) enter = std::max(enter, room / towards);
    if (towards > 0) leave = std::min(leave, room / towards);
  }
  to = from + delta * leave;
  from += delta * enter;
  return enter <= leave;
}

/// A stamp's width is a multiple of it.
constexpr int kBatch = 4;

/// `blendPixel` for a batch of pixels in one vector. The coverages count from 0 to 255.
void blendBatch(QRgb* pixels, QRgb colour, const uchar* coverage, std::uint16_t opacity) {
  using Pixels = std::uint32_t __attribute__((vector_size(16)));
  using Halves = std::uint16_t __attribute__((vector_size(16)));
  const Pixels covered{coverage[0], coverage[1], coverage[2], coverage[3]};
  const Halves part = std::bit_cast<Halves>(covered | covered << 16) * opacity >> 8;
  const Halves share = part + (part >> 7);
  const auto over = std::bit_cast<Halves>(Pixels{} + colour);
  Halves under;
  std::memcpy(&under, pixels, sizeof under);
  const Halves low = ((over & 0xFF) * share + (under & 0xFF) * (256 - share)) >> 8;
  const Halves high = ((over >> 8) * share + (under >> 8) * (256 - share)) & 0xFF00;
  const Pixels blended = std::bit_cast<Pixels>(low | high) | 0xFF000000U;
  std::memcpy(pixels, &blended, sizeof blended);
}

}  // namespace

Surface::Surface(QPainter& painter, QImage& image, StampCache& stamps)
    : painter_(painter),
      // constBits, because bits() could detach the image from its painter.
      pixels_(image.depth() == 32 ? reinterpret_cast<QRgb*>(const_cast<uchar*>(image.constBits())) : nullptr),
      size_(image.size()),
      ratio_(image.devicePixelRatio()),
      stamps_(&stamps) {
  constexpr std::size_t kMostStamps = 400;
  if (stamps.size() > kMostStamps) stamps.clear();
}

const QImage& Surface::stampOf(Shape shape, double radius, int octant) {
  const auto quarters = static_cast<std::uint32_t>(qRound(radius * ratio_ * 4));
  const std::uint32_t key =
      quarters << 8U | static_cast<unsigned>(shape) << 3U | static_cast<unsigned>(octant);
  if (std::exchange(lastKey_, key) == key && lastStamp_ != nullptr) return *lastStamp_;
  QImage& stamp = (*stamps_)[key];
  lastStamp_ = &stamp;
  if (stamp.isNull()) {
    const double pixels = quarters / 4.0;
    const QRectF extent =
        QTransform().rotate(45.0 * octant).scale(pixels, pixels).map(outlineOf(shape)).boundingRect();
    const QRect box = extent.toAlignedRect();
    stamp = newImage({(box.width() + kBatch - 1) / kBatch * kBatch, box.height()}, QImage::Format_Alpha8);
    stamp.fill(0);
    stamp.setOffset(box.topLeft());
    QPainter painter(&stamp);
    paintShape(painter, shape, -box.topLeft(), pixels, Qt::black, octant);
  }
  return stamp;
}

void Surface::mark(Shape shape, QPointF centre, double radius, const QColor& colour, int octant) {
  // A disc's radius is the user's to choose, and its stamp could fill the memory.
  constexpr double kLargestStamp = 256;
  if (pixels_ == nullptr || radius * ratio_ > kLargestStamp) {
    paintShape(painter_, shape, centre, radius, colour, octant);
    return;
  }
  const QImage& stamp = stampOf(shape, radius, octant);
  const uchar* const mask = stamp.constBits();
  const qsizetype maskStride = stamp.bytesPerLine();
  const QRect place((centre * ratio_).toPoint() + stamp.offset(), stamp.size());
  const QRect seen = place & QRect({0, 0}, size_);
  const QRgb rgba = colour.rgba();
  const auto opacity = static_cast<std::uint16_t>(qAlpha(rgba) + 1);
  for (int y = seen.top(); y <= seen.bottom(); ++y) {
    const uchar* coverage = mask + (y - place.top()) * maskStride + (seen.left() - place.left());
    QRgb* row = pixels_ + static_cast<std::ptrdiff_t>(y) * size_.width() + seen.left();
    int x = 0;
    for (; x + kBatch <= seen.width(); x += kBatch) blendBatch(row + x, rgba, coverage + x, opacity);
    for (; x < seen.width(); ++x) row[x] = blendPixel(row[x], rgba, ((coverage[x] + 1U) * opacity) >> 8U);
  }
}

void Surface::band(QPointF from, QPointF to, double radius, const QColor& colour) {
  const QRectF view = QRectF({0, 0}, QSizeF(size_) / ratio_).adjusted(-radius, -radius, radius, radius);
  if (!clipLine(from, to, view)) return;
  mark(Shape::Disc, from, radius, colour);
  if ((to - from).manhattanLength() > 1.5) mark(Shape::Disc, to, radius, colour);
  if ((to - from).manhattanLength() < radius) return;
  if (from.x() == to.x() || from.y() == to.y()) {
    const QPointF side = from.x() == to.x() ? QPointF(radius, 0) : QPointF(0, radius);
    painter_.fillRect(QRectF(from - side, to + side).normalized(), colour);
  } else {
    painter_.setPen(QPen(colour, 2 * radius, Qt::SolidLine, Qt::FlatCap));
    painter_.drawLine(from, to);
  }
}

void Surface::thread(QPointF from, QPointF to, double width, const QColor& colour) {
  if (pixels_ == nullptr) {
    painter_.setPen(QPen(colour, width, Qt::SolidLine, Qt::FlatCap));
    if (clipLine(from, to, QRectF({0, 0}, size_))) painter_.drawLine(from, to);
    return;
  }
  const int thickness = std::max(1, qRound(width * ratio_));
  const QPointF corner(thickness / 2.0 - 0.5, thickness / 2.0 - 0.5);
  if (thickness > std::min(size_.width(), size_.height())) return;
  from = from * ratio_ - corner;
  to = to * ratio_ - corner;
  if (!clipLine(from, to, QRectF(0, 0, size_.width() - thickness, size_.height() - thickness))) return;
  const QPointF delta = to - from;
  const bool flat = std::abs(delta.x()) > std::abs(delta.y());
  const int length = std::max(1, qRound(std::abs(flat ? delta.x() : delta.y())));
  const std::ptrdiff_t across = flat ? size_.width() : 1;
  const QRgb rgba = colour.rgba();
  const QPointF stride = delta / length;
  for (int i = 0; i < length; ++i, from += stride) {
    QRgb* pixel = pixels_ + static_cast<std::ptrdiff_t>(from.y()) * size_.width() +
                  static_cast<std::ptrdiff_t>(from.x());
    for (int j = 0; j < thickness; ++j)
      pixel[j * across] = blendPixel(pixel[j * across], rgba, qAlpha(rgba) + 1);
  }
}

}  // namespace antstick::ui
