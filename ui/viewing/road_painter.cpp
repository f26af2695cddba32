#include "ui/viewing/road_painter.hpp"

#include <QPainter>

#include "ui/strings.hpp"
#include "ui/theme/images.hpp"
#include "ui/theme/shapes.hpp"

namespace antstick::ui {
namespace {

/// Thin, smoothed lines straight into an image. QPainter takes too long for tens of thousands.
class Hairlines {
 public:
  explicit Hairlines(QImage& image)
      : pixels_(reinterpret_cast<QRgb*>(image.bits())), width_(image.width()), height_(image.height()) {}

  void dot(QPointF point, QRgb colour) {
    if (isInside(point)) pixels_[static_cast<int>(point.y()) * width_ + static_cast<int>(point.x())] = colour;
  }

  void line(QPointF from, QPointF to, QRgb colour) {
    const QPointF way = to - from;
    const bool isFlat = std::abs(way.x()) > std::abs(way.y());
    const double length = std::abs(isFlat ? way.x() : way.y());
    if ((!isInside(from) && !isInside(to) && length < 8) ||
        length > 8.0 * static_cast<double>(width_ + height_))
      return;
    const int count = std::max(1, qRound(length));
    const QPointF stride = way / count;
    QPointF point = from - (isFlat ? QPointF(0, 0.5) : QPointF(0.5, 0));
    for (int index = 0; index < count; ++index, point += stride) {
      if (!isInside(point)) continue;
      const int x = static_cast<int>(point.x());
      const int y = static_cast<int>(point.y());
      const auto share = static_cast<unsigned>(256 * (isFlat ? point.y() - y : point.x() - x));
      QRgb* pixel = pixels_ + y * width_ + x;
      *pixel = blendPixel(*pixel, colour, 256 - share);
      pixel += isFlat ? width_ : 1;
      *pixel = blendPixel(*pixel, colour, share);
    }
  }

 private:
  bool isInside(QPointF point) const {
    return point.x() >= 0 && point.y() >= 0 && point.x() < static_cast<double>(width_ - 1) &&
           point.y() < static_cast<double>(height_ - 1);
  }

  QRgb* pixels_;
  std::ptrdiff_t width_;
  std::ptrdiff_t height_;
};

class RoadPainter {
 public:
  RoadPainter(const Roadmap& roadmap, const Camera& camera, std::span<const QRgb> colours, const Theme& theme)
      : roadmap_(roadmap),
        network_(roadmap.network()),
        camera_(camera),
        colours_(colours),
        theme_(theme),
        plain_(roadColour(theme).rgb()) {
    const QRectF view = camera.visibleArea().adjusted(-1, -1, 1, 1);
    for (int index = 0; index < countOf(network_.edges); ++index) {
      const Network::Edge& edge = network_.edges[index];
      QRectF box = boxAround(roadmap.positionOf(edge.from)) | boxAround(roadmap.positionOf(edge.to));
      for (const Position bend : edge.bends)
        box |= boxAround(roadmap.frame().onMap(bend, network_.vertices[edge.from].level));
      if (!box.intersects(view)) continue;
      edges_.push_back(index);
      moves_ += roadmap.stepsOf(index);
    }
    // Where many edges meet, wide ones would run together.
    const double edgesPerVertex = 1.0 * countOf(network_.edges) / std::max(1, roadmap.vertexCount());
    width_ = std::max(countOf(network_.edges) <= kFew && edgesPerVertex <= 1.9 ? 3.5 : 1.0,
                      camera.scale * (edgesPerVertex > 4     ? 0.07
                                      : edgesPerVertex > 1.9 ? 0.22
                                                             : 0.4));
  }

