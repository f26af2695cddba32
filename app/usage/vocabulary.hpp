#pragma once

#include <span>
#include <string>
#include <vector>

#include <CLI/CLI.hpp>

namespace antstick::app {

/// The values that an option takes, if they are a list of names.
std::vector<std::string> choicesOf(const CLI::Option& option);

/// For the shell: what the last of these words may become. Nothing where a file's name belongs.
std::vector<std::string> completionsOf(const CLI::App& app, std::span<const std::string> words);

/// A sentence about the first mistyped command, option or value. Empty if none is close to a known one.
std::string suggestionFor(const CLI::App& app, std::span<const std::string> words);

}  // namespace antstick::app
