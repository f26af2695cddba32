#pragma once

#include <QLineEdit>
#include <QToolButton>

#include "ui/panels/event_model.hpp"

namespace antstick::ui {

/// Filters the events by kind, agent, time and region.
class EventFilterBar : public QWidget {
 public:
  EventFilterBar(Workspace& workspace, EventModel& model);

 private:
  void showKinds();
  void pinRegion(bool on);
  void apply();

  Workspace& workspace_;
  EventModel& model_;
  Per<EventKind, QToolButton*> kinds_;
  QLineEdit* agents_;
  QLineEdit* steps_;
  QAction* inRegion_;
  std::optional<Region> region_;
};

}  // namespace antstick::ui
