#include "ui/scene/hearing_layer.hpp"

#include <map>

namespace antstick::ui {
namespace {

void paintBeliefs(Surface& surface, const Scene& scene, AgentId agent, int range) {
  const std::vector<Cell> claimed = scene.history.hearing().claimsHeardBy(agent, scene.snapshot.step);
  for (const Cell goal : scene.history.run().instance.goals) {
    const QPointF place = scene.ground().toScreen(goal);
    const bool isClaimed = std::ranges::binary_search(claimed, goal);
    // From afar, a mark on every goal would drown the agents.
    if (scene.isInView(place) && (isClaimed || scene.isDetailed()))
      surface.mark(Shape::Square, place, scene.sized(3, 0.6),
                   isClaimed ? claimColour(scene.theme) : faded(scene.theme.goal, 0.35));
  }
  if (scene.history.map().isRoadmap()) return;
  const double reach = (range + 0.5) * scene.camera.scale;
  QPainter& painter = surface.painter();
  painter.setPen(QPen(scene.theme.accent, 1.5, Qt::DashLine));
  painter.setBrush(Qt::NoBrush);
  painter.drawRect(QRectF(-reach, -reach, 2 * reach, 2 * reach).translated(scene.placeOf(agent)) &
                   scene.ground().bounds() & QRectF({0, 0}, scene.camera.viewport).adjusted(-5, -5, 5, 5));
}

}  // namespace

QColor groupColour(const Theme& theme) { return mixed(theme.floor, theme.accent, 0.25); }

void paintHearing(Surface& surface, const Scene& scene) {
  const std::optional<int> range = scene.history.run().range();
  if (!range) return;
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
  if (!scene.focus.agents.empty()) paintBeliefs(surface, scene, scene.focus.agents.front(), *range);
  for (const Cell goal : scene.history.run().instance.goals) {
    if (const QPointF place = scene.ground().toScreen(goal); !claimed.contains(goal) && scene.isInView(place))
      surface.mark(Shape::Goal, place, scene.sized(2.2, 0.28), scene.theme.goal);
  }
}

}  // namespace antstick::ui
