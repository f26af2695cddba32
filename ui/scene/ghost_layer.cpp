#include "ui/scene/layers.hpp"

namespace antstick::ui {
namespace {

Ground groundOfGhosts(const Scene& scene) {
  return Ground(scene.ghosts->map(), scene.ground().cameraOn(scene.ghosts->map()));
}

QPointF ghostPlaceOf(const Scene& scene, AgentId agent) {
  const auto step = static_cast<Step>(scene.ghostTime);
  return groundOfGhosts(scene).toScreen(scene.ghosts->cellOf(agent, step),
                                        scene.ghosts->cellOf(agent, step + 1), scene.ghostTime - step);
}

void paintGhostPath(Surface& surface, const Scene& scene, AgentId agent) {
  constexpr Step kStepsOfAFleet = 20;
  std::span<const Cell> path = scene.ghosts->run().plan.paths[agent];
  // The whole way of a fleet's agent would cover the map.
  if (scene.ghosts->run().isLifelong())
    path = path.first(std::min(static_cast<Step>(scene.ghostTime) + kStepsOfAFleet, countOf(path)));
  // To one side, so that it shows where it runs along the agent's own route.
  const QPointF shift = QPointF(1, 1) * std::max(2.0, scene.camera.scale * 0.1);
  const QPointF place = ghostPlaceOf(scene, agent);
  groundOfGhosts(scene).forEachLine(
      place, path.subspan(std::min(static_cast<Step>(scene.ghostTime) + 1, countOf(path))),
      [&](QPointF from, QPointF to) {
        if (from != to) surface.thread(from + shift, to + shift, 2, scene.theme.rival);
      });
  if (scene.isInView(place))
    surface.mark(Shape::Ring, place, std::max(8.0, scene.agentRadius() * 1.3), scene.theme.rival);
}

}  // namespace

void paintGhosts(Surface& surface, const Scene& scene) {
  constexpr std::size_t kMostPaths = 24;
  const double radius = scene.agentRadius();
  const QColor haze = faded(scene.theme.rival, radius > 3 ? 0.1 : 0.55);
  QPainter& painter = surface.painter();
  const bool numbered = setNumberFont(painter, scene, scene.ghosts->agentCount());
  const QFontMetricsF metrics(painter.font());
  for (AgentId agent = 0; agent < scene.ghosts->agentCount(); ++agent) {
    const QPointF place = ghostPlaceOf(scene, agent);
    if (!scene.isInView(place) || scene.ghosts->isGone(agent, static_cast<Step>(scene.ghostTime)) ||
        (agent < scene.history.agentCount() && (scene.placeOf(agent) - place).manhattanLength() < 0.01))
      continue;
    if (numbered) surface.mark(Shape::Disc, place, radius, faded(scene.theme.floor, 0.8));
    surface.mark(Shape::Disc, place, radius, haze);
    // A little wider than an agent, so that it shows around another one on its cell.
    if (radius > 3) surface.mark(Shape::Ring, place, radius * 1.17, scene.theme.rival);
    if (numbered) paintNumber(painter, metrics, place, agent, scene.theme.rival);
  }
  for (const AgentId agent : scene.focus.agents) {
    if (agent < scene.ghosts->agentCount() && scene.focus.agents.size() <= kMostPaths)
      paintGhostPath(surface, scene, agent);
  }
}

}  // namespace antstick::ui
