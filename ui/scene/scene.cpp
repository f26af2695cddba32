#include "ui/scene/scene.hpp"

#include "solver/model/roadmap.hpp"
#include "ui/scene/event_layers.hpp"
#include "ui/scene/layers.hpp"
#include "ui/scene/value_colours.hpp"

namespace antstick::ui {

void paintScene(Surface& surface, const Scene& scene) {
  surface.painter().setRenderHint(QPainter::Antialiasing);
  if (scene.highlights.proof) {
    paintProof(surface, scene, *scene.highlights.proof);
    return;
  }
  paintFleetFloor(surface, scene);
  paintHearing(surface, scene);
  paintStretch(surface, scene);
  if (scene.look.layers[Layer::Trails]) paintTrails(surface, scene);
  if (scene.look.layers[Layer::Routes] || (scene.look.layers[Layer::Tours] && scene.history.hasTours()))
    paintRoutes(surface, scene);
  if (scene.look.layers[Layer::GoalLines]) paintGoalLines(surface, scene);
  paintChanges(surface, scene);
  paintJams(surface, scene);
  paintRipple(surface, scene);
  paintDoorway(surface, scene);
  const EventLayers events(scene);
  events.paintBelowAgents(surface);
  scene.highlights.criticalPath.empty() ? paintSelectedRoutes(surface, scene)
                                        : paintCriticalPath(surface, scene);
  paintSelectedTask(surface, scene);
  paintGoals(surface, scene);
  if (scene.ghosts != nullptr) paintGhosts(surface, scene);
  paintMarked(surface, scene.history.map(), scene.camera, scene.theme, scene.highlights);
  paintSelection(surface, scene);
  paintAgents(surface, scene);
  paintWaitChains(surface, scene);
  if (scene.decision) paintIntentions(surface, scene);
  events.paintAboveAgents(surface);
  paintAgentNumbers(surface, scene);
  paintLoads(surface, scene);
  paintBeliefs(surface, scene);
  events.paintOnTop(surface);
}

double Scene::agentRadius() const {
  const int agents = std::max(history.agentCount(), ghosts != nullptr ? ghosts->agentCount() : 0);
  if (const std::optional<Motion>& motion = history.run().details().motion)
    return sized(3, std::min(1e3, motion->radius * history.map().roadmap()->frame().scale));
  return sized(hasFewTours()     ? 8.5
               : hasFewOnRoads() ? 7
               : agents > 2000   ? 1.9
               : agents > 100    ? 2.4
                                 : 4.5,
               0.36);
}

EventRange Scene::decidedEvents() const {
  EventRange range = history.eventsAt(snapshot.step);
  if (decision) range.last = std::min(range.last, range.first + *decision);
  return range;
}

QPointF Scene::placeInMotion(AgentId agent, double time) const {
  return ground().toScreen(
      history.map().roadmap()->frame().onMap(history.run().details().motion->positionOf(agent, time), 0));
}

QPointF Scene::placeOf(AgentId agent) const {
  if (const std::optional<Motion>& motion = history.run().details().motion)
    return placeInMotion(agent, (snapshot.step + progress) * motion->timePerStep);
  const AgentState& state = snapshot.agents[agent];
  return ground().toScreen(state.cell, state.next, progress);
}

double Scene::handedOver() const {
  return snapshot.step == history.lastStep() && !decision ? 1 : std::min(1.0, progress / 0.6);
}

Carry Scene::carryOf(AgentId agent) const {
  return handedOver() > 0 ? snapshot.agents[agent].after : snapshot.agents[agent].before;
}

QColor Scene::colourOf(AgentId agent) const {
  const AgentState& state = snapshot.agents[agent];
  if (const Quantity* quantity = history.run().quantityNamed(look.agentValue))
    return valueColour(*quantity, quantity->of(history.run().plan, agent, snapshot.step), theme);
  if (look.colouring == Colouring::Identity) return theme.identity(agent);
  if (look.colouring == Colouring::Route) {
    if (state.before.route == state.after.route) return colourOfRoute(state.after.route);
    return mixed(colourOfRoute(state.before.route), colourOfRoute(state.after.route), handedOver());
  }
  // An agent about to be pushed is still parked, and should look it.
  const bool parked = history.run().hasDecisions() && state.before != state.after &&
                      history.ahead(carryOf(agent), snapshot.step).empty();
  return theme.activity[parked ? Activity::Done : state.activity];
}

}  // namespace antstick::ui
