#pragma once

#include "solver/model/run.hpp"

namespace antstick {

/// The agents of another solver's plan that are stuck, by number. Its violations must be among its events
/// already.
std::vector<Standstill> findStuck(const Run& run);

/// The step from which nothing moves any more, if the plan goes on after it with agents stuck.
std::optional<Step> frozenAt(const Run& run);

/// Why a fleet leaves work undone, and where, without a capital or a full stop. Empty if it does not.
std::string describeImpasse(const Run& run);

/// Who is stuck, and since when, in a sentence. Empty if nobody is.
std::string describeStuck(const Run& run);

}  // namespace antstick
