#pragma once

#include <functional>
#include <vector>

#include <QStringList>

#include "solver/explain/stick.hpp"
#include "ui/state/appearance.hpp"
#include "ui/state/editor.hpp"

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
};

/// One screen of a lesson. With `choices` it asks for a prediction, and otherwise for a change.
struct Page {
  /// Our own markup.
  QString text;

  // What is on stage: a stick, or else a map drawn as `instanceFromPicture` reads it.
  std::optional<Stick> stick;
  std::vector<std::string> picture;
  Mode mode = Mode::Amapf;
  Options options{.assignment = Assignment::Given};
  Colouring colouring = Colouring::Identity;
  Tool tool = Tool::Move;

  std::vector<Switch> switches;
  QStringList choices;
  /// Which choice the run bears out.
  std::function<int(const Workspace&)> right;
  /// What the run shows: after the prediction, or live while things are changed.
  std::function<QString(const Workspace&)> answer;
};

struct Lesson {
  QString title;
  std::vector<Page> pages;
};

}  // namespace antstick::ui
