#include <map>

#include "ui/scene/layers.hpp"

namespace antstick::ui {

void paintBeliefs(Surface& surface, const Scene& scene) {
  const std::optional<int> range = scene.history.run().range();
  if (!range || scene.focus.agents.empty()) return;
  const AgentId agent = scene.focus.agents.front();
  const std::vector<Cell> claimed = scene.history.hearing().claimsHeardBy(agent, scene.snapshot.step);
  for (const Cell goal : scene.history.run().instance.goals) {
    const QPointF place = scene.ground().toScreen(goal) - QPointF(0.36, 0.36) * scene.camera.scale;
    const bool isClaimed = std::ranges::binary_search(claimed, goal);
    // From afar, a mark on every goal would drown the agents.
    if (!scene.isInView(place) || (!isClaimed && !scene.isDetailed())) continue;
    surface.mark(Shape::Disc, place, scene.sized(4, 0.21),
                 isClaimed ? claimColour(scene.theme) : scene.theme.goal);
    surface.mark(isClaimed ? Shape::Cross : Shape::Tick, place, scene.sized(2.2, 0.115), scene.theme.floor);
  }
  if (scene.history.map().isRoadmap()) return;
  const double reach = (*range + 0.5) * scene.camera.scale;
  QPainter& painter = surface.painter();
  painter.setPen(QPen(scene.theme.accent, 1.5, Qt::DashLine));
  painter.setBrush(Qt::NoBrush);
  painter.drawRect(QRectF(-reach, -reach, 2 * reach, 2 * reach).translated(scene.placeOf(agent)) &
                   scene.ground().bounds() & QRectF({0, 0}, scene.camera.viewport).adjusted(-5, -5, 5, 5));
}

QColor groupColour(const Theme& theme) { return mixed(theme.floor, theme.accent, 0.25); }

void paintHearing(Surface& surface, const Scene& scene) {
  if (!scene.history.run().range()) return;
  const auto goalOf = [&](AgentId agent) {
    return scene.history.run().routes[scene.carryOf(agent).route].cells.back();
  };
  std::map<Cell, int> claimed;
  for (AgentId agent = 0; agent < scene.history.agentCount(); ++agent) ++claimed[goalOf(agent)];
  // A goal has room for one number, so lines show who all head for it.
  for (AgentId agent = 0; agent < scene.history.agentCount() && scene.isDetailed(); ++agent) {
    if (claimed[goalOf(agent)] > 1)
      surface.thread(scene.placeOf(agent), scene.ground().toScreen(goalOf(agent)), 2, scene.theme.rival);
  }
  for (const auto& [one, other] : scene.history.hearing().at(scene.snapshot.step).links)
    surface.band(scene.placeOf(one), scene.placeOf(other), scene.sized(1.2, 0.14), groupColour(scene.theme));
  for (const Cell goal : scene.history.run().instance.goals) {
    if (const QPointF place = scene.ground().toScreen(goal); !claimed.contains(goal) && scene.isInView(place))
      surface.mark(Shape::Goal, place, scene.sized(2.2, 0.28), scene.theme.goal);
  }
}

}  // namespace antstick::ui
