#pragma once

#include <QWidget>

#include "ui/lessons/lesson_panel.hpp"
#include "ui/state/workspace.hpp"
#include "ui/timeline/transport_bar.hpp"

namespace antstick::ui {

/// The middle of the window: the map with its bars, or a lesson with its stage.
class Centre : public QWidget {
 public:
  /// `bars` go above the map.
  Centre(Workspace& workspace, const QList<QWidget*>& bars, TransportBar* transport);

  /// Large type, for a projector.
  void setPresenting(bool presenting);

 private:
  LessonPanel* lesson_;
  /// The widgets whose type grows in a presentation.
  QList<QWidget*> readFromAfar_;
};

}  // namespace antstick::ui
