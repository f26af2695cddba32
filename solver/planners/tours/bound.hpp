#pragma once

#include "solver/planners/tours/sites.hpp"

namespace antstick {

/// A value that no tours' objective is below. `known` are any tours: they only guide the step size.
double boundObjective(const Sites& sites, const Tours& known, Watch& watch);

}  // namespace antstick
