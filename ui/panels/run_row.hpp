#pragma once

#include <QStyledItemDelegate>

#include "ui/state/workspace.hpp"

namespace antstick::ui {

/// The parts of a row in the list of runs, and where they lie.
struct RunRow {
  enum class Part : std::uint8_t { Body, Side, Pin, Remove };

  QRect rect;

  static int heightFor(const QFontMetrics& metrics) { return 2 * metrics.height() + 10; }
  QRect placeOf(Part part) const;
  Part partAt(QPoint point) const;
};

/// Paints the shelf's entry of the row's number: its side, its label, its verdict and its headline.
class RunRowPainter : public QStyledItemDelegate {
 public:
  RunRowPainter(const Workspace& workspace, QObject* parent)
      : QStyledItemDelegate(parent), workspace_(workspace) {}

  void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override;
  QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override;

 private:
  void paintSide(QPainter& painter, const QRect& place, const Entry& entry) const;

  const Workspace& workspace_;
};

/// Whether the map shows this entry: it is A, or the drawing without a plan that hides A.
bool isOnStage(const Workspace& workspace, const Entry& entry);

}  // namespace antstick::ui
