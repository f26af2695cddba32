#pragma once

#include <map>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "solver/formats/instances/write_instance.hpp"

namespace antstick {

/// Splits at blanks. Quotes and backslashes keep a word together as in a shell, and nothing else is special.
/// Throws `Error` for an open quote, or if there is no word.
std::vector<std::string> splitCommand(std::string_view command);

/// The text that `splitCommand` reads as this one word.
std::string quotedWord(std::string_view word);

/// Replaces each `{name}` that has a value. What is put in is not looked at again.
std::string fillIn(std::string_view word, const std::map<std::string_view, std::string>& values);

/// The word, with a path in it made absolute if it names something in the current folder.
std::string anchored(const std::string& word, bool isProgram);

/// A command line to begin from.
struct CommandTemplate {
  std::string_view name;
  std::string_view command;
  InputFormat input = InputFormat::MovingAi;
};
std::span<const CommandTemplate> commandTemplates();

}  // namespace antstick
