#pragma once

#include "solver/model/run.hpp"

namespace antstick {

/// By its instance, method, changes and plan, and not by how long it took to make.
Fingerprint fingerprintOf(const Run& run);

}  // namespace antstick
