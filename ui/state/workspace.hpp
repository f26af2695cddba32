#pragma once

#include "ui/drawing/editor.hpp"
#include "ui/files/opener.hpp"
#include "ui/files/recovery.hpp"
#include "ui/runs/advising.hpp"
#include "ui/runs/comparison.hpp"
#include "ui/runs/insight.hpp"
#include "ui/runs/notebook.hpp"
#include "ui/runs/tracing.hpp"
#include "ui/state/navigator.hpp"
#include "ui/state/shrinking.hpp"
#include "ui/state/stepper.hpp"
#include "ui/state/studying.hpp"
#include "ui/state/what_if.hpp"
#include "ui/teaching/course.hpp"
#include "ui/teaching/slides.hpp"
#include "ui/viewing/highlights.hpp"
#include "ui/viewing/viewing.hpp"

namespace antstick::ui {

/// All state of one window, and how its parts bear on each other. Views read it and change it, and never call
/// each other.
class Workspace : public QObject, public Viewing {
  Q_OBJECT

 public:
  Workspace();

  /// It may be a trace's, or the editor's.
  Map mapOnStage() const;
  /// As the window's camera sees that.
  Ground ground() const { return Ground(mapOnStage(), viewpoint.camera()); }
  /// Whether a run is on screen that is not the one asked for.
  bool isStale() const { return sharedHistory() && !producer.isCurrent(); }
  /// Whether a name, a bookmark or a drawing would be lost if the window closed.
  bool hasUnsavedWork() const;
  /// What the map of run A draws for the selection.
  Highlights highlights() const;

  /// Writes a file on a thread of its own. The banner tells how that went.
  void write(const QString& path, std::function<void(const JobContext&)> job,
             std::function<void()> onSuccess = {});
  bool lastWriteFailed() const { return !writeError_.isEmpty(); }

  /// Ends whatever stands in for the map, because a run is about to come.
  void clearStage();
  /// Stops solving, tracing, advising and writing.
  void stop();
  /// Goes back to the run, or to the demo if there is none. A lesson keeps its trace.
  void leaveTrace();
  /// If a trace is open that came with a scenario, leaves it for that.
  void takeProblemOfTrace();

  NoticeBoard notices;
  Shelf shelf{screen};
  Comparison comparison{screen, shelf};
  Insight insight{screen, shelf};
  Notebook notebook{screen, shelf};
  Navigator navigator{*this};
  Stepper stepper{*this};
  Producer producer{screen, shelf, notices};
  Opener opener{shelf, producer, notices};
  Editor editor{producer, shelf, notices};
  Tracing tracing{*this, producer, notices};
  Course course{*this, shelf, producer, editor, tracing, notices};
  Slides slides{*this, shelf, producer, editor, course, notices};
  WhatIf whatIf{*this};
  Shrinking shrinking{*this};
  Advising advising{shelf, producer, notices};
  Studying studying{*this};
  Recovery recovery{*this, shelf, producer, editor, notices};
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
