#pragma once

#include <functional>
#include <vector>

#include <QStringList>

#include "solver/explain/stick.hpp"
#include "solver/planners/tours/nrpa.hpp"
#include "ui/drawing/editor.hpp"
#include "ui/viewing/appearance.hpp"

class QPainter;

namespace antstick::ui {

class Workspace;

/// The state of the first lesson's stick.
struct Stick {
  std::vector<StickAnt> ants;
  bool bounce = true;
  /// Whether random sticks are sampled, in place of the space-time diagram.
  bool sampling = false;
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

/// One screen of a lesson. With `choices` it asks for a prediction, and otherwise for a change.
struct Page {
  /// Our own markup.
  QString text;

  // What is on stage: a stick, or else a map drawn as `instanceFromPicture` reads it.
  std::optional<Stick> stick;
  std::vector<std::string> picture;
  /// The picture's goals go on a board of tours, which NRPA fills if there is a `search`.
  bool isBoard = false;
  std::optional<Nrpa::Settings> search;
  /// The row of the picture whose space-time diagram lies under the map.
  std::optional<int> diagramRow;
  /// In place of dragging, a click on an agent holds it.
  bool holds = false;
  Mode mode = kOurMode;
  Options options{.assignment = Assignment::Given};
  Colouring colouring = Colouring::Identity;
  Tool tool = Tool::Move;

  std::vector<Switch> switches;
  QStringList choices;
  /// Which choice the run bears out.
  std::function<int(const Workspace&)> right;
  /// What the run shows: after the prediction, or live while things are changed.
  std::function<QString(const Workspace&)> answer;
  std::function<std::vector<Bar>(const Workspace&)> bars;
  /// Paints on the sketch, under its routes.
  std::function<void(QPainter&, const Workspace&)> underlay;

  /// Makes the page a challenge.
  std::function<bool(const Workspace&)> isMet;
  /// Shown once a try has missed.
  QString hint;
};

struct Lesson {
  QString title;
  std::vector<Page> pages;
};

}  // namespace antstick::ui
