#include "ui/timeline/lanes_view.hpp"

#include <QMouseEvent>
#include <QScopedValueRollback>
#include <QScrollBar>

#include "solver/explain/narrate.hpp"
#include "ui/strings.hpp"
#include "ui/widgets/actions.hpp"
#include "ui/widgets/controls.hpp"

namespace antstick::ui {
namespace {

/// The agents that the selection is about, and then those that share an event with them, as they are first
/// met.
std::vector<AgentId> agentsAround(const Workspace& workspace) {
  const History& history = *workspace.history();
  const Focus& focus = workspace.screen.focus();
  std::vector<AgentId> agents;
  std::vector<bool> listed(history.agentCount());
  const auto add = [&](AgentId agent) {
    if (agent != kNoAgent && !listed[agent]) listed[agents.emplace_back(agent)] = true;
  };
  if (focus.event != kNoEvent && isWait(history.event(focus.event).kind)) {
    for (const EventId id : waitChain(history, focus.event)) {
      for (const AgentId agent : {history.event(id).agent, history.event(id).other}) add(agent);
    }
    return agents;
  }
  for (const Leg& leg : workspace.highlights().criticalPath) add(leg.agent);
  for (const Holding& holding : focus.route ? carriersOf(history, *focus.route) : std::vector<Holding>())
    add(holding.agent);
  for (AgentId agent = 0; focus.region && agent < history.agentCount(); ++agent) {
    if (std::ranges::any_of(history.run().plan.paths[agent],
                            [&](Cell cell) { return history.map().holds(*focus.region, cell); }))
      add(agent);
  }
  std::ranges::for_each(focus.agents, add);
  for (const AgentId agent : focus.agents) {
    for (const EventId id : history.eventsOf(agent)) {
      for (const AgentId other : {history.event(id).agent, history.event(id).other}) add(other);
    }
  }
  return agents;
}

}  // namespace

LanesView::LanesView(Workspace& workspace) : workspace_(workspace) {
  nameControl(this, "lanesView", "Lanes",
              "The colours are the agents' states. A coloured arrow is a route that changes hands, and a "
              "plain one points from a waiting agent to the one that it waits for");
  setFrameShape(QFrame::NoFrame);
  setFocusPolicy(Qt::TabFocus);
  setMinimumHeight(4 * fontMetrics().height());
  viewport()->setMouseTracking(true);
  viewport()->setAttribute(Qt::WA_OpaquePaintEvent);
  setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
  connect(&workspace.screen, &Screen::runChanged, this, [this] {
    zoom_ = 1;
    listRows();
  });
  connect(&workspace.insight, &Insight::changed, this, &LanesView::listRows);
  connect(&workspace.screen, &Screen::focusChanged, this, &LanesView::followSelection);
  connect(&workspace.appearance, &Appearance::themeChanged, this, &LanesView::redraw);
  connect(&workspace.playback, &Playback::timeChanged, this, &LanesView::followClock);
}

void LanesView::sortBy(Order order) {
  order_ = order;
  listRows();
  verticalScrollBar()->setValue(0);
}

void LanesView::setFiltered(bool filtered) {
  filtered_ = filtered;
  followSelection();
  listRows();
}

void LanesView::setSqueezed(bool squeezed) {
  squeezed_ = squeezed;
  arrange();
}

QRectF LanesView::area() const {
  const double left =
      fontMetrics().horizontalAdvance(QString::number(std::max(999, workspace_.history()->agentCount()))) +
      10;
  const double top = fontMetrics().height();
  return {left, top, std::max(1.0, viewport()->width() - left - 10),
          std::max(1.0, viewport()->height() - top)};
}

double LanesView::rowHeight() const {
  const double readable = fontMetrics().height() - 1;
  return squeezed_ ? std::min(readable, area().height() / std::max(1, countOf(rows_))) : readable;
}

Lanes LanesView::lanes() const {
  const History& history = *workspace_.history();
  const auto below = std::span(rows_).subspan(std::min(countOf(rows_), verticalScrollBar()->value()));
  return {history,
          workspace_.theme(),
          below.first(std::min(countOf(below), qCeil(area().height() / rowHeight()))),
          workspace_.screen.focus().agents,
          area(),
          rowHeight(),
          1.0 * horizontalScrollBar()->value(),
          zoom_ * area().width() / std::max(1, history.lastStep())};
}

void LanesView::listRows() {
  rows_.clear();
  const History* history = workspace_.history();
  if (history == nullptr || !isVisible()) return;
  if (filtered_) rows_ = agentsAround(workspace_);
  // A filter's first agent stays on top, and a queue or a path stays in its order.
  const int fixed =
      rows_.empty() ? 0
      : workspace_.screen.focus().event == kNoEvent && workspace_.screen.focus().agents.size() == 1
          ? 1
          : countOf(rows_);
  if (rows_.empty()) rows_ = numbersBelow(history->agentCount());
  if (const Profile* profile = workspace_.insight.profile()) {
    std::ranges::stable_sort(std::span(rows_).subspan(fixed), std::greater(), [&](AgentId agent) {
      const Journey& journey = profile->journeys[agent];
      return order_ == Order::Arrival ? journey.arrival : order_ == Order::Waits ? journey.waits : -agent;
    });
  }
  arrange();
}

void LanesView::followSelection() {
  redraw();
  if (selecting_ || !isVisible() || workspace_.history() == nullptr) return;
  if (filtered_) listRows();
  const auto row =
      static_cast<int>(std::ranges::find(rows_, workspace_.navigator.leadAgent()) - rows_.begin());
  QScrollBar* bar = verticalScrollBar();
  if (row < countOf(rows_) && (row < bar->value() || row >= bar->value() + bar->pageStep()))
    bar->setValue(row - bar->pageStep() / 2);
}

void LanesView::followClock() {
  QScrollBar* bar = horizontalScrollBar();
  if (const Step step = workspace_.step(); step < bar->value() || step > bar->value() + bar->pageStep())
    bar->setValue(step - bar->pageStep() / 4);
  viewport()->update();
}

void LanesView::zoom(double factor) {
  if (workspace_.history() != nullptr)
    zoomAt(std::clamp(lanes().xOf(workspace_.step()), area().left(), area().right()), factor);
}

void LanesView::zoomAt(double x, double factor) {
  constexpr double kFewestSteps = 12;
  const double time = lanes().timeAt(x);
  zoom_ = std::clamp(zoom_ * factor, 1.0, std::max(1.0, workspace_.history()->lastStep() / kFewestSteps));
  arrange();
  horizontalScrollBar()->setValue(qRound(time - (x - area().left()) / lanes().pixelsPerStep));
}

void LanesView::arrange() {
  if (workspace_.history() == nullptr) return;
  const Step last = workspace_.history()->lastStep();
  horizontalScrollBar()->setPageStep(qFloor(last / zoom_));
  horizontalScrollBar()->setRange(0, last - horizontalScrollBar()->pageStep());
  verticalScrollBar()->setPageStep(qFloor(area().height() / rowHeight() + 0.001));
  verticalScrollBar()->setRange(0, std::max(0, countOf(rows_) - verticalScrollBar()->pageStep()));
  redraw();
}

void LanesView::redraw() {
  backdrop_ = {};
  viewport()->update();
}

void LanesView::paintEvent(QPaintEvent* /*event*/) {
  const Theme& theme = workspace_.theme();
  QPainter painter(viewport());
  painter.drawPixmap(0, 0, backdrop_.of(viewport(), theme.base, [this](QPainter& behind) {
    if (workspace_.history() != nullptr) paintLanes(behind, lanes());
  }));
  if (workspace_.history() == nullptr) return;
  if (const double x = lanes().xOf(workspace_.playback.time()); x >= area().left())
    painter.fillRect(QRectF(x - 1, area().top(), 2, area().height()), theme.accent);
}

void LanesView::wheelEvent(QWheelEvent* event) {
  if (event->modifiers().testFlag(Qt::ControlModifier) && workspace_.history() != nullptr) {
    zoomAt(event->position().x(), std::pow(1.4, event->angleDelta().y() / 120.0));
  } else {
    QAbstractScrollArea::wheelEvent(event);
  }
}

void LanesView::mousePressEvent(QMouseEvent* event) {
  if (workspace_.history() == nullptr || event->button() != Qt::LeftButton) return;
  const AgentId agent = lanes().agentAt(event->position().y());
  if (event->position().x() >= area().left()) mouseMoveEvent(event);
  const QScopedValueRollback guard(selecting_, true);
  if (agent != kNoAgent) workspace_.navigator.goTo({Subject::Kind::Agent, agent});
}

void LanesView::mouseMoveEvent(QMouseEvent* event) {
  const History* history = workspace_.history();
  if (history == nullptr) return;
  const Step step = std::clamp(qFloor(lanes().timeAt(event->position().x())), 0, history->lastStep());
  const AgentId agent = lanes().agentAt(event->position().y());
  if (event->buttons().testFlag(Qt::LeftButton)) workspace_.playback.pauseAt(step);
  emit workspace_.hinted(agent == kNoAgent ? QString() : qt(describeAgentAt(*history, agent, step)));
}

QWidget* LanesView::makeBar() {
  auto* bar = new QWidget;
  auto* layout = makeRow(bar, {}, 0);
  QComboBox* order = makeComboBox("laneOrder", "Order of the lanes", "Which agents come first");
  order->addItems({"Latest first", "Most waits", "By number"});
  order->setSizeAdjustPolicy(QComboBox::AdjustToContents);
  connect(order, &QComboBox::activated, this, [this](int index) { sortBy(static_cast<Order>(index)); });
  layout->addStretch();
  layout->addWidget(order);
  for (const auto& [spec, set] :
       {std::pair{ActionSpec{"filter", "Only the selection",
                             "Show only the selected agents, and those that they deal with"},
                  &LanesView::setFiltered},
        {{"squeeze", "Fit all agents", "Make the rows so thin that all agents fit"},
         &LanesView::setSqueezed}}) {
    QAction* action = makeAction(bar, spec);
    action->setCheckable(true);
    connect(action, &QAction::toggled, this, set);
    layout->addWidget(makeButton(action));
  }
  addZoomButtons(layout, [this](double factor) { zoom(factor); });
  return bar;
}

}  // namespace antstick::ui
