#pragma once

#include <ostream>

#include "solver/formats/text/text.hpp"
#include "solver/model/grid.hpp"

namespace antstick {

class Input;
struct NamedMap;

// These read a MovingAI map, and throw `Error`.
NamedMap readMovingAiMap(Input& input);
/// For one that antstick has written.
Grid parseMap(const Text& text);
/// For one that another file names, and under that file's name.
NamedMap parseMapNamedBy(const Input& holder, const std::string& name);

void writeMap(std::ostream& out, const Grid& grid);

}  // namespace antstick
