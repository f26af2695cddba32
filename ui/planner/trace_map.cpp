#include "ui/planner/trace_map.hpp"

#include <QApplication>
#include <QMouseEvent>
#include <QPaintEngine>

#include "ui/scene/layers.hpp"
#include "ui/scene/rulers.hpp"
#include "ui/scene/trace_colours.hpp"
#include "ui/strings.hpp"
#include "ui/widgets/controls.hpp"

namespace antstick::ui {
namespace {

/// Those of the run that have happened by the time of the picture, each where it did.
void paintExchanges(QPainter& painter, const History& run, const TraceScene& shown, QPoint corner) {
  painter.save();
  painter.setRenderHint(QPainter::Antialiasing);
  const double scale = shown.camera.scale;
  for (const Event& event : run.events()) {
    if (event.step >= shown.time || !isExchange(event.kind)) continue;
    const QPointF place = corner + shown.ground().toScreen(run.cellOf(event.agent, event.step),
                                                           run.cellOf(event.other, event.step), 0.5);
    const QString label = qt(rulesOf(event.kind).label);
    paintShape(painter, shapeOf(event.kind), place, scale * 0.17, shown.theme.event[event.kind]);
    paintTag(painter, tagAround(place - QPointF(0, scale * 0.72), label, 16), label,
             shown.theme.event[event.kind]);
  }
  painter.restore();
}

}  // namespace

TraceMap::TraceMap(Workspace& workspace) : workspace_(workspace) {
  nameControl(this, "traceMap", "Map of the frame",
              "The wheel zooms, a drag pans, and a click singles out an agent or a goal");
  setAttribute(Qt::WA_OpaquePaintEvent);
  setMouseTracking(true);
  setFocusPolicy(Qt::StrongFocus);
  setMinimumSize(160, 120);
  const auto repaintAll = [this] {
    plain_ = tinted_ = {};
    update();
  };
  connect(&workspace.tracing, &Tracing::changed, this, repaintAll);
  connect(&workspace.appearance, &Appearance::themeChanged, this, repaintAll);
  connect(&workspace.tracing, &Tracing::pictureChanged, this, [this] {
    tinted_ = {};
    update();
  });
  connect(&workspace.tracing, &Tracing::timeChanged, this, qOverload<>(&QWidget::update));
  connect(&workspace.viewpoint, &Viewpoint::changed, this, qOverload<>(&QWidget::update));
}

void TraceMap::takeViewport() {
  if (workspace_.tracing.isOpen()) workspace_.viewpoint.setViewport(room());
}

TraceScene TraceMap::scene() const {
  const Tracing& tracing = workspace_.tracing;
  Camera camera = workspace_.viewpoint.camera();
  camera.viewport = room();
  return {tracing.study(),        tracing.picture(),    camera, workspace_.theme(), tracing.time(),
          tracing.choice().agent, tracing.choice().goal};
}

QStringList TraceMap::captions() const {
  QStringList captions;
  for (const auto& [name, text] : workspace_.tracing.trace().valuesOf(workspace_.tracing.picture().frame)) {
    if (name.empty()) captions.append(qt(text));
  }
  return captions;
}

void TraceMap::paintPane(QPainter& painter, const TraceScene& shown, const QImage& terrain, QPoint corner) {
  const QRect area(corner, shown.camera.viewport.toSize());
  const auto draw = [&](Surface& surface) {
    shown.ground().paint(surface.painter(), terrain, shown.theme);
    paintTraceScene(surface, shown);
  };
  painter.save();
  // An export keeps its lines sharp.
  if (painter.paintEngine()->type() == QPaintEngine::Raster &&
      painter.deviceTransform().m11() == painter.device()->devicePixelRatio()) {
    painter.setFont(font());
    raster_.paint(painter, area, draw);
  } else {
    painter.setClipRect(area);
    painter.translate(corner);
    Surface surface(painter, area.size());
    draw(surface);
  }
  painter.restore();
}

void TraceMap::paintPanels(QPainter& painter, const std::vector<Panel>& panels) {
  const TraceStudy& study = workspace_.tracing.study();
  const int caption = fontMetrics().height() * 2;
  const QSize each(width() / 2, std::max(caption + 1, height() / ((countOf(panels) + 1) / 2)));
  const Camera camera =
      Camera{.viewport = each - QSize(0, caption)}.fitting(Ground(study.trace().instance.map()).bounds(), 10);
  for (int index = 0; const Panel& panel : panels) {
    TracePicture picture = pictureOf(study, study.trace().framesOf(panel.chapter).last);
    picture.formerPaths.clear();
    picture.hasPrices = false;
    const TraceScene shown{study, picture, camera, workspace_.theme(), panel.time};
    const QPoint corner(index % 2 * each.width(), index / 2 * each.height());
    QImage terrain = plain_;
    tintByNumbers(terrain, shown);
    paintPane(painter, shown, terrain, corner + QPoint(0, caption));
    if (workspace_.history() != nullptr)
      paintExchanges(painter, *workspace_.history(), shown, corner + QPoint(0, caption));
    painter.setPen(shown.theme.text);
    painter.drawText(QRect(corner, QSize(each.width(), caption)), Qt::AlignHCenter | Qt::AlignBottom,
                     panel.caption);
    ++index;
  }
}

void TraceMap::paintEvent(QPaintEvent* /*event*/) {
  QPainter painter(this);
  painter.fillRect(rect(), workspace_.theme().canvas);
  if (!workspace_.tracing.isOpen()) return;
  TraceScene shown = scene();
  if (plain_.isNull()) plain_ = shown.ground().picture(shown.theme);
  if (workspace_.course.showsTrace() && !workspace_.course.page().panels.empty()) {
    paintPanels(painter, workspace_.course.page().panels);
    return;
  }
  if (tinted_.isNull()) tintByNumbers(tinted_ = plain_, shown);
  const QStringList panes = captions();
  if (panes.isEmpty()) {
    paintPane(painter, shown, tinted_, {});
    paintRulers(painter, shown.camera, shown.instance().map(), shown.theme);
  }
  const QRectF whole = Ground(shown.instance().map()).bounds();
  const int caption = fontMetrics().height() * 8 / 3;
  for (; shown.pane < panes.size(); ++shown.pane) {
    const int each = width() / static_cast<int>(panes.size());
    const int tall =
        std::clamp(qCeil(each * whole.height() / whole.width()), 1, std::max(1, room().height() - caption));
    const int top = (room().height() - tall + caption) / 2;
    shown.camera = Camera{.viewport = QSize(each, tall)}.fitting(whole, 12);
    paintPane(painter, shown, tinted_, {shown.pane * each, top});
    painter.setPen(shown.theme.text);
    painter.drawText(QRect(shown.pane * each, top - caption, each, caption),
                     Qt::AlignHCenter | Qt::AlignBottom, panes[shown.pane]);
  }
  painter.setFont(font());
  painter.setRenderHint(QPainter::Antialiasing);
  paintLegend(painter,
              laidOut(legendOf(shown), fontMetrics(),
                      QRectF(0, room().height(), width(), height() - room().height())),
              shown.theme);
}

Tracing::Choice TraceMap::choiceAt(QPointF pixel) const {
  const TraceScene shown = scene();
  Tracing::Choice choice;
  double nearest = std::max(8.0, shown.camera.scale * 0.5);
  const auto isNearer = [&](QPointF place) {
    const double distance = QLineF(place, pixel).length();
    return std::exchange(nearest, std::min(nearest, distance)) > distance;
  };
  for (AgentId agent = 0; agent < shown.agentCount(); ++agent) {
    if (const auto place = shown.placeOf(agent); place && isNearer(*place)) choice = {agent};
  }
  for (int goal = 0; goal < shown.instance().goalCount(); ++goal) {
    if (isNearer(shown.ground().toScreen(shown.instance().goals[goal]))) choice = {.goal = goal};
  }
  return choice;
}

const TracePicture::Number* TraceMap::numberAt(QPointF pixel) const {
  const std::vector<TracePicture::Number>& numbers = workspace_.tracing.picture().numbers;
  const auto found = std::ranges::find(numbers, scene().ground().placeAt(pixel), &TracePicture::Number::cell);
  return found == numbers.end() ? nullptr : &*found;
}

void TraceMap::wheelEvent(QWheelEvent* event) {
  workspace_.viewpoint.zoomAt(event->position(), std::pow(1.3, event->angleDelta().y() / 120.0));
}

void TraceMap::mousePressEvent(QMouseEvent* event) {
  grip_ = event->position();
  isPanning_ = false;
  if (dragsWaves()) dragWave(grip_, true);
}

bool TraceMap::dragsWaves() const {
  return workspace_.course.showsTrace() && workspace_.tracing.isOpen() &&
         workspace_.course.page().panels.empty() && !workspace_.tracing.picture().numbers.empty();
}

/// A press on a goal takes up its wave, which then spreads as far as the pointer.
void TraceMap::dragWave(QPointF pixel, bool mayBegin) {
  const Tracing& tracing = workspace_.tracing;
  const Cell place = scene().ground().placeAt(pixel);
  const std::vector<Cell>& goals = tracing.trace().instance.goals;
  const Cell source =
      mayBegin && std::ranges::count(goals, place) > 0 ? place : goals[tracing.picture().goal];
  Cell spreading = kNowhere;
  for (FrameId frame = tracing.frames().first; frame <= tracing.frames().last; ++frame) {
    for (const Mark& mark : tracing.trace().marksOf(frame)) {
      if (mark.kind == Mark::Kind::Wave) spreading = mark.cell;
      if (mark.kind != Mark::Kind::Number || spreading != source || mark.cell != place) continue;
      workspace_.playback.pauseAt(frame);
      return;
    }
  }
}

void TraceMap::mouseMoveEvent(QMouseEvent* event) {
  if (!workspace_.tracing.isOpen() || !captions().isEmpty()) return;
  const QPointF pixel = event->position();
  if (event->buttons() != Qt::NoButton && dragsWaves()) {
    dragWave(pixel, false);
    return;
  }
  if (event->buttons() != Qt::NoButton) {
    isPanning_ = isPanning_ || (pixel - grip_).manhattanLength() >= QApplication::startDragDistance() / 2.0;
    if (isPanning_) workspace_.viewpoint.panBy(pixel - std::exchange(grip_, pixel));
    return;
  }
  const Map map = scene().instance().map();
  const Cell place = scene().ground().placeAt(pixel);
  QStringList words;
  if (map.contains(place)) words.append(qt(map.nameOf(place)));
  const auto [agent, goal] = choiceAt(pixel);
  if (agent != kNoAgent || goal >= 0)
    words.append((agent != kNoAgent ? "agent " : "goal ") + QString::number(std::max(agent, goal)));
  if (const auto* number = numberAt(pixel); number != nullptr && !std::isnan(number->value))
    words.append("value " + qt(rounded(number->value)));
  emit workspace_.hinted(words.join(" · "));
}

void TraceMap::mouseReleaseEvent(QMouseEvent* event) {
  Tracing& tracing = workspace_.tracing;
  if (isPanning_ || !tracing.isOpen() || dragsWaves() || !captions().isEmpty()) return;
  Tracing::Choice choice = choiceAt(event->position());
  if (const auto* number = numberAt(event->position());
      number != nullptr && tracing.study().isUsers() && choice.agent == kNoAgent) {
    workspace_.playback.pauseAt(number->frame);
    return;
  }
  // An agent and then a goal make an entry of the table.
  if (const Tracing::Choice before = tracing.choice(); (before.agent == kNoAgent) != (before.goal < 0) &&
                                                       !tracing.trace().table.empty() &&
                                                       choice != Tracing::Choice())
    choice = {choice.agent != kNoAgent ? choice.agent : before.agent,
              choice.goal >= 0 ? choice.goal : before.goal};
  tracing.choose(choice);
}

}  // namespace antstick::ui
