#pragma once

#include <vector>

#include <QStringList>

#include "ui/runs/request.hpp"

namespace antstick::ui {

/// An instance from maps/, built into the program, with the options that show it best.
struct Example {
  QString title;
  QString stem;
  QString description;
  Setup setup;
  Options options;
  bool isRoadmap = false;
  /// It has a file of tasks, and so opens as a fleet.
  bool hasTasks = false;

  QString id() const { return "example-" + title.toLower().replace(' ', '-'); }
  QStringList paths() const {
    QStringList paths{":/maps/" + stem + (isRoadmap ? ".graphml" : ".map"),
                      ":/maps/" + stem + (isRoadmap ? ".agents.csv" : ".scen")};
    if (hasTasks) paths.append(":/maps/" + stem + ".tasks.csv");
    return paths;
  }
  Request request() const;
};

/// The first is the demo.
std::vector<Example> examples();

}  // namespace antstick::ui
