#include "ui/scene/arrow.hpp"
#include "ui/scene/layers.hpp"
#include "ui/scene/surface.hpp"

namespace antstick::ui {

void paintFleetFloor(Surface& surface, const Scene& scene) {
  const Run& run = scene.history.run();
  const Ground ground = scene.ground();
  for (const Cell station : scene.history.cargo().stations()) {
    if (const QPointF place = ground.toScreen(station); scene.isInView(place))
      surface.mark(Shape::Square, place, scene.sized(1.5, 0.5), faded(scene.theme.goal, 0.13));
  }
  if (!scene.look.layers[Layer::Guidance]) return;
  const QColor colour = faded(scene.theme.muted, 0.9);
  for (const auto& [from, to] : run.guidance) {
    const QPointF middle = ground.toScreen(from, to, 0.5);
    if (!scene.isInView(middle)) continue;
    const QPointF way = unitOf(ground.toScreen(to) - ground.toScreen(from));
    const double radius = scene.sized(2.6, 0.42);
    surface.mark(Shape::Heading, middle - way * radius, radius, colour, ground.octantOf(from, to));
  }
}

void paintSelectedTask(Surface& surface, const Scene& scene) {
  constexpr int kMostErrands = 100;
  if (!scene.focus.task) return;
  const Cargo& cargo = scene.history.cargo();
  const TaskId task = *scene.focus.task;
  const std::vector<Cell>& errands = scene.history.run().instance.tasks[task].errands;
  const int done = cargo.errandsDone(task, scene.snapshot.step);
  for (int errand = 0; errand < std::min(kMostErrands, countOf(errands)); ++errand) {
    const QPointF place = scene.ground().toScreen(errands[errand]);
    const QColor colour = faded(scene.theme.text, errand < done ? 0.35 : 0.9);
    if (scene.isInView(place)) surface.mark(Shape::Frame, place, scene.sized(6, 0.62), colour);
    if (errand > 0)
      surface.thread(scene.ground().toScreen(errands[errand - 1]), place, 1, faded(scene.theme.text, 0.35));
  }
  if (const AgentId agent = cargo.agentOf(task, scene.snapshot.step); agent != kNoAgent) {
    paintBoldRoute(surface, scene, agent, scene.theme.text);
    if (scene.isInView(scene.placeOf(agent)))
      surface.mark(Shape::Ring, scene.placeOf(agent), std::max(8.0, scene.agentRadius() * 1.68),
                   scene.theme.text);
  }
}

void paintLoads(Surface& surface, const Scene& scene) {
  constexpr int kMostDots = 4;
  if (scene.history.run().instance.capacity == 1 || scene.camera.scale < Scene::kNumberScale) return;
  const double radius = scene.agentRadius();
  for (AgentId agent = 0; agent < scene.history.agentCount(); ++agent) {
    if (!scene.isInView(scene.placeOf(agent))) continue;
    const int dots = std::min(kMostDots, scene.snapshot.agents[agent].loads);
    for (int dot = 0; dot < dots; ++dot)
      surface.mark(Shape::Disc, scene.placeOf(agent) + QPointF(0.4 * (dot - (dots - 1) / 2.0), 0.66) * radius,
                   radius * 0.13, inkOn(scene.colourOf(agent)));
  }
}

}  // namespace antstick::ui
