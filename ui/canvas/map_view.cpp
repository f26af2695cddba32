#include "ui/canvas/map_view.hpp"

#include <cmath>

#include <QApplication>
#include <QMouseEvent>
#include <QToolTip>

#include "solver/model/roadmap.hpp"
#include "ui/canvas/pointing.hpp"
#include "ui/scene/arrow.hpp"
#include "ui/scene/event_layers.hpp"
#include "ui/scene/rulers.hpp"
#include "ui/strings.hpp"
#include "ui/widgets/controls.hpp"

namespace antstick::ui {

MapView::MapView(Workspace& workspace, Side side) : workspace_(workspace), side_(side) {
  nameControl(this, side == Side::A ? "map" : "rivalMap", side == Side::A ? "Map" : "Map of the compared run",
              "The wheel zooms, a drag pans, a click selects, and a right click asks what if");
  setAttribute(Qt::WA_OpaquePaintEvent);
  setMouseTracking(true);
  setFocusPolicy(Qt::StrongFocus);
  setMinimumSize(160, 120);
  const auto redraw = [this] { update(); };
  connect(&workspace.screen, &Screen::runChanged, this, &MapView::refreshTint);
  connect(&workspace.screen, &Screen::rivalChanged, this, &MapView::refreshTint);
  connect(&workspace.appearance, &Appearance::themeChanged, this, &MapView::refreshTint);
  connect(&workspace.appearance, &Appearance::lookChanged, this, &MapView::refreshTint);
  connect(&workspace.screen, &Screen::focusChanged, this, &MapView::refreshTint);
  connect(&workspace.playback, &Playback::stepChanged, this, &MapView::refreshTint);
  connect(&workspace.screen, &Screen::stretchChanged, this, &MapView::refreshTint);
  connect(&workspace.comparison, &Comparison::changed, this, &MapView::refreshTint);
  connect(&workspace.insight, &Insight::changed, this, &MapView::refreshTint);
  connect(&workspace.playback, &Playback::timeChanged, this, redraw);
  connect(&workspace.playback, &Playback::stateChanged, this, redraw);
  connect(&workspace.playback, &Playback::decisionChanged, this, redraw);
  connect(&workspace.viewpoint, &Viewpoint::changed, this, redraw);
  connect(&workspace.advising, &Advising::pointerChanged, this, redraw);
  connect(&workspace.producer.worker(), &Worker::busyChanged, this, redraw);
  connect(&tint_, &FloorTint::changed, this, redraw);
}

Focus MapView::ownFocus() const {
  Focus focus = workspace_.screen.focus();
  if (side_ == Side::B) return focus.carriedOver(*workspace_.history(), *history());
  if (const AgentId lead = workspace_.navigator.leadAgent(); lead != kNoAgent && focus.agents.empty())
    focus.agents = {lead};
  return focus;
}

Focus MapView::inTermsOfA(const Focus& focus) const {
  return side_ == Side::A ? focus : focus.carriedOver(*history(), *workspace_.history());
}

void MapView::refreshTint() {
  update();
  if (std::get<SharedHistory>(moment_) != history()) moment_ = {};
  tint_.request(history() ? TintRequest::of(history(), workspace_.sharedHistory(), workspace_.rival(),
                                            workspace_.appearance.look(), ownFocus(),
                                            side_ == Side::A ? workspace_.highlights() : Highlights(),
                                            workspace_.playback.step())
                          : TintRequest(),
                workspace_.theme());
}

Scene MapView::scene() {
  const Playback& playback = workspace_.playback;
  const double time = std::min<double>(playback.time(), history()->lastStep());
  const auto step = static_cast<Step>(time);
  const std::optional<int> decision = side_ == Side::A ? playback.decision() : std::nullopt;
  if (const std::tuple moment(history(), step, decision); moment != moment_) {
    snapshot_ = decision ? snapshotWithin(*history(), step, *decision) : snapshotOf(*history(), step);
    moment_ = moment;
  }
  focus_ = ownFocus();
  const Map& mapOfA = workspace_.history()->map();
  Camera camera = Ground(mapOfA, workspace_.viewpoint.camera()).cameraOn(history()->map());
  camera.viewport = size();
  Highlights highlights = side_ == Side::A ? workspace_.highlights() : Highlights();
  if (highlights.marked.empty() && workspace_.ghosts() == nullptr)
    highlights.marked = workspace_.comparison.edits()[side_ == Side::A ? 0 : 1];
  return {*history(),
          snapshot_,
          time - step,
          camera,
          workspace_.theme(),
          workspace_.appearance.look(),
          focus_,
          playback.isPlaying(),
          decision,
          workspace_.ghosts(),
          playback.time(),
          highlights};
}

void MapView::paintEvent(QPaintEvent* /*event*/) {
  QPainter painter(this);
  if (!history()) {
    painter.fillRect(rect(), workspace_.theme().canvas);
    painter.setPen(workspace_.theme().muted);
    if (!workspace_.producer.worker().isBusy())
      painter.drawText(rect(), Qt::AlignCenter, "Drop a map, a scenario or a plan here.");
    return;
  }
  const Scene shown = scene();
  const QImage& terrain = tint_.image(shown.camera.scale);
  renderer_.render(painter, shown, terrain);
  if (!shown.look.large) paintRulers(painter, shown.camera, history()->map(), shown.theme);
  tint_.paintKey(painter, rect(), shown.theme);
  if (gesture_ == Gesture::Goal) {
    const QPointF target = shown.ground().toScreen(shown.ground().nearestPlace(pointer_));
    paintArrow(painter, Arc::straight(grip_, target), 2, shown.theme.event[EventKind::Reroute]);
    paintShape(painter, Shape::Frame, target, shown.sized(7, 0.45), shown.theme.goal);
  }
  if (side_ == Side::A) {
    minimap_.paint(painter, shown, terrain);
  } else if (x() > 0) {
    // Below the other map, its title parts the two.
    painter.fillRect(0, 0, 2, height(), shown.theme.muted);
  }
}

void MapView::takeViewport() {
  if (side_ == Side::A && !workspace_.tracing.isOpen()) workspace_.viewpoint.setViewport(size());
}

bool MapView::event(QEvent* event) {
  if (event->type() == QEvent::ToolTip && history()) {
    const auto* help = static_cast<QHelpEvent*>(event);
    const bool onAgent = agentNear(scene(), help->pos()) != kNoAgent;
    QToolTip::showText(help->globalPos(), onAgent ? plainTip(describeAt(scene(), help->pos())) : QString(),
                       this);
    return true;
  }
  if (event->type() == QEvent::Leave) emit workspace_.hinted({});
  return QWidget::event(event);
}

void MapView::wheelEvent(QWheelEvent* event) {
  workspace_.viewpoint.zoomAt(event->position(), std::pow(1.3, event->angleDelta().y() / 120.0));
}

/// The menu is about the selection, so a right click outside that selects first.
void MapView::contextMenuEvent(QContextMenuEvent* event) {
  if (side_ != Side::A || !workspace_.whatIf.canFork()) return;
  workspace_.playback.pauseAt(workspace_.playback.step());
  const Focus& focus = workspace_.screen.focus();
  const bool onSelection =
      std::ranges::count(focus.agents, agentNear(scene(), event->pos())) > 0 ||
      (focus.region && history()->map().holds(*focus.region, scene().ground().placeAt(event->pos())));
  if (event->reason() == QContextMenuEvent::Mouse && !onSelection) select(event->pos(), false);
  emit workspace_.whatIf.menuWanted(event->globalPos());
}

std::optional<Cell> MapView::goalToDragAt(QPointF pixel) {
  if (side_ != Side::A) return std::nullopt;
  const Scene shown = scene();
  const auto chosen = workspace_.whatIf.chosenGoal();
  if (chosen &&
      QLineF(shown.ground().toScreen(*chosen), pixel).length() < std::max(7.0, shown.camera.scale / 2))
    return chosen;
  const Cell cell = shown.ground().placeAt(pixel);
  const bool inPlainSight = shown.camera.scale >= Scene::kNumberScale && agentNear(shown, pixel) == kNoAgent;
  return inPlainSight && workspace_.whatIf.canMoveGoal(cell) ? std::optional(cell) : std::nullopt;
}

std::optional<PlaceGoal> MapView::dropAt(QPointF pixel) {
  const std::optional<Cell> goal = goalToDragAt(grip_);
  if (!goal) return std::nullopt;
  if (const AgentId agent = history()->hasTours() ? agentNear(scene(), pixel) : kNoAgent; agent != kNoAgent)
    return PlaceGoal{workspace_.step(), goal, *goal, agent};
  const Cell place = scene().ground().nearestPlace(pixel);
  return place != goal ? std::optional(PlaceGoal{workspace_.step(), goal, place}) : std::nullopt;
}

void MapView::mousePressEvent(QMouseEvent* event) {
  if (!history() || event->button() == Qt::RightButton) return;
  grip_ = event->position();
  if (event->button() != Qt::LeftButton) {
    gesture_ = Gesture::Pan;
  } else if (side_ == Side::A && Minimap::placeIn(scene()).contains(event->pos())) {
    gesture_ = Gesture::Minimap;
  } else {
    gesture_ = event->modifiers().testFlag(Qt::ShiftModifier) ? Gesture::Region : Gesture::Click;
  }
  mouseMoveEvent(event);
}

void MapView::mouseMoveEvent(QMouseEvent* event) {
  if (!history()) return;
  const QPointF pixel = event->position();
  if (gesture_ == Gesture::Click &&
      (pixel - grip_).manhattanLength() >= QApplication::startDragDistance() / 2.0)
    gesture_ = goalToDragAt(grip_) ? Gesture::Goal : Gesture::Pan;
  switch (gesture_) {
    case Gesture::None:
      emit workspace_.hinted(describeAt(scene(), pixel) +
                             (!goalToDragAt(pixel) ? ""
                              : history()->hasTours()
                                  ? ". Drag this goal to another place, or onto another agent"
                                  : ". Drag this goal to see what follows if it moves"));
      break;
    case Gesture::Goal:
      workspace_.playback.pause();
      pointer_ = pixel;
      if (const auto change = dropAt(pixel))
        emit workspace_.hinted("Let go to " + qt(describe(*change, history()->map())));
      update();
      break;
    case Gesture::Click: break;
    case Gesture::Pan:
      setCursor(Qt::ClosedHandCursor);
      if (workspace_.navigator.isFollowing()) workspace_.navigator.setFollowing(false);
      workspace_.viewpoint.panBy(pixel - std::exchange(grip_, pixel));
      break;
    case Gesture::Region:
      workspace_.screen.select(inTermsOfA({.region = scene().ground().regionBetween(grip_, pixel)}));
      break;
    case Gesture::Minimap:
      workspace_.viewpoint.lookAt(Minimap::pointAt(scene(), pixel), workspace_.viewpoint.camera().scale);
      break;
  }
}

/// B's events are not A's, and only A's can be selected. A proof shows none.
EventId MapView::eventAt(QPointF pixel) {
  const Scene shown = scene();
  return side_ == Side::A && !shown.highlights.proof ? EventLayers(shown).eventAt(pixel, font()) : kNoEvent;
}

void MapView::mouseReleaseEvent(QMouseEvent* event) {
  if (gesture_ == Gesture::Click && history()) {
    const bool adding = event->modifiers().testFlag(Qt::ControlModifier);
    const EventId marked = adding ? kNoEvent : eventAt(event->position());
    marked != kNoEvent ? workspace_.navigator.goToEvent(marked) : select(event->position(), adding);
  }
  if (const auto change = gesture_ == Gesture::Goal ? dropAt(event->position()) : std::nullopt)
    workspace_.whatIf.apply({*change});
  gesture_ = Gesture::None;
  unsetCursor();
  update();
}

void MapView::select(QPointF pixel, bool adding) {
  Focus focus;
  if (adding) focus.agents = workspace_.screen.focus().agents;
  const Cell cell = scene().ground().placeAt(pixel);
  if (const auto first = ownFocus().cell(); first && adding && history()->map().isFree(cell)) {
    focus = {.region = Region{*first, *first}, .farCell = cell};
  } else if (const AgentId agent = agentNear(scene(), pixel);
             agent != kNoAgent && agent < workspace_.history()->agentCount()) {
    if (std::erase(focus.agents, agent) == 0) focus.agents.push_back(agent);
  } else if (!adding && history()->map().isFree(cell)) {
    focus.region = {cell, cell};
  } else if (const std::optional<int> edge = adding ? std::nullopt : scene().ground().edgeAt(pixel)) {
    const Network::Edge& ends = history()->map().roadmap()->network().edges[*edge];
    focus = {.region = Region{Roadmap::cellOf(ends.from), Roadmap::cellOf(ends.from)},
             .farCell = Roadmap::cellOf(ends.to)};
  }
  const Focus inA = inTermsOfA(focus);
  if (focus.cell() && !inA.region)
    workspace_.notices.post({.text = qt(history()->map().nameOf(*focus.cell())) +
                                     " is only on B's map. Swap the sides to inspect it."});
  workspace_.navigator.select(inA);
}

}  // namespace antstick::ui
