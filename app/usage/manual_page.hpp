#pragma once

#include <ostream>

#include <CLI/CLI.hpp>

namespace antstick::app {

/// Writes the program's manual page in roff, from the same words as its help.
void writeManualPage(std::ostream& out, const CLI::App& app);

}  // namespace antstick::app
