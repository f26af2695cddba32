#include "ui/lessons/board_painter.hpp"

#include "ui/scene/arrow.hpp"
#include "ui/theme/shapes.hpp"
#include "ui/widgets/chart_legend.hpp"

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

void BoardPane::paintTours(QPainter& painter, const Tours& tours, bool lengths) const {
  for (AgentId agent = 0; agent < countOf(tours); ++agent) {
    for (std::size_t leg = 1; leg < tours[agent].size(); ++leg) {
      const QPointF from = pixelOf(tours[agent][leg - 1]);
      const QPointF to = pixelOf(tours[agent][leg]);
      const QPointF along = unitOf(to - from);
      paintArrow(painter, Arc::straight(from, to - along * camera.scale * 0.36),
                 std::clamp(camera.scale / 16, 2.0, 3.5), theme.identity(agent));
      if (!lengths) continue;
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

void BoardPane::paintOdds(QPainter& painter, const Nrpa::Odds& odds, const Tours& rewarded) const {
  const auto paintEdge = [&](Site from, Site to, const QColor& colour, double reach = 1) {
    if (odds[from][to] <= 0) return;
    const QLineF edge(pixelOf(from), pixelOf(to));
    painter.setPen(QPen(colour, camera.scale * 0.4 * odds[from][to], Qt::SolidLine, Qt::FlatCap));
    painter.drawLine(edge.p1(), edge.pointAt(reach));
  };
  // Two goals share their edge, and each half has the odds of leaving by it.
  for (Site from = 0; from < countOf(odds); ++from) {
    for (Site to = 0; to < countOf(odds); ++to)
      paintEdge(from, to, mixed(theme.floor, theme.muted, std::min(0.7, 2 * odds[from][to])),
                from < board.sites().agentCount() ? 1 : 0.5);
  }
  for (AgentId agent = 0; agent < countOf(rewarded); ++agent) {
    for (std::size_t leg = 1; leg < rewarded[agent].size(); ++leg)
      paintEdge(rewarded[agent][leg - 1], rewarded[agent][leg], theme.identity(agent));
  }
}

void BoardPane::paintSites(QPainter& painter, AgentId chosen) const {
  const QFont usual = painter.font();
  QFont numbers = usual;
  numbers.setPixelSize(std::max(painter.fontInfo().pixelSize(), qRound(camera.scale * 0.4)));
  painter.setFont(numbers);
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

void paintScores(QPainter& painter, const TourBoard& board, int now, const QRectF& area, const Theme& theme) {
  const std::span<const TourBoard::Frame> frames = board.frames();
  const auto [best, worst] = std::ranges::minmax(
      frames.subspan(1), {}, [](const TourBoard::Frame& frame) { return frame.rollout.objective; });
  const double least = best.rollout.objective;
  const double most = std::max(worst.rollout.objective, least + 1);
  const double line = painter.fontMetrics().height();
  const QRectF plot = area.adjusted(0, 2.8 * line, 0, -line / 2);
  const auto pixelOf = [&](double rollout, double score) {
    return QPointF(plot.left() + plot.width() * rollout / (countOf(frames) - 1),
                   plot.bottom() - plot.height() * (score - least) / (most - least));
  };
  painter.setPen(theme.muted);
  painter.drawText(area, Qt::AlignTop,
                   QString("Each dot is a rollout's score, and the line is the best so far. ") +
                       (board.roundLength() ? "A ring marks the best of a round." : "Lower is better."));
  for (const double score : {least, most}) {
    const double y = pixelOf(0, score).y();
    painter.fillRect(QRectF(plot.left(), y, plot.width(), 1), theme.border);
    painter.drawText(QRectF(0, y - line, plot.left() - 6, 2 * line), Qt::AlignRight | Qt::AlignVCenter,
                     valueText(score));
  }
  const int round = board.roundLength().value_or(countOf(frames));
  for (int first = 0; first + round < countOf(frames); first += round) {
    const QRectF band(pixelOf(first + 0.5, most) - QPointF(0, 1.4 * line),
                      pixelOf(first + round + 0.5, least));
    if (first / round % 2 == 0) painter.fillRect(band, faded(theme.muted, 0.1));
    painter.drawText(band, Qt::AlignHCenter | Qt::AlignTop, QString("Round %1").arg(first / round + 1));
  }
  QPolygonF steps;
  double record = most;
  for (int rollout = 1; rollout <= now; ++rollout) {
    if (rollout > 1) steps.append(pixelOf(rollout, record));
    record = std::min(record, frames[rollout].rollout.objective);
    steps.append(pixelOf(rollout, record));
  }
  painter.setPen(QPen(theme.accent, 2));
  painter.drawPolyline(steps);
  for (int end = round; end <= now; end += round) {
    const auto winner =
        std::ranges::find(frames.subspan(end - round + 1), frames[end].best.objective,
                          [](const TourBoard::Frame& frame) { return frame.rollout.objective; });
    paintShape(painter, Shape::Ring,
               pixelOf(static_cast<double>(&*winner - frames.data()), frames[end].best.objective), 9,
               theme.accent);
  }
  for (int rollout = 1; rollout <= now; ++rollout)
    paintShape(painter, Shape::Disc, pixelOf(rollout, frames[rollout].rollout.objective),
               rollout == now ? 6 : 3.5, rollout == now ? theme.text : theme.muted);
}

}  // namespace antstick::ui
