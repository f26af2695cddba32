#include "ui/scene/layers.hpp"

namespace antstick::ui {
namespace {

/// The heading that the plan states. Else the way that it wants to go, so two that are about to swap face
/// each other.
std::optional<int> facingOf(const Scene& scene, AgentId agent) {
  if (scene.camera.scale < Scene::kHeadingScale) return std::nullopt;
  if (const auto heading =
          scene.history.headingOf(agent, scene.snapshot.step + (scene.progress > 0.5 ? 1 : 0)))
    return 2 * static_cast<int>(*heading);
  const AgentState& state = scene.snapshot.agents[agent];
  if (!scene.isDetailed() || isStalled(state.activity) || scene.decision) return std::nullopt;
  const auto ahead = scene.history.ahead(scene.carryOf(agent), scene.snapshot.step);
  const Cell facing = ahead.empty() ? (scene.progress > 0 ? state.next : state.cell) : ahead.front();
  return facing == state.cell ? std::nullopt : std::optional(scene.ground().octantOf(state.cell, facing));
}

/// Agents that are too small for their numbers wear them on a tag, once a few are selected.
void paintNumbersOfSelected(QPainter& painter, const Scene& scene) {
  constexpr int kMost = 12;
  if (countOf(scene.focus.agents) > kMost) return;
  std::vector<QRectF> taken;
  for (const AgentId agent : scene.focus.agents) {
    const QPointF place = scene.placeOf(agent);
    if (!scene.isInView(place) || scene.history.isGone(agent, scene.snapshot.step)) continue;
    const QString number = QString::number(agent);
    QRectF tag = tagAround(place + QPointF(0, 18), number, 14);
    if (std::ranges::any_of(taken, [&](const QRectF& other) { return other.intersects(tag); }))
      tag.moveCenter(place - QPointF(0, 18));
    taken.push_back(tag);
    paintTag(painter, tag, number, scene.theme.text);
  }
}

}  // namespace

QColor overFloor(const Scene& scene, const QColor& colour) {
  return !scene.hasHeatMap() || scene.camera.scale >= 6 ? colour : faded(colour, 0.22 * colour.alphaF());
}

bool setNumberFont(QPainter& painter, const Scene& scene, int agents) {
  const qsizetype digits = QString::number(agents - 1).size();
  const int pixels = qRound(scene.agentRadius() * (digits <= 2 ? 1.05 : 2.75 / static_cast<double>(digits)));
  if ((scene.camera.scale < Scene::kNumberScale && !scene.hasFewTours() && !scene.hasFewOnRoads()) ||
      pixels < 7)
    return false;
  setTypeSize(painter, pixels, QFont::DemiBold);
  return true;
}

void paintNumber(QPainter& painter, const QFontMetricsF& metrics, QPointF place, AgentId agent,
                 const QColor& ink) {
  const QString number = QString::number(agent);
  painter.setPen(ink);
  painter.drawText(place + QPointF(-metrics.horizontalAdvance(number), metrics.capHeight()) / 2, number);
}

QRectF tagAround(QPointF centre, const QString& text, double height) {
  QRectF box(0, 0, height * (0.4 + 0.46 * static_cast<double>(text.size())), height);
  box.moveCenter(centre);
  return box;
}

void paintTag(QPainter& painter, const QRectF& box, const QString& text, const QColor& colour) {
  setTypeSize(painter, qRound(box.height() * 0.75), QFont::DemiBold);
  painter.setPen(Qt::NoPen);
  painter.setBrush(colour);
  painter.drawRoundedRect(box, 3, 3);
  painter.setPen(inkOn(colour));
  painter.drawText(box, Qt::AlignCenter | Qt::TextDontClip, text);
}

void paintAgents(Surface& surface, const Scene& scene) {
  const double radius = scene.agentRadius();
  // From afar, those that are done lie small and pale under those that are not.
  const auto recedes = [&](const AgentState& state) {
    return scene.camera.scale < Scene::kNumberScale && state.activity == Activity::Done &&
           !scene.hasFewTours() && !scene.hasFewOnRoads();
  };
  for (const bool receding : {true, false}) {
    for (AgentId agent = 0; agent < countOf(scene.snapshot.agents); ++agent) {
      const AgentState& state = scene.snapshot.agents[agent];
      if (recedes(state) != receding) continue;
      const QPointF place = scene.placeOf(agent);
      if (!scene.isInView(place) || scene.history.isGone(agent, scene.snapshot.step)) continue;
      const QColor colour =
          overFloor(scene, receding ? faded(scene.colourOf(agent), 0.5) : scene.colourOf(agent));
      surface.mark(state.loads > 0 ? Shape::Square : Shape::Disc, place,
                   radius * (receding          ? 0.66
                             : state.loads > 0 ? 1.1
                                               : 1),
                   colour);
      if (const auto octant = receding ? std::nullopt : facingOf(scene, agent))
        surface.mark(Shape::Heading, place, std::max(3.0, radius), colour, *octant);
    }
  }
}

void paintAgentNumbers(Surface& surface, const Scene& scene) {
  if (!setNumberFont(surface.painter(), scene, scene.history.agentCount())) {
    paintNumbersOfSelected(surface.painter(), scene);
    return;
  }
  const QFontMetricsF metrics(surface.painter().font());
  for (AgentId agent = 0; agent < countOf(scene.snapshot.agents); ++agent) {
    const QPointF place = scene.placeOf(agent);
    if (scene.isInView(place) && !scene.history.isGone(agent, scene.snapshot.step))
      paintNumber(surface.painter(), metrics, place, agent, inkOn(scene.colourOf(agent)));
  }
}

void paintSelection(Surface& surface, const Scene& scene) {
  for (const AgentId agent : scene.focus.agents) {
    const QPointF place = scene.placeOf(agent);
    if (scene.isInView(place))
      surface.mark(Shape::Ring, place,
                   std::max(8.0, scene.agentRadius() * (scene.history.headingOf(agent, 0) ? 1.68 : 1.3)),
                   scene.theme.text);
  }
  const std::optional<Cell> far = scene.focus.farCell;
  for (const auto& region : {scene.focus.region, far ? std::optional(Region{*far, *far}) : std::nullopt}) {
    if (!region) continue;
    const QRectF area = scene.ground().areaOf(*region);
    const double grow = std::max(0.0, 5 - std::min(area.width(), area.height()) / 2);
    QPainter& painter = surface.painter();
    painter.setPen(QPen(scene.theme.text, 2));
    painter.setBrush(faded(scene.theme.accent, 0.08));
    painter.drawRoundedRect(
        area.adjusted(-grow, -grow, grow, grow) & QRectF({-9, -9}, scene.camera.viewport + QSizeF(18, 18)), 2,
        2);
  }
}

}  // namespace antstick::ui
