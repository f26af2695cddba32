#include "ui/lessons/corridor_diagram.hpp"

#include <QMouseEvent>
#include <QPainter>

#include "solver/model/words.hpp"
#include "ui/strings.hpp"
#include "ui/theme/shapes.hpp"
#include "ui/widgets/controls.hpp"

namespace antstick::ui {

CorridorDiagram::CorridorDiagram(Workspace& workspace) : workspace_(workspace) {
  nameControl(this, "corridorDiagram", "Space-time diagram",
              "Time runs downwards, and each agent draws a line under its cell");
  hide();
  const auto redraw = [this] { update(); };
  connect(&workspace.screen, &Screen::stageChanged, this, redraw);
  connect(&workspace.course, &Course::revealed, this, redraw);
  connect(&workspace.playback, &Playback::timeChanged, this, redraw);
  connect(&workspace.viewpoint, &Viewpoint::changed, this, redraw);
  connect(&workspace.appearance, &Appearance::lookChanged, this, redraw);
}

bool CorridorDiagram::isShown() const {
  const Course& course = workspace_.course;
  return course.isOpen() && course.page().diagramRow && course.isReady() && !course.isAsking();
}

Diagram CorridorDiagram::diagram() {
  const History& history = *workspace_.history();
  const Camera& camera = workspace_.viewpoint.camera();
  row_.clear();
  for (int x = 0; x < history.map().grid().width(); ++x)
    row_.emplace_back(x, *workspace_.course.page().diagramRow);
  const double line = fontMetrics().height();
  const QRectF area(camera.toScreen(QPointF(0, 0)).x(), line, camera.scale * countOf(row_),
                    std::max(1.0, height() - 3.5 * line));
  const Step steps =
      std::max<Step>(history.lastStep(), static_cast<Step>(history.run().metrics.assignedLongest));
  return {history,
          workspace_.theme(),
          workspace_.appearance.look().colouring,
          row_,
          {},
          area,
          {0, 0},
          {camera.scale, area.height() / (steps + 1.5)},
          false};
}

void CorridorDiagram::paintEvent(QPaintEvent* /*event*/) {
  const Theme& theme = workspace_.theme();
  QPainter painter(this);
  painter.fillRect(rect(), theme.base);
  painter.setPen(theme.muted);
  if (!isShown()) {
    if (workspace_.course.isAsking())
      painter.drawText(rect(), Qt::AlignCenter,
                       "After your answer, each agent draws a line here, with time running down.");
    return;
  }
  const Diagram shown = diagram();
  const bool hasRoutes = shown.history.run().hasPlannedRoutes();
  painter.drawText(rect().adjusted(0, 0, 0, -4), Qt::AlignHCenter | Qt::AlignBottom,
                   hasRoutes
                       ? "Time runs down. Dotted: how each goal would be reached with nobody in the way."
                       : "Time runs down.");
  painter.fillRect(
      QRectF(shown.area.left(), shown.pixelOf(0, workspace_.playback.time()).y() - 1, shown.area.width(), 3),
      theme.accent);
  paintSideWays(painter, shown);
  if (hasRoutes) paintUnhindered(painter, shown);
  painter.setFont(smallFontOf(this));
  paintDiagram(painter, shown);
  painter.setFont(font());
  if (hasRoutes) paintGains(painter, shown);
}

/// An agent that is off the row draws a pale line under its column.
void CorridorDiagram::paintSideWays(QPainter& painter, const Diagram& shown) const {
  const History& history = shown.history;
  for (AgentId agent = 0; agent < history.agentCount(); ++agent) {
    const QColor colour = shown.theme.identity(agent);
    bool isNamed = false;
    for (Step step = 0; step < history.busyUntil(agent) && step < history.lastStep(); ++step) {
      const Cell here = history.cellOf(agent, step);
      const Cell next = history.cellOf(agent, step + 1);
      if (here.y == row_.front().y && next.y == here.y) continue;
      const QLineF line(shown.pixelOf(here.x, step), shown.pixelOf(next.x, step + 1));
      if (here == next)
        painter.fillRect(QRectF(shown.pixelOf(here.x - 0.5, step), shown.unit),
                         mixed(shown.theme.base, shown.theme.activity[Activity::Waiting], 0.3));
      painter.setPen(QPen(faded(colour, 0.4), 5, Qt::SolidLine, Qt::FlatCap));
      painter.drawLine(line);
      painter.setPen(colour);
      if (!std::exchange(isNamed, true))
        painter.drawText(line.center() + QPointF(shown.unit.width() * 0.55, 2),
                         QString("%1, off this row").arg(agent));
    }
  }
}

void CorridorDiagram::paintUnhindered(QPainter& painter, const Diagram& shown) const {
  painter.setRenderHint(QPainter::Antialiasing);
  const std::vector<Route>& routes = shown.history.run().routes;
  for (RouteId route = 0; route < countOf(routes); ++route) {
    const std::vector<Cell>& cells = routes[route].cells;
    QPolygonF line;
    for (Step step = 0; step < countOf(cells); ++step) {
      if (cells[step].y == row_.front().y) line.append(shown.pixelOf(cells[step].x, step));
    }
    painter.setPen(QPen(faded(shown.theme.identity(route), 0.75), 2, Qt::DotLine, Qt::RoundCap));
    painter.drawPolyline(line);
    if (cells.size() > 1 && cells.back().y == row_.front().y)
      paintShape(painter, Shape::Ring, line.back(), 5, shown.theme.identity(route));
  }
}

/// At each goal, from where its dotted line ends to where its last agent arrives.
void CorridorDiagram::paintGains(QPainter& painter, const Diagram& shown) const {
  const Run& run = shown.history.run();
  QList<QRectF> taken;
  for (RouteId route = 0; route < countOf(run.routes); ++route) {
    const Cell goal = run.routes[route].cells.back();
    const Step planned = countOf(run.routes[route].cells) - 1;
    const auto path = std::ranges::find(run.plan.paths, goal, [](const Path& each) { return each.back(); });
    if (planned == 0 || goal.y != row_.front().y || path == run.plan.paths.end()) continue;
    Step arrival = countOf(*path) - 1;
    while (arrival > 0 && (*path)[arrival - 1] == goal) --arrival;
    if (arrival == planned) continue;
    const QColor colour = shown.theme.identity(route);
    painter.setPen(QPen(faded(colour, 0.35), 9, Qt::SolidLine, Qt::FlatCap));
    painter.drawLine(shown.pixelOf(goal.x, arrival), shown.pixelOf(goal.x, planned));
    const QString text =
        qt(counted(std::abs(arrival - planned), "step") + (arrival < planned ? " sooner" : " later"));
    QRectF label({0, 0}, QFontMetricsF(painter.font()).size(0, text) + QSizeF(6, 0));
    label.moveCenter(shown.pixelOf(goal.x, std::max(arrival, planned)) + QPointF(0, label.height() * 0.8));
    label.moveLeft(std::clamp(label.left(), 0.0, std::max(0.0, width() - label.width())));
    while (std::ranges::any_of(taken, [&](const QRectF& other) { return other.intersects(label); }))
      label.translate(0, label.height());
    taken.append(label);
    painter.fillRect(label, faded(shown.theme.base, 0.85));
    painter.setPen(shown.theme.text);
    painter.drawText(label, Qt::AlignCenter, text);
  }
}

void CorridorDiagram::mousePressEvent(QMouseEvent* event) {
  if (!isShown()) return;
  const QPoint point = diagram().pointAt(event->position());
  workspace_.playback.pauseAt(point.y());
  if (workspace_.course.means() != Means::Hold || point.x() < 0 || point.x() >= countOf(row_)) return;
  const History& history = *workspace_.history();
  for (AgentId agent = 0; agent < history.agentCount(); ++agent) {
    if (history.cellOf(agent, workspace_.step()) == row_[point.x()])
      workspace_.screen.select({.agents = {agent}});
  }
}

}  // namespace antstick::ui
