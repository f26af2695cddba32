#include <set>

#include "ui/scene/layers.hpp"

namespace antstick::ui {
namespace {

/// Per route, who holds it at this moment. Another solver's plan has one more, for the goals of no agent.
std::vector<AgentId> carriersIn(const Scene& scene) {
  std::vector<AgentId> carriers(scene.history.run().routes.size() + 1, kNoAgent);
  for (AgentId agent = 0; agent < countOf(scene.snapshot.agents); ++agent)
    carriers[scene.carryOf(agent).route] = agent;
  return carriers;
}

QColor goalColourOf(const Scene& scene, RouteId route, AgentId carrier) {
  if (scene.look.colouring == Colouring::State || carrier == kNoAgent) return scene.theme.goal;
  return scene.look.colouring == Colouring::Route ? scene.colourOfRoute(route)
                                                  : scene.theme.identity(carrier);
}

void paintGoalsFromAfar(Surface& surface, const Scene& scene, const std::vector<AgentId>& carriers) {
  const double radius = scene.sized(scene.hasFewOnRoads() && !scene.history.hasTours() ? 5 : 2.2, 0.3);
  // Hundreds of goals would drown the agents.
  const double opacity = scene.camera.scale < 6 && scene.history.agentCount() > 100
                             ? (scene.theme.shade == Shade::Dark ? 0.8 : 0.6)
                             : 1;
  const QColor usual = overFloor(scene, faded(scene.theme.goal, opacity));
  for (const OpenGoal& goal : scene.snapshot.goals) {
    const QPointF place = scene.ground().toScreen(goal.cell);
    if (!scene.isInView(place)) continue;
    if (scene.look.colouring == Colouring::State && !goal.queued) {
      surface.mark(Shape::Goal, place, radius, usual);
      continue;
    }
    const QColor colour =
        faded(goalColourOf(scene, goal.route, carriers[goal.route]), goal.queued ? 0.45 : opacity);
    surface.mark(Shape::Goal, place, goal.queued ? radius * 0.65 : radius, overFloor(scene, colour));
  }
}

void paintGoalsFromCloseBy(Surface& surface, const Scene& scene, const std::vector<AgentId>& carriers) {
  const double radius = scene.camera.scale * 0.45;
  // The cells on which a number would be covered.
  std::set<Cell> taken;
  for (AgentId agent = 0; agent < countOf(scene.snapshot.agents); ++agent) {
    const AgentState& state = scene.snapshot.agents[agent];
    if (!scene.isInView(scene.placeOf(agent))) continue;
    taken.insert(scene.progress < 0.5 ? state.cell : state.next);
    // A goal that is reached stays in sight around its agent, because a cuckoo can open it again.
    if (state.activity == Activity::Done && !scene.history.hasErrands())
      surface.mark(Shape::Frame, scene.ground().toScreen(state.cell), radius,
                   faded(goalColourOf(scene, state.after.route, agent), 0.3));
  }
  const bool numbered = setNumberFont(surface.painter(), scene, scene.history.agentCount());
  const QFontMetricsF metrics(surface.painter().font());
  for (const OpenGoal& goal : scene.snapshot.goals) {
    const QPointF place = scene.ground().toScreen(goal.cell);
    if (!scene.isInView(place)) continue;
    const AgentId carrier = carriers[goal.route];
    const QColor colour = faded(goalColourOf(scene, goal.route, carrier), goal.queued ? 0.45 : 1);
    // Routes and tints would run through the number.
    const bool shown = numbered && carrier != kNoAgent && !goal.queued && taken.insert(goal.cell).second;
    if (shown) surface.mark(Shape::Square, place, radius * 0.9, faded(scene.theme.floor, 0.9));
    surface.mark(Shape::Frame, place, goal.queued ? radius * 0.6 : radius, colour);
    if (shown) paintNumber(surface.painter(), metrics, place, carrier, colour);
  }
}

}  // namespace

void paintGoals(Surface& surface, const Scene& scene) {
  if (scene.camera.scale < Scene::kNumberScale) {
    paintGoalsFromAfar(surface, scene, carriersIn(scene));
  } else {
    paintGoalsFromCloseBy(surface, scene, carriersIn(scene));
  }
  for (const Cell spare : scene.history.run().spares.goals) {
    const QPointF place = scene.ground().toScreen(spare);
    if (scene.isInView(place))
      surface.mark(Shape::Cross, place, scene.sized(2.2, 0.22), faded(scene.theme.goal, 0.5));
  }
  for (const MovingObstacle& obstacle : scene.history.run().instance.obstacles) {
    const auto cell = obstacle.at(scene.snapshot.step);
    if (!cell) continue;
    const Cell next = obstacle.at(scene.snapshot.step + 1).value_or(*cell);
    const QPointF place = scene.ground().toScreen(*cell, next, scene.progress);
    if (scene.isInView(place)) surface.mark(Shape::Square, place, scene.sized(2.5, 0.52), scene.theme.muted);
  }
}

}  // namespace antstick::ui
