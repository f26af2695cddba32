#pragma once

#include <QAbstractTableModel>
#include <QIcon>

#include "solver/explain/event_query.hpp"
#include "ui/state/workspace.hpp"

namespace antstick::ui {

/// The events that a query finds, a page at a time: a Qt view spends memory and time on every row it is told
/// of. Large runs are searched off the window's thread.
class EventModel : public QAbstractTableModel {
  Q_OBJECT

 public:
  static constexpr int kPageRows = 100'000;

  EventModel(Workspace& workspace, QObject* parent);

  int rowCount(const QModelIndex& parent = {}) const override;
  int columnCount(const QModelIndex& parent = {}) const override;
  QVariant data(const QModelIndex& index, int role) const override;
  QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
  void sort(int column, Qt::SortOrder order) override;

  const EventQuery& query() const { return query_; }
  void setQuery(const EventQuery& query);

  int foundCount() const { return foundCount_; }
  int pageStart() const { return pageStart_; }
  void turnPage(int pages);
  EventId eventAt(int row) const { return found_ ? (*found_)[pageStart_ + row] : pageStart_ + row; }
  /// The row of this event, or when sorted by time of the next one listed, turning to its page. -1 if there
  /// is none.
  int reveal(EventId id);

 private:
  void search();
  void setFound(std::optional<std::vector<EventId>> found);

  Workspace& workspace_;
  /// The run that the rows are of. They hold nothing once it has left the screen.
  SharedHistory listed_;
  EventQuery query_;
  /// None stands for all events in order, which a large run has too many of to list.
  std::optional<std::vector<EventId>> found_{std::in_place};
  int foundCount_ = 0;
  int pageStart_ = 0;
  Per<EventKind, QIcon> icons_;
  Worker worker_;
};

}  // namespace antstick::ui
