#include "ui/scene/lanes.hpp"

#include <map>

#include "solver/model/words.hpp"
#include "ui/scene/arrow.hpp"
#include "ui/scene/ticks.hpp"
#include "ui/strings.hpp"
#include "ui/theme/shapes.hpp"

namespace antstick::ui {
namespace {

Activity worstIn(const History& history, AgentId agent, Step from, Step to) {
  constexpr Per<Activity, int> kGravity{{1, 3, 0, 2, 4, 5}};
  Activity worst = history.activityOf(agent, from);
  for (Step step = from + 1; step < std::min(to, history.busyUntil(agent) + 1); ++step)
    worst = std::ranges::max(worst, history.activityOf(agent, step), {},
                             [&](Activity each) { return kGravity[each]; });
  return worst;
}

void paintStates(QPainter& painter, const Lanes& lanes, AgentId agent, double top, double height) {
  const Step last = std::min(lanes.history.lastStep(), qCeil(lanes.timeAt(lanes.area.right())));
  const auto stride = static_cast<Step>(std::max(1.0, 1 / lanes.pixelsPerStep));
  Step from = static_cast<Step>(lanes.first);
  Activity shown = worstIn(lanes.history, agent, from, from + stride);
  for (Step step = from + stride; from < last; step += stride) {
    const Activity activity = worstIn(lanes.history, agent, step, step + stride);
    if (activity == shown && step < last) continue;
    const double left = std::round(lanes.xOf(std::exchange(from, step)));
    const double pale = shown == Activity::Done ? 0.84 : shown == Activity::Moving && height > 2 ? 0.45 : 0;
    painter.fillRect(
        QRectF(left, top, std::max(1.0, std::round(lanes.xOf(std::min(step, last))) - left), height),
        mixed(lanes.theme.activity[shown], lanes.theme.base, pale));
    shown = activity;
  }
}

/// A line of pixels stands for several agents, and shows the one that waits most.
void paintThinRows(QPainter& painter, const Lanes& lanes) {
  const double height = std::max(1.0, lanes.rowHeight);
  for (int line = 0; line * height < lanes.area.height(); ++line) {
    const auto first = static_cast<int>(std::lround(line * height / lanes.rowHeight));
    if (first >= countOf(lanes.rows)) return;
    const auto agents =
        lanes.rows.subspan(first, std::min(qCeil(height / lanes.rowHeight), countOf(lanes.rows) - first));
    const double top = std::round(lanes.area.top() + line * height);
    paintStates(painter, lanes,
                std::ranges::max(agents, {}, [&](AgentId agent) { return lanes.history.waitsOf(agent); }),
                top, std::round(lanes.area.top() + (line + 1) * height) - top);
  }
}

/// A tick wherever an agent visits a goal of a tour.
void paintVisits(QPainter& painter, const Lanes& lanes) {
  if (lanes.rowHeight < Lanes::kReadable) return;
  for (const Errand& errand : lanes.history.errands().all()) {
    const double x = errand.done ? lanes.xOf(errand.until) : -1;
    for (int row = 0; row < countOf(lanes.rows) && x >= lanes.area.left() && x <= lanes.area.right(); ++row) {
      if (lanes.history.cellOf(lanes.rows[row], errand.until) == errand.cell)
        painter.fillRect(qRound(x), qRound(lanes.middleOf(row) - lanes.rowHeight / 2) + 2, 1,
                         qRound(lanes.rowHeight) - 4, lanes.theme.goal);
    }
  }
}

/// An event in the row of one of its agents.
struct Dealing {
  Event event;
  QPointF place;
  /// Where its arrow ends, if the other agent's row is in view too.
  std::optional<QPointF> tip;
};

/// A row's hand-overs, and the waits with which its agent begins to stand behind another.
void findDealings(const Lanes& lanes, int row, const std::map<AgentId, int>& rowOf,
                  std::vector<Dealing>& dealings) {
  const History& history = lanes.history;
  const AgentId agent = lanes.rows[row];
  std::optional<Event> lastWait;
  for (const EventId id : history.eventsOf(agent, static_cast<Step>(lanes.first), history.lastStep())) {
    const Event event = history.event(id);
    Dealing dealing{event, {lanes.xOf(event.step + (isWait(event.kind) ? 0.5 : 0)), lanes.middleOf(row)}};
    if (dealing.place.x() > lanes.area.right()) return;
    if (const auto other = event.agent == agent ? rowOf.find(event.other) : rowOf.end(); other != rowOf.end())
      dealing.tip =
          QPointF(dealing.place.x(), lanes.middleOf(other->second) + (other->second < row ? 3 : -3));
    if (isWait(event.kind)) {
      if (!dealing.tip) continue;
      const std::optional<Event> before = std::exchange(lastWait, event);
      if (before && before->step + 1 == event.step && before->other == event.other) continue;
    }
    dealings.push_back(dealing);
  }
}

/// With an agent selected, only its arrows are drawn. Where marks would crowd the states out, they shrink to
/// ticks.
void paintDealings(QPainter& painter, const Lanes& lanes, const std::vector<Dealing>& dealings) {
  constexpr double kPixelsPerArrow = 14;
  constexpr double kPixelsPerMark = 50;

  const auto hasArrow = [](const Dealing& each) { return each.tip.has_value(); };
  const auto hasOwnArrow = [&](const Dealing& each) {
    return each.tip && !lanes.selected.empty() &&
           (each.event.agent == lanes.selected.front() || each.event.other == lanes.selected.front());
  };
  const bool all =
      lanes.selected.empty() &&
      static_cast<double>(std::ranges::count_if(dealings, hasArrow)) * kPixelsPerArrow <= lanes.area.width();
  const bool roomy = countOf(dealings) * kPixelsPerMark <= lanes.area.width() * countOf(lanes.rows);
  for (const Dealing& dealing : dealings) {
    const EventKind kind = dealing.event.kind;
    const QColor& colour = lanes.theme.event[kind];
    if (dealing.tip && (all || hasOwnArrow(dealing)))
      paintArrow(painter, Arc::straight(dealing.place, *dealing.tip), 1.2,
                 isWait(kind) ? lanes.theme.text : colour);
    if (isWait(kind)) continue;
    if (roomy) {
      paintShape(painter, shapeOf(kind), dealing.place, 4.6, lanes.theme.base);
      paintShape(painter, shapeOf(kind), dealing.place, 3.4, colour);
    } else {
      painter.fillRect(qRound(dealing.place.x()), qRound(dealing.place.y()) - 2, 1, 4, colour);
    }
  }
}

}  // namespace

void paintLanes(QPainter& painter, const Lanes& lanes) {
  const QRectF& area = lanes.area;
  const int every = tickEvery(lanes.pixelsPerStep, 56);
  painter.setPen(lanes.theme.muted);
  for (Step step = qCeil(lanes.first / every) * every; lanes.xOf(step) <= area.right() + 1; step += every)
    painter.drawText(QRectF(lanes.xOf(step) - 40, 0, 80, area.top()), Qt::AlignCenter, qt(grouped(step)));

  const bool readable = lanes.rowHeight >= Lanes::kReadable;
  std::map<AgentId, int> rowOf;
  for (int row = 0; row < countOf(lanes.rows) && readable; ++row) {
    const AgentId agent = lanes.rows[row];
    rowOf[agent] = row;
    const QRectF label(0, area.top() + row * lanes.rowHeight, area.left() - 5, lanes.rowHeight);
    const bool selected = std::ranges::count(lanes.selected, agent) > 0;
    if (selected) painter.fillRect(label, lanes.theme.accent);
    painter.setPen(selected ? lanes.theme.onAccent : lanes.theme.text);
    painter.drawText(label.adjusted(0, 0, -3, 0), Qt::AlignRight | Qt::AlignVCenter, QString::number(agent));
  }
  painter.save();
  painter.setClipRect(area.adjusted(-4, 0, 4, 0));
  painter.setRenderHint(QPainter::Antialiasing, false);
  if (!readable) paintThinRows(painter, lanes);
  for (const auto& [agent, row] : rowOf)
    paintStates(painter, lanes, agent, std::round(area.top() + row * lanes.rowHeight) + 2,
                std::round(lanes.rowHeight) - 4);
  if (lanes.history.hasTours()) paintVisits(painter, lanes);
  std::vector<Dealing> dealings;
  for (const auto& [agent, row] : rowOf) findDealings(lanes, row, rowOf, dealings);
  paintDealings(painter, lanes, dealings);
  painter.restore();
}

}  // namespace antstick::ui
