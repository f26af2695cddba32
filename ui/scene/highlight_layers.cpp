#include <set>

#include "solver/model/roadmap.hpp"
#include "ui/scene/layers.hpp"

namespace antstick::ui {

void paintStretch(Surface& surface, const Scene& scene) {
  const Stretch& stretch = scene.highlights.stretch;
  if (stretch.empty()) return;
  const QColor colour = mixed(scene.theme.floor, scene.theme.accent, 0.24);
  const double radius = scene.sized(2.5, 0.2);
  const QPointF start = scene.ground().toScreen(stretch.front());
  scene.ground().forEachLine(
      start, stretch,
      [&](QPointF from, QPointF to) {  // From afar the corners are too many, and too close to show.
        scene.camera.scale < radius ? surface.thread(from, to, 2 * radius, colour)
                                    : surface.band(from, to, radius, colour);
      });
  if (scene.isInView(start)) surface.mark(Shape::Disc, start, radius + scene.sized(4, 0.2), colour);
}

void paintCriticalPath(Surface& surface, const Scene& scene) {
  const History& history = scene.history;
  const std::vector<Leg>& legs = scene.highlights.criticalPath;
  const double width = std::clamp(scene.camera.scale / 7, 2.5, 6.0);
  const auto placeAt = [&](AgentId agent, Step step) {
    return scene.ground().toScreen(history.cellOf(agent, step));
  };
  QPointF end = placeAt(legs.front().agent, 0);
  for (const Leg& leg : legs) {
    for (Step step = leg.from; step <= (leg.what == Activity::Moving ? leg.to : leg.from); ++step) {
      const QPointF from = std::exchange(end, placeAt(leg.agent, step));
      if (from != end) surface.band(from, end, width / 2, scene.theme.text);
    }
  }
  const auto mark = [&](Shape shape, QPointF place, double radius, const QColor& colour) {
    if (!scene.isInView(place)) return;
    surface.mark(shape, place, radius + 1.2, scene.theme.floor);
    surface.mark(shape, place, radius, colour);
  };
  mark(Shape::Disc, placeAt(legs.front().agent, 0), scene.sized(4, 0.2), scene.theme.text);
  mark(Shape::Square, end, scene.sized(5, 0.22), scene.theme.text);
  for (std::size_t index = 0; index < legs.size(); ++index) {
    const Leg& leg = legs[index];
    const QPointF place = placeAt(leg.agent, leg.from);
    // The longer the stop, the larger its mark.
    if (isStalled(leg.what))
      mark(Shape::Disc, place, scene.sized(2.5, 0.14) * std::min(2.2, std::cbrt(leg.to - leg.from)),
           scene.theme.activity[leg.what]);
    if (index == 0 || legs[index - 1].agent == leg.agent) continue;
    const EventKind kind = history.event(history.eventsOf(leg.agent, leg.from).front()).kind;
    mark(shapeOf(kind), place, scene.sized(3.5, 0.16), scene.theme.event[kind]);
  }
}

void paintDoorway(Surface& surface, const Scene& scene) {
  const std::vector<Strait>& doorway = scene.highlights.doorway;
  const auto markAll = [&](Shape shape, const QColor& colour, auto radiusOf) {
    for (const Strait strait : doorway) {
      if (const QPointF place = scene.ground().toScreen(strait.cell); scene.isInView(place))
        surface.mark(shape, place, radiusOf(std::sqrt(1.0 * strait.agents / doorway.front().agents)), colour);
    }
  };
  markAll(Shape::Disc, faded(scene.theme.danger, 0.3),
          [&](double share) { return scene.sized(6, 0.6) + 12 * share; });
  markAll(Shape::Frame, scene.theme.danger, [&](double) { return scene.sized(4, 0.56); });
}

void paintMarked(Surface& surface, const Map& map, const Camera& camera, const Theme& theme,
                 const Highlights& highlights) {
  const std::vector<Cell>& cells = highlights.marked;
  const Ground ground(map, camera);
  // From afar a cell is too small to be found.
  const double grow = std::max(0.0, (cells.size() > 8 ? 2.5 : 7) - camera.scale / 2) + 0.25;
  QPainterPath outline;
  outline.setFillRule(Qt::WindingFill);
  QPainterPath edges;
  for (const Cell cell : cells) {
    if (!camera.sees(ground.toScreen(cell))) continue;
    if (!map.isRoadmap() || map.isStop(cell)) {
      outline.addRect(ground.areaOf(cell).adjusted(-grow, -grow, grow, grow));
      continue;
    }
    for (const Roadmap::Link link : map.roadmap()->linksOf(map.indexOf(cell))) {
      edges.moveTo(ground.toScreen(cell));
      edges.lineTo(ground.toScreen(map.placeAt(link.place)));
    }
  }
  if (outline.isEmpty() && edges.isEmpty()) return;
  QPainter& painter = surface.painter();
  painter.strokePath(edges, QPen(faded(markColour(theme), 0.4), std::max(5.0, camera.scale * 0.5),
                                 Qt::SolidLine, Qt::RoundCap));
  painter.setPen(QPen(markColour(theme), std::clamp(camera.scale / 6, 1.2, 2.5)));
  painter.setBrush(faded(markColour(theme), 0.15));
  painter.drawPath(outline.simplified());
  if (!highlights.markedWay) return;
  for (const Cell cell : cells) {
    const QPointF middle = ground.toScreen(cell);
    paintChevron(painter, middle, (ground.toScreen(aheadOf(cell, *highlights.markedWay)) - middle) * 0.25,
                 markColour(theme));
  }
}

void paintProof(Surface& surface, const Scene& scene, const Proof& proof) {
  const Instance& instance = scene.history.run().instance;
  const Theme& theme = scene.theme;
  const std::set<Cell> within(proof.goals.begin(), proof.goals.end());
  const auto mark = [&](Shape shape, Cell cell, double radius, const QColor& colour) {
    if (scene.isInView(scene.ground().toScreen(cell)))
      surface.mark(shape, scene.ground().toScreen(cell), radius, colour);
  };
  const bool closeBy = scene.camera.scale >= Scene::kNumberScale;
  for (int goal = 0; goal < instance.goalCount(); ++goal) {
    if (instance.rules().labelled && goal != proof.agents.front()) continue;
    const Cell cell = instance.goals[goal];
    const double radius = scene.sized(instance.rules().labelled ? 7 : 2.6, 0.45);
    within.contains(cell) ? mark(closeBy ? Shape::Frame : Shape::Goal, cell, radius, theme.goal)
                          : mark(Shape::Square, cell, radius, faded(theme.danger, 0.8));
  }
  for (AgentId agent = 0; agent < instance.agentCount(); ++agent) {
    const bool marked = std::ranges::binary_search(proof.agents, agent);
    mark(Shape::Disc, instance.starts[agent], scene.agentRadius() * (marked ? 1 : 0.66),
         marked ? theme.accent : faded(theme.activity[Activity::Done], 0.6));
    if (marked && proof.agents.size() <= 10)
      mark(Shape::Ring, instance.starts[agent], std::max(8.0, scene.agentRadius() * 1.3), theme.text);
  }
  if (!setNumberFont(surface.painter(), scene, instance.agentCount())) return;
  const QFontMetricsF metrics(surface.painter().font());
  for (const AgentId agent : proof.agents) {
    if (const QPointF place = scene.ground().toScreen(instance.starts[agent]); scene.isInView(place))
      paintNumber(surface.painter(), metrics, place, agent, theme.onAccent);
  }
}

}  // namespace antstick::ui
