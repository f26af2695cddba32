#pragma once

#include <vector>

#include <QObject>

#include "solver/experiment/diff.hpp"
#include "solver/explain/phrase.hpp"
#include "solver/model/notes.hpp"
#include "ui/viewing/camera.hpp"
#include "ui/viewing/focus.hpp"

namespace antstick::ui {

class Workspace;

/// The debugger's moves. Each sets the clock, the selection and the camera together, and can be taken back.
/// Without a run they can only go to a cell.
class Navigator : public QObject {
  Q_OBJECT

 public:
  /// The workspace's screen and playback must exist already.
  explicit Navigator(Workspace& workspace);

  /// Selects, and leaves the clock and the camera alone.
  void select(const Focus& focus);
  void goTo(const Subject& subject);
  void goTo(const Bookmark& bookmark);
  /// To the step at which an agent's paths in A and B part.
  void goTo(const AgentChange& change);
  void goToEvent(EventId id) { goTo({Subject::Kind::Event, id}); }

  /// Selects it and brings it into view, as part of a move.
  void showEvent(EventId id);

  /// Notes where the user is, for `goBack`.
  void remember();
  bool canGoBack() const { return !trail_.empty(); }
  void goBack();
  /// Clears what is chosen. With nothing chosen, it leaves the Planner view.
  void escape();

  bool isFollowing() const { return following_; }
  void setFollowing(bool following);
  /// The selected agent, or the one that now carries the selected route or the critical path.
  AgentId leadAgent() const;

 signals:
  void valueBreakpointWanted(int quantity);
  void changed();

 private:
  struct Place {
    Focus focus;
    Step step;
    std::optional<Camera> camera;
  };

  /// In the map's units.
  QRectF areaOf(Cell place) const;
  void showFinding(Finding finding, Step step);
  void showValue(const Subject& subject);
  void showTask(TaskId id);
  void showHotCell(Cell cell);
  void showStandstill();
  void showAffected();
  void showBestPlan();
  void showChange(const Change& change);
  void follow();

  Workspace& workspace_;
  std::vector<Place> trail_;
  bool following_ = false;
};

}  // namespace antstick::ui
