#include "ui/scene/surface.hpp"

#include <bit>
#include <cmath>
#include <cstring>
#include <span>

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

/// `blendPixel` for a batch of pixels in one vector.
void blendBatch(QRgb* pixels, QRgb colour, const std::uint32_t* coverage, std::uint16_t opacity) {
  using Pixels = std::uint32_t __attribute__((vector_size(16)));
  using Halves = std::uint16_t __attribute__((vector_size(16)));
  Halves covered;
  std::memcpy(&covered, coverage, sizeof covered);
  const Halves part = covered * opacity >> 8;
  const Halves share = part + (part >> 7);
  const auto over = std::bit_cast<Halves>(Pixels{} + colour);
  Halves under;
  std::memcpy(&under, pixels, sizeof under);
  const Halves low = ((over & 0xFF) * share + (under & 0xFF) * (256 - share)) >> 8;
  const Halves high = ((over >> 8) * share + (under >> 8) * (256 - share)) & 0xFF00;
  const Pixels blended = std::bit_cast<Pixels>(low | high) | 0xFF000000U;
  std::memcpy(pixels, &blended, sizeof blended);
}

Stamp makeStamp(Shape shape, double radius, int octant) {
  const QTransform turn = QTransform().rotate(45.0 * octant).scale(radius, radius);
  Stamp stamp{turn.map(outlineOf(shape)).boundingRect().toAlignedRect(), {}};
  stamp.box.setWidth((stamp.box.width() + kBatch - 1) / kBatch * kBatch);
  QImage mask = newImage(stamp.box.size(), QImage::Format_Alpha8);
  mask.fill(0);
  QPainter painter(&mask);
  paintShape(painter, shape, -stamp.box.topLeft(), radius, Qt::black, octant);
  for (int y = 0; y < stamp.box.height(); ++y) {
    for (const uchar share : std::span(mask.constScanLine(y), stamp.box.width()))
      stamp.coverage.push_back(share * 0x10001U);
  }
  return stamp;
}

}  // namespace

Surface::Surface(QPainter& painter, QImage& image, StampCache& stamps)
    : painter_(painter),
      // constBits, because bits() could detach the image from its painter.
      pixels_(image.depth() == 32 ? reinterpret_cast<QRgb*>(const_cast<uchar*>(image.constBits())) : nullptr),
      stride_(image.bytesPerLine() / std::ptrdiff_t{sizeof(QRgb)}),
      size_(image.size()),
      ratio_(image.devicePixelRatio()),
      stamps_(&stamps) {
  constexpr std::size_t kMostStamps = 400;
  if (stamps.size() > kMostStamps) stamps.clear();
}

const Stamp& Surface::stampOf(Shape shape, double radius, int octant) {
  const auto quarters = static_cast<std::uint32_t>(qRound(radius * ratio_ * 4));
  const std::uint32_t key =
      quarters << 8U | static_cast<unsigned>(shape) << 3U | static_cast<unsigned>(octant);
  if (std::exchange(lastKey_, key) == key && lastStamp_ != nullptr) return *lastStamp_;
  auto entry = stamps_->find(key);
  if (entry == stamps_->end()) entry = stamps_->emplace(key, makeStamp(shape, quarters / 4.0, octant)).first;
  lastStamp_ = &entry->second;
  return *lastStamp_;
}

void Surface::mark(Shape shape, QPointF centre, double radius, const QColor& colour, int octant) {
  // A disc's radius is the user's to choose, and its stamp could fill the memory.
  constexpr double kLargestStamp = 100;
  if (pixels_ == nullptr || radius * ratio_ > kLargestStamp) {
    paintShape(painter_, shape, centre, radius, colour, octant);
    return;
  }
  const Stamp& stamp = stampOf(shape, radius, octant);
  const QRect place = stamp.box.translated((centre * ratio_).toPoint());
  const int left = std::max(0, place.left());
  const int width = std::min(size_.width(), place.right() + 1) - left;
  const int bottom = std::min(size_.height() - 1, place.bottom());
  const QRgb rgba = colour.rgba();
  const auto opacity = static_cast<std::uint16_t>(qAlpha(rgba) + 1);
  for (int y = std::max(0, place.top()); y <= bottom && width > 0; ++y) {
    const std::uint32_t* coverage = &stamp.coverage[(y - place.top()) * place.width() + left - place.left()];
    QRgb* row = pixels_ + y * stride_ + left;
    int x = 0;
    for (; x + kBatch <= width; x += kBatch) blendBatch(row + x, rgba, coverage + x, opacity);
    for (; x < width; ++x) row[x] = blendPixel(row[x], rgba, ((coverage[x] & 0xFFU) + 1) * opacity >> 8U);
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
  // From the middle of one pixel to that of another, so that no rounding skips one.
  const auto middle = [](QPointF point) {
    return QPointF(std::trunc(point.x()) + 0.5, std::trunc(point.y()) + 0.5);
  };
  from = middle(from);
  const QPointF delta = middle(to) - from;
  const bool flat = std::abs(delta.x()) > std::abs(delta.y());
  const int length = std::max(1, qRound(std::abs(flat ? delta.x() : delta.y())));
  const std::ptrdiff_t across = flat ? stride_ : 1;
  const QRgb rgba = colour.rgba();
  const QPointF stride = delta / length;
  for (int i = 0; i < length; ++i, from += stride) {
    QRgb* pixel =
        pixels_ + static_cast<std::ptrdiff_t>(from.y()) * stride_ + static_cast<std::ptrdiff_t>(from.x());
    for (int j = 0; j < thickness; ++j)
      pixel[j * across] = blendPixel(pixel[j * across], rgba, qAlpha(rgba) + 1);
  }
}

}  // namespace antstick::ui
