#include "ui/lessons/board_painter.hpp"

#include "ui/scene/arrow.hpp"
#include "ui/theme/shapes.hpp"

namespace antstick::ui {

BoardPane::BoardPane(const TourBoard& shown, const Theme& colours, const QRectF& area, double captionHeight)
    : board(shown),
      theme(colours),
      heading(area.topLeft(), QSizeF(area.width(), captionHeight)),
      floor(area.adjusted(0, captionHeight, 0, 0)) {
  const Grid& grid = *board.instance().grid;
  camera = Camera{.viewport = floor.size()}.fitting(QRectF(0, 0, grid.width(), grid.height()), 4);
}

void BoardPane::paintFloor(QPainter& painter, const QString& caption) const {
  const Grid& grid = *board.instance().grid;
  const QRectF cells = camera.toScreen(QRectF(0, 0, grid.width(), grid.height())).translated(floor.topLeft());
  painter.fillRect(cells, theme.floor);
  for (int x = 1; x < grid.width(); ++x)
    painter.fillRect(QRectF(cells.left() + x * camera.scale, cells.top(), 1, cells.height()),
                     faded(theme.gridLine, 0.6));
  for (int y = 1; y < grid.height(); ++y)
    painter.fillRect(QRectF(cells.left(), cells.top() + y * camera.scale, cells.width(), 1),
                     faded(theme.gridLine, 0.6));
  painter.setPen(theme.text);
  painter.drawText(heading.translated(0, cells.top() - heading.bottom() - 4),
                   Qt::AlignHCenter | Qt::AlignBottom | Qt::TextWordWrap, caption);
}

void BoardPane::paintTours(QPainter& painter, const Tours& tours) const {
  for (AgentId agent = 0; agent < countOf(tours); ++agent) {
    for (std::size_t leg = 1; leg < tours[agent].size(); ++leg) {
      const QPointF from = pixelOf(tours[agent][leg - 1]);
      const QPointF to = pixelOf(tours[agent][leg]);
      const QPointF along = unitOf(to - from);
      paintArrow(painter, Arc::straight(from, to - along * camera.scale * 0.36),
                 std::clamp(camera.scale / 16, 2.0, 3.5), theme.identity(agent));
      painter.setPen(theme.identity(agent));
      const QPointF middle = (from + to) / 2;
      QPointF aside = QPointF(along.y(), -along.x()) * painter.fontMetrics().height() * 0.75;
      for (Site site = 0; site < board.sites().count(); ++site) {
        if (QLineF(pixelOf(site), middle + aside).length() >= camera.scale * 0.6) continue;
        aside = -aside;
        break;
      }
      painter.drawText(QRectF(-30, -30, 60, 60).translated(middle + aside), Qt::AlignCenter,
                       QString::number(board.sites().distance(tours[agent][leg - 1], tours[agent][leg])));
    }
  }
}

void BoardPane::paintSites(QPainter& painter, AgentId chosen) const {
  const QFont usual = painter.font();
  setTypeSize(painter, std::max(painter.fontInfo().pixelSize(), qRound(camera.scale * 0.4)));
  for (Site site = 0; site < board.sites().count(); ++site) {
    const QPointF place = pixelOf(site);
    if (site >= board.sites().agentCount()) {
      paintShape(painter, Shape::Square, place, camera.scale * 0.3, theme.floor);
      paintShape(painter, Shape::Goal, place, camera.scale * 0.3, theme.goal);
      continue;
    }
    if (site == chosen) paintShape(painter, Shape::Ring, place, camera.scale * 0.55, theme.text);
    paintShape(painter, Shape::Disc, place, camera.scale * 0.42, theme.identity(site));
    painter.setPen(inkOn(theme.identity(site)));
    painter.drawText(QRectF(-30, -30, 60, 60).translated(place), Qt::AlignCenter, QString::number(site));
  }
  painter.setFont(usual);
}

}  // namespace antstick::ui
