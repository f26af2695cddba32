#include "ui/panels/events_panel.hpp"

#include <QHeaderView>
#include <QScopedValueRollback>

#include "ui/panels/event_filter_bar.hpp"
#include "ui/strings.hpp"
#include "ui/widgets/actions.hpp"
#include "ui/widgets/table.hpp"

namespace antstick::ui {

EventsPanel::EventsPanel(Workspace& workspace)
    : workspace_(workspace),
      model_(new EventModel(workspace, this)),
      table_(makeTable(model_, "eventTable", "Events", "Choose an event to go there")) {
  QHeaderView* header = table_->horizontalHeader();
  header->setStretchLastSection(false);
  header->setMinimumSectionSize(20);
  header->resizeSection(0, fontMetrics().horizontalAdvance("00000") + 12);
  header->resizeSection(1, 22);
  header->setSectionResizeMode(2, QHeaderView::Stretch);
  connect(model_, &EventModel::modelReset, header, [this, header] {
    const bool hasNames = workspace_.history() != nullptr && workspace_.map().isRoadmap();
    header->resizeSection(3,
                          fontMetrics().horizontalAdvance(hasNames ? "Market–Mill 3/10" : "(0000, 000)") + 6);
  });
  header->setSortIndicator(0, Qt::AscendingOrder);
  table_->setSortingEnabled(true);

  auto* layout = makeColumn(this, {}, 0);
  layout->addWidget(new EventFilterBar(workspace, *model_));
  layout->addWidget(table_);
  layout->addLayout(makeFooter());

  connect(table_, &QTableView::clicked, this, &EventsPanel::choose);
  connect(table_->selectionModel(), &QItemSelectionModel::selectionChanged, this,
          [this](const QItemSelection& rows) {
            if (!rows.isEmpty()) choose(rows.indexes().front());
          });
  connect(&workspace.playback, &Playback::stepChanged, this, &EventsPanel::followClock);
  connect(&workspace.screen, &Screen::focusChanged, this, &EventsPanel::followSelection);
  // A view cannot scroll to new rows until it has laid them out, which it would put off.
  connect(model_, &EventModel::modelReset, table_, &QTableView::doItemsLayout);
}

QLayout* EventsPanel::makeFooter() {
  auto* count = new ShortLabel("eventCount", TextRole::Muted);
  QToolButton* earlier =
      makeButton(makeAction(this, {"back", "Previous page", "The previous 100,000 events"}));
  QToolButton* later = makeButton(makeAction(this, {"forward", "Next page", "The next 100,000 events"}));
  auto* footer = makeRow(nullptr, {8, 3, 4, 3});
  footer->addWidget(count, 1);
  for (const auto& [button, pages] : {std::pair{earlier, -1}, {later, 1}}) {
    footer->addWidget(button);
    button->hide();
    connect(button, &QToolButton::clicked, this, [this, turn = pages] { model_->turnPage(turn); });
  }
  connect(model_, &EventModel::modelReset, this, [=, this] {
    const int found = model_->foundCount();
    const int all = countOf(workspace_.history()->events());
    const bool paged = found > EventModel::kPageRows;
    const std::string page =
        grouped(model_->pageStart() + 1) + "–" + grouped(model_->pageStart() + model_->rowCount());
    count->setFullText(qt(paged ? page + " of " + grouped(found)
                                : (found == all ? "" : grouped(found) + " of ") + counted(all, "event")));
    earlier->setVisible(paged);
    later->setVisible(paged);
  });
  return footer;
}

void EventsPanel::choose(const QModelIndex& index) {
  if (syncing_) return;
  const QScopedValueRollback guard(syncing_, true);
  workspace_.navigator.goToEvent(model_->eventAt(index.row()));
}

void EventsPanel::followClock() {
  table_->viewport()->update();
  const EventQuery& query = model_->query();
  if (syncing_ || !isVisible() || workspace_.history() == nullptr || query.order != EventQuery::Order::Time ||
      query.descending)
    return;
  const int row = model_->reveal(workspace_.history()->eventsAt(workspace_.playback.step()).first);
  if (row >= 0) table_->scrollTo(model_->index(std::max(0, row - 2), 0), QAbstractItemView::PositionAtTop);
}

void EventsPanel::followSelection() {
  if (syncing_) return;
  const QScopedValueRollback guard(syncing_, true);
  const EventId id = workspace_.screen.focus().event;
  const int row = id == kNoEvent ? -1 : model_->reveal(id);
  if (row >= 0 && model_->eventAt(row) == id) {
    table_->selectRow(row);
    table_->scrollTo(model_->index(row, 0));
  } else {
    table_->clearSelection();
  }
}

}  // namespace antstick::ui
