#pragma once

#include "solver/model/run.hpp"

namespace antstick {

/// Tells a run from any other by its instance, method and plan, and not by how long it took to make.
enum class Fingerprint : std::uint64_t {};

Fingerprint fingerprintOf(const Run& run);

}  // namespace antstick
