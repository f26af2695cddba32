#include "ui/lessons/gap_painter.hpp"

#include "ui/theme/shapes.hpp"

namespace antstick::ui {
namespace {

/// Rising shares of the minute.
using Cuts = std::vector<double>;

Cuts randomCuts(int ants, Random& random) {
  Cuts cuts(ants);
  for (double& cut : cuts) cut = (random.below(kStickUnits) + 0.5) / kStickUnits;
  std::ranges::sort(cuts);
  return cuts;
}

void paintCuts(QPainter& painter, const QRectF& row, const Cuts& cuts, bool isLabelled, const Theme& theme) {
  for (int gap = 0; gap <= countOf(cuts); ++gap) {
    const bool isLast = gap == countOf(cuts);
    const double from = gap > 0 ? cuts[gap - 1] : 0;
    const double length = (isLast ? 1 : cuts[gap]) - from;
    const QRectF part(row.left() + from * row.width(), row.top(), std::max(0.0, length * row.width() - 2),
                      row.height());
    painter.fillRect(part,
                     isLast ? theme.floor : mixed(theme.floor, theme.accent, gap % 2 == 0 ? 0.45 : 0.28));
    const QString text = QString("%1 s").arg(qRound(60 * length)) + (isLast ? ", empty" : "");
    painter.setPen(theme.text);
    if (isLabelled && painter.fontMetrics().horizontalAdvance(text) < part.width())
      painter.drawText(part, Qt::AlignCenter, text);
  }
}

/// The same minute with its ends joined. The joint is then one more cut.
void paintRing(QPainter& painter, const QRectF& room, const Cuts& falls, const Theme& theme) {
  const double radius = std::min(room.width(), room.height() / 2) * 0.4;
  const QRectF ring(room.center() - QPointF(radius, radius), QSizeF(radius, radius) * 2);
  const auto pointAt = [&](double share) {
    return QLineF::fromPolar(radius, 90 - 360 * share).translated(ring.center()).p2();
  };
  painter.setPen(QPen(mixed(theme.floor, theme.accent, 0.4), radius / 4, Qt::SolidLine, Qt::FlatCap));
  painter.drawArc(ring, 0, 360 * 16);
  painter.setPen(QPen(theme.floor, radius / 4, Qt::SolidLine, Qt::FlatCap));
  painter.drawArc(ring, 90 * 16, qRound(360 * 16 * (1 - std::ranges::max(falls))));
  for (int ant = 0; ant < countOf(falls); ++ant)
    paintShape(painter, Shape::Disc, pointAt(falls[ant]), 7, theme.identity(ant));
  paintShape(painter, Shape::Disc, pointAt(0), 7, theme.text);
  painter.setPen(theme.text);
  painter.drawText(QRectF(room.topLeft(), QPointF(room.right(), ring.top() - radius / 4)),
                   Qt::AlignHCenter | Qt::AlignBottom, "The joint");
  painter.drawText(
      QRectF(QPointF(room.left(), ring.bottom() + radius / 3), room.bottomRight()),
      Qt::AlignHCenter | Qt::TextWordWrap,
      QString("The same minute as a ring: %1 cuts, and no gap is special").arg(falls.size() + 1));
}

}  // namespace

void paintGaps(QPainter& painter, const QRectF& room, const std::vector<StickAnt>& ants, double now,
               const Theme& theme) {
  constexpr int kShown = 9;
  constexpr int kSampled = 4000;
  const QRectF area = room.adjusted(0, 0, -0.3 * room.width(), 0);
  const double unit = area.height() / (kShown + 11);
  double top = area.top();
  const auto nextRow = [&](double height, const QString& caption = {}) {
    painter.setPen(theme.text);
    if (!caption.isEmpty())
      painter.drawText(QRectF(area.left(), std::exchange(top, top + 2 * unit), area.width(), 1.5 * unit),
                       Qt::AlignBottom, caption);
    return QRectF(area.left(), std::exchange(top, top + height * unit), area.width(), height * unit - 4);
  };
  Cuts falls;
  for (const StickAnt ant : ants)
    falls.push_back((ant.direction > 0 ? kStickUnits - ant.place : ant.place) / double{kStickUnits});
  paintRing(painter, QRectF(area.topRight() + QPointF(20, 0), room.bottomRight()), falls, theme);
  Cuts own = falls;
  std::ranges::sort(own);
  const QRectF first = nextRow(2.5, "One minute, from left to right, cut where each of these ants falls off");
  paintCuts(painter, first, own, true, theme);
  for (int ant = 0; ant < countOf(falls); ++ant)
    paintShape(painter, Shape::Disc, {first.left() + falls[ant] * first.width() - 1, first.top()}, 7,
               theme.identity(ant));
  painter.fillRect(QRectF(first.left() + now * first.width() - 1, first.top(), 2, first.height()),
                   theme.accent);

  Random random(1);
  Cuts mean(ants.size());
  for (int sample = 0; sample < kSampled; ++sample) {
    const Cuts cuts = randomCuts(countOf(ants), random);
    if (sample < kShown)
      paintCuts(painter, nextRow(1, sample == 0 ? "Other random sticks" : ""), cuts, false, theme);
    for (std::size_t cut = 0; cut < cuts.size(); ++cut) mean[cut] += cuts[cut] / kSampled;
  }
  paintCuts(painter,
            nextRow(2.5, QString("The average of 4,000 sticks has %1 gaps of about %2 s")
                             .arg(ants.size() + 1)
                             .arg(60.0 / static_cast<double>(ants.size() + 1), 0, 'f', 1)),
            mean, true, theme);
}

}  // namespace antstick::ui
