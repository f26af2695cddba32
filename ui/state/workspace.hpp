#pragma once

#include "solver/history/phrase.hpp"
#include "ui/state/appearance.hpp"
#include "ui/state/document.hpp"
#include "ui/state/playback.hpp"
#include "ui/state/selection.hpp"
#include "ui/state/viewpoint.hpp"

namespace antstick::ui {

/// All state of one window. Views read it and change it, and never call each other.
class Workspace : public QObject {
  Q_OBJECT

 public:
  Workspace();

  /// Null until the first run arrives.
  const History* history() const { return history_.get(); }
  const SharedHistory& sharedHistory() const { return history_; }
  const Theme& theme() const { return appearance.theme(); }

  /// Pauses at an event, selects it, and frames those involved.
  void goToEvent(EventId id);
  /// The same for the next or the previous event.
  void goToNeighbouringEvent(bool forwards);

  Appearance appearance;
  Playback playback;
  Selection selection;
  Viewpoint viewpoint;
  Document document;

 signals:
  /// Sent once the clock and the selection fit the new run. Views listen to this, not to the document.
  void runChanged();
  /// Words for what lies under the pointer.
  void hovered(const QString& text);

 private:
  void adoptRun(bool newMap);

  SharedHistory history_;
};

}  // namespace antstick::ui
