#pragma once

#include "solver/model/instance.hpp"

namespace antstick {

/// The same instance as a file can hold it. On a roadmap, places that were made walls are gone, and there is
/// a vertex wherever an edge now ends, or a start or a goal lies. A grid stays as it is. All starts and goals
/// must be free.
Instance tidied(Instance instance);

}  // namespace antstick
