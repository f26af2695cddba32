#include "ui/canvas/pointing.hpp"

#include "solver/explain/narrate.hpp"
#include "solver/model/roadmap.hpp"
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

QString describeAt(const Scene& scene, QPointF pixel) {
  if (const AgentId agent = agentNear(scene, pixel); agent != kNoAgent) {
    return qt("Agent " + std::to_string(agent) + " on " +
              scene.history.map().nameOf(scene.snapshot.agents[agent].cell) + " " +
              narrateActivity(scene.history, agent, scene.snapshot.step).plain());
  }
  const Cell cell = scene.ground().placeAt(pixel);
  const Map& map = scene.history.map();
  const std::optional<int> edge = map.isStop(cell) ? std::nullopt : scene.ground().edgeAt(pixel);
  if (edge) return qt("Edge " + map.roadmap()->describeEdge(*edge));
  if (!map.contains(cell)) return {};
  const bool isGoal =
      std::ranges::find(scene.snapshot.goals, cell, &OpenGoal::cell) != scene.snapshot.goals.end();
  const std::string what = !map.isFree(cell)                     ? "Wall "
                           : isGoal                              ? "Open goal "
                           : map.isStop(cell) && map.isRoadmap() ? "Vertex "
                           : map.isRoadmap()                     ? "Place "
                                                                 : "Cell ";
  return qt(what + map.nameOf(cell) +
            (map.weight(cell) > 1 ? ", weight " + std::to_string(map.weight(cell)) : ""));
}

}  // namespace antstick::ui
