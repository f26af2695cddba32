#pragma once

#include <string>
#include <string_view>

#include "solver/model/change.hpp"

namespace antstick {

/// A change as `whatif` takes it and a session keeps it: its flag's name, a space and its value, as in "hold
/// 7@12+5".
std::string encodeChange(const Change& change);

/// Throws `Error`, which gives the form that was expected.
Change decodeChange(std::string_view text);

}  // namespace antstick
