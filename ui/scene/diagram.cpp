#include "ui/scene/diagram.hpp"

#include <map>
#include <unordered_map>

#include "solver/model/words.hpp"
#include "ui/scene/ticks.hpp"
#include "ui/strings.hpp"
#include "ui/theme/shapes.hpp"

namespace antstick::ui {
namespace {

constexpr int kOffStretch = -1;

/// Finds the place of a cell, among those in view and one more on each side.
class Places {
 public:
  explicit Places(const Diagram& diagram)
      : map_(diagram.history.map()), mayJump_(diagram.history.eventCount(EventKind::Violation) > 0) {
    const int first = std::max(0, diagram.first.x() - 1);
    const int last = std::min(countOf(diagram.stretch) - 1, diagram.window().right() + 2);
    if (map_.isRoadmap()) {
      for (int place = first; place <= last; ++place) onRoadmap_[diagram.stretch[place]] = place;
      return;
    }
    for (int place = first; place <= last; ++place)
      box_ |= QRect(spotOf(diagram.stretch[place]), QSize(1, 1));
    places_.assign(static_cast<std::size_t>(box_.width()) * box_.height(), kOffStretch);
    for (int place = first; place <= last; ++place) places_[indexOf(diagram.stretch[place])] = place;
  }

  int of(Cell cell) const {
    if (!map_.isRoadmap()) return cellsFrom(cell) == 0 ? places_[indexOf(cell)] : kOffStretch;
    const auto found = onRoadmap_.find(cell);
    return found == onRoadmap_.end() ? kOffStretch : found->second;
  }

  /// No fewer moves take an agent from there onto the stretch.
  int movesFrom(Cell cell) const { return map_.isRoadmap() || mayJump_ ? 0 : cellsFrom(cell); }

 private:
  int cellsFrom(Cell cell) const {
    const QPoint spot = spotOf(cell);
    return std::max({0, box_.left() - spot.x(), spot.x() - box_.right(), box_.top() - spot.y(),
                     spot.y() - box_.bottom()});
  }
  QPoint spotOf(Cell cell) const {
    const auto [x, y] = map_.positionOf(cell);
    return QPointF(x - 0.5, y - 0.5).toPoint();
  }
  std::size_t indexOf(Cell cell) const {
    const QPoint spot = spotOf(cell) - box_.topLeft();
    return static_cast<std::size_t>(spot.y()) * box_.width() + spot.x();
  }

  Map map_;
  bool mayJump_;
  std::map<Cell, int> onRoadmap_;
  QRect box_;
  std::vector<int> places_;
};

/// Adds a line. Returns whether it only made the last one longer.
bool extend(QList<QLineF>& lines, QLineF line) {
  const bool goesOn = !lines.isEmpty() && lines.back().p2() == line.p1() &&
                      std::abs(lines.back().dx() * line.dy() - lines.back().dy() * line.dx()) < 1e-3;
  goesOn ? lines.back().setP2(line.p2()) : lines.append(line);
  return goesOn;
}

/// Sorts what there is to draw by its colour, so that each kind takes one call.
class WorldLines {
 public:
  explicit WorldLines(const Diagram& diagram)
      : diagram_(diagram), history_(diagram.history), places_(diagram) {
    const Step last = std::min(history_.lastStep(), diagram.window().bottom() + 1);
    const Step first = std::max(0, diagram.first.y() - 1);
    findEvents(first, last);
    // In a loop of their own, these misses of the cache overlap. Most agents are too far away to read again.
    std::vector<Cell> cells(history_.agentCount());
    for (AgentId agent = 0; agent < history_.agentCount(); ++agent)
      cells[agent] = history_.cellOf(agent, first);
    for (AgentId agent = 0; agent < history_.agentCount(); ++agent) {
      for (Step step = first + places_.movesFrom(cells[agent]);
           step <= last && !history_.isGone(agent, step);) {
        const Cell cell = history_.cellOf(agent, step);
        if (places_.of(cell) != kOffStretch) {
          trace(agent, step);
        } else if (step >= history_.busyUntil(agent)) {
          break;
        }
        step += std::max(1, places_.movesFrom(cell));
      }
    }
  }

  void paint(QPainter& painter) const {
    const Theme& theme = diagram_.theme;
    const double room = std::min(diagram_.unit.width(), 2 * diagram_.unit.height());
    painter.setRenderHint(QPainter::Antialiasing, false);
    const QColor band = mixed(theme.base, theme.activity[Activity::Waiting], 0.3);
    for (const QRectF& wait : waits_) painter.fillRect(wait, band);
    // Qt strokes hairlines many times faster than any wider line.
    const bool crowded = lineCount_ > 120;
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(
        QPen(faded(theme.text, 0.85), std::clamp(room / 3, 3.0, 6.0), Qt::SolidLine, Qt::RoundCap));
    painter.drawLines(bold_);
    painter.setRenderHint(QPainter::Antialiasing, lineCount_ < 1000);
    for (const auto& [colour, lines] : lines_) {
      painter.setPen(
          QPen(QColor(colour), crowded ? 0 : std::clamp(room / 7, 1.3, 2.6), Qt::SolidLine, Qt::FlatCap));
      painter.drawLines(lines);
    }
    if (room < 5 || marks_.size() > 300) return;
    for (const auto& [kind, pixel] : marks_)
      paintShape(painter, shapeOf(kind), pixel, std::clamp(room / 4, 2.4, 4.5), theme.event[kind]);
  }

 private:
  static constexpr std::size_t kMostBold = 24;

