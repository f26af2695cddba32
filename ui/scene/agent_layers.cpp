#include "ui/scene/agent_layers.hpp"

namespace antstick::ui {
namespace {

/// From afar the marks would cover a heat map, so they step back.
QColor overFloor(const Scene& scene, const QColor& colour) {
  return scene.look.overlay == Overlay::None || scene.camera.scale >= 6 ? colour : faded(colour, 0.22);
}

}  // namespace

bool setNumberFont(QPainter& painter, const Scene& scene, int agents) {
  const qsizetype digits = QString::number(agents - 1).size();
  const int pixels = qRound(scene.agentRadius() * (digits <= 2 ? 1.05 : 2.75 / static_cast<double>(digits)));
  if (scene.camera.scale < Scene::kNumberScale || pixels < 7) return false;
  QFont font = painter.font();
  font.setWeight(QFont::DemiBold);
  font.setPixelSize(pixels);
  painter.setFont(font);
  return true;
}

void paintNumber(QPainter& painter, const QFontMetricsF& metrics, QPointF place, AgentId agent,
                 const QColor& ink) {
  const QString number = QString::number(agent);
  painter.setPen(ink);
  painter.drawText(place + QPointF(-metrics.horizontalAdvance(number), metrics.capHeight()) / 2, number);
}

void paintGoals(Surface& surface, const Scene& scene) {
  const double radius = scene.sized(2.2, 0.3);
  const bool byRoute = scene.look.colouring == Colouring::Route;
  for (const OpenGoal& goal : scene.snapshot.goals) {
    const QPointF place = scene.camera.toScreen(goal.cell);
    if (!scene.isInView(place)) continue;
    const QColor colour = byRoute ? scene.theme.identity(goal.route) : scene.theme.goal;
    surface.mark(Shape::Goal, place, goal.queued ? radius * 0.65 : radius,
                 goal.queued ? faded(colour, 0.45) : overFloor(scene, colour));
  }
  for (const MovingObstacle& obstacle : scene.history.run().instance.obstacles) {
    const auto cell = obstacle.at(scene.snapshot.step);
    if (!cell) continue;
    const QPointF place =
        scene.camera.toScreen(middleOf(*cell) * (1 - scene.progress) +
                              middleOf(*obstacle.at(scene.snapshot.step + 1)) * scene.progress);
    if (scene.isInView(place)) surface.mark(Shape::Square, place, scene.sized(2.5, 0.52), scene.theme.muted);
  }
}

void paintAgents(Surface& surface, const Scene& scene) {
  const double radius = scene.agentRadius();
  std::vector<AgentId> numbered;
  for (AgentId agent = 0; agent < countOf(scene.snapshot.agents); ++agent) {
    const QPointF place = scene.placeOf(agent);
    if (!scene.isInView(place) || scene.history.isGone(agent, scene.snapshot.step)) continue;
    const QColor colour = scene.colourOf(agent);
    surface.mark(Shape::Disc, place, radius, overFloor(scene, colour));
    const auto heading = scene.history.headingOf(agent, scene.snapshot.step + (scene.progress > 0.5 ? 1 : 0));
    if (heading && scene.camera.scale >= Scene::kHeadingScale)
      surface.mark(Shape::Heading, place, std::max(3.0, radius), overFloor(scene, colour),
                   2 * static_cast<int>(*heading));
    if (!scene.isDetailed()) continue;
    // At rest an agent faces the way it wants to go, so two that are about to swap face each other.
    const AgentState& state = scene.snapshot.agents[agent];
    const auto ahead = scene.history.ahead(scene.carryOf(agent), scene.snapshot.step);
    const Cell facing = ahead.empty() ? (scene.progress > 0 ? state.next : state.cell) : ahead.front();
    if (!heading && facing != state.cell && !isStalled(state.activity) && !scene.decision) {
      surface.mark(Shape::Heading, place, radius, colour, octantOf(state.cell, facing));
    }
    if (scene.camera.scale >= Scene::kNumberScale) numbered.push_back(agent);
  }
  if (numbered.empty() || !setNumberFont(surface.painter(), scene, scene.history.agentCount())) return;
  const QFontMetricsF metrics(surface.painter().font());
  for (const AgentId agent : numbered)
    paintNumber(surface.painter(), metrics, scene.placeOf(agent), agent, inkOn(scene.colourOf(agent)));
}

void paintSelection(Surface& surface, const Scene& scene) {
  for (const AgentId agent : scene.focus.agents) {
    const QPointF place = scene.placeOf(agent);
    if (scene.isInView(place))
      surface.mark(Shape::Ring, place, std::max(8.0, scene.agentRadius() * 1.3), scene.theme.text);
  }
  if (const auto region = scene.focus.region) {
    const QRectF area =
        scene.camera.toScreen(QRectF(region->first.x, region->first.y, region->width(), region->height()));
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
