#include "ui/window/centre.hpp"

#include "ui/canvas/legend.hpp"
#include "ui/canvas/stage.hpp"
#include "ui/editor/sketch_view.hpp"
#include "ui/lessons/board_view.hpp"
#include "ui/lessons/corridor_diagram.hpp"
#include "ui/lessons/slide_bar.hpp"
#include "ui/lessons/stick_view.hpp"
#include "ui/planner/planner_view.hpp"
#include "ui/timeline/decision_bar.hpp"
#include "ui/timeline/frame_timeline.hpp"
#include "ui/timeline/timeline.hpp"
#include "ui/widgets/banner.hpp"
#include "ui/widgets/controls.hpp"
#include "ui/widgets/veil.hpp"

namespace antstick::ui {
namespace {

/// For what would give a prediction away. It keeps its room, so that the map does not jump at the answer.
void showUnlessAsking(QWidget& widget, bool isThere, const Course& course) {
  QSizePolicy policy = widget.sizePolicy();
  policy.setRetainSizeWhenHidden(isThere);
  widget.setSizePolicy(policy);
  widget.setVisible(isThere && !course.isAsking());
}

}  // namespace

Centre::Centre(Workspace& workspace, const QList<QWidget*>& bars, TransportBar* transport)
    : lesson_(new LessonPanel(workspace)) {
  auto* stage = new Stage(workspace);
  new SketchView(workspace, stage->mainMap());
  auto* stick = new StickView(workspace);
  auto* board = new BoardView(workspace);
  auto* planner = new PlannerView(workspace);
  auto* frames = new FrameTimeline(workspace);
  frames->hide();
  auto* diagram = new CorridorDiagram(workspace);
  auto* slides = new SlideBar(workspace.slides);
  auto* legend = new Legend(workspace);
  auto* timeline = new Timeline(workspace);
  auto* decisions = new DecisionBar(workspace);
  for (QWidget* aboutRun : std::initializer_list<QWidget*>{legend, timeline})
    dimWhileStale(aboutRun, workspace);
  readFromAfar_ = {legend, decisions, stick, board, planner, diagram, timeline, frames, slides};
  auto* column = new QVBoxLayout;
  for (QWidget* widget : QList<QWidget*>{new Banner(workspace.notices)} + bars +
                             QList<QWidget*>{slides, decisions, stage, stick, board, planner, diagram, legend,
                                             transport, timeline, frames})
    column->addWidget(widget);
  for (QWidget* picture : std::initializer_list<QWidget*>{stage, stick, board, planner, diagram})
    column->setStretchFactor(picture, 1);
  auto* layout = makeRow(this, {}, 0);
  layout->addWidget(lesson_);
  layout->addLayout(column, 1);
  setFocusProxy(stage);
  setPresenting(false);

  const auto arrange = [=, this, &course = workspace.course, &tracing = workspace.tracing] {
    const bool hidesRun = course.hidesRun() || tracing.isOpen();
    stick->setVisible(course.showsStick());
    board->setVisible(course.showsBoard());
    stage->setVisible(!hidesRun);
    planner->setVisible(tracing.isOpen());
    // A page that keeps to a part of its trace has its own buttons.
    const bool isPart =
        course.showsTrace() && !(course.page().chapter.empty() && course.page().panels.empty());
    frames->setVisible(tracing.isOpen() && !isPart);
    transport->setVisible(!course.showsBoard() && !isPart);
    transport->setCounts(tracing.isOpen() ? "Frame" : "Step");
    const bool hasDiagram = course.isOpen() && course.page().diagramRow;
    diagram->setVisible(hasDiagram);
    if (hasDiagram) {
      // A single row needs room above and below it, for the arcs of a swap.
      column->setStretchFactor(stage, std::max(2, countOf(course.page().picture)));
      column->setStretchFactor(diagram, 5);
    }
    showUnlessAsking(*timeline, !hidesRun && !hasDiagram, course);
    showUnlessAsking(*legend, !hidesRun, course);
    setFocusProxy(course.showsStick()   ? static_cast<QWidget*>(stick)
                  : course.showsBoard() ? static_cast<QWidget*>(board)
                  : tracing.isOpen()    ? static_cast<QWidget*>(planner)
                                        : stage);
    if (course.isOpen()) lesson_->followInTabOrder(this);
    if (!lesson_->isAncestorOf(window()->focusWidget()) || !course.isOpen()) setFocus();
  };
  connect(&workspace.course, &Course::pageChanged, this, arrange);
  connect(&workspace.course, &Course::revealed, this, arrange);
  connect(&workspace.tracing, &Tracing::changed, this, [=, &tracing = workspace.tracing] {
    if (planner->isHidden() == tracing.isOpen()) arrange();
  });
}

void Centre::setPresenting(bool presenting) {
  const auto sheet = [this](const char* selector, double factor) {
    return QString("%1 { font-size: %2pt; }").arg(selector).arg(qRound(font().pointSizeF() * factor));
  };
  lesson_->setStyleSheet(sheet("*", presenting ? 1.75 : 1.25) +
                         sheet("#lessonTitle", presenting ? 2.3 : 1.8));
  for (QWidget* widget : readFromAfar_)
    setTypeSheet(widget, presenting ? sheet("*", 1.5) + sheet("#slideNote", 2.2) : QString());
  lesson_->updateGeometry();
}

}  // namespace antstick::ui
