#pragma once

#include <filesystem>

#include <QFont>

#include "ui/export/export_choices.hpp"
#include "ui/runs/comparison.hpp"
#include "ui/state/workspace.hpp"

namespace antstick::ui {

/// All that an exported picture or animation depends on. It is a copy, so a job can own it.
struct Shot {
  ExportChoices choices;
  SharedHistory history;
  /// While comparing: run B, and the labels of both.
  SharedHistory rival;
  QStringList titles;
  Theme theme;
  Look look;
  Focus focus;
  Highlights highlights;
  QFont font;
  /// None while the whole map is in view.
  std::optional<Camera> camera;
  /// For a picture of the map.
  Step step = 0;
  StepRange steps;
  double stepsPerSecond = 2;
  /// For the diagram.
  Stretch stretch;
  /// The places in which the maps of both runs differ, unless those are too many to mark.
  Comparison::Edits edits;

  bool isSideBySide() const {
    return rival && (!look.layers[Layer::Ghosts] ||
                     (choices.picture != PictureKind::Map && choices.picture != PictureKind::Strip));
  }
  /// Of an animation.
  double frameCount() const;

  /// There must be a run.
  static Shot of(const Workspace& workspace, const ExportChoices& choices);
};

/// Writes the format that the name ends in. Throws `Error`, or `Interrupted` after a stop.
void exportShot(const Shot& shot, const std::filesystem::path& path, const JobContext& job);

}  // namespace antstick::ui
