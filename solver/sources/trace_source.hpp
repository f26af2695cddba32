#pragma once

#include "solver/explain/trace_study.hpp"
#include "solver/formats/traces/trace_file.hpp"
#include "solver/sources/produce.hpp"

namespace antstick {

// Both throw `Error`, and `Interrupted` after a stop.
TraceStudy studyTrace(const TraceFile& file, const std::stop_token& stop = {});
/// Solves the run's instance again under an observer: by its own method, or by another assignment.
TraceStudy studyTrace(const Run& run, std::optional<Assignment> instead = {},
                      const Supervision& supervision = {});

}  // namespace antstick
