#include "ui/canvas/legend.hpp"

#include <QHelpEvent>
#include <QPainter>
#include <QToolTip>

#include "solver/explain/narrate.hpp"
#include "ui/strings.hpp"
#include "ui/widgets/controls.hpp"

namespace antstick::ui {

Legend::Legend(Workspace& workspace) : workspace_(workspace) {
  nameControl(this, "legend", "Legend", "What the marks on the map mean");
  setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
  connect(&workspace, &Workspace::runChanged, this, [this] {
    weighted_ = workspace_.history()->grid().isWeighted();
    update();
  });
  connect(&workspace.appearance, &Appearance::lookChanged, this, qOverload<>(&QWidget::update));
}

QSize Legend::sizeHint() const { return {400, fontMetrics().height() + 8}; }

std::vector<LegendEntry> Legend::entries() const {
  return legendEntries(workspace_.history(), weighted_, workspace_.appearance.look(), workspace_.theme(),
                       fontMetrics(), rect());
}

std::vector<LegendEntry> legendEntries(const History* history, bool weighted, const Look& look,
                                       const Theme& theme, const QFontMetrics& metrics, const QRectF& area) {
  std::vector<LegendEntry> entries;
  switch (look.colouring) {
    case Colouring::State:
      entries = {{Shape::Disc, theme.activity[Activity::Moving], "Moving", "An agent on its way"},
                 {Shape::Disc, theme.activity[Activity::Waiting], "Waiting",
                  "An agent that cannot move in this step"},
                 {Shape::Disc, theme.activity[Activity::Done], "Done", "A parked agent, with no route left"}};
      break;
    case Colouring::Identity:
      entries = {{Shape::Disc, theme.identity(0), "Agent", "Each agent keeps its own colour"}};
      break;
    case Colouring::Route:
      entries = {{Shape::Disc, theme.identity(0), "Agent, in its route's colour",
                  "The colour is handed on with the route"}};
      break;
  }
  entries.push_back({Shape::Goal, theme.goal, "Goal", "A goal still to be reached"});
  if (history != nullptr) {
    if (weighted)
      entries.push_back(
          {Shape::Square, theme.heavy, "Heavy", "A cell that costs more to touch. The darker, the heavier"});
    for (const EventKind kind : history->possibleKinds())
      entries.push_back({shapeOf(kind), theme.event[kind], qt(titleOf(kind)), qt(meaningOf(kind))});
  }

  // The gaps give way before any name does.
  const double mark = metrics.height();
  double needed = 0;
  for (const LegendEntry& entry : entries) needed += mark + metrics.horizontalAdvance(entry.name);
  const double gap = std::clamp((area.width() - needed) / countOf(entries), 2.0, 16.0);
  double x = std::max(2.0, (area.width() - needed - gap * (countOf(entries) - 1)) / 2);
  for (LegendEntry& entry : entries) {
    entry.place =
        QRectF(area.left() + x, area.top(), mark + metrics.horizontalAdvance(entry.name), area.height());
    x += entry.place.width() + gap;
  }
  return entries;
}

void paintLegend(QPainter& painter, const std::vector<LegendEntry>& entries, const Theme& theme) {
  painter.setPen(theme.text);
  const double mark = painter.fontMetrics().height();
  for (const LegendEntry& entry : entries) {
    paintShape(painter, entry.shape, {entry.place.left() + mark * 0.38, entry.place.center().y()},
               mark * 0.32, entry.colour);
    painter.drawText(entry.place.adjusted(mark, 0, 9, 0), Qt::AlignVCenter, entry.name);
  }
}

void Legend::paintEvent(QPaintEvent* /*event*/) {
  QPainter painter(this);
  painter.fillRect(rect(), workspace_.theme().canvas);
  paintLegend(painter, entries(), workspace_.theme());
}

bool Legend::event(QEvent* event) {
  if (event->type() == QEvent::ToolTip) {
    const auto* help = static_cast<QHelpEvent*>(event);
    for (const LegendEntry& entry : entries()) {
      if (!entry.place.contains(help->pos())) continue;
      QToolTip::showText(help->globalPos(), plainTip(entry.meaning), this);
      return true;
    }
  }
  return QWidget::event(event);
}

}  // namespace antstick::ui
