#include "ui/scene/whole_paths.hpp"

#include <QPainter>

#include "ui/scene/layers.hpp"

namespace antstick::ui {
namespace {

/// A cell of a path, from the step of coming to the last one before leaving.
struct Halt {
  Cell cell;
  StepRange steps;
};

std::vector<Halt> haltsOf(const Path& path, StepRange steps) {
  std::vector<Halt> halts;
  const Step last = countOf(path) - 1;
  for (Step step = std::min(steps.first, last); step <= std::min(steps.last, last); ++step) {
    if (halts.empty() || halts.back().cell != path[step]) halts.push_back({path[step], {step, step}});
    halts.back().steps.last = step;
  }
  return halts;
}

class PathPainter {
 public:
  PathPainter(Surface& surface, const Scene& scene, bool withTimes)
      : surface_(surface), scene_(scene), radius_(scene.agentRadius()), withTimes_(withTimes) {}

  void paintLine(AgentId agent, const std::vector<Halt>& halts) {
    std::vector<Cell> cells(halts.size());
    std::ranges::transform(halts, cells.begin(), &Halt::cell);
    scene_.ground().forEachLine(scene_.ground().toScreen(cells.front()), cells,
                                [&](QPointF from, QPointF to) {
                                  if (from == to) return;
                                  const QLineF line(from + shiftOf(agent), to + shiftOf(agent));
                                  const double width = std::clamp(scene_.camera.scale / 14, 1.0, 3.0);
                                  surface_.thread(line.p1(), line.p2(), width, scene_.theme.identity(agent));
                                  if (!withTimes_) return;
                                  lines_.append(QRectF(line.p1(), line.p2())
                                                    .normalized()
                                                    .adjusted(-width / 2, -width / 2, width / 2, width / 2));
                                  if (line.length() > 2.5 * scene_.camera.scale)
                                    paintHead(line, 2.5 * width, scene_.theme.identity(agent));
                                });
  }

  void paintEnds(AgentId agent, const std::vector<Halt>& halts) {
    const QPointF start = scene_.ground().toScreen(halts.front().cell);
    const QPointF end = scene_.ground().toScreen(halts.back().cell);
    surface_.mark(Shape::Goal, end, radius_ * 1.1, scene_.theme.identity(agent));
    surface_.mark(Shape::Disc, start, radius_ * 0.95, scene_.theme.identity(agent));
    QPainter& painter = surface_.painter();
    painter.save();
    if (setNumberFont(painter, scene_, scene_.history.agentCount()))
      paintNumber(painter, QFontMetricsF(painter.font()), start, agent, inkOn(scene_.theme.identity(agent)));
    painter.restore();
    for (const QPointF mark : {start, end})
      taken_.append(QRectF(-radius_, -radius_, 2 * radius_, 2 * radius_).translated(mark));
  }

  /// Labels of a lower `rank` are written first: ends, then waits, then turns.
  void paintTimes(AgentId agent, const std::vector<Halt>& halts, int rank) {
    for (std::size_t i = 1; i < halts.size(); ++i) {
      const Halt& halt = halts[i];
      const bool isEnd = i + 1 == halts.size();
      const bool waits = !isEnd && halt.steps.first < halt.steps.last;
      const bool turns = !isEnd && scene_.ground().octantOf(halts[i - 1].cell, halt.cell) !=
                                       scene_.ground().octantOf(halt.cell, halts[i + 1].cell);
      if (rank != (isEnd ? 0 : waits ? 1 : turns ? 2 : -1)) continue;
      label(agent, scene_.ground().toScreen(halt.cell) + (isEnd ? QPointF() : shiftOf(agent)),
            QString::number(halt.steps.first) + (waits ? "–" + QString::number(halt.steps.last) : QString()),
            !isEnd);
    }
  }

 private:
  /// So that paths along one corridor can be told apart.
  QPointF shiftOf(AgentId agent) const {
    return QPointF(1, 1) * ((agent + 2) % 5 - 2) * scene_.camera.scale * 0.09;
  }

  /// Before the middle, so that it hides no head that points the other way.
  void paintHead(const QLineF& line, double size, const QColor& colour) {
    const QPointF along = (line.p2() - line.p1()) / line.length() * size;
    const QPointF side(-along.y(), along.x());
    const QPointF base = line.pointAt(0.4);
    surface_.painter().setPen(Qt::NoPen);
    surface_.painter().setBrush(colour);
    surface_.painter().drawPolygon(QPolygonF{{base + along * 1.6, base + side, base - side}});
  }

  /// Beside its place, where it covers neither a mark nor a path. Otherwise it is left out.
  void label(AgentId agent, QPointF place, const QString& text, bool hasRing) {
    QPainter& painter = surface_.painter();
    const QFontMetricsF metrics(painter.font());
    const QSizeF size(metrics.horizontalAdvance(text) + 2, metrics.capHeight() + 3);
    const double reach = hasRing ? 3 : radius_ + 1;
    const QPointF corner(size.width() / 2 + reach, size.height() / 2 + reach);
    const QPointF up(0, -corner.y());
    const QPointF right(corner.x(), 0);
    for (const QPointF offset : {up, right, -up, -right, up + right, up - right, right - up, -right - up}) {
      QRectF box({0, 0}, size);
      box.moveCenter(place + offset);
      const auto isCovered = [&](const QRectF& other) { return other.intersects(box); };
      if (!QRectF({0, 0}, scene_.camera.viewport).contains(box) || std::ranges::any_of(taken_, isCovered) ||
          std::ranges::any_of(lines_, isCovered))
        continue;
      taken_.append(box);
      if (hasRing) surface_.mark(Shape::Ring, place, 2.5, scene_.theme.identity(agent));

      painter.setPen(scene_.theme.identity(agent).darker(scene_.theme.shade == Shade::Light ? 130 : 100));
      painter.drawText(box, Qt::AlignCenter | Qt::TextDontClip, text);
      return;
    }
  }

  Surface& surface_;
  const Scene& scene_;
  double radius_;
  bool withTimes_;
  QList<QRectF> lines_;
  QList<QRectF> taken_;
};

}  // namespace

void paintWholePaths(Surface& surface, const Scene& scene, StepRange steps, const std::stop_token& stop) {
  constexpr int kMostWithTimes = 60;
  std::vector<AgentId> agents = numbersBelow(scene.history.agentCount());
  if (!scene.focus.agents.empty()) agents = scene.focus.agents;
  const auto halts = [&](AgentId agent) { return haltsOf(scene.history.run().plan.paths[agent], steps); };
  surface.painter().setRenderHint(QPainter::Antialiasing);
  PathPainter painter(surface, scene, countOf(agents) <= kMostWithTimes);
  for (const AgentId agent : agents) {
    if (stop.stop_requested()) return;
    painter.paintLine(agent, halts(agent));
  }
  for (const AgentId agent : agents) painter.paintEnds(agent, halts(agent));
  for (int rank = 0; rank < 3 && countOf(agents) <= kMostWithTimes; ++rank) {
    for (const AgentId agent : agents) painter.paintTimes(agent, halts(agent), rank);
  }
}

}  // namespace antstick::ui
