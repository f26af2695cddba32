#pragma once

#include <QString>

#include "solver/model/instance.hpp"
#include "solver/model/options.hpp"

namespace antstick::ui {

/// Why a sketch has no plan, or nothing; and the cells that this is about.
struct Diagnosis {
  QString trouble;
  std::vector<Cell> cells;
};

Diagnosis diagnose(const Instance& instance, const Options& options);

}  // namespace antstick::ui
