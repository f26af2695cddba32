#pragma once

#include <QTableView>
#include <QWidget>

#include "ui/panels/event_model.hpp"
#include "ui/widgets/controls.hpp"

namespace antstick::ui {

/// The table of events. It follows the clock, and choosing a row seeks there.
class EventsPanel : public QWidget {
 public:
  explicit EventsPanel(Workspace& workspace);

 private:
  QLayout* makeFooter();
  void choose(const QModelIndex& index);
  void followClock();
  void followSelection();

  Workspace& workspace_;
  EventModel* model_;
  QTableView* table_;
  /// Set while the table and the workspace update each other, so that neither echoes.
  bool syncing_ = false;
};

}  // namespace antstick::ui
