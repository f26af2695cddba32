#include "ui/canvas/pointing.hpp"

#include "solver/explain/narrate.hpp"
#include "ui/strings.hpp"

namespace antstick::ui {

AgentId agentNear(const Scene& scene, QPointF pixel) {
  AgentId nearest = kNoAgent;
  double reach = std::max(7.0, scene.agentRadius() * 1.2);
  for (AgentId agent = 0; agent < scene.history.agentCount(); ++agent) {
    const double distance = QLineF(scene.placeOf(agent), pixel).length();
    if (distance >= reach) continue;
    reach = distance;
    nearest = agent;
  }
  return nearest;
}

Cell cellNear(const Scene& scene, QPointF pixel) {
  const Cell cell = scene.camera.cellAt(pixel);
  const Grid& grid = scene.history.map().grid();
  return {std::clamp<int>(cell.x, 0, grid.width() - 1), std::clamp<int>(cell.y, 0, grid.height() - 1)};
}

QString describeAt(const Scene& scene, QPointF pixel) {
  if (const AgentId agent = agentNear(scene, pixel); agent != kNoAgent) {
    return qt("Agent " + std::to_string(agent) + " on " +
              scene.history.map().nameOf(scene.snapshot.agents[agent].cell) + " " +
              narrateActivity(scene.history, agent, scene.snapshot.step).plain());
  }
  const Cell cell = scene.camera.cellAt(pixel);
  const Grid& grid = scene.history.map().grid();
  if (!grid.contains(cell)) return {};
  const bool isGoal =
      std::ranges::find(scene.snapshot.goals, cell, &OpenGoal::cell) != scene.snapshot.goals.end();
  const std::string what = !grid.isFree(cell) ? "Wall " : isGoal ? "Open goal " : "Cell ";
  return qt(what + scene.history.map().nameOf(cell) +
            (grid.weight(cell) > 1 ? ", weight " + std::to_string(grid.weight(cell)) : ""));
}

}  // namespace antstick::ui
