#include "ui/timeline/timeline.hpp"

#include <QMouseEvent>
#include <QPainter>
#include <QToolTip>
#include <QtMath>

#include "solver/explain/narrate.hpp"
#include "ui/scene/ticks.hpp"
#include "ui/strings.hpp"
#include "ui/theme/shapes.hpp"
#include "ui/widgets/controls.hpp"

namespace antstick::ui {
namespace {

/// Half the width of a bookmark's flag, with its outline.
constexpr double kFlagReach = 6;
/// The pixels that a step needs for marks of its own.
constexpr double kMarkRoom = 8;

/// A fork's changes have their own bars, and a fleet's pushes and dispatches are even throughout.
std::vector<EventKind> lanesOf(const History& history) {
  std::vector<EventKind> marks = history.marks();
  std::erase_if(marks, [&](EventKind mark) {
    return (isImposed(mark) && isWait(mark)) || (history.isRoutine(mark) && mark != kWaitMark);
  });
  return marks;
}

}  // namespace

Timeline::Timeline(Workspace& workspace) : workspace_(workspace) {
  nameControl(this, "timeline", "Timeline", "Drag to scrub. Drag with Shift to loop a range");
  setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
  setAttribute(Qt::WA_OpaquePaintEvent);
  const auto rebuild = [this] {
    if (const History* history = workspace_.history()) lanes_ = lanesOf(*history);
    backdrop_ = {};
    updateGeometry();
    update();
  };
  connect(&workspace.screen, &Screen::runChanged, this, rebuild);
  connect(&workspace.appearance, &Appearance::themeChanged, this, rebuild);
  connect(&workspace.playback, &Playback::stateChanged, this, rebuild);
  connect(&workspace.notebook, &Notebook::changed, this, rebuild);
  connect(&workspace.notebook, &Notebook::hitsChanged, this, rebuild);
  connect(&workspace.screen, &Screen::focusChanged, this, rebuild);
  connect(&workspace.insight, &Insight::changed, this, rebuild);
  connect(&workspace.playback, &Playback::timeChanged, this, qOverload<>(&QWidget::update));
}

QSize Timeline::sizeHint() const { return {400, axisHeight() + lanesHeight() + 3}; }

TimeScale Timeline::scale() const {
  const double left = 2 * fontMetrics().height();
  return {left, std::max(1.0, width() - left - 20), workspace_.playback.lastStep()};
}

void Timeline::paintEvent(QPaintEvent* /*event*/) {
  const Theme& theme = workspace_.theme();
  QPainter painter(this);
  painter.drawPixmap(0, 0,
                     backdrop_.of(this, theme.window, [this](QPainter& behind) { paintBackdrop(behind); }));
  const double x = scale().xOf(workspace_.playback.time());
  const double middle = axisHeight();
  painter.setRenderHint(QPainter::Antialiasing);
  painter.fillRect(QRectF(x - 1, middle, 2, height() - middle - 3), theme.accent);
  paintShape(painter, Shape::Disc, {x, middle}, 4.5, theme.accent);
}

void Timeline::paintBackdrop(QPainter& painter) {
  paintAxis(painter);
  painter.fillRect(QRectF(scale().left - 6, axisHeight(), scale().width + 12, lanesHeight()),
                   workspace_.theme().base);
  for (int lane = 0; lane < countOf(lanes_); ++lane)
    paintLane(painter, lanes_[lane], axisHeight() + lane * laneHeight());
  paintCriticalPath(painter);
  paintChanges(painter);
  paintNotes(painter);
  if (const auto loop = workspace_.playback.loop()) {
    painter.fillRect(
        QRectF(QPointF(scale().xOf(loop->first), 0), QPointF(scale().xOf(loop->last), height() - 4)),
        faded(workspace_.theme().accent, 0.14));
  }
}

/// A number that a flag would partly cover is left out, since its rest would read as another number.
void Timeline::paintAxis(QPainter& painter) const {
  const TimeScale axis = scale();
  painter.setPen(workspace_.theme().muted);
  for (Step step = 0; step <= axis.lastStep; step += tickEvery(axis.pixelsPerStep(), 56)) {
    const QString number = qt(grouped(step));
    const double reach = fontMetrics().horizontalAdvance(number) / 2.0 + kFlagReach;
    const auto covers = [&](const Bookmark& bookmark) {
      return std::abs(axis.xOf(bookmark.step) - axis.xOf(step)) < reach;
    };
    if (std::ranges::none_of(workspace_.notebook.notes().bookmarks, covers))
      painter.drawText(QRectF(axis.xOf(step) - 40, 0, 80, axisHeight()), Qt::AlignCenter, number);
  }
}

/// A band in the colours of its states, over the lanes. Stops come last, so that a short one still shows.
void Timeline::paintCriticalPath(QPainter& painter) const {
  const std::vector<Leg> legs = workspace_.highlights().criticalPath;
  if (legs.empty()) return;
  const Theme& theme = workspace_.theme();
  const TimeScale axis = scale();
  const QRectF band(0, axisHeight(), width(), lanesHeight());
  painter.setRenderHint(QPainter::Antialiasing, false);
  painter.fillRect(band, faded(theme.window, 0.85));
  const auto fill = [&](Step from, Step to, double inset, const QColor& colour) {
    painter.fillRect(QRectF(axis.xOf(from), band.top() + inset, std::max(1.0, axis.xOf(to) - axis.xOf(from)),
                            band.height() - 2 * inset),
                     colour);
  };
  fill(0, legs.back().to, band.height() / 3, theme.activity[Activity::Moving]);
  for (std::size_t index = 0; index < legs.size(); ++index) {
    const Leg& leg = legs[index];
    if (leg.what != Activity::Moving) fill(leg.from, leg.to, band.height() / 5, theme.activity[leg.what]);
    if (index > 0 && legs[index - 1].agent != leg.agent) fill(leg.from, leg.from, 0, theme.text);
  }
}

/// A line where each change of a fork begins, and a bar for as long as it lasts.
void Timeline::paintChanges(QPainter& painter) const {
  if (workspace_.history() == nullptr) return;
  const TimeScale axis = scale();
  const QColor& colour = workspace_.theme().event[EventKind::Held];
  for (const Change& change : workspace_.run().changes()) {
    const double left = axis.xOf(std::min(stepOf(change), axis.lastStep));
    const double right = axis.xOf(std::min(endOf(change).value_or(axis.lastStep), axis.lastStep));
    painter.fillRect(QRectF(left, axisHeight() - 3, right - left, 3), colour);
    painter.fillRect(QRectF(left - 1, axisHeight() - 3, 2, lanesHeight() + 3), colour);
  }
}

/// A tick under the axis wherever a breakpoint would stop, and a flag for each bookmark.
void Timeline::paintNotes(QPainter& painter) const {
  const Notebook& notebook = workspace_.notebook;
  const Theme& theme = workspace_.theme();
  const TimeScale axis = scale();
  for (int index = 0; index < countOf(notebook.notes().breakpoints); ++index) {
    if (notebook.hitsOf(index) == nullptr || !notebook.notes().breakpoints[index].enabled) continue;
    for (const Hit& hit : *notebook.hitsOf(index))
      painter.fillRect(QRectF(axis.xOf(hit.step) - 1.5, axisHeight() - 3, 3, 3), theme.danger);
  }
  painter.setRenderHint(QPainter::Antialiasing);
  painter.setPen(QPen(theme.window, 1));
  painter.setBrush(theme.text);
  for (const Bookmark& bookmark : notebook.notes().bookmarks) {
    painter.drawPolygon(
        QPolygonF({{-5, 1}, {5, 1}, {5, 15}, {0, 11}, {-5, 15}}).translated(axis.xOf(bookmark.step), 0));
  }
}

void Timeline::paintLane(QPainter& painter, EventKind kind, double top) const {
  const Theme& theme = workspace_.theme();
  const TimeScale axis = scale();
  const double height = laneHeight();
  const double radius = std::min(height * 0.46, fontMetrics().height() * 0.33);
  const double middle = top + height / 2;
  // Grey, so that the lane's key is not taken for an event.
  paintShape(painter, shapeOf(kind), {axis.left * 0.45, middle}, radius, faded(theme.muted, 0.6));
  painter.setRenderHint(QPainter::Antialiasing, false);

  // Steps that have no room for a mark share a bar. Its height goes by the square root of their events, so
  // that a single one still shows beside thousands.
  constexpr double kLeastBar = 4;
  const int stepsPerBar = qCeil(kLeastBar / axis.pixelsPerStep());
  const std::vector<Tally>& tallies = workspace_.history()->tallies();
  std::vector<double> bars(axis.lastStep / stepsPerBar + 1);
  for (Step step = 0; step < std::min(countOf(tallies), axis.lastStep + 1); ++step)
    bars[step / stepsPerBar] += tallies[step].eventsMarked(kind);
  const double busiest = std::ranges::max(bars);
  const auto edgeOf = [&](int bar) {
    return std::round(axis.xOf(std::min(bar * stepsPerBar, axis.lastStep + 1) - 0.5));
  };
  for (int bar = 0; bar < countOf(bars); ++bar) {
    if (bars[bar] == 0) continue;
    const double share = std::sqrt(bars[bar] / busiest);
    if (axis.pixelsPerStep() >= kMarkRoom) {
      paintShape(painter, shapeOf(kind), {axis.xOf(bar), middle}, radius * (0.75 + 0.25 * share),
                 theme.event[kind]);
    } else {
      const double tall = std::round(2 + (height - 4) * share);
      painter.fillRect(
          QRectF(edgeOf(bar), top + height - 1 - tall, std::max(2.0, edgeOf(bar + 1) - edgeOf(bar)), tall),
          theme.event[kind]);
    }
  }
}

bool Timeline::event(QEvent* event) {
  if (event->type() != QEvent::ToolTip || workspace_.history() == nullptr) return QWidget::event(event);
  const auto* help = static_cast<QHelpEvent*>(event);
  const Step step = std::min(scale().stepAt(help->x()), workspace_.history()->lastStep());
  QString text = "Step " + qt(grouped(step));
  for (const EventKind kind : workspace_.history()->eventKinds()) {
    const int count = workspace_.history()->tallies()[step].events[kind];
    if (count > 0) text += "\n" + qt(counted(count, lowercase(titleOf(kind))));
  }
  for (const Change& change : workspace_.run().changes()) {
    if (step >= stepOf(change) && step <= endOf(change).value_or(step))
      text += "\nWhat if: " + qt(describe(change, workspace_.map()));
  }
  for (const Bookmark& bookmark : workspace_.notebook.notes().bookmarks) {
    if (std::abs(scale().xOf(bookmark.step) - help->x()) <= kFlagReach)
      text += "\nBookmark: " + qt(bookmark.note);
  }
  QToolTip::showText(help->globalPos(), plainTip(text + "\nDrag to scrub, or with Shift to loop"), this);
  return true;
}

void Timeline::mousePressEvent(QMouseEvent* event) {
  pressedAt_ = event->position();
  pressedStep_ = scale().stepAt(pressedAt_.x());
  mouseMoveEvent(event);
}

void Timeline::mouseReleaseEvent(QMouseEvent* event) {
  if (event->button() != Qt::LeftButton || event->modifiers() != Qt::NoModifier ||
      (event->position() - pressedAt_).manhattanLength() > 3)
    return;
  if (const EventId id = eventAt(pressedAt_); id != kNoEvent) workspace_.navigator.goToEvent(id);
}

EventId Timeline::eventAt(QPointF pixel) const {
  const History* history = workspace_.history();
  const Step step = scale().stepAt(pixel.x());
  const int lane = qFloor((pixel.y() - axisHeight()) / std::max(1, laneHeight()));
  if (history == nullptr || step > history->lastStep() || lane < 0 || lane >= countOf(lanes_) ||
      scale().pixelsPerStep() < kMarkRoom || std::abs(scale().xOf(step) - pixel.x()) > kMarkRoom ||
      workspace_.screen.focus().finding == Finding::CriticalPath)
    return kNoEvent;
  const EventRange range = history->eventsAt(step);
  for (EventId id = range.first; id < range.last; ++id) {
    if (markOf(history->event(id).kind) == lanes_[lane]) return id;
  }
  return kNoEvent;
}

void Timeline::mouseMoveEvent(QMouseEvent* event) {
  if (!event->buttons().testFlag(Qt::LeftButton)) return;
  const Step step = scale().stepAt(event->position().x());
  if (event->modifiers().testFlag(Qt::ShiftModifier)) {
    workspace_.playback.setLoop(StepRange{std::min(step, pressedStep_), std::max(step, pressedStep_)});
  } else {
    workspace_.playback.pauseAt(step);
  }
}

}  // namespace antstick::ui
