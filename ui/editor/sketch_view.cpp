#include "ui/editor/sketch_view.hpp"

#include <QInputDialog>
#include <QMouseEvent>

#include "ui/drawing/road_edits.hpp"
#include "ui/scene/arrow.hpp"
#include "ui/scene/layers.hpp"
#include "ui/scene/rulers.hpp"
#include "ui/strings.hpp"
#include "ui/viewing/ground.hpp"
#include "ui/widgets/controls.hpp"

namespace antstick::ui {

SketchView::SketchView(Workspace& workspace, QWidget* map) : workspace_(workspace) {
  setObjectName("sketch");
  setAccessibleName("The map being edited");
  setMouseTracking(true);
  auto* layout = makeColumn(map, {});
  layout->addWidget(this);
  hide();
  connect(&workspace.editor, &Editor::changed, this, [this] {
    setVisible(workspace_.editor.isActive());
    refreshHeat();
  });
  connect(&workspace.appearance, &Appearance::themeChanged, this, &SketchView::refreshHeat);
  connect(&workspace.appearance, &Appearance::lookChanged, this, &SketchView::refreshHeat);
  connect(&workspace.screen, &Screen::runChanged, this, &SketchView::refreshHeat);
  connect(&workspace.comparison, &Comparison::changed, this, &SketchView::refreshHeat);
  connect(&heat_, &FloorTint::changed, this, [this] {
    terrain_ = {};
    update();
  });
  // These hold indices into the sketch, which an undo or a new sketch would take from under them.
  connect(&workspace.editor, &Editor::replaced, this, [this] {
    stroke_ = nullptr;
    pointed_.reset();
  });
}

bool SketchView::showsRun() const {
  const Playback& playback = workspace_.playback;
  const bool isAtWork = stroke_ || workspace_.editor.isMidGesture() || workspace_.editor.hidesRun() ||
                        (workspace_.editor.isPosed() && !workspace_.producer.isCurrent());
  return !isAtWork && (playback.time() > 0 || playback.isPlaying() || playback.decision());
}

bool SketchView::showsHeat() const {
  const Overlay overlay = workspace_.appearance.look().overlay;
  return workspace_.editor.isActive() && workspace_.history() != nullptr && !workspace_.editor.hidesRun() &&
         (workspace_.ghosts() != nullptr ||
          (overlay != Overlay::None && overlay != Overlay::Distance && overlay != Overlay::Value));
}

void SketchView::refreshHeat() {
  Look look = workspace_.appearance.look();
  if (look.overlay == Overlay::Distance || look.overlay == Overlay::Value) look.overlay = Overlay::None;
  const SharedHistory& run = workspace_.sharedHistory();
  heat_.request(showsHeat() ? TintRequest::of(run, run, workspace_.rival(), look, {}, {}, 0) : TintRequest(),
                workspace_.theme());
  terrain_ = {};
  update();
}

/// The last run's heat stays under a stroke, on the places that both maps have.
void SketchView::drawHeat() {
  const Grid& drawn = workspace_.editor.sketch().grid;
  const Map solved = workspace_.history()->map();
  const QImage& heat = heat_.image(Scene::kDetailScale);
  if (heat.size() != terrain_.size() || (solved.isRoadmap() && solved.grid() != drawn)) return;
  for (int y = 0; y < drawn.height(); ++y) {
    for (int x = 0; x < drawn.width(); ++x) {
      if (drawn.weight({x, y}) == solved.grid().weight({x, y})) terrain_.setPixel(x, y, heat.pixel(x, y));
    }
  }
}

void SketchView::drawTerrain() {
  const Theme& theme = workspace_.theme();
  const Editor& editor = workspace_.editor;
  terrain_ = Ground(Map(editor.sketch().grid)).picture(theme);
  if (showsHeat()) drawHeat();
  const QRgb troubled = mixed(theme.floor, theme.danger, 0.22).rgb();
  for (const Cell cell : editor.troubledCells()) {
    if (!editor.sketch().grid.contains(cell)) continue;
    terrain_.setPixel(cell.x, cell.y, editor.sketch().grid.isFree(cell) ? troubled : theme.danger.rgb());
  }
}

void SketchView::paintEvent(QPaintEvent* /*event*/) {
  if (showsRun()) return;
  const Theme& theme = workspace_.theme();
  const Camera& camera = workspace_.viewpoint.camera();
  const Editor& editor = workspace_.editor;
  if (terrain_.isNull()) drawTerrain();
  QPainter onto(this);
  raster_.paint(onto, rect(), [&](Surface& surface) {
    QPainter& painter = surface.painter();
    workspace_.ground().paint(painter, terrain_, theme);
    if (pointed_ && editor.tool() != Tool::None && workspace_.mapOnStage().contains(*pointed_)) {
      painter.fillRect(workspace_.ground().areaOf(*pointed_), faded(theme.accent, 0.18));
      if (stroke_ && editor.tool() == Tool::Pair && pressed_ != *pointed_)
        paintArrow(
            painter,
            Arc::straight(workspace_.ground().toScreen(pressed_), workspace_.ground().toScreen(*pointed_)), 3,
            theme.accent);
    }
    if (const Course& course = workspace_.course;
        course.isOpen() && course.page().underlay && course.isReady() && !editor.isMidGesture())
      course.page().underlay(painter, workspace_);
    if (workspace_.rival() && workspace_.ghosts() == nullptr &&
        workspace_.map().grid() == editor.sketch().grid)
      paintMarked(surface, workspace_.map(), camera, theme,
                  {.marked = workspace_.comparison.edits().front()});
    paintWays(surface);
    paintPieces(surface);
    if (!workspace_.appearance.look().large) paintRulers(painter, camera, Map(editor.sketch().grid), theme);
    painter.setFont(font());
    if (showsHeat()) heat_.paintKey(painter, rect(), theme);
  });
}

/// A few agents have a colour each. More would be a rainbow, in which no edit shows.
QColor SketchView::colourOf(AgentId agent) const {
  const Theme& theme = workspace_.theme();
  return hasFewAgents() ? theme.identity(agent) : theme.activity[Activity::Moving];
}

bool SketchView::hasFewAgents() const { return workspace_.editor.sketch().starts.size() <= 10; }

/// The solver's routes, each shifted a little so that those along one corridor can be told apart. Of many,
/// only the one under the pointer is drawn.
void SketchView::paintWays(Surface& surface) const {
  if (!workspace_.producer.isCurrent() || workspace_.history() == nullptr || workspace_.editor.isMidGesture())
    return;
  const Camera& camera = workspace_.viewpoint.camera();
  // A fleet goes everywhere.
  if (workspace_.run().isLifelong()) {
    for (const Cell station : workspace_.history()->cargo().stations())
      surface.mark(Shape::Square, workspace_.ground().toScreen(station), camera.scale * 0.5,
                   faded(workspace_.theme().goal, 0.13));
    return;
  }
  // A labelled route is the whole plan, and would give a lesson's answer away.
  if (workspace_.course.isAsking() && rulesOf(workspace_.course.page().mode).labelled) return;
  const std::vector<Route>& routes = workspace_.run().routes;
  for (RouteId route = 0; route < std::min(countOf(routes), workspace_.history()->agentCount()); ++route) {
    const bool isPointed = pointed_ == routes[route].cells.front() || pointed_ == routes[route].cells.back();
    if (!isPointed && (!hasFewAgents() || showsHeat())) continue;
    const QPointF shift = QPointF(1, 1) * ((route + 1) % 5 - 2) * camera.scale * 0.07;
    workspace_.ground().forEachLine(workspace_.ground().toScreen(routes[route].cells.front()),
                                    routes[route].cells, [&](QPointF from, QPointF to) {
                                      if (from != to)
                                        surface.thread(from + shift, to + shift,
                                                       std::clamp(camera.scale / 16, 1.0, 3.0),
                                                       faded(colourOf(route), 0.6));
                                    });
  }
}

void SketchView::paintPieces(Surface& surface) const {
  const Theme& theme = workspace_.theme();
  const Camera& camera = workspace_.viewpoint.camera();
  const Sketch& sketch = workspace_.editor.sketch();
  const std::optional<SolveSource> problem = workspace_.producer.problem();
  // A goal carries a number only where the list's pairing is what the solver goes by.
  const bool paired =
      problem && (rulesOf(problem->setup.mode).labelled ||
                  (rulesOf(problem->setup.mode).pairsFreely() &&
                   problem->options.assignment == Assignment::Given && !problem->options.range));
  QPainter& painter = surface.painter();
  setTypeSize(painter, std::max(1, qRound(camera.scale * (sketch.starts.size() > 100 ? 0.26 : 0.34))),
              QFont::DemiBold);
  const QRectF view = QRectF(rect()).adjusted(-camera.scale, -camera.scale, camera.scale, camera.scale);
  const auto piece = [&](Shape shape, Cell cell, double share, const QColor& colour,
                         std::optional<int> number) {
    const QPointF place = workspace_.ground().toScreen(cell);
    if (!view.contains(place)) return;
    if (shape == Shape::Goal) surface.mark(Shape::Square, place, camera.scale * share, theme.floor);
    surface.mark(shape, place, std::max(2.2, camera.scale * share), colour);
    if (!number || camera.scale < Scene::kNumberScale) return;
    painter.setPen(shape == Shape::Goal ? colour : inkOn(colour));
    painter.drawText(QRectF(-99, -99, 198, 198).translated(place), Qt::AlignCenter, QString::number(*number));
  };
  for (int goal = 0; goal < countOf(sketch.goals); ++goal) {
    const bool owned = paired && goal < countOf(sketch.starts);
    piece(Shape::Goal, sketch.goals[goal], paired ? 0.42 : 0.32,
          owned && hasFewAgents() ? theme.identity(goal) : theme.goal,
          owned ? std::optional(goal) : std::nullopt);
  }
  for (AgentId agent = 0; agent < countOf(sketch.starts); ++agent) {
    // On a goal an agent shrinks, so that both can be seen.
    const bool onGoal = camera.scale >= Scene::kNumberScale &&
                        view.contains(workspace_.ground().toScreen(sketch.starts[agent])) &&
                        sketch.indexAt(Sketch::Piece::Goal, sketch.starts[agent]);
    piece(Shape::Disc, sketch.starts[agent], onGoal ? 0.25 : 0.36, colourOf(agent), agent);
  }
}

Aim SketchView::aimAt(QPointF pixel) const {
  const Ground ground = workspace_.ground();
  const Sketch& sketch = workspace_.editor.sketch();
  if (sketch.grid.roadmap() == nullptr) return {ground.placeAt(pixel)};
  const std::optional<int> vertex = vertexNear(sketch, ground.positionAt(pixel), ground.reach());
  return {vertex ? Roadmap::cellOf(*vertex) : kNowhere, ground.positionAt(pixel), ground.reach(),
          ground.edgeAt(pixel)};
}

void SketchView::askForLength(int edge) {
  Editor& editor = workspace_.editor;
  const Sketch asked = editor.sketch();
  const Roadmap& roadmap = *asked.grid.roadmap();
  bool accepted = false;
  const double length = QInputDialog::getDouble(this, "Length", plainTip(qt(roadmap.describeEdge(edge))),
                                                roadmap.network().edges[edge].length, 0, 1e9, 3, &accepted);
  if (!accepted || !editor.isActive() || editor.sketch() != asked) return;
  editor.edit([&](Sketch& sketch) { setLength(sketch, edge, length); });
}

void SketchView::askForName(int vertex) {
  Editor& editor = workspace_.editor;
  const Sketch asked = editor.sketch();
  const QString name = QInputDialog::getText(this, "Name", "The name of this vertex", QLineEdit::Normal,
                                             qt(asked.grid.roadmap()->nameOf(vertex)));
  if (name.isEmpty() || !editor.isActive() || editor.sketch() != asked) return;
  bool renamed = false;
  editor.edit([&](Sketch& sketch) { renamed = renameVertex(sketch, vertex, name.toStdString()); });
  if (!renamed)
    workspace_.notices.post({.text = "Each vertex needs a name of its own, so this one keeps its name."});
}

void SketchView::mouseDoubleClickEvent(QMouseEvent* event) {
  const Map map = workspace_.mapOnStage();
  const Cell cell = aimAt(event->position()).cell;
  if (workspace_.editor.tool() == Tool::Vertex && event->button() == Qt::LeftButton && map.isStop(cell)) {
    askForName(map.indexOf(cell));
  } else {
    mousePressEvent(event);
  }
}

void SketchView::mousePressEvent(QMouseEvent* event) {
  Editor& editor = workspace_.editor;
  if (event->button() == Qt::MiddleButton || editor.tool() == Tool::None) {
    panGrip_ = event->position();
    return;
  }
  // Walls are the same at every step, so painting keeps the user's place. Agents are placed at step 0.
  const bool paints = editor.tool() < Tool::Agent;
  const bool wasRunning = showsRun();
  paints ? workspace_.playback.pause() : workspace_.playback.pauseAt(0);
  if (wasRunning && !isUsersTool(editor.tool())) return;
  const Aim aim = aimAt(event->position());
  pointed_ = pressed_ = aim.cell;
  if (editor.tool() == Tool::Length && event->button() == Qt::LeftButton) {
    if (aim.edge) askForLength(*aim.edge);
    return;
  }
  editor.preview([&](Sketch& sketch) {
    stroke_ = beginStroke(editor, event->button() == Qt::RightButton, sketch, aim);
  });
  // An erased vertex leaves its number to another.
  pointed_ = aimAt(event->position()).cell;
}

void SketchView::mouseMoveEvent(QMouseEvent* event) {
  if (panGrip_) {
    workspace_.viewpoint.panBy(event->position() - *std::exchange(panGrip_, event->position()));
    return;
  }
  const Aim aim = aimAt(event->position());
  const Cell cell = aim.cell;
  const Map map = workspace_.mapOnStage();
  if (std::exchange(pointed_, cell) == cell && !map.isRoadmap()) return;
  const bool onPiece = workspace_.editor.sketch().hasPieceOn(cell);
  setCursor(onPiece && workspace_.editor.tool() != Tool::None ? Qt::OpenHandCursor : Qt::ArrowCursor);
  emit workspace_.hinted(qt(map.contains(cell) ? (map.isRoadmap() ? "Vertex " : "Cell ") + map.nameOf(cell)
                            : aim.edge         ? "Edge " + map.roadmap()->describeEdge(*aim.edge)
                                               : ""));
  if (stroke_) workspace_.editor.preview([&](Sketch& edited) { stroke_(edited, aim); });
  update();
}

void SketchView::mouseReleaseEvent(QMouseEvent* /*event*/) {
  panGrip_.reset();
  stroke_ = nullptr;
  workspace_.editor.commit();
  update();
}

void SketchView::leaveEvent(QEvent* /*event*/) {
  pointed_.reset();
  update();
}

}  // namespace antstick::ui
