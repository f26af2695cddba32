#pragma once

#include <ostream>

#include "solver/history/history.hpp"

namespace antstick {

/// One row of key figures per step. docs/formats.md describes the columns.
void writeTalliesCsv(std::ostream& out, const History& history);

}  // namespace antstick
