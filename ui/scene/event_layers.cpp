#include "ui/scene/event_layers.hpp"

#include <cmath>
#include <ranges>

#include "solver/check/discs.hpp"
#include "solver/check/verdict.hpp"
#include "solver/explain/causes.hpp"
#include "solver/explain/narrate.hpp"
#include "solver/model/words.hpp"
#include "ui/scene/arrow.hpp"
#include "ui/scene/layers.hpp"
#include "ui/scene/rulers.hpp"
#include "ui/strings.hpp"

namespace antstick::ui {
namespace {

/// A quarter turn to the left, on a screen whose y runs down.
QPointF leftOf(QPointF direction) { return {direction.y(), -direction.x()}; }

/// Two agents exchange what they have to do.
bool isTrade(EventKind kind) { return isExchange(kind) || kind == EventKind::Handover; }

QString mapLabelOf(const Scene& scene, EventId id) {
  const Event event = scene.history.event(id);
  if (event.verdict == Verdict::Vertex && scene.history.run().details().motion) return "overlap";
  if (event.kind == EventKind::Violation) return qt(nameOf(event.verdict)) + " violation";
  if (isWait(event.kind) && !event.isQueued() && !scene.decision) {
    const auto behind = waitsBehind(scene.history, id);
    if (!behind.empty() && !isImposed(event.kind))
      return "holds up " + qt(grouped(countOf(behind))) + " more";
  }
  return qt(rulesOf(event.kind).label);
}

}  // namespace

EventLayers::EventLayers(const Scene& scene) : scene_(scene) {
  const EventRange range = scene.decidedEvents();
  for (EventId id = range.first; id < range.last; ++id) {
    const Event& event = scene.history.event(id);
    if (!scene.isInView(scene.ground().toScreen(
            event.kind == EventKind::Reroute ? scene.snapshot.agents[event.agent].cell : event.cell)))
      continue;
    const bool isSettled = scene.decision && id != range.first + *scene.decision - 1;
    if (scene.history.isRoutine(event.kind) && !scene.decision && id != scene.focus.event &&
        scene.camera.scale < Scene::kNumberScale)
      continue;
    // A queue is one band, so only its head has marks, and the wait that the user is looking at.
    if (event.isQueued() && (isSettled || (!scene.decision && id != scene.focus.event))) continue;
    (isSettled ? settled_ : events_).push_back({event, id});
  }
  // Waits are many and exchanges few, so exchanges go on top.
  std::ranges::stable_partition(events_, isWait, &Event::kind);
}

bool EventLayers::isUncrowded() const {
  return scene_.camera.scale >= Scene::kNumberScale && events_.size() <= 10;
}

/// A wait belongs to the agent that waits, an exchange to the place between the two, and the rest to their
/// cell.
QPointF EventLayers::anchorOf(const Event& event) const {
  const auto place = [&](AgentId agent) {
    return scene_.ground().toScreen(event.step == scene_.snapshot.step
                                        ? scene_.snapshot.agents[agent].cell
                                        : scene_.history.cellOf(agent, event.step));
  };
  if (event.kind == EventKind::Push || event.kind == EventKind::BackOff) {
    // A push and its back-off lie on opposite sides.
    const QPointF aside = leftOf(unitOf(place(event.other) - place(event.agent))) * scene_.camera.scale *
                          (event.kind == EventKind::Push ? 0.45 : -0.45);
    return (place(event.agent) + place(event.other)) / 2 + (scene_.isDetailed() ? aside : QPointF());
  }
  if (isTrade(event.kind)) {
    // It moves aside, off the two agents and their numbers, unless they are mere dots.
    const double scale = scene_.camera.scale;
    const double reach = scene_.agentRadius() + scene_.sized(4.5, 0.17);
    const double aside = event.kind == EventKind::Cuckoo && scene_.isDetailed() ? scale * 0.3 : 0;
    const double clear =
        scale >= 4 && scale < 26 ? std::sqrt(std::max(0.0, reach * reach - scale * scale / 4)) : 0;
    return (place(event.agent) + place(event.other)) / 2 +
           leftOf(unitOf(place(event.other) - place(event.agent))) * std::max(aside, clear);
  }
  return (isWait(event.kind) || isImposed(event.kind) ? place(event.agent)
                                                      : scene_.ground().toScreen(event.cell)) +
         (scene_.isDetailed() ? QPointF(0.95, -0.95) * std::max(scene_.agentRadius(), scene_.sized(0, 0.36))
                              : QPointF());
}

double EventLayers::radiusOf(const Event& event) const {
  return isWait(event.kind) ? scene_.sized(3.5, 0.14) : scene_.sized(4.5, 0.17);
}

EventId EventLayers::eventAt(QPointF pixel, const QFont& font) const {
  for (const Label& label : labels(labelFont(font))) {
    if (label.box.contains(pixel)) return label.event.id;
  }
  for (const Shown& event : std::views::reverse(events_)) {
    // From afar, the mark of a wait lies on its agent, which is what a click means.
    if (isWait(event.kind) && !scene_.isDetailed()) continue;
    if (QLineF(anchorOf(event), pixel).length() <= radiusOf(event) * 1.15 + 2) return event.id;
  }
  return kNoEvent;
}

void EventLayers::paintBelowAgents(Surface& surface) const {
  if (!scene_.isDetailed() || scene_.history.run().details().motion) return;
  QPainter& painter = surface.painter();
  for (const Shown& event : events_) {
    const QColor& colour = scene_.theme.event[event.kind];
    if (event.kind == EventKind::NodeConflict || event.kind == EventKind::Yield ||
        event.kind == EventKind::Violation || event.kind == EventKind::Report) {
      surface.mark(Shape::Square, scene_.ground().toScreen(event.cell), scene_.camera.scale * 0.5,
                   faded(colour, 0.26));
    }
    if (!isTrade(event.kind)) continue;
    painter.setPen(QPen(faded(colour, 0.26 * (1 - scene_.progress * scene_.progress)),
                        scene_.camera.scale * 0.98, Qt::SolidLine, Qt::RoundCap));
    painter.drawLine(scene_.placeOf(event.agent), scene_.placeOf(event.other));
    if (!isUncrowded() || scene_.playing || scene_.history.hasErrands()) continue;
    for (const AgentId agent : {event.agent, event.other}) paintBoldRoute(surface, scene_, agent, colour);
  }
}

void EventLayers::paintAboveAgents(Surface& surface) const {
  if (!scene_.isDetailed() && scene_.playing) paintAfterglow(surface);
  for (const Shown& event : settled_) paintBadge(surface, event, 1);
  for (const Shown& event : events_) {
    if (!scene_.isDetailed()) {
      paintBadge(surface, event, 1);
      continue;
    }
    if (isWait(event.kind)) {
      surface.mark(Shape::Barrier, scene_.placeOf(event.agent), scene_.agentRadius(),
                   scene_.theme.event[event.kind],
                   scene_.ground().octantOf(scene_.snapshot.agents[event.agent].cell, event.cell));
    } else if (event.kind == EventKind::Cuckoo) {
      paintPush(surface, event);
    } else if (isOfPibt(event.kind)) {
      paintShove(surface, event);
    } else if (isTrade(event.kind)) {
      paintTrade(surface, event);
    } else if (event.kind == EventKind::Report) {
      paintRejection(surface, event.id);
    } else if (event.kind == EventKind::Violation && scene_.history.run().details().motion) {
      paintOverlap(surface, event);
    } else if (event.kind == EventKind::Violation) {
      paintArrivals(surface, event);
    }
    paintBadge(surface, event, 1);
  }
}

void EventLayers::paintOnTop(Surface& surface) const {
  for (const Shown& event : events_) {
    if (!scene_.isDetailed() || event.verdict != Verdict::Vertex || scene_.progress > 0 ||
        scene_.history.run().details().motion || scene_.history.cellOf(event.other, event.step) != event.cell)
      continue;
    paintSharing(surface, event);
    paintBadge(surface, event, 1);
  }
  paintLabels(surface.painter());
}

void EventLayers::paintBadge(Surface& surface, const Event& event, double opacity) const {
  const double radius = radiusOf(event);
  const QPointF anchor = anchorOf(event);
  surface.mark(shapeOf(event.kind), anchor, radius * 1.15 + 1, faded(scene_.theme.floor, opacity));
  surface.mark(shapeOf(event.kind), anchor, radius, faded(scene_.theme.event[event.kind], opacity));
}

/// At speed one step passes too quickly for the eye, so rare events linger for a few.
void EventLayers::paintAfterglow(Surface& surface) const {
  constexpr int kSteps = 4;
  constexpr int kMostEvents = 300;
  for (int age = std::min(kSteps, scene_.snapshot.step); age > 0; --age) {
    const EventRange range = scene_.history.eventsAt(scene_.snapshot.step - age);
    if (range.size() > kMostEvents) continue;
    for (EventId id = range.first; id < range.last; ++id) {
      const Event& event = scene_.history.event(id);
      if (event.isQueued() || scene_.history.isRoutine(event.kind) ||
          !scene_.isInView(scene_.ground().toScreen(event.cell)))
        continue;
      paintBadge(surface, event, 1 - (age + scene_.progress) / (kSteps + 1));
    }
  }
}

/// Two arcs, one each way. A goal travels along each while the routes change hands.
void EventLayers::paintTrade(Surface& surface, const Event& event) const {
  const QColor colour = faded(scene_.theme.event[event.kind], 2.5 * (1 - scene_.progress));
  const double scale = scene_.camera.scale;
  for (const auto& [giver, taker] : {std::pair{event.agent, event.other}, {event.other, event.agent}}) {
    const QPointF from = scene_.placeOf(giver);
    const QPointF to = scene_.placeOf(taker);
    const QPointF side = leftOf(unitOf(to - from)) * scale;
    // The ends keep off the middles of the cells, where the rulers have their numbers.
    const QPointF inward = unitOf(to - from) * scale * 0.16;
    const Arc arc{from + inward + side * 0.39, (from + to) / 2 + side * 0.76, to - inward + side * 0.39};
    paintArrow(surface.painter(), arc, scale * 0.07, colour);
    const double share = scene_.handedOver();
    if (share <= 0 || share >= 1) continue;
    const bool byRoute = scene_.look.colouring == Colouring::Route;
    surface.mark(Shape::Square, arc.at(share), scale * 0.2, scene_.theme.floor);
    surface.mark(
        Shape::Goal, arc.at(share), scale * 0.2,
        byRoute ? scene_.colourOfRoute(scene_.snapshot.agents[giver].before.route) : scene_.theme.goal);
  }
}

/// One heavy arrow, out of the parked agent's cell and along the route that it is given.
void EventLayers::paintPush(Surface& surface, const Event& event) const {
  const AgentState& pushed = scene_.snapshot.agents[event.other];
  const auto ahead = scene_.history.ahead(pushed.after, event.step);
  // Within a chain the arrow would cover the next agent, so only the last one has it.
  if (ahead.empty() || scene_.snapshot.agentOn(ahead.front()) != kNoAgent) return;
  const QPointF direction =
      unitOf(scene_.ground().toScreen(ahead.front()) - scene_.ground().toScreen(pushed.cell)) *
      scene_.camera.scale;
  const QPointF from = scene_.placeOf(event.other) + direction * 0.4;
  paintArrow(surface.painter(), Arc::straight(from, from + direction * 0.75), scene_.camera.scale * 0.15,
             faded(scene_.theme.event[event.kind], 2.5 * (1 - scene_.progress)));
}

/// An arrow from the pusher to the pushed agent, or back.
void EventLayers::paintShove(Surface& surface, const Event& event) const {
  const bool pushes = event.kind == EventKind::Push;
  const QPointF from = scene_.placeOf(pushes ? event.agent : event.other);
  const QPointF to = scene_.placeOf(pushes ? event.other : event.agent);
  const QPointF side = leftOf(unitOf(to - from)) * scene_.camera.scale;
  paintArrow(surface.painter(), {from + side * 0.4, (from + to) / 2 + side * 0.95, to + side * 0.4},
             scene_.camera.scale * 0.07, faded(scene_.theme.event[event.kind], 2.5 * (1 - scene_.progress)));
}

/// Agents on one cell would hide each other, so they are drawn again, smaller and side by side.
void EventLayers::paintSharing(Surface& surface, const Event& event) const {
  const double scale = scene_.camera.scale;
  const QPointF middle = scene_.ground().toScreen(event.cell);
  surface.mark(Shape::Square, middle, scale * 0.58,
               mixed(scene_.theme.floor, scene_.theme.event[event.kind], 0.26));
  setTypeSize(surface.painter(),
              std::max(1, qRound(scale * (std::max(event.agent, event.other) < 100 ? 0.3 : 0.22))));
  for (const auto& [agent, side] : {std::pair{event.agent, -0.2}, {event.other, 0.2}}) {
    const QPointF place = middle + QPointF(side, side) * scale;
    surface.mark(Shape::Disc, place, scale * 0.26, scene_.colourOf(agent));
    surface.painter().setPen(inkOn(scene_.colourOf(agent)));
    if (scale >= Scene::kNumberScale)
      surface.painter().drawText(QRectF(-scale, -scale, 2 * scale, 2 * scale).translated(place),
                                 Qt::AlignCenter, QString::number(agent));
  }
}

/// Where two discs are when they are nearest, which is mostly between two steps.
void EventLayers::paintOverlap(Surface& surface, const Event& event) const {
  const std::optional<Approach> overlap =
      overlapAt(scene_.history.run().details().motion.value(), violationOf(event));
  if (!overlap) return;
  const QColor& colour = scene_.theme.event[event.kind];
  surface.painter().setPen(QPen(colour, 1.5));
  surface.painter().setBrush(faded(colour, 0.25));
  for (const AgentId agent : {event.agent, event.other})
    surface.painter().drawEllipse(scene_.placeInMotion(agent, overlap->time), scene_.agentRadius(),
                                  scene_.agentRadius());
}

/// The moves that were asked for, and refused.
void EventLayers::paintRejection(Surface& surface, EventId id) const {
  const Report& report = reportOf(scene_.history, id);
  for (const auto& [agent, target] :
       {std::pair{report.agent, report.target}, {report.other, report.otherTarget}}) {
    if (agent == kNoAgent || target == kNowhere) continue;
    const QPointF from = scene_.placeOf(agent);
    const QPointF way = scene_.ground().toScreen(target) - from;
    paintArrow(surface.painter(), Arc::straight(from + way * 0.36, from + way * 0.86),
               scene_.camera.scale * 0.09, scene_.theme.event[EventKind::Report]);
  }
}

/// The moves that broke the rule.
void EventLayers::paintArrivals(Surface& surface, const Event& event) const {
  for (const AgentId agent : {event.agent, event.other}) {
    if (agent == kNoAgent || event.step == 0 || event.verdict == Verdict::Unfinished) continue;
    const QPointF from = scene_.ground().toScreen(scene_.history.cellOf(agent, event.step - 1));
    const QPointF to = scene_.ground().toScreen(scene_.history.cellOf(agent, event.step));
    if (from == to || !scene_.isInView(from)) continue;
    const QPointF side = leftOf(unitOf(to - from)) * scene_.camera.scale;
    paintArrow(surface.painter(), {from + side * 0.3, (from + to) / 2 + side * 0.8, to + side * 0.42},
               scene_.camera.scale * 0.07, scene_.theme.event[event.kind]);
  }
}

QFont EventLayers::labelFont(QFont font) const {
  font.setWeight(QFont::DemiBold);
  font.setPixelSize(qRound(std::clamp(scene_.camera.scale * 0.32, 11.0, scene_.look.large ? 34.0 : 20.0)));
  return font;
}

std::vector<QRectF> EventLayers::numbersAndMarks() const {
  const double scale = scene_.camera.scale;
  const auto rulers = rulerStrips(scene_.camera, Ground(scene_.history.map()).bounds().size().toSize());
  std::vector<QRectF> taken(rulers.begin(), rulers.end());
  for (const AgentState& agent : scene_.snapshot.agents) {
    const QPointF place = scene_.ground().toScreen(agent.cell);
    if (!scene_.isInView(place)) continue;
    const QRectF disc(-0.4 * scale, -0.4 * scale, 0.8 * scale, 0.8 * scale);
    taken.push_back(disc.translated(place));
    // The label stays put while the agent moves.
    if (scene_.progress > 0) taken.push_back(disc.translated(scene_.ground().toScreen(agent.next)));
  }
  for (const OpenGoal& goal : scene_.snapshot.goals) {
    if (const QPointF place = scene_.ground().toScreen(goal.cell); scene_.isInView(place))
      taken.push_back(QRectF(-0.3 * scale, -0.2 * scale, 0.6 * scale, 0.4 * scale).translated(place));
  }
  for (const Shown& event : events_) {
    taken.push_back(QRectF(-0.4 * scale, -0.4 * scale, 0.8 * scale, 0.8 * scale)
                        .translated(scene_.ground().toScreen(event.cell)));
    if (isTrade(event.kind) && event.kind != EventKind::Cuckoo)
      taken.push_back(
          QRectF(-0.7 * scale, -0.7 * scale, 1.4 * scale, 1.4 * scale).translated(anchorOf(event)));
  }
  return taken;
}

/// Each label takes the first place around its event where it covers no number, mark or other label.
std::vector<EventLayers::Label> EventLayers::labels(const QFont& font) const {
  if (!isUncrowded() || !scene_.look.layers[Layer::Labels]) return {};
  const double scale = scene_.camera.scale;
  const QFontMetricsF metrics(font);
  std::vector<Label> placed;
  std::vector<QRectF> taken = numbersAndMarks();
  for (const Shown& event : std::views::reverse(events_)) {
    const QString text = mapLabelOf(scene_, event.id);
    const QSizeF size(metrics.horizontalAdvance(text) + metrics.height() * 0.8, metrics.height() + 2);
    const QPointF anchor = isTrade(event.kind) || (isOfPibt(event.kind) && !isWait(event.kind))
                               ? anchorOf(event)
                               : scene_.ground().toScreen(isWait(event.kind) || isImposed(event.kind)
                                                              ? scene_.snapshot.agents[event.agent].cell
                                                              : event.cell);
    const bool hasArcs =
        event.kind == EventKind::Violation || (isTrade(event.kind) && event.kind != EventKind::Cuckoo);
    const double gap = scale * (hasArcs ? 0.78 : 0.56);
    const QPointF across(gap + size.width() / 2, 0);
    const QPointF down(0, gap + size.height() / 2);
    const QPointF aside(size.width() / 2, 0);
    const QPointF past = across + QPointF(scale / 2, 0);
    for (const QPointF offset : {-down, down, across, -across, -down - aside, -down + aside, down - aside,
                                 down + aside, past, -past}) {
      QRectF box({0, 0}, size);
      box.moveCenter(anchor + offset);
      if (!QRectF({0, 0}, scene_.camera.viewport).contains(box)) continue;
      if (std::ranges::any_of(taken, [&](const QRectF& other) { return other.intersects(box); })) continue;
      taken.push_back(box);
      placed.push_back({event, text, box});
      break;
    }
  }
  return placed;
}

void EventLayers::paintLabels(QPainter& painter) const {
  const QFont font = labelFont(painter.font());
  for (const auto& [event, text, box] : labels(font)) {
    painter.setFont(font);
    painter.setPen(Qt::NoPen);
    painter.setBrush(scene_.theme.event[event.kind]);
    painter.drawRoundedRect(box, box.height() / 2, box.height() / 2);
    painter.setPen(inkOn(scene_.theme.event[event.kind]));
    painter.drawText(box, Qt::AlignCenter, text);
  }
}

}  // namespace antstick::ui
