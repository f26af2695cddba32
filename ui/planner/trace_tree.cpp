#include "ui/planner/trace_tree.hpp"

#include <QMouseEvent>
#include <QPainter>
#include <QScrollBar>

#include "solver/explain/trace_words.hpp"
#include "ui/strings.hpp"
#include "ui/theme/shapes.hpp"
#include "ui/widgets/controls.hpp"

namespace antstick::ui {

TraceTree::TraceTree(Workspace& workspace) : workspace_(workspace) {
  nameControl(this, "traceTree", "Tree",
              "Each node under its parent, with its cost on the right. A cross marks a fault");
  setFrameShape(QFrame::NoFrame);
  setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
  setSizePolicy(QSizePolicy::Maximum, QSizePolicy::Expanding);
  const auto reveal = [this] {
    fitRange();
    QScrollBar* bar = verticalScrollBar();
    if (const int row = currentRow(); row >= 0 && (row < bar->value() || row >= bar->value() + rowsInView()))
      bar->setValue(row - rowsInView() / 2);
    viewport()->update();
  };
  connect(&workspace.tracing, &Tracing::pictureChanged, this, reveal);
  connect(&workspace.tracing, &Tracing::changed, this, [this] {
    fitRange();
    viewport()->update();
  });
}

int TraceTree::currentRow() const {
  const Tracing& tracing = workspace_.tracing;
  return tracing.isOpen() ? tracing.study().rowOf(tracing.picture().frame) : -1;
}

void TraceTree::fitRange() {
  const int rows = workspace_.tracing.isOpen() ? countOf(workspace_.tracing.study().rows()) : 0;
  verticalScrollBar()->setRange(0, std::max(0, rows - rowsInView()));
  verticalScrollBar()->setPageStep(rowsInView());
}

void TraceTree::goToRow(int row) {
  if (!workspace_.tracing.isOpen()) return;
  const std::vector<TraceStudy::Row>& rows = workspace_.tracing.study().rows();
  if (row >= 0 && row < countOf(rows)) workspace_.playback.pauseAt(rows[row].frame);
}

void TraceTree::mousePressEvent(QMouseEvent* event) {
  goToRow(verticalScrollBar()->value() + event->pos().y() / rowHeight());
}

void TraceTree::keyPressEvent(QKeyEvent* event) {
  if (event->key() == Qt::Key_Up || event->key() == Qt::Key_Down) {
    goToRow(currentRow() + (event->key() == Qt::Key_Up ? -1 : 1));
  } else {
    QAbstractScrollArea::keyPressEvent(event);
  }
}

void TraceTree::paintRow(QPainter& painter, int index, const QRect& area, int outdent) const {
  constexpr int kIndent = 9;
  const TraceStudy& study = workspace_.tracing.study();
  const Theme& theme = workspace_.theme();
  const auto [frame, indent, isBranch] = study.rows()[index];
  const bool isFaulty = !study.faultsOf(frame).empty();
  if (index == currentRow()) painter.fillRect(area, faded(theme.accent, 0.18));
  const int levels = std::min(indent - outdent, area.width() / 3 / kIndent);
  for (int level = 0; level < levels; ++level)
    painter.fillRect(10 + level * kIndent, area.top(), 1, area.height(), theme.border);
  const int left = 10 + levels * kIndent;
  if (isBranch && levels > 0) painter.fillRect(left - kIndent, area.center().y(), kIndent, 1, theme.border);
  paintShape(painter, isFaulty ? ui::Shape::Cross : ui::Shape::Disc,
             QPointF(left + 0.5, area.center().y() + 0.5), isFaulty ? 5 : 2.5,
             isFaulty ? theme.danger : theme.muted);

  QRect text = area.adjusted(left + 10, 0, -6, 0);
  if (const auto cost = study.trace().costOf(frame)) {
    const QString number = "cost " + qt(rounded(*cost));
    painter.setPen(theme.muted);
    painter.drawText(text, Qt::AlignVCenter | Qt::AlignRight, number);
    text.adjust(0, 0, -fontMetrics().horizontalAdvance(number) - 8, 0);
  }
  const QString id = fontMetrics().elidedText(qt(printable(study.trace().nameOf(frame).substr(0, 40))),
                                              Qt::ElideMiddle, text.width() / 3);
  painter.setPen(isFaulty ? theme.danger : theme.accent);
  painter.drawText(text, Qt::AlignVCenter, id);
  text.adjust(fontMetrics().horizontalAdvance(id) + 7, 0, 0, 0);
  painter.setPen(theme.text);
  painter.drawText(text, Qt::AlignVCenter,
                   fontMetrics().elidedText(qt(headline(study, frame)), Qt::ElideRight, text.width()));
}

void TraceTree::paintEvent(QPaintEvent* /*event*/) {
  QPainter painter(viewport());
  painter.fillRect(viewport()->rect(), workspace_.theme().base);
  if (!workspace_.tracing.isOpen()) return;
  const std::span<const TraceStudy::Row> rows = workspace_.tracing.study().rows();
  const int first = std::min(verticalScrollBar()->value(), countOf(rows));
  const int last = std::min(first + rowsInView() + 1, countOf(rows));
  if (first == last) return;
  // Deep in the tree, the levels that all rows in view share are left out.
  const int outdent = std::max(
      0, std::ranges::min(rows.subspan(first, last - first), {}, &TraceStudy::Row::indent).indent - 1);
  for (int row = first; row < last; ++row)
    paintRow(painter, row, QRect(0, (row - first) * rowHeight(), viewport()->width(), rowHeight()), outdent);
}

}  // namespace antstick::ui
