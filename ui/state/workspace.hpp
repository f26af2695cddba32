#pragma once

#include "ui/state/appearance.hpp"
#include "ui/state/course.hpp"
#include "ui/state/document.hpp"
#include "ui/state/editor.hpp"
#include "ui/state/navigator.hpp"
#include "ui/state/notebook.hpp"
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
  /// The clock's step within the run, which a longer rival can outlast.
  Step step() const { return history_ ? std::min(playback.step(), history_->lastStep()) : 0; }

  /// Whether the run is on stage. The stick hides it, and so does a sketch that has no plan.
  bool showsRun() const { return history_ && !course.showsStick() && !editor.hidesRun(); }

  bool hasUnsavedWork() const { return notebook.hasUnsavedNotes() || editor.hasUnsavedWork(); }
  /// All that is on screen, ready to be saved. There must be a run.
  Session session() const;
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
  Notebook notebook;
  Navigator navigator{*this};
  Document document;
  Editor editor{document};
  Course course{*this};
  /// Apart from the document's, so that a new solve never cancels a save.
  Worker writer;

 signals:
  /// Sent once the clock and the selection fit the new run. Views listen to this, not to the document.
  void runChanged();
  /// `showsRun` may have changed.
  void stageChanged();
  /// A passing remark for the status bar, such as what lies under the pointer.
  void hinted(const QString& text);

 private:
  void adoptRun(bool newMap);
  void restore(const Session& session);
  void followEditor();
  Step clockLength() const;
  void reportWriteError(const QString& text);

  SharedHistory history_;
  QString writeError_;
};

}  // namespace antstick::ui
