#pragma once

#include "solver/formats/text/json.hpp"
#include "solver/model/run.hpp"

namespace antstick {

/// A row of values is one string, as the rest of a session's bulk is.
nlohmann::ordered_json quantityJson(const Quantity& quantity);
/// Throws `Error` for any that does not fit the run.
std::vector<Quantity> readQuantities(const JsonValue& json, const Run& run);

}  // namespace antstick
