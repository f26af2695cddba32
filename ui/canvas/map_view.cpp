#include "ui/canvas/map_view.hpp"

#include <cmath>

#include <QApplication>
#include <QMouseEvent>
#include <QToolTip>

#include "solver/history/narrate.hpp"
#include "ui/state/strings.hpp"
#include "ui/widgets/controls.hpp"

namespace antstick::ui {

MapView::MapView(Workspace& workspace) : workspace_(workspace) {
  nameControl(this, "map", "Map", "The wheel zooms, a drag pans, and a click selects");
  setAttribute(Qt::WA_OpaquePaintEvent);
  setMouseTracking(true);
  setFocusPolicy(Qt::StrongFocus);
  setMinimumSize(200, 140);
  const auto redraw = [this] { update(); };
  const auto rebuild = [this] {
    snapshot_.reset();
    renderer_.forget();
    update();
  };
  connect(&workspace, &Workspace::runChanged, this, rebuild);
  connect(&workspace.appearance, &Appearance::themeChanged, this, rebuild);
  connect(&workspace.appearance, &Appearance::lookChanged, this, rebuild);
  connect(&workspace.playback, &Playback::timeChanged, this, redraw);
  connect(&workspace.playback, &Playback::stateChanged, this, redraw);
  connect(&workspace.selection, &Selection::changed, this, redraw);
  connect(&workspace.viewpoint, &Viewpoint::changed, this, redraw);
}

Scene MapView::scene() {
  const History& history = *workspace_.history();
  const double time = std::min<double>(workspace_.playback.time(), history.lastStep());
  const auto step = static_cast<Step>(time);
  if (!snapshot_ || snapshot_->step != step) snapshot_ = snapshotOf(history, step);
  Camera camera = workspace_.viewpoint.camera();
  camera.viewport = size();
  return {history,
          *snapshot_,
          time - step,
          camera,
          workspace_.theme(),
          workspace_.appearance.look(),
          workspace_.selection.focus(),
          workspace_.playback.isPlaying()};
}

void MapView::paintEvent(QPaintEvent* /*event*/) {
  QPainter painter(this);
  if (workspace_.history() == nullptr) {
    painter.fillRect(rect(), workspace_.theme().canvas);
    return;
  }
  painter.drawImage(0, 0, renderer_.render(scene(), devicePixelRatioF(), font()));
}

void MapView::resizeEvent(QResizeEvent* /*event*/) { workspace_.viewpoint.setViewport(size()); }

bool MapView::event(QEvent* event) {
  if (event->type() == QEvent::ToolTip && workspace_.history() != nullptr) {
    const auto* help = static_cast<QHelpEvent*>(event);
    const bool onAgent = agentNear(help->pos()) != kNoAgent;
    QToolTip::showText(help->globalPos(), onAgent ? plainTip(describe(help->pos())) : QString(), this);
    return true;
  }
  if (event->type() == QEvent::Leave) emit workspace_.hovered({});
  return QWidget::event(event);
}

void MapView::wheelEvent(QWheelEvent* event) {
  workspace_.viewpoint.zoomAt(event->position(), std::pow(1.3, event->angleDelta().y() / 120.0));
}

void MapView::mousePressEvent(QMouseEvent* event) {
  if (event->button() != Qt::LeftButton && event->button() != Qt::MiddleButton) return;
  grip_ = event->position();
  dragging_ = false;
}

void MapView::mouseMoveEvent(QMouseEvent* event) {
  if (!grip_) {
    if (workspace_.history() != nullptr) emit workspace_.hovered(describe(event->position()));
    return;
  }
  const QPointF moved = event->position() - *grip_;
  if (!dragging_ && moved.manhattanLength() < QApplication::startDragDistance() / 2.0) return;
  dragging_ = true;
  setCursor(Qt::ClosedHandCursor);
  grip_ = event->position();
  workspace_.viewpoint.panBy(moved);
}

void MapView::mouseReleaseEvent(QMouseEvent* event) {
  if (grip_ && !dragging_ && event->button() == Qt::LeftButton && workspace_.history() != nullptr)
    select(event->position());
  grip_.reset();
  unsetCursor();
}

AgentId MapView::agentNear(QPointF pixel) {
  const Scene shown = scene();
  AgentId nearest = kNoAgent;
  double reach = std::max(7.0, shown.agentRadius() * 1.2);
  for (AgentId agent = 0; agent < shown.history.agentCount(); ++agent) {
    const double distance = QLineF(shown.placeOf(agent), pixel).length();
    if (distance >= reach) continue;
    reach = distance;
    nearest = agent;
  }
  return nearest;
}

QString MapView::describe(QPointF pixel) {
  const AgentId agent = agentNear(pixel);
  const Scene shown = scene();
  if (agent != kNoAgent) {
    return qt("Agent " + std::to_string(agent) + " on " + toString(shown.snapshot.agents[agent].cell) + " " +
              narrateActivity(shown.history, agent, shown.snapshot.step).plain());
  }
  const Cell cell = shown.camera.cellAt(pixel);
  const Grid& grid = shown.history.grid();
  if (!grid.contains(cell)) return {};
  const bool isGoal =
      std::ranges::find(shown.snapshot.goals, cell, &OpenGoal::cell) != shown.snapshot.goals.end();
  const std::string what = !grid.isFree(cell) ? "Wall " : isGoal ? "Open goal " : "Cell ";
  return qt(what + toString(cell) +
            (grid.weight(cell) > 1 ? ", weight " + std::to_string(grid.weight(cell)) : ""));
}

void MapView::select(QPointF pixel) {
  Focus focus;
  const Cell cell = scene().camera.cellAt(pixel);
  if (const AgentId agent = agentNear(pixel); agent != kNoAgent) {
    focus.agents = {agent};
  } else if (workspace_.history()->grid().isFree(cell)) {
    focus.cell = cell;
  }
  workspace_.selection.set(focus);
}

}  // namespace antstick::ui
