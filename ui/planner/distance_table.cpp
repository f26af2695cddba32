#include "ui/planner/distance_table.hpp"

#include <QMouseEvent>
#include <QPainter>

#include "solver/paths/search.hpp"
#include "ui/strings.hpp"
#include "ui/theme/images.hpp"
#include "ui/widgets/controls.hpp"

namespace antstick::ui {

DistanceTable::DistanceTable(Workspace& workspace) : workspace_(workspace) {
  nameControl(
      this, "distanceTable", "Table of distances",
      "A pair is tight if its two prices add up to its distance. Click an entry to see it on the map");
  connect(&workspace.tracing, &Tracing::pictureChanged, this, qOverload<>(&QWidget::update));
}

QRectF DistanceTable::areaOf(int goal, AgentId agent) const {
  const double left = (width() - side() * (rowCount() + 2)) / 2;
  return {left + (agent + 1) * side(), fontMetrics().height() + 8 + (goal + 1) * side(), side(), side()};
}

/// A large table has a pixel for several entries.
void DistanceTable::paintShades(QPainter& painter) const {
  const Trace& trace = workspace_.tracing.trace();
  const TracePicture& picture = workspace_.tracing.picture();
  const Theme& theme = workspace_.theme();
  const int pixels = std::min(rowCount(), 256);
  const auto entryAt = [&](int index) { return index * rowCount() / pixels; };
  Distance longest = 1;
  for (int index = 0; index < pixels * pixels; ++index) {
    if (const Distance each = trace.distance(entryAt(index / pixels), entryAt(index % pixels));
        each != kUnreached)
      longest = std::max(longest, each);
  }
  QImage shades = newImage({pixels, pixels});
  for (int index = 0; index < pixels * pixels; ++index) {
    const int goal = entryAt(index / pixels);
    const AgentId agent = entryAt(index % pixels);
    const Distance distance = trace.distance(goal, agent);
    const QColor colour = !picture.rows[goal] || distance == kUnreached ? theme.hover
                          : picture.isTight(trace, goal, agent)
                              ? mixed(theme.base, theme.event[kWaitMark], 0.5)
                              : mixed(theme.goal, theme.base, 0.7 + 0.3 * distance / longest);
    shades.setPixel(index % pixels, index / pixels, colour.rgb());
  }
  painter.drawImage(areaOf(0, 0) | areaOf(rowCount() - 1, rowCount() - 1), shades);
  for (AgentId agent = 0; agent < rowCount(); ++agent) {
    const double grow = std::max(0.0, 1 - side() / 2);
    if (const int former = picture.formerGoalOf[agent]; former >= 0 && former != picture.goalOf[agent])
      painter.fillRect(areaOf(former, agent), mixed(theme.base, theme.rival, 0.6));
    if (picture.goalOf[agent] >= 0)
      painter.fillRect(areaOf(picture.goalOf[agent], agent).adjusted(-grow, -grow, grow, grow),
                       picture.goalOf[agent] != picture.formerGoalOf[agent] ? theme.accent : theme.muted);
  }
}

void DistanceTable::paintNumbers(QPainter& painter) const {
  const Trace& trace = workspace_.tracing.trace();
  const TracePicture& picture = workspace_.tracing.picture();
  const Theme& theme = workspace_.theme();
  QFont small = font();
  small.setPixelSize(qRound(std::min(std::max<double>(fontInfo().pixelSize(), side() * 0.4), side() * 0.52)));
  painter.setFont(small);
  const auto write = [&](int goal, AgentId agent, const QString& text, const QColor& ink) {
    painter.setPen(ink);
    painter.drawText(areaOf(goal, agent), Qt::AlignCenter | Qt::TextDontClip, text);
  };
  // The prices that this frame moves stand out.
  for (const Mark& mark : trace.marksOf(picture.frame)) {
    if (mark.kind == Mark::Kind::GoalPrice || mark.kind == Mark::Kind::AgentPrice)
      painter.fillRect(mark.kind == Mark::Kind::GoalPrice ? areaOf(mark.other, rowCount())
                                                          : areaOf(rowCount(), mark.agent),
                       faded(theme.accent, 0.2));
  }
  for (int index = 0; index < rowCount(); ++index) {
    write(index, -1, QString::number(index), theme.goal);
    write(-1, index, QString::number(index), theme.identity(index));
    if (picture.hasPrices) {
      write(index, rowCount(), qt(rounded(picture.goalPrices[index])), theme.text);
      write(rowCount(), index, qt(rounded(picture.agentPrices[index])), theme.text);
    }
    for (AgentId agent = 0; agent < rowCount(); ++agent) {
      // A wave that is still spreading has filled in the agents that it has passed.
      if (!picture.rows[index] && (index != picture.goal || picture.numbers.empty() ||
                                   trace.distance(index, agent) > picture.numbers.back().value))
        continue;
      const Distance distance = trace.distance(index, agent);
      write(index, agent, distance == kUnreached ? "–" : QString::number(distance),
            picture.goalOf[agent] == index ? theme.base : theme.text);
    }
  }
}

void DistanceTable::paintEvent(QPaintEvent* /*event*/) {
  constexpr double kReadable = 14;
  const Tracing& tracing = workspace_.tracing;
  QPainter painter(this);
  const Theme& theme = workspace_.theme();
  painter.fillRect(rect(), theme.base);
  if (!tracing.isOpen() || tracing.trace().table.empty() || side() <= 0) return;
  painter.setPen(theme.muted);
  painter.drawText(
      rect().adjusted(0, 4, 0, 0), Qt::AlignHCenter,
      tracing.picture().hasPrices ? "Goals down, agents across, prices last" : "Goals down, agents across");
  paintShades(painter);
  const auto outline = [&](int goal, AgentId agent, const QColor& colour) {
    painter.setPen(QPen(colour, 1.5));
    if (goal >= 0) painter.drawRect(areaOf(goal, 0) | areaOf(goal, rowCount() - 1));
    if (agent >= 0 && agent < rowCount()) painter.drawRect(areaOf(0, agent) | areaOf(rowCount() - 1, agent));
  };
  outline(tracing.picture().goal, kNoAgent, theme.accent);
  outline(tracing.choice().goal, tracing.choice().agent, theme.text);
  if (side() >= kReadable) paintNumbers(painter);
}

void DistanceTable::mousePressEvent(QMouseEvent* event) {
  if (!workspace_.tracing.isOpen() || workspace_.tracing.trace().table.empty() || side() <= 0) return;
  const QPointF entry = (event->position() - areaOf(0, 0).topLeft()) / side();
  const auto indexOf = [&](double at) { return at >= 0 && at < rowCount() ? static_cast<int>(at) : -1; };
  workspace_.tracing.choose({indexOf(entry.x()), indexOf(entry.y())});
}

}  // namespace antstick::ui
