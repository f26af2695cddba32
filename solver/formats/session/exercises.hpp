#pragma once

#include "solver/formats/text/json.hpp"
#include "solver/model/exercise.hpp"

namespace antstick {

nlohmann::ordered_json exerciseJson(const Exercise& exercise);
/// Throws `Error` if it, or its answer, does not fit the run.
Exercise readExercise(const JsonValue& json, const Run& run);

/// Of a session, without reading its runs.
bool hasExercises(const Text& session);

}  // namespace antstick
