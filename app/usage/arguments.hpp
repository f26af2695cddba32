#pragma once

#include <optional>

#include <CLI/CLI.hpp>

namespace antstick::app {

/// Parses the command line. Returns the exit code if that already ends the program: 0 after help, 2 after an
/// error. As the first word, `--complete` serves the shell, and `--manual` prints the manual page.
std::optional<int> parseArguments(CLI::App& app, int argc, char** argv);

}  // namespace antstick::app
