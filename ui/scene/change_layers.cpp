#include "ui/scene/arrow.hpp"
#include "ui/scene/layers.hpp"

namespace antstick::ui {
namespace {

void paintOutline(Surface& surface, const Scene& scene, Region region, const QColor& colour, bool inForce) {
  const QRectF cells = scene.ground().areaOf(region);
  const double grow = std::max(0.0, 6 - std::min(cells.width(), cells.height()) / 2);
  const QRectF area =
      cells.adjusted(-grow, -grow, grow, grow) & QRectF({-9, -9}, scene.camera.viewport + QSizeF(18, 18));
  if (area.isEmpty()) return;
  QPainter& painter = surface.painter();
  painter.setPen(
      QPen(faded(colour, inForce ? 1 : 0.6), inForce ? 2 : 1.2, inForce ? Qt::SolidLine : Qt::DashLine));
  painter.setBrush(inForce ? QBrush(faded(colour, 0.22)) : QBrush());
  painter.drawRoundedRect(area, 2, 2);
}

void paintBlockade(Surface& surface, const Scene& scene, const Blockade& block) {
  const QColor& colour = scene.theme.event[EventKind::Barred];
  const bool inForce = block.isActiveAt(scene.snapshot.step);
  const Ground ground = scene.ground();
  QPointF middle;
  if (block.closesEdge) {
    const std::vector<Cell> edge = scene.history.map().edgeBetween(block.region.first, block.region.last);
    ground.forEachLine(ground.toScreen(edge.front()), edge, [&](QPointF from, QPointF to) {
      surface.band(from, to, scene.sized(1.2, 0.06), mixed(scene.theme.floor, colour, inForce ? 0.8 : 0.35));
    });
    middle = ground.toScreen(edge[(edge.size() - 1) / 2], edge[edge.size() / 2], 0.5);
  } else {
    paintOutline(surface, scene, block.region, colour, inForce);
    middle = ground.areaOf(block.region).center();
  }
  if (inForce && scene.isInView(middle))
    surface.mark(Shape::NoEntry, middle, scene.sized(block.closesEdge ? 6 : 4, 0.28), colour);
}

}  // namespace

void paintChanges(Surface& surface, const Scene& scene) {
  const Step now = scene.snapshot.step;
  const Per<EventKind, QColor>& colours = scene.theme.event;
  for (const Change& change : scene.history.run().changes()) {
    const auto outlineAgent = [&](AgentId agent, Step steps) {
      const Cell cell = scene.history.cellOf(agent, stepOf(change));
      paintOutline(surface, scene, {cell, cell}, colours[EventKind::Held],
                   now >= stepOf(change) && now - stepOf(change) < steps);
    };
    if (const auto* hold = std::get_if<Hold>(&change)) outlineAgent(hold->agent, hold->steps);
    if (const auto* flip = std::get_if<Flip>(&change)) outlineAgent(flip->agent, 1);
    if (const auto* block = std::get_if<Blockade>(&change)) paintBlockade(surface, scene, *block);
    if (const auto* task = std::get_if<UrgentTask>(&change)) {
      for (const Cell cell : {task->from, task->to})
        paintOutline(surface, scene, {cell, cell}, colours[EventKind::Reroute], false);
    }
    if (const auto* goal = std::get_if<PlaceGoal>(&change)) {
      paintOutline(surface, scene, {goal->to, goal->to}, colours[EventKind::Reroute], false);
      if (!goal->from || goal->taker) continue;
      const QPointF from = scene.ground().toScreen(*goal->from);
      const QPointF to = scene.ground().toScreen(goal->to);
      const QPointF way = unitOf(to - from) * scene.sized(7, 0.55);
      if (scene.isInView(from) || scene.isInView(to))
        paintArrow(surface.painter(), Arc::straight(from, to - way), 1.5,
                   faded(colours[EventKind::Reroute], 0.55));
    }
  }
}

void paintRipple(Surface& surface, const Scene& scene) {
  // Where nearly all are affected, a glow would single none out.
  constexpr std::size_t kMany = 150;
  const QColor glow =
      faded(scene.theme.event[EventKind::Held], scene.highlights.affected.size() > kMany ? 0.14 : 0.3);
  for (const AgentChange& change : scene.highlights.affected) {
    if (change.parting > scene.snapshot.step + (scene.progress > 0 ? 1 : 0)) continue;
    if (const QPointF place = scene.placeOf(change.agent); scene.isInView(place))
      surface.mark(Shape::Disc, place, scene.agentRadius() + scene.sized(3.5, 0.17), glow);
  }
}

}  // namespace antstick::ui
