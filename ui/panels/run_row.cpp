#include "ui/panels/run_row.hpp"

#include <QPainter>

#include "ui/state/removal.hpp"
#include "ui/theme/icons.hpp"

namespace antstick::ui {

bool isOnStage(const Workspace& workspace, const Entry& entry) {
  return workspace.editor.hidesRun() ? !entry.digest && workspace.producer.request()->follows(entry.request)
                                     : &entry == workspace.shelf.a();
}

QRect RunRow::placeOf(Part part) const {
  constexpr int kSide = 20;
  const int firstLine = rect.top() + rect.height() / 4 + 2 - kSide / 2;
  switch (part) {
    case Part::Side: return {rect.left() + 10, rect.center().y() + 1 - kSide / 2, kSide, kSide};
    case Part::Pin: return {rect.right() - 2 * kSide - 3, firstLine, kSide, kSide};
    case Part::Remove: return {rect.right() - kSide - 3, firstLine, kSide, kSide};
    case Part::Body: break;
  }
  return rect.adjusted(kSide + 18, 4, -6, -4);
}

RunRow::Part RunRow::partAt(QPoint point) const {
  if (point.x() < placeOf(Part::Body).left() - 3) return Part::Side;
  for (const Part part : {Part::Pin, Part::Remove}) {
    if (placeOf(part).contains(point)) return part;
  }
  return Part::Body;
}

QSize RunRowPainter::sizeHint(const QStyleOptionViewItem& option, const QModelIndex& /*index*/) const {
  return {100, RunRow::heightFor(option.fontMetrics)};
}

/// A and B are filled. “vs” is the button that makes a run B.
void RunRowPainter::paintSide(QPainter& painter, const QRect& place, const Entry& entry) const {
  const Shelf& shelf = workspace_.shelf;
  const Theme& theme = workspace_.theme();
  const bool isA = isOnStage(workspace_, entry);
  const bool filled = isA || (&entry == shelf.b() && !workspace_.editor.hidesRun());
  if (!filled && !shelf.isComparable(entry)) return;
  painter.setPen(filled ? QPen(Qt::NoPen) : QPen(theme.muted));
  painter.setBrush(filled ? QBrush(isA ? theme.accent : theme.rival) : QBrush());
  painter.drawRoundedRect(QRectF(place).adjusted(0.5, 0.5, -0.5, -0.5), 5, 5);
  painter.setPen(filled ? theme.onAccent : theme.muted);
  painter.drawText(place, Qt::AlignCenter, isA ? "A" : filled ? "B" : "vs");
}

void RunRowPainter::paint(QPainter* painter, const QStyleOptionViewItem& option,
                          const QModelIndex& index) const {
  using Part = RunRow::Part;
  if (index.row() >= countOf(workspace_.shelf.entries())) return;
  const Entry& entry = workspace_.shelf.entries()[index.row()];
  const Theme& theme = workspace_.theme();
  const RunRow row{option.rect};
  const bool hovered = option.state.testFlag(QStyle::State_MouseOver);
  painter->save();
  painter->setRenderHint(QPainter::Antialiasing);
  painter->setPen(option.state.testFlag(QStyle::State_HasFocus) ? QPen(theme.accent) : QPen(Qt::NoPen));
  const bool onStage = isOnStage(workspace_, entry);
  painter->setBrush(onStage ? mixed(theme.window, theme.accent, 0.12) : hovered ? theme.hover : theme.window);
  painter->drawRoundedRect(QRectF(option.rect).adjusted(4.5, 1.5, -2.5, -0.5), 6, 6);
  paintSide(*painter, row.placeOf(Part::Side), entry);

  const auto paintIcon = [&](const char* name, Part part, bool strong) {
    icon(name, strong ? QPalette::Link : QPalette::PlaceholderText)
        .paint(painter, row.placeOf(part).adjusted(2, 2, -2, -2));
  };
  // A try shows its pin, since the next one would take its place.
  const bool hasPin = hovered || entry.pinned || entry.isScratch();
  if (hasPin) paintIcon("pin", Part::Pin, entry.pinned);
  if (hovered && canRemoveRun(workspace_, entry.id)) paintIcon("close", Part::Remove, false);

  // A fork's arrow stands under the first letter of its parent.
  int depth = 0;
  for (const Entry* above = workspace_.shelf.parentOf(entry); above != nullptr && depth < 4;
       above = workspace_.shelf.parentOf(*above))
    ++depth;
  const QRect body = row.placeOf(Part::Body).adjusted(12 * std::max(0, depth - 1), 0, 0, 0);
  QFont font = option.font;
  font.setItalic(entry.isScratch());
  painter->setFont(font);
  painter->setPen(entry.history ? theme.text : theme.muted);
  const int room = hasPin ? row.placeOf(Part::Pin).left() - body.left() : body.width();
  painter->drawText(body, Qt::AlignTop | Qt::TextSingleLine,
                    painter->fontMetrics().elidedText(entry.label, Qt::ElideMiddle, room));

  font = option.font;
  font.setPointSizeF(font.pointSizeF() * 0.9);
  painter->setFont(font);
  const QString verdict = entry.digest ? entry.digest->verdict : "no plan";
  painter->setPen(!entry.digest || entry.digest->failed ? theme.danger : theme.muted);
  painter->drawText(body, Qt::AlignBottom, verdict);
  const QRect rest = body.adjusted(painter->fontMetrics().horizontalAdvance(verdict), 0, 0, 0);
  painter->setPen(theme.muted);
  if (entry.digest)
    painter->drawText(
        rest, Qt::AlignBottom,
        painter->fontMetrics().elidedText(" · " + entry.digest->headline, Qt::ElideRight, rest.width()));
  painter->restore();
}

}  // namespace antstick::ui
