#pragma once

#include <filesystem>

#include <QFont>

#include "ui/state/workspace.hpp"

namespace antstick::ui {

/// All that an exported picture or animation of the map depends on. It is a copy, so a job can own it.
struct Shot {
  SharedHistory history;
  /// While comparing: run B, and the labels of both.
  SharedHistory rival;
  QStringList titles;
  Theme theme;
  Look look;
  Focus focus;
  Highlights highlights;
  QFont font;
  /// For one map. The legend goes below its viewport, and the titles above.
  Camera camera;
  /// For a picture.
  Step step = 0;
  /// For an animation.
  StepRange steps;
  double stepsPerSecond = 2;

  bool isSideBySide() const { return rival && !look.layers[Layer::Ghosts]; }

  /// What the window shows. While the whole map is in view, the picture is cut to it, within `room` if given.
  static Shot of(const Workspace& workspace, std::optional<QSize> room = {});
};

/// Writes the format that the name ends in. Throws `Error`, or `Interrupted` after a stop.
void exportShot(const Shot& shot, const std::filesystem::path& path, const JobContext& job);

}  // namespace antstick::ui
