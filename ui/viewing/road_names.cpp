#include <numbers>

#include <QPainter>

#include "ui/strings.hpp"
#include "ui/viewing/road_painter.hpp"

namespace antstick::ui {
namespace {

/// The middle of the widest gap between a vertex's edges.
QPointF freeSideOf(const Roadmap& roadmap, int vertex) {
  const Position centre = roadmap.positionOf(vertex);
  std::vector<double> angles;
  for (const Roadmap::Link link : roadmap.linksOf(vertex)) {
    const Position position = roadmap.positionOf(link.place);
    angles.push_back(std::atan2(position.y - centre.y, position.x - centre.x));
  }
  if (angles.empty()) return {0, 1};
  std::ranges::sort(angles);
  angles.push_back(angles.front() + 2 * std::numbers::pi);
  std::size_t widest = 1;
  for (std::size_t i = 2; i < angles.size(); ++i) {
    if (angles[i] - angles[i - 1] > angles[widest] - angles[widest - 1] + 0.01) widest = i;
  }
  const double middle = (angles[widest - 1] + angles[widest]) / 2;
  return {std::cos(middle), std::sin(middle)};
}

}  // namespace

void paintRoadNames(QPainter& painter, const Roadmap& roadmap, const Camera& camera,
                    std::vector<int> vertices, const Theme& theme) {
  constexpr double kLeastSide = 240;
  constexpr double kPixelsPerName = 9000;
  if (std::max(camera.viewport.width(), camera.viewport.height()) < kLeastSide) return;
  const Network& network = roadmap.network();
  const auto pixelOf = [&](Position position) { return camera.toScreen(QPointF(position.x, position.y)); };
  QFont font = painter.font();
  font.setPixelSize(14);
  font.setWeight(QFont::DemiBold);
  painter.setFont(font);
  painter.setPen(theme.muted);
  for (int level = 0; level < countOf(network.levels); ++level)
    painter.drawText(pixelOf(roadmap.frame().cornerOf(level)) + QPointF(10, 20), qt(network.levels[level]));

  const double room = std::max(6.0, camera.scale * 0.5);
  std::vector<QRectF> taken;
  taken.reserve(2 * vertices.size());
  for (const int vertex : vertices)
    taken.push_back(QRectF(-0.8 * room, -0.8 * room, 1.6 * room, 1.6 * room)
                        .translated(pixelOf(roadmap.positionOf(vertex))));
  // A crowd of names would hide the map.
  const auto isPlain = [&](int vertex) { return network.vertices[vertex].role == Network::Role::Plain; };
  const auto fit = [&](double share) {
    return countOf(vertices) * kPixelsPerName * share <= camera.viewport.width() * camera.viewport.height();
  };
  const auto stations =
      std::ranges::stable_partition(vertices, std::not_fn(isPlain)).begin() - vertices.begin();
  if (!fit(stations > 0 ? 2 : 1)) vertices.resize(stations);
  if (!fit(1)) return;

  font.setPixelSize(qRound(std::clamp(camera.scale * 0.3, 10.0, 15.0)));
  font.setWeight(QFont::Normal);
  painter.setFont(font);
  const QFontMetricsF metrics(font);
  for (const int vertex : vertices) {
    const QString name = metrics.elidedText(qt(network.vertices[vertex].name), Qt::ElideMiddle, 150);
    QRectF box(0, 0, metrics.horizontalAdvance(name) + 2, metrics.height());
    const QPointF best = freeSideOf(roadmap, vertex);
    for (const QPointF side : {best, QPointF(0, 1), QPointF(0, -1), -best}) {
      const QPointF corner = side / std::max(std::abs(side.x()), std::abs(side.y()));
      box.moveCenter(pixelOf(roadmap.positionOf(vertex)) +
                     QPointF(corner.x() * (room + box.width() / 2), corner.y() * (room + box.height() / 2)));
      if (!QRectF({0, 0}, camera.viewport).contains(box) ||
          std::ranges::any_of(taken, [&](const QRectF& other) { return other.intersects(box); }))
        continue;
      taken.push_back(box);
      // Walls would run through it.
      if (!network.walls.empty()) painter.fillRect(box, faded(theme.floor, 0.85));
      painter.setPen(isPlain(vertex) ? theme.muted : theme.text);
      painter.drawText(box, Qt::AlignCenter | Qt::TextDontClip, name);
      break;
    }
  }
}

}  // namespace antstick::ui
