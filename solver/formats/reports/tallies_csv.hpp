#pragma once

#include <ostream>
#include <span>

#include "solver/model/tally.hpp"

namespace antstick {

/// One row of key figures per step. docs/formats.md describes the columns.
void writeTalliesCsv(std::ostream& out, std::span<const Tally> tallies);

}  // namespace antstick