  void findEvents(Step first, Step last) {
    for (EventId id = history_.eventsAt(first).first; id < history_.eventsAt(last + 1).last; ++id) {
      const Event& event = history_.event(id);
      if (isWait(event.kind) || event.agent == kNoAgent || places_.movesFrom(event.cell) > 1) continue;
      const auto placeOf = [&](AgentId agent) { return places_.of(history_.cellOf(agent, event.step)); };
      const int place = placeOf(event.kind == EventKind::Cuckoo ? event.other : event.agent);
      const int other = event.kind == EventKind::Swap ? placeOf(event.other) : kOffStretch;
      if (place == kOffStretch) continue;
      const bool meets = other != kOffStretch && std::abs(other - place) == 1;
      const double middle = meets ? (place + other) / 2.0 : place;
      marks_.emplace_back(event.kind, diagram_.pixelOf(middle, event.step));
      if (!meets) continue;
      if (diagram_.bendsSwaps) {
        for (const int each : {place, other}) bends_.emplace(keyOf(each, event.step), middle);
      } else {
        lines_[diagram_.theme.event[EventKind::Swap].rgb()].append(
            {diagram_.pixelOf(place, event.step), diagram_.pixelOf(other, event.step)});
      }
    }
  }

  static std::int64_t keyOf(int place, Step step) {
    return std::int64_t{step} * (std::int64_t{1} << 32U) + place;
  }

  QPointF bentPixelOf(int place, Step step) const {
    const auto bend = bends_.find(keyOf(place, step));
    return diagram_.pixelOf(bend != bends_.end() ? bend->second : place, step);
  }

  QColor colourOf(AgentId agent, Step step, Activity activity) const {
    const Theme& theme = diagram_.theme;
    const QColor colour = diagram_.colouring == Colouring::State
                              ? theme.activity[activity]
                              : theme.identity(diagram_.colouring == Colouring::Route
                                                   ? history_.originOf(history_.carryAfter(agent, step).route)
                                                   : agent);
    return activity == Activity::Done ? mixed(colour, theme.base, 0.45) : colour;
  }

  void addWait(const QRectF& area) {
    if (!waits_.empty() && waits_.back().bottomLeft() == area.topLeft()) {
      waits_.back() |= area;
    } else {
      waits_.push_back(area);
    }
  }

  /// An agent that comes onto the stretch or leaves it draws a stub.
  void trace(AgentId agent, Step step) {
    const bool selected =
        diagram_.selected.size() <= kMostBold && std::ranges::count(diagram_.selected, agent) > 0;
    const int place = places_.of(history_.cellOf(agent, step));
    const QPointF here = bentPixelOf(place, step);
    const QPointF stub(0, diagram_.unit.height() * 0.4);
    const auto joins = [&](Step other) {
      const int there = places_.of(history_.cellOf(agent, other));
      return there != kOffStretch && std::abs(there - place) <= 1 && !history_.isGone(agent, other)
                 ? std::optional(there)
                 : std::nullopt;
    };
    const auto add = [&](QLineF line, Step when) {
      lineCount_ +=
          extend(lines_[colourOf(agent, when, history_.activityOf(agent, when)).rgb()], line) ? 0 : 1;
      if (selected) extend(bold_, line);
    };
    if (step > 0 && !joins(step - 1)) add({here - stub, here}, step - 1);
    if (step < history_.lastStep()) {
      const auto next = joins(step + 1);
      add({here, next ? bentPixelOf(*next, step + 1) : here + stub}, step);
      if (isStalled(history_.activityOf(agent, step)))
        addWait(QRectF(diagram_.pixelOf(place - 0.5, step), diagram_.unit));
    }
  }

  const Diagram& diagram_;
  const History& history_;
  Places places_;
  std::unordered_map<std::int64_t, double> bends_;
  std::map<QRgb, QList<QLineF>> lines_;
  int lineCount_ = 0;
  QList<QLineF> bold_;
  std::vector<QRectF> waits_;
  std::vector<std::pair<EventKind, QPointF>> marks_;
};

}  // namespace

void paintDiagram(QPainter& painter, const Diagram& diagram) {
  const QRectF& area = diagram.area;
  const QRect window = diagram.window();
  painter.setPen(diagram.theme.muted);
  const int steps = tickEvery(diagram.unit.height(), 26);
  for (Step step = (window.top() + steps - 1) / steps * steps;
       step <= std::min(window.bottom(), diagram.history.lastStep()); step += steps) {
    const double y = diagram.pixelOf(0, step).y();
    painter.drawText(QRectF(0, y - 10, area.left() - 5, 20), Qt::AlignRight | Qt::AlignVCenter,
                     qt(grouped(step)));
    painter.fillRect(QRectF(area.left(), qRound(y), area.width(), 1), diagram.theme.gridLine);
  }
  const QFontMetricsF metrics(painter.font());
  double free = 0;
  for (int place = window.left(); place <= std::min(window.right(), countOf(diagram.stretch) - 1); ++place) {
    const QString name = qt(diagram.history.map().nameOf(diagram.stretch[place]));
    const double x = diagram.pixelOf(place, 0).x();
    const double half = metrics.horizontalAdvance(name) / 2;
    if (x - half < free || x + half > area.right() + 8) continue;
    painter.drawText(QPointF(x - half, area.top() - 5), name);
    painter.fillRect(QRectF(qRound(x), area.top() - 2, 1, area.height() + 2), diagram.theme.gridLine);
    free = x + half + 16;
  }
  painter.save();
  painter.setClipRect(area);
  WorldLines(diagram).paint(painter);
  painter.restore();
}

}  // namespace antstick::ui