  void paint(QPainter& painter) const {
    const bool isVector = painter.device()->devType() != QInternal::Image;
    if (countOf(edges_) > (isVector ? 20'000 : 1500) || moves_ > (isVector ? 200'000 : 20'000)) {
      paintRoughly(painter, isVector ? 2 : std::abs(painter.deviceTransform().m11()));
    } else {
      paintFloor(painter);
      for (const int edge : edges_) paintEdge(painter, edge);
      for (const int edge : edges_) paintTints(painter, edge);
    }
    painter.setRenderHint(QPainter::Antialiasing);
    constexpr int kMostWithArrows = 4000;
    if (countOf(edges_) <= kMostWithArrows ||
        (camera_.scale >= 6 && network_.edges.size() < 4 * network_.vertices.size())) {
      for (const int edge : edges_) paintMarks(painter, edge);
    }
    paintVertices(painter);
  }

 private:
  /// So few edges and vertices are drawn boldly, however short the steps are.
  static constexpr int kFew = 120;

  static QRectF boxAround(Position position) { return {position.x - 0.5, position.y - 0.5, 1, 1}; }
  QPointF pixelOf(Position position) const { return camera_.toScreen(QPointF(position.x, position.y)); }
  QPointF pixelOn(int edge, double along) const {
    return pixelOf(roadmap_.positionOn(edge, along / roadmap_.stepsOf(edge)));
  }
  QRectF view() const { return {{0, 0}, camera_.viewport}; }
  QColor strong() const { return mixed(theme_.floor, theme_.muted, 0.72); }
  /// For lines too thin to show in the colour of a road.
  QColor hairline() const { return mixed(theme_.floor, theme_.muted, 0.42); }

  void paintFloor(QPainter& painter) const {
    const Frame& frame = roadmap_.frame();
    painter.fillRect(view(), theme_.canvas);
    const double gap = frame.levels > 1 ? 2 : 0;
    for (int level = 0; level < frame.levels; ++level) {
      const QRectF area(pixelOf(frame.cornerOf(level)),
                        QSizeF(frame.levelSize.x, frame.levelSize.y) * camera_.scale);
      painter.fillRect(area.adjusted(gap, gap, -gap, -gap) & view(), theme_.floor);
    }
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(strong(), std::clamp(camera_.scale * 0.16, 1.2, 8.0), Qt::SolidLine, Qt::SquareCap));
    for (const Network::Wall& wall : network_.walls)
      painter.drawLine(pixelOf(frame.onMap(wall.from, wall.level)),
                       pixelOf(frame.onMap(wall.to, wall.level)));
  }

  void paintRoughly(QPainter& target, double ratio) const {
    QImage image = newImage((camera_.viewport * ratio).toSize().expandedTo({1, 1}));
    image.setDevicePixelRatio(ratio);
    {
      QPainter painter(&image);
      paintFloor(painter);
    }
    Hairlines lines(image);
    const bool arePoints = camera_.scale * ratio < 1.3;
    const QRgb thin = (arePoints ? QColor(plain_) : hairline()).rgb();
    const auto forEachMove = [&](auto draw) {
      for (const int edge : edges_) {
        for (int along = 0, steps = roadmap_.stepsOf(edge); along < steps; ++along)
          draw(roadmap_.placeOn(edge, along), roadmap_.placeOn(edge, along + 1));
      }
    };
    const auto pixelAt = [&](int place) { return pixelOf(roadmap_.positionOf(place)) * ratio; };
    forEachMove([&](int from, int to) {
      const QPointF first = pixelAt(from);
      const QPointF last = pixelAt(to);
      arePoints && (last - first).manhattanLength() < 2 ? lines.dot(first, thin)
                                                        : lines.line(first, last, thin);
    });
    // Tints go on last, so that no plain edge covers them.
    forEachMove([&](int from, int to) {
      for (const int place : {from, to}) {
        if (colours_[place] != plain_)
          lines.line(pixelAt(place), (pixelAt(from) + pixelAt(to)) / 2, colours_[place]);
      }
    });
    target.drawImage(view(), image);
  }

  void paintEdge(QPainter& painter, int edge) const {
    QPolygonF curve;
    for (const Position position : roadmap_.curveOf(edge)) curve.append(pixelOf(position));
    if (network_.isLift(network_.edges[edge])) {
      painter.setPen(QPen(faded(theme_.accent, 0.4), 1.5, Qt::DashLine));
    } else {
      painter.setPen(
          QPen(width_ < 2 ? hairline() : QColor(plain_), width_, Qt::SolidLine, Qt::FlatCap, Qt::RoundJoin));
    }
    painter.drawPolyline(curve);
  }

