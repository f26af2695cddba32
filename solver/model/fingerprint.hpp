#pragma once

#include "solver/model/run.hpp"

namespace antstick {

/// By its instance, method, changes and plan, and not by how long it took to make. Sessions keep these, to
/// tie a fork to its parent, so the way that they are made must stay.
Fingerprint fingerprintOf(const Run& run);

}  // namespace antstick
