#pragma once

#include "ui/state/appearance.hpp"
#include "ui/state/comparison.hpp"
#include "ui/state/course.hpp"
#include "ui/state/editor.hpp"
#include "ui/state/focus.hpp"
#include "ui/state/ground.hpp"
#include "ui/state/highlights.hpp"
#include "ui/state/insight.hpp"
#include "ui/state/navigator.hpp"
#include "ui/state/notebook.hpp"
#include "ui/state/opener.hpp"
#include "ui/state/playback.hpp"
#include "ui/state/recovery.hpp"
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
  const History* history() const { return sharedHistory().get(); }
  const SharedHistory& sharedHistory() const { return screen.shown().a; }
  /// The run of B. Null unless two are compared.
  const SharedHistory& rival() const { return screen.shown().b; }
  /// The same, while it is drawn over A and not beside it.
  const History* ghosts() const { return appearance.look().layers[Layer::Ghosts] ? rival().get() : nullptr; }
  /// Of run A. Before the first run it has no free place.
  Map map() const { return sharedHistory() ? history()->map() : Map(); }
  /// Of the map on stage, which may be the editor's, as the window's camera sees it.
  Ground ground() const {
    return Ground(editor.isActive() ? Map(editor.sketch().grid) : map(), viewpoint.camera());
  }
  const Theme& theme() const { return appearance.theme(); }
  /// The clock's step within the run, which a longer rival can outlast.
  Step step() const { return sharedHistory() ? std::min(playback.step(), history()->lastStep()) : 0; }

  /// Whether the run is on stage. A lesson's own picture hides it, and so does a sketch that has no plan.
  bool showsRun() const { return sharedHistory() && !screen.shown().standIn; }

  /// Whether a run is on screen that is not the one asked for.
  bool isStale() const { return sharedHistory() && !producer.isCurrent(); }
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

  /// Stops solving and writing.
  void stop();

  Screen screen;
  Appearance appearance{screen};
  Playback playback{screen};
  Viewpoint viewpoint{screen};
  NoticeBoard notices;
  Shelf shelf{screen};
  Comparison comparison{screen, shelf};
  Insight insight{screen, shelf};
  Notebook notebook{screen, shelf};
  Navigator navigator{*this};
  Producer producer{screen, shelf, notices};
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

  /// A passing remark for the status bar, such as what lies under the pointer.
  void hinted(const QString& text);

 private:
  /// Suits the look and the camera to other runs.
  void follow(const Shown& before);
  /// Tells the camera the size of the map on stage.
  void fitMap();
  std::optional<Step> standIn() const;
  void reportWriteError(const QString& text);

  QString writeError_;
};

}  // namespace antstick::ui