  /// Each place has the half move to either side.
  void paintTints(QPainter& painter, int edge) const {
    const int steps = roadmap_.stepsOf(edge);
    for (int along = 0; along <= steps; ++along) {
      const QRgb colour = colours_[roadmap_.placeOn(edge, along)];
      // From a vertex, only into an edge that is tinted too.
      const bool isEnd = along == 0 || along == steps;
      if (colour == plain_ ||
          (isEnd && colours_[roadmap_.placeOn(edge, along == 0 ? 1 : steps - 1)] == plain_))
        continue;
      QPolygonF piece;
      for (int quarter = along == 0 ? 0 : -2; quarter <= (along == steps ? 0 : 2); ++quarter)
        piece.append(pixelOn(edge, along + quarter * 0.26));
      painter.setPen(
          QPen(QColor(colour), std::max(3.5, width_ * 1.35), Qt::SolidLine, Qt::FlatCap, Qt::RoundJoin));
      painter.drawPolyline(piece);
    }
  }

  /// A dot on each place, and arrows between them.
  void paintMarks(QPainter& painter, int edge) const {
    const int steps = roadmap_.stepsOf(edge);
    painter.setPen(Qt::NoPen);
    painter.setBrush(theme_.floor);
    for (int along = 1; along < steps && width_ >= 6; ++along) {
      const QPointF place = pixelOf(roadmap_.positionOf(roadmap_.placeOn(edge, along)));
      if (view().contains(place)) painter.drawEllipse(place, width_ * 0.16, width_ * 0.16);
    }
    const Network::Way way = network_.edges[edge].way;
    const double pixels = QLineF(pixelOn(edge, 0), pixelOn(edge, steps)).length();
    if (way == Network::Way::Both || pixels < 12) return;
    const double size = std::clamp(width_ * 0.36, 3.0, 14.0);
    const int count = std::clamp(static_cast<int>(pixels / std::max(70.0, 3 * camera_.scale)), 1, steps);
    for (int arrow = 0; arrow < count; ++arrow) {
      const double along = std::min(steps - 1.0, std::floor((arrow + 0.5) * steps / count)) + 0.5;
      const QPointF middle = pixelOn(edge, along);
      const QLineF tangent(pixelOn(edge, along - 0.1), pixelOn(edge, along + 0.1));
      if (tangent.length() == 0 || !view().contains(middle)) continue;
      paintChevron(painter, middle,
                   QPointF(tangent.dx(), tangent.dy()) * (way == Network::Way::Forwards ? size : -size) /
                       tangent.length(),
                   theme_.muted);
    }
  }

  void paintVertices(QPainter& painter) const {
    constexpr int kMostDrawn = 3000;
    std::vector<int> shown;
    for (int vertex = 0; vertex < roadmap_.vertexCount() && countOf(shown) <= kMostDrawn; ++vertex) {
      if (view().adjusted(-40, -40, 40, 40).contains(pixelOf(roadmap_.positionOf(vertex))))
        shown.push_back(vertex);
    }
    if (countOf(shown) > kMostDrawn || (camera_.scale < 2.5 && countOf(shown) > kMostDrawn / 10)) return;
    const double radius = std::max(roadmap_.vertexCount() <= kFew ? 3.0
                                   : camera_.scale < 2.5          ? 1.0
                                                                  : 1.8,
                                   camera_.scale * 0.26);
    for (const int vertex : shown) {
      const bool isStation = network_.vertices[vertex].role != Network::Role::Plain;
      painter.setPen(
          QPen(isStation ? theme_.muted : hairline(), std::max(1.0, radius * (isStation ? 0.26 : 0.2))));
      painter.setBrush(colours_[vertex] != plain_ ? QColor(colours_[vertex])
                       : isStation                ? QColor(plain_)
                                                  : theme_.floor);
      painter.drawEllipse(pixelOf(roadmap_.positionOf(vertex)), radius, radius);
    }
    paintRoadNames(painter, roadmap_, camera_, shown, theme_);
  }

  const Roadmap& roadmap_;
  const Network& network_;
  const Camera& camera_;
  std::span<const QRgb> colours_;
  const Theme& theme_;
  QRgb plain_;
  /// Those in view.
  std::vector<int> edges_;
  int moves_ = 0;
  double width_ = 1;
};

}  // namespace

QColor roadColour(const Theme& theme) { return mixed(theme.floor, theme.muted, 0.24); }

void paintRoadmap(QPainter& painter, const Roadmap& roadmap, const Camera& camera,
                  std::span<const QRgb> colours, const Theme& theme) {
  painter.save();
  RoadPainter(roadmap, camera, colours, theme).paint(painter);
  painter.restore();
}

}  // namespace antstick::ui
