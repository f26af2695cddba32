#pragma once

#include "ui/state/appearance.hpp"
#include "ui/state/comparison.hpp"
#include "ui/state/course.hpp"
#include "ui/state/editor.hpp"
#include "ui/state/ground.hpp"
#include "ui/state/highlights.hpp"
#include "ui/state/insight.hpp"
#include "ui/state/navigator.hpp"
#include "ui/state/notebook.hpp"
#include "ui/state/opener.hpp"
#include "ui/state/playback.hpp"
#include "ui/state/recovery.hpp"
#include "ui/state/selection.hpp"
#include "ui/state/shrinking.hpp"
#include "ui/state/slides.hpp"
#include "ui/state/viewpoint.hpp"
#include "ui/state/what_if.hpp"

namespace antstick::ui {

/// All state of one window. Views read it and change it, and never call each other.
class Workspace : public QObject {
  Q_OBJECT

 public:
  Workspace();

  /// Null until the first run arrives.
  const History* history() const { return history_.get(); }
  const SharedHistory& sharedHistory() const { return history_; }
  /// The run of B. Null unless two are compared.
  const SharedHistory& rival() const { return rival_; }
  /// The same, while it is drawn over A and not beside it.
  const History* ghosts() const { return appearance.look().layers[Layer::Ghosts] ? rival_.get() : nullptr; }
  /// Of run A. Before the first run it has no free place.
  Map map() const { return history_ ? history_->map() : Map(); }
  /// Of the map on stage, which may be the editor's, as the window's camera sees it.
  Ground ground() const {
    return Ground(editor.isActive() ? Map(editor.sketch().grid) : map(), viewpoint.camera());
  }
  const Theme& theme() const { return appearance.theme(); }
  /// The clock's step within the run, which a longer rival can outlast.
  Step step() const { return history_ ? std::min(playback.step(), history_->lastStep()) : 0; }

  /// Whether the run is on stage. A lesson's own picture hides it, and so does a sketch that has no plan.
  bool showsRun() const { return history_ && !course.hidesRun() && !editor.hidesRun(); }

  /// Whether a run is on screen that is not the one asked for.
  bool isStale() const { return history_ && !producer.isCurrent(); }
  /// Whether a name, a bookmark or a drawing would be lost if the window closed.
  bool hasUnsavedWork() const;
  /// What the map of run A draws for the selection.
  Highlights highlights() const;

  /// Where the user is looking, as a session keeps it.
  SessionView view() const;
  void restore(const SessionView& view);
  /// Writes a file on a thread of its own. The banner tells how that went.
  void write(const QString& path, std::function<void(const JobContext&)> job,
             std::function<void()> onSuccess = {});
  bool lastWriteFailed() const { return !writeError_.isEmpty(); }
  /// Makes the clock as long as the runs on screen.
  void fitClock();
  /// Stops solving and writing.
  void stop();

  Appearance appearance;
  Playback playback;
  Selection selection;
  Viewpoint viewpoint;
  NoticeBoard notices;
  Shelf shelf;
  Comparison comparison;
  Insight insight;
  Notebook notebook{shelf};
  Navigator navigator{*this};
  Producer producer{shelf, notices};
  Opener opener{shelf, producer, notices};
  Editor editor{producer, shelf, notices};
  Course course{*this};
  Slides slides{*this};
  WhatIf whatIf{*this};
  Shrinking shrinking{*this};
  Recovery recovery{*this};
  /// Apart from the producer's, so that a new solve never cancels a save.
  Worker writer;

 signals:
  /// Sent once the clock and the selection fit the new run. Views listen to this, not to the shelf.
  void runChanged(bool newMap);
  void rivalChanged();
  /// `showsRun` may have changed, or whether that run is the one asked for.
  void stageChanged();
  /// A passing remark for the status bar, such as what lies under the pointer.
  void hinted(const QString& text);

 private:
  void adoptSides();
  void adoptRun(const SharedHistory& before);
  void followEditor();
  /// Tells the camera the size of the map on stage.
  void fitMap();
  Step clockLength() const;
  void reportWriteError(const QString& text);

  SharedHistory history_;
  SharedHistory rival_;
  QString writeError_;
};

}  // namespace antstick::ui
