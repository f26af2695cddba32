#include <QPainterPath>

#include "ui/scene/arrow.hpp"
#include "ui/scene/layers.hpp"

namespace antstick::ui {
namespace {

double threadWidth(const Scene& scene) { return std::clamp(scene.camera.scale / 14, 1.0, 4.0); }

std::span<const Cell> routeAhead(const Scene& scene, AgentId agent) {
  const Carry carry = scene.carryOf(agent);
  const std::span<const Cell> ahead = scene.history.ahead(carry, scene.snapshot.step);
  if (!scene.history.run().plansOn()) return ahead;
  // A fleet's agent never arrives, so its way ends at its next errand.
  const Duty* duty = scene.history.cargo().dutyOf(agent, scene.snapshot.step);
  return ahead.first(duty == nullptr ? 0 : scene.history.carryAfter(agent, duty->until).next - carry.next);
}

}  // namespace

void paintRoutes(Surface& surface, const Scene& scene) {
  // Thousands of long routes would take whole seconds and cover the map, so each gets its share of a budget.
  constexpr std::size_t kCellBudget = 300'000;
  const std::size_t longest =
      std::max<std::size_t>(4, kCellBudget / std::max<std::size_t>(1, scene.snapshot.agents.size()));
  for (AgentId agent = 0; agent < countOf(scene.snapshot.agents); ++agent) {
    const auto ahead = routeAhead(scene, agent);
    const QColor colour = faded(scene.colourOf(agent), scene.history.hasTours() ? 0.7 : 0.4);
    scene.ground().forEachLine(
        scene.placeOf(agent), ahead.first(std::min(ahead.size(), longest)),
        [&](QPointF from, QPointF to) { surface.thread(from, to, threadWidth(scene), colour); });
  }
}

void paintGoalLines(Surface& surface, const Scene& scene) {
  const double opacity = scene.snapshot.goals.size() > 200 ? 0.2 : 0.5;
  for (AgentId agent = 0; agent < countOf(scene.snapshot.agents); ++agent) {
    const auto goal = scene.history.goalOf(scene.carryOf(agent), scene.snapshot.step);
    if (goal && !routeAhead(scene, agent).empty())
      surface.thread(scene.placeOf(agent), scene.ground().toScreen(*goal), 1,
                     faded(scene.colourOf(agent), opacity));
  }
}

void paintTrails(Surface& surface, const Scene& scene) {
  constexpr int kLength = 10;
  const Step now = scene.snapshot.step;
  for (AgentId agent = 0; agent < countOf(scene.snapshot.agents); ++agent) {
    QPointF head = scene.placeOf(agent);
    const QColor colour = scene.colourOf(agent);
    for (int age = 0; age <= std::min(now, kLength); ++age) {
      const QPointF tail = scene.ground().toScreen(scene.history.cellOf(agent, now - age));
      if (tail != head)
        surface.thread(head, tail, threadWidth(scene) * 1.5,
                       faded(colour, 0.55 * (kLength + 1 - age) / kLength));
      head = tail;
    }
  }
}

void paintBoldRoute(Surface& surface, const Scene& scene, AgentId agent, const QColor& colour) {
  const auto ahead = routeAhead(scene, agent);
  if (ahead.empty()) return;
  // It ends at the edge of its goal, which has a number.
  const QPointF end = scene.ground().toScreen(ahead.back());
  const double width = std::max(2.0, threadWidth(scene));
  // Slanted threads would look jagged from close by.
  const bool isSmooth = scene.history.map().isRoadmap() && scene.isDetailed();
  QPainterPath smooth;
  scene.ground().forEachLine(scene.placeOf(agent), ahead, [&](QPointF from, QPointF to) {
    if (to == end) to -= unitOf(to - from) * std::min(QLineF(from, to).length(), scene.camera.scale * 0.45);
    if (isSmooth && (scene.isInView(from) || scene.isInView(to))) {
      if (smooth.currentPosition() != from) smooth.moveTo(from);
      smooth.lineTo(to);
    } else {
      surface.thread(from, to, width, faded(colour, 0.7));
    }
  });
  surface.painter().strokePath(smooth,
                               QPen(faded(colour, 0.7), width, Qt::SolidLine, Qt::FlatCap, Qt::RoundJoin));
  const QPointF goal = scene.ground().toScreen(
      scene.history.goalOf(scene.carryOf(agent), scene.snapshot.step).value_or(kNowhere));
  if (!scene.isInView(goal)) return;
  const bool closeBy = scene.camera.scale >= Scene::kNumberScale;
  surface.mark(closeBy ? Shape::Frame : Shape::Goal, goal, closeBy ? scene.camera.scale * 0.52 : 7, colour);
}

void paintSelectedRoutes(Surface& surface, const Scene& scene) {
  constexpr std::size_t kMostRoutes = 24;
  if (scene.focus.agents.size() > kMostRoutes) return;
  for (const AgentId agent : scene.focus.agents) {
    if (scene.ghosts == nullptr || scene.history.run().plansOn()) {
      paintBoldRoute(surface, scene, agent, scene.theme.text);
      continue;
    }
    // Beside the path that it takes in the other run, only the one that it really takes here makes sense.
    const std::span<const Cell> path = scene.history.run().plan.paths[agent];
    scene.ground().forEachLine(scene.placeOf(agent),
                               path.subspan(std::min(scene.snapshot.step + 1, countOf(path))),
                               [&](QPointF from, QPointF to) {
                                 if (from != to) surface.thread(from, to, 2, scene.theme.accent);
                               });
  }
}

}  // namespace antstick::ui
