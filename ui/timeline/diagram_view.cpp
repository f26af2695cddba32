#include "ui/timeline/diagram_view.hpp"

#include <QMouseEvent>
#include <QScrollBar>

#include "solver/explain/narrate.hpp"
#include "ui/strings.hpp"
#include "ui/widgets/controls.hpp"

namespace antstick::ui {

DiagramView::DiagramView(Workspace& workspace) : workspace_(workspace), choice_(workspace) {
  nameControl(
      this, "diagramView", "Space-time diagram",
      "The stretch runs across, and time runs down. It follows the selected agent. For the way between two "
      "places, click one on the map, and the other with Ctrl. The keys 1, 2 and 3 change the colours");
  setFrameShape(QFrame::NoFrame);
  setFocusPolicy(Qt::TabFocus);
  setMinimumHeight(4 * fontMetrics().height());
  // Bars that came and went would change the room, and so whether they are needed.
  setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
  setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
  viewport()->setMouseTracking(true);
  viewport()->setAttribute(Qt::WA_OpaquePaintEvent);
  connect(&choice_, &StretchChoice::chosen, this, &DiagramView::arrange);
  connect(&workspace.appearance, &Appearance::themeChanged, this, &DiagramView::redraw);
  connect(&workspace.appearance, &Appearance::lookChanged, this, &DiagramView::redraw);
  connect(&workspace.playback, &Playback::timeChanged, this, &DiagramView::followClock);
}

QWidget* DiagramView::makeBar() {
  auto* bar = new QWidget;
  auto* description = new ShortLabel("stretch", TextRole::Muted);
  QComboBox* along =
      makeComboBox("diagramAlong", "What the diagram follows",
                   "The route that the selected agent carries now, or the path that it walks itself. For the "
                   "way between two places, click one, and the other with Ctrl");
  along->addItems({"Route", "Path"});
  along->setSizeAdjustPolicy(QComboBox::AdjustToContents);
  connect(along, &QComboBox::activated, this,
          [this](int index) { choice_.setAlong(static_cast<StretchChoice::Along>(index)); });
  connect(&choice_, &StretchChoice::chosen, bar, [=, this] {
    description->setFullText(choice_.description());
    along->setVisible(!isEmpty() && !workspace_.history()->observesCauses() &&
                      !workspace_.screen.focus().region);
  });
  auto* layout = makeRow(bar, {8, 0, 0, 0}, 0);
  layout->addWidget(description, 1);
  layout->addWidget(along);
  addZoomButtons(layout, [this](double factor) { zoom(factor); });
  return bar;
}

Diagram DiagramView::diagram() const {
  const History& history = *workspace_.history();
  const Stretch& stretch = workspace_.screen.stretch();
  const double left = fontMetrics().horizontalAdvance("0,000") + 4;
  const double top = fontMetrics().height() + 2;
  const QRectF area(left, top, std::max(1.0, viewport()->width() - left - 8),
                    std::max(1.0, viewport()->height() - top));
  // All is shown if it fits. A cell and a step keep enough room for an X to be seen, until the user zooms
  // out.
  const auto unitOf = [&](double fitting, double least, double most) {
    return std::max({1.0, std::min(fitting, least), std::clamp(fitting, least, most) * zoom_});
  };
  return {history,
          workspace_.theme(),
          workspace_.appearance.look().colouring,
          stretch,
          workspace_.screen.focus().agents,
          area,
          {horizontalScrollBar()->value(), verticalScrollBar()->value()},
          {unitOf(area.width() / std::max(1, countOf(stretch)), 10, 48),
           unitOf(area.height() / (history.lastStep() + 1), 6, 28)}};
}

void DiagramView::zoom(double factor) {
  zoom_ = std::clamp(zoom_ * factor, 0.125, 4.0);
  arrange();
}

void DiagramView::arrange() {
  if (!isEmpty()) {
    const QSize page = diagram().window().size();
    for (const auto& [bar, all, shown] :
         {std::tuple{horizontalScrollBar(), countOf(workspace_.screen.stretch()), page.width()},
          {verticalScrollBar(), workspace_.history()->lastStep() + 1, page.height()}}) {
      bar->setPageStep(shown);
      bar->setRange(0, std::max(0, all - shown));
    }
    followClock();
  }
  redraw();
}

void DiagramView::followClock() {
  if (isEmpty()) return;
  const auto turnTo = [](QScrollBar* bar, int wanted, int margin) {
    if (wanted < bar->value() + margin || wanted >= bar->value() + bar->pageStep() - margin)
      bar->setValue(wanted - bar->pageStep() / 3);
  };
  // A drag must not have the page turned under it, until it leaves the view.
  turnTo(verticalScrollBar(), workspace_.step(), 0);
  const Stretch& stretch = workspace_.screen.stretch();
  if (const auto anchor = std::ranges::find(stretch, choice_.anchor()); anchor != stretch.end())
    turnTo(horizontalScrollBar(), static_cast<int>(anchor - stretch.begin()), 1);
  viewport()->update();
}

void DiagramView::redraw() {
  backdrop_ = {};
  viewport()->update();
}

void DiagramView::paintEvent(QPaintEvent* /*event*/) {
  const Theme& theme = workspace_.theme();
  QPainter painter(viewport());
  if (isEmpty()) {
    painter.fillRect(viewport()->rect(), theme.base);
    painter.setPen(theme.muted);
    painter.drawText(viewport()->rect(), Qt::AlignCenter | Qt::TextWordWrap,
                     "Select an agent. Or click a place, and another with Ctrl.");
    return;
  }
  const Diagram shown = diagram();
  painter.drawPixmap(
      0, 0, backdrop_.of(viewport(), theme.base, [&](QPainter& behind) { paintDiagram(behind, shown); }));
  if (const double y = shown.pixelOf(0, workspace_.playback.time()).y(); y >= shown.area.top())
    painter.fillRect(QRectF(shown.area.left(), y - 0.5, shown.area.width(), 1.5), theme.accent);
}

void DiagramView::wheelEvent(QWheelEvent* event) {
  if (event->modifiers().testFlag(Qt::ControlModifier)) {
    zoom(std::pow(1.3, event->angleDelta().y() / 120.0));
  } else {
    QAbstractScrollArea::wheelEvent(event);
  }
}

AgentId DiagramView::agentAt(QPoint point) const {
  const History& history = *workspace_.history();
  const Stretch& stretch = workspace_.screen.stretch();
  if (!QRect(0, 0, countOf(stretch), history.lastStep() + 1).contains(point)) return kNoAgent;
  for (AgentId agent = 0; agent < history.agentCount(); ++agent) {
    if (history.cellOf(agent, point.y()) == stretch[point.x()] && !history.isGone(agent, point.y()))
      return agent;
  }
  return kNoAgent;
}

void DiagramView::mouseMoveEvent(QMouseEvent* event) {
  if (isEmpty()) return;
  const QPoint point = diagram().pointAt(event->position());
  const AgentId agent = agentAt(point);
  emit workspace_.hinted(agent == kNoAgent ? "Each line is an agent. For another stretch, select an agent, "
                                             "or click a place and then another with Ctrl"
                                           : qt(describeAgentAt(*workspace_.history(), agent, point.y())));
  if (event->buttons().testFlag(Qt::LeftButton)) workspace_.playback.pauseAt(point.y());
}

void DiagramView::mouseDoubleClickEvent(QMouseEvent* event) {
  if (const AgentId agent = isEmpty() ? kNoAgent : agentAt(diagram().pointAt(event->position()));
      agent != kNoAgent)
    workspace_.navigator.goTo({Subject::Kind::Agent, agent});
}

}  // namespace antstick::ui
