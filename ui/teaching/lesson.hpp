#pragma once

#include <functional>
#include <vector>

#include <QStringList>

#include "solver/explain/stick.hpp"
#include "solver/model/exercise.hpp"
#include "solver/model/trace.hpp"
#include "ui/drawing/editor.hpp"
#include "ui/viewing/appearance.hpp"

class QPainter;

namespace antstick::ui {

class Workspace;

/// The state of the first lesson's stick.
struct Stick {
  std::vector<StickAnt> ants;
  bool bounce = true;
  /// What lies under it: its space-time diagram, the mean time of random sticks, or their gaps.
  enum class Below : std::uint8_t { Diagram, Samples, Gaps };
  Below below = Below::Diagram;
};

/// One of a page's alternatives. The first is on when the page opens.
struct Switch {
  QString label;
  std::function<void(Workspace&)> apply;
  /// A plain button instead, which is never on.
  bool isCommand = false;
};

/// One row of a small bar chart under a page's words.
struct Bar {
  QString label;
  double value = 0;
  QColor colour;
};

inline QString titleOf(Means means) {
  return Per<Means, const char*>{
      {"Pair agents and goals", "Draw walls", "Move agents and goals", "Hold an agent"}}[means];
}
inline QString gestureOf(Means means) {
  return Per<Means, const char*>{
      {"Drag from an agent to a goal.", "Drag to draw walls, and with the right button to clear them.",
       "Drag an agent or a goal.",
       "Go to a step, and click an agent to hold it for that step. Choosing another tool undoes your holds."}}
      [means];
}

/// A slider for a whole number. It begins at its least.
struct Dial {
  QString label;
  int least = 0;
  int most = 0;
  std::function<void(Workspace&, int)> apply;
};

/// One of several pictures of a trace that are shown at once.
struct Panel {
  /// The last frame of this chapter, at this step of its paths.
  std::string chapter;
  double time = 0;
  QString caption;
};

/// One screen of a lesson. With `choices` it asks for a prediction, and otherwise for a change.
struct Page {
  /// Our own markup.
  QString text;

  // What is on stage: a stick, a map drawn as `instanceFromPicture` reads it, or any other instance.
  std::optional<Stick> stick;
  std::vector<std::string> picture;
  std::optional<Instance> instance;
  /// The picture's goals go on a board of tours.
  bool isBoard = false;
  /// Puts a trace of the instance on stage: all of it, or one `chapter`, or its `panels`.
  std::function<Trace(const Instance&)> trace;
  std::string chapter;
  std::vector<Panel> panels;
  /// The row of the picture whose space-time diagram lies under the map.
  std::optional<int> diagramRow;
  Mode mode = kOurMode;
  Options options{.assignment = Assignment::Given};
  Colouring colouring = Colouring::Identity;
  /// What the learner may do to a map. With none, a click selects.
  std::vector<Means> means{Means::Move};

  std::vector<Switch> switches;
  std::optional<Dial> dial;
  QStringList choices;
  /// Which choice the run bears out.
  std::function<int(const Workspace&)> right;
  /// What the run shows: after the prediction, or live while things are changed.
  std::function<QString(const Workspace&)> answer;
  std::function<std::vector<Bar>(const Workspace&)> bars;
  /// Whether those two change with the step.
  bool followsClock = false;
  /// Measures bars off the window's thread, and hands each over as it is done.
  std::function<void(const Theme&, const std::stop_token&, const std::function<void(Bar)>&)> experiment;
  /// Paints on the sketch, under its routes.
  std::function<void(QPainter&, const Workspace&)> underlay;

  /// Either makes the page a challenge. The second is for what is no figure of a run.
  std::optional<Target> target;
  std::function<bool(const Workspace&)> isMet;
  /// Shown once a try has missed.
  QString hint;

  bool isChallenge() const { return target || isMet; }
};

struct Lesson {
  QString title;
  std::vector<Page> pages;
};

}  // namespace antstick::ui
