#pragma once

#include <string>
#include <string_view>

#include "solver/model/change.hpp"

namespace antstick {

/// A change as `whatif` takes it and a session keeps it: its flag's name, a space and its value, as in "hold
/// 7@12+5".
std::string encodeChange(const Change& change);
/// With the names that a roadmap gives its places.
std::string spellChange(const Change& change, const Map& map);

/// Throws `Error`, which gives the form that was expected.
Change decodeChange(std::string_view text);
/// The same with the names of a roadmap's vertices for X,Y. There, to block two is to close the edge between
/// them.
Change parseChange(std::string_view text, const Map& map);

}  // namespace antstick
