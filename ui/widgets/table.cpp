#include "ui/widgets/table.hpp"

#include <QApplication>
#include <QHeaderView>
#include <QPainter>
#include <QStyledItemDelegate>

#include "ui/theme/theme.hpp"
#include "ui/widgets/controls.hpp"

namespace antstick::ui {

namespace {

/// Paints a cell's background, icon and text directly. Going through the style sheet costs three times as
/// much, and the tables are painted again at every step.
class PlainCell : public QStyledItemDelegate {
 public:
  using QStyledItemDelegate::QStyledItemDelegate;

  void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override {
    const bool selected = option.state.testFlag(QStyle::State_Selected);
    const QVariant background = index.data(Qt::BackgroundRole);
    if (background.isValid()) painter->fillRect(option.rect, background.value<QColor>());
    if (selected)
      painter->fillRect(option.rect, faded(QApplication::palette().color(QPalette::Highlight), 0.25));
    if (const QVariant decoration = index.data(Qt::DecorationRole); decoration.isValid()) {
      decoration.value<QIcon>().paint(painter, QStyle::alignedRect(option.direction, Qt::AlignCenter,
                                                                   option.decorationSize, option.rect));
      return;
    }
    const QRect room = option.rect.adjusted(4, 0, 0, 0);
    painter->setPen(option.palette.color(QPalette::Text));
    painter->drawText(room.left(), room.center().y() + (option.fontMetrics.capHeight() + 2) / 2,
                      option.fontMetrics.elidedText(index.data().toString(), Qt::ElideRight, room.width()));
  }
};

}  // namespace

QTableView* makeTable(QAbstractItemModel* model, const QString& id, const QString& name, const QString& tip) {
  auto* table = new QTableView;
  nameControl(table, id, name, tip);
  table->setModel(model);
  table->setItemDelegate(new PlainCell(table));
  table->setSelectionBehavior(QAbstractItemView::SelectRows);
  table->setSelectionMode(QAbstractItemView::SingleSelection);
  table->setTabKeyNavigation(false);
  table->setShowGrid(false);
  table->setWordWrap(false);
  table->setIconSize({14, 14});
  table->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
  table->verticalHeader()->hide();
  table->verticalHeader()->setSectionResizeMode(QHeaderView::Fixed);
  table->verticalHeader()->setMinimumSectionSize(1);
  table->verticalHeader()->setDefaultSectionSize(table->fontMetrics().height() + 6);
  table->horizontalHeader()->setDefaultAlignment(Qt::AlignLeft);
  table->horizontalHeader()->setHighlightSections(false);
  table->horizontalHeader()->setStretchLastSection(true);
  return table;
}

}  // namespace antstick::ui
