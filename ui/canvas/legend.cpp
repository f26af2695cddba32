#include "ui/canvas/legend.hpp"

#include <QHelpEvent>
#include <QPainter>
#include <QToolTip>

#include "ui/strings.hpp"
#include "ui/widgets/controls.hpp"

namespace antstick::ui {

Legend::Legend(Workspace& workspace) : workspace_(workspace) {
  nameControl(this, "legend", "Legend", "What the marks on the map mean");
  setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
  connect(&workspace.screen, &Screen::runChanged, this, [this] {
    weighted_ = workspace_.history()->map().isWeighted();
    update();
  });
  connect(&workspace.screen, &Screen::focusChanged, this, qOverload<>(&QWidget::update));
  connect(&workspace.screen, &Screen::stageChanged, this, qOverload<>(&QWidget::update));
  connect(&workspace.playback, &Playback::stepChanged, this, [this] {
    if (workspace_.editor.isActive()) update();
  });
  connect(&workspace.screen, &Screen::rivalChanged, this, qOverload<>(&QWidget::update));
  connect(&workspace.comparison, &Comparison::changed, this, qOverload<>(&QWidget::update));
  connect(&workspace.appearance, &Appearance::lookChanged, this, qOverload<>(&QWidget::update));
}

QSize Legend::sizeHint() const { return {400, fontMetrics().height() + 4}; }

std::vector<LegendEntry> Legend::entries() const { return entriesIn(fittingFont()); }

QFont Legend::fittingFont() const {
  QFont fitting = font();
  if (const double needed = entriesIn(fitting).back().place.right();
      needed > width() && fitting.pointSizeF() > 0)
    fitting.setPointSizeF(fitting.pointSizeF() * std::max(0.7, 0.94 * width() / needed));
  return fitting;
}

std::vector<LegendEntry> Legend::entriesIn(const QFont& font) const {
  // At its start, a sketch gives each agent and its goal one colour.
  Look look = workspace_.appearance.look();
  if (workspace_.editor.isActive() && workspace_.playback.time() == 0 && !workspace_.playback.decision())
    std::tie(look.colouring, look.agentValue) = std::pair(Colouring::Identity, "");
  const MapMarks marks{weighted_, workspace_.highlights().proof.has_value(),
                       workspace_.comparison.edits() != Comparison::Edits()};
  return legendEntries(workspace_.history(), workspace_.rival().get(), marks, look, workspace_.theme(),
                       QFontMetrics(font), rect());
}

void Legend::paintEvent(QPaintEvent* /*event*/) {
  QPainter painter(this);
  painter.fillRect(rect(), workspace_.theme().canvas);
  painter.setFont(fittingFont());
  if (workspace_.history() != nullptr) paintLegend(painter, entries(), workspace_.theme());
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
