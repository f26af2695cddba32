#include "solver/explain/causes.hpp"
#include "solver/explain/decisions.hpp"
#include "ui/scene/arrow.hpp"
#include "ui/scene/layers.hpp"

namespace antstick::ui {
namespace {

void paintWaitFor(Surface& surface, const Scene& scene, const Event& wait, const QColor& colour) {
  if (wait.other == kNoAgent) return;
  const QPointF from = scene.placeOf(wait.agent);
  const QPointF to = scene.placeOf(wait.other);
  if (!scene.isInView(from)) return;
  if (!scene.isDetailed()) {
    surface.thread(from, to, 2, colour);
    return;
  }
  const QPointF along = unitOf(to - from) * scene.camera.scale;
  const QPointF side(-along.y(), along.x());
  paintArrow(
      surface.painter(),
      {from + side * 0.36 + along * 0.1, (from + to) / 2 + side * 0.72, to + side * 0.36 - along * 0.14},
      std::max(1.2, scene.camera.scale * 0.045), colour);
}

/// The ring that the winner of a node conflict belongs to.
void paintRing(Surface& surface, const Scene& scene, AgentId winner) {
  const Step step = scene.snapshot.step;
  AgentId agent = winner;
  for (int left = scene.history.agentCount(); left > 0 && agent != kNoAgent; --left) {
    const Cell next = scene.history.cellOf(agent, step + 1);
    const AgentId ahead = scene.snapshot.agentOn(next);
    if (ahead == kNoAgent || ahead == agent) return;
    paintWaitFor(surface, scene, {.agent = agent, .other = ahead}, scene.theme.activity[Activity::Moving]);
    agent = ahead == winner ? kNoAgent : ahead;
  }
}

/// Under the step rule it is the next cell of its route. In PIBT it changes with each back-off, and an agent
/// on its goal has none until it is pushed.
std::optional<Cell> intentionOf(const Scene& scene, AgentId agent) {
  const History& history = scene.history;
  const Step step = scene.snapshot.step;
  const AgentState& state = scene.snapshot.agents[agent];
  if (history.run().hasPlannedRoutes() || history.observesCauses()) {
    const auto ahead = history.ahead(state.after, step);
    return ahead.empty() ? std::nullopt : std::optional(ahead.front());
  }
  for (const EventId id : history.eventsOf(agent, step)) {
    const Event event = history.event(id);
    if (id < scene.decidedEvents().last || event.kind == EventKind::Violation) continue;
    if (event.agent == agent) return event.cell;
    if (event.kind == EventKind::Push && state.cell == history.run().instance.goals[agent])
      return std::nullopt;
  }
  return state.next == state.cell ? std::nullopt : std::optional(state.next);
}

}  // namespace

void paintJams(Surface& surface, const Scene& scene) {
  const QColor colour = mixed(scene.theme.floor, scene.theme.activity[Activity::Waiting], 0.42);
  const double radius = std::max(scene.agentRadius() + 1.2, scene.camera.scale * 0.47);
  const EventRange range = scene.decidedEvents();
  for (EventId id = range.first; id < range.last && !scene.hasHeatMap(); ++id) {
    const Event& wait = scene.history.event(id);
    if (wait.isQueued()) surface.band(scene.placeOf(wait.agent), scene.placeOf(wait.other), radius, colour);
  }
}

void paintWaitChains(Surface& surface, const Scene& scene) {
  const History& history = scene.history;
  const Step step = scene.snapshot.step;
  const EventRange range = scene.decidedEvents();
  for (EventId id = range.first; id < range.last && scene.look.layers[Layer::WaitFor]; ++id) {
    const Event& event = history.event(id);
    if (isWait(event.kind)) paintWaitFor(surface, scene, event, scene.theme.event[event.kind]);
  }
  const EventId wait =
      scene.focus.agents.empty() ? kNoEvent : waitOf(history, scene.focus.agents.front(), step);
  if (wait == kNoEvent || wait >= range.last) return;
  const std::vector<EventId> chain = waitChain(history, wait);
  // Along a long queue the band says the same, and arrows would only crowd it.
  constexpr std::size_t kMostArrows = 4;
  for (const EventId id : chain) {
    if (chain.size() <= kMostArrows || id == chain.front() || id == chain.back())
      paintWaitFor(surface, scene, history.event(id), scene.theme.text);
  }
  if (const Event& root = history.event(chain.back()); root.verdict == Verdict::Cycle)
    paintRing(surface, scene, root.other);
}

void paintIntentions(Surface& surface, const Scene& scene) {
  if (!scene.isDetailed()) return;
  const Step step = scene.snapshot.step;
  const bool isMove = scene.decision == decisionCount(scene.history, step) - 1;
  // The agents of the decision at hand have that event's own picture.
  const EventId current = eventOfDecision(scene.history, step, scene.decision.value_or(0));
  const Event event = current == kNoEvent ? Event() : scene.history.event(current);
  for (AgentId agent = 0; agent < countOf(scene.snapshot.agents); ++agent) {
    const AgentState& state = scene.snapshot.agents[agent];
    const QPointF from = scene.placeOf(agent);
    const bool acting = agent == event.agent ? isExchange(event.kind) || isOfPibt(event.kind)
                                             : agent == event.other && isExchange(event.kind);
    if (isStalled(state.activity) || acting || !scene.isInView(from)) continue;
    const auto wanted = intentionOf(scene, agent);
    if (!wanted) continue;
    const QPointF way = scene.ground().toScreen(*wanted) - from;
    // Each keeps to its right, so that two arrows along one edge both show.
    const QPointF side = isMove ? QPointF() : QPointF(-way.y(), way.x()) * 0.13;
    paintArrow(surface.painter(),
               Arc::straight(from + way * 0.34 + side, from + way * (isMove ? 0.95 : 0.78) + side),
               std::max(1.2, scene.camera.scale * (isMove ? 0.09 : 0.05)),
               isMove ? scene.colourOf(agent) : scene.theme.text);
  }
}

}  // namespace antstick::ui
