#pragma once

#include "solver/explain/dossier.hpp"

namespace antstick {

/// Who arrives last and who waits, in the time of a run that has a motion.
Dossier motionSummaryOf(const History& history);

}  // namespace antstick
