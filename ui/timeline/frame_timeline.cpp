#include "ui/timeline/frame_timeline.hpp"

#include <QMouseEvent>

#include "ui/scene/ticks.hpp"
#include "ui/strings.hpp"
#include "ui/theme/shapes.hpp"

namespace antstick::ui {

FrameTimeline::FrameTimeline(Workspace& workspace) : workspace_(workspace) {
  nameControl(this, "frames", "Frames",
              "Drag to scrub. Each dot is the cost of a frame, and red marks a fault");
  setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
  setAttribute(Qt::WA_OpaquePaintEvent);
  const auto rebuild = [this, &tracing = workspace.tracing] {
    costs_.reset();
    for (FrameId frame = 0; tracing.isOpen() && frame < tracing.trace().frameCount(); ++frame) {
      if (const auto cost = tracing.trace().costOf(frame))
        costs_ = costs_ ? std::pair(std::min(costs_->first, *cost), std::max(costs_->second, *cost))
                        : std::pair(*cost, *cost);
    }
    backdrop_ = {};
    updateGeometry();
    update();
  };
  connect(&workspace.tracing, &Tracing::changed, this, rebuild);
  connect(&workspace.appearance, &Appearance::themeChanged, this, rebuild);
  connect(&workspace.playback, &Playback::timeChanged, this, qOverload<>(&QWidget::update));
}

QSize FrameTimeline::sizeHint() const {
  return {400, fontMetrics().height() * (!costs_ ? 5 : workspace_.course.isOpen() ? 20 : 10) / 2};
}

TimeScale FrameTimeline::scale() const {
  const double left = (costs_ ? 4.0 : 1.5) * fontMetrics().height();
  return {left, std::max(1.0, width() - left - 20), workspace_.tracing.trace().frameCount() - 1};
}

QRectF FrameTimeline::band() const {
  const double top = fontMetrics().height() + 2;
  return {scale().left - 6, top, scale().width + 12, height() - top - 4};
}

void FrameTimeline::paintChapters(QPainter& painter) const {
  const Theme& theme = workspace_.theme();
  const TimeScale axis = scale();
  const std::vector<Trace::Chapter>& chapters = workspace_.tracing.trace().chapters;
  painter.fillRect(band(), theme.base);
  painter.setPen(theme.muted);
  for (int index = 0; index < countOf(chapters); ++index) {
    const double left = std::max(band().left(), axis.xOf(chapters[index].first - 0.5));
    const double right =
        index + 1 < countOf(chapters) ? axis.xOf(chapters[index + 1].first - 0.5) : band().right();
    if (index % 2 == 1)
      painter.fillRect(QRectF(left, band().top(), right - left, band().height()), theme.hover);
    if (const QString title = qt(chapters[index].title);
        painter.fontMetrics().horizontalAdvance(title) < right - left + 8)
      painter.drawText(QRectF(left, 0, right - left, band().top()), Qt::AlignCenter | Qt::TextDontClip,
                       title);
  }
  for (FrameId frame = 0; chapters.empty() && frame <= axis.lastStep;
       frame += tickEvery(axis.pixelsPerStep(), 70))
    painter.drawText(QRectF(axis.xOf(frame) - 40, 0, 80, band().top()), Qt::AlignCenter,
                     (frame == 0 ? "Frame " : "") + qt(grouped(frame)));
  for (int painted = -1; const TraceFault& fault : workspace_.tracing.study().verdict().faults) {
    if (const int x = qRound(axis.xOf(fault.frame)); std::exchange(painted, x) != x)
      painter.fillRect(QRectF(x - 1.5, band().top(), 3, 5), theme.danger);
  }
}

void FrameTimeline::paintCosts(QPainter& painter) const {
  const Theme& theme = workspace_.theme();
  const Trace& trace = workspace_.tracing.trace();
  const TimeScale axis = scale();
  const auto [least, most] = *costs_;
  const auto yOf = [&, low = least / 2, high = most / 2, area = band()](double cost) {
    return area.bottom() - 7 - (area.height() - 17) * (high > low ? (cost / 2 - low) / (high - low) : 0.5);
  };
  painter.setPen(theme.muted);
  for (const double cost : {least, most})
    painter.drawText(QRectF(0, yOf(cost) - 20, band().left() - 4, 40), Qt::AlignRight | Qt::AlignVCenter,
                     qt(rounded(std::round(cost * 10) / 10)));
  if (most > least && band().height() > 3.5 * painter.fontMetrics().height())
    painter.drawText(QRectF(0, yOf(least / 2 + most / 2) - 20, band().left() - 4, 40),
                     Qt::AlignRight | Qt::AlignVCenter, "Cost");
  QPolygonF best;
  // A dot is drawn once for each pixel that it falls on.
  std::vector<int> paintedAt(height() + 1, -1);
  const double radius = std::clamp(axis.pixelsPerStep() / 2, 1.2, 3.0);
  for (FrameId frame = 0; frame < trace.frameCount(); ++frame) {
    const std::optional<double> cost = trace.costOf(frame);
    if (!cost) continue;
    const QPointF dot(axis.xOf(frame), yOf(*cost));
    if (std::exchange(paintedAt[std::clamp(qRound(dot.y()), 0, height())], qRound(dot.x())) !=
        qRound(dot.x()))
      painter.fillRect(QRectF(dot - QPointF(radius, radius), QSizeF(radius, radius) * 2), theme.muted);
    if (workspace_.tracing.study().isUsers() || (!best.isEmpty() && dot.y() <= best.back().y())) continue;
    if (!best.isEmpty()) best.append({dot.x(), best.back().y()});
    best.append(dot);
  }
  if (!best.isEmpty()) best.append({axis.xOf(axis.lastStep), best.back().y()});
  painter.setPen(QPen(theme.accent, 1));
  painter.drawPolyline(best);
}

void FrameTimeline::paintEvent(QPaintEvent* /*event*/) {
  const Theme& theme = workspace_.theme();
  QPainter painter(this);
  if (!workspace_.tracing.isOpen()) {
    painter.fillRect(rect(), theme.window);
    return;
  }
  painter.drawPixmap(0, 0, backdrop_.of(this, theme.window, [this](QPainter& behind) {
    paintChapters(behind);
    if (costs_) paintCosts(behind);
  }));
  const double x = scale().xOf(workspace_.playback.time());
  // A lesson does not give away what is still to come.
  if (workspace_.course.isOpen())
    painter.fillRect(QRectF(QPointF(x + 4, band().top()), band().bottomRight()), theme.window);
  painter.setRenderHint(QPainter::Antialiasing);
  painter.fillRect(QRectF(x - 1, band().top(), 2, band().height()), theme.accent);
  paintShape(painter, Shape::Disc, {x, band().top()}, 4.5, theme.accent);
}

void FrameTimeline::mouseMoveEvent(QMouseEvent* event) {
  if (workspace_.tracing.isOpen() && event->buttons().testFlag(Qt::LeftButton))
    workspace_.playback.pauseAt(scale().stepAt(event->position().x()));
}

}  // namespace antstick::ui
