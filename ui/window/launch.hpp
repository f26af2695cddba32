#pragma once

#include <optional>
#include <string>
#include <vector>

#include <QProcessEnvironment>

#include "solver/formats/plans/import_plan.hpp"
#include "solver/model/options.hpp"
#include "ui/export/export_choices.hpp"

namespace antstick::ui {

/// What the command line asks of the window.
struct Launch {
  std::vector<std::string> files;
  Setup setup;
  Options options;
  /// For another solver's plan.
  Reading reading;
  MapReading mapReading;
  /// Whether any solver option was given. If not, the demo uses its own.
  bool hasSolverOptions = false;
  std::optional<Step> step;
  std::optional<AgentId> agent;
  std::optional<std::pair<int, int>> size;
  std::optional<std::string> theme;
  /// If not empty: save a picture of the window here and exit, without a display.
  std::string screenshot;
  /// If not empty: export the map here and exit, without a display.
  std::string exportPath;
  ExportChoices exportChoices;
  /// The last step of an export.
  std::optional<Step> until;
  /// From 1.
  std::optional<int> lesson;
};

/// Whether the window asks for X11 before Wayland. Qt draws a title bar on Wayland only with OpenGL, which
/// the archive lacks, and not every compositor draws one itself.
bool prefersX11(const QProcessEnvironment& environment, const QString& program);

/// Runs the application, and returns its exit code. Throws `Error`.
int runWindow(const Launch& launch, char* programName);

}  // namespace antstick::ui
