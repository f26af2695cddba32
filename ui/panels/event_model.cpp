#include "ui/panels/event_model.hpp"

#include "solver/explain/narrate.hpp"
#include "ui/strings.hpp"
#include "ui/theme/shapes.hpp"

namespace antstick::ui {
namespace {

/// Each column sorts by the order of the same number.
using EventColumn = EventQuery::Order;
constexpr std::array kEventHeaders{"Step", "", "Event", "Place"};

}  // namespace

EventModel::EventModel(Workspace& workspace, QObject* parent)
    : QAbstractTableModel(parent), workspace_(workspace) {
  const auto paintIcons = [this] {
    for (const EventKind kind : valuesOf<EventKind>())
      icons_[kind] = shapeIcon(shapeOf(kind), workspace_.theme().event[kind]);
  };
  paintIcons();
  connect(&workspace.appearance, &Appearance::themeChanged, this, paintIcons);
  connect(&workspace.screen, &Screen::runChanged, this, [this] {
    setFound(std::vector<EventId>());
    search();
  });
}

int EventModel::rowCount(const QModelIndex& parent) const {
  return parent.isValid() ? 0 : std::min(kPageRows, foundCount() - pageStart_);
}

int EventModel::columnCount(const QModelIndex& parent) const {
  return parent.isValid() ? 0 : countOf(kEventHeaders);
}

QVariant EventModel::headerData(int section, Qt::Orientation orientation, int role) const {
  return orientation == Qt::Horizontal && role == Qt::DisplayRole ? kEventHeaders[section] : QVariant();
}

QVariant EventModel::data(const QModelIndex& index, int role) const {
  if (listed_ != workspace_.sharedHistory()) return {};
  const EventId id = eventAt(index.row());
  const Event& event = workspace_.history()->event(id);
  const auto column = static_cast<EventColumn>(index.column());
  if (role == Qt::DecorationRole && column == EventColumn::Kind) return icons_[event.kind];
  if (role == Qt::AccessibleTextRole && column == EventColumn::Kind) return qt(titleOf(event.kind));
  if (role == Qt::ToolTipRole)
    return plainTip(qt(titleOf(event.kind)) + ": " + qt(narrate(*workspace_.history(), id).plain()));
  if (role == Qt::BackgroundRole && event.step == workspace_.playback.step()) {
    return mixed(workspace_.theme().base, workspace_.theme().accent, 0.12);
  }
  if (role != Qt::DisplayRole) return {};
  switch (column) {
    case EventColumn::Time: return QString::number(event.step);
    case EventColumn::Agent:
      return qt(event.kind == EventKind::Report ? reportOf(*workspace_.history(), id).text
                                                : headline(*workspace_.history(), id));
    case EventColumn::Cell:
      return event.cell == kNowhere ? QString() : qt(workspace_.map().nameOf(event.cell));
    case EventColumn::Kind: break;
  }
  return {};
}

void EventModel::sort(int column, Qt::SortOrder order) {
  EventQuery query = query_;
  query.order = static_cast<EventColumn>(std::max(0, column));
  query.descending = order == Qt::DescendingOrder;
  setQuery(query);
}

void EventModel::setQuery(const EventQuery& query) {
  if (std::exchange(query_, query) != query) search();
}

void EventModel::search() {
  const SharedHistory history = workspace_.sharedHistory();
  if (!history) return;
  if (query_ == EventQuery()) {
    worker_.cancel();
    setFound(std::nullopt);
    return;
  }
  worker_.derive(isSmall(*history), [this, history, query = query_](const JobContext&) {
    return [this, found = std::make_shared<std::vector<EventId>>(findEvents(*history, query))] {
      setFound(std::move(*found));
    };
  });
}

void EventModel::setFound(std::optional<std::vector<EventId>> found) {
  beginResetModel();
  listed_ = workspace_.sharedHistory();
  found_ = std::move(found);
  foundCount_ = found_ ? countOf(*found_) : countOf(workspace_.history()->events());
  pageStart_ = 0;
  endResetModel();
}

void EventModel::turnPage(int pages) {
  const int start = pageStart_ + pages * kPageRows;
  if (pages == 0 || start < 0 || start >= foundCount()) return;
  beginResetModel();
  pageStart_ = start;
  endResetModel();
}

int EventModel::reveal(EventId id) {
  const bool chronological = query_.order == EventColumn::Time && !query_.descending;
  const int position = !found_ ? id
                               : static_cast<int>((chronological ? std::ranges::lower_bound(*found_, id)
                                                                 : std::ranges::find(*found_, id)) -
                                                  found_->begin());
  if (position < 0 || position >= foundCount()) return -1;
  turnPage(position / kPageRows - pageStart_ / kPageRows);
  return position - pageStart_;
}

}  // namespace antstick::ui
