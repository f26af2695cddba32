#pragma once

#include <cstdint>
#include <filesystem>
#include <functional>
#include <stop_token>
#include <string>
#include <vector>

#include "solver/model/cell.hpp"

namespace antstick {

/// A program to run. No shell reads its words.
struct Launch {
  std::vector<std::string> words;
  std::filesystem::path folder;
  /// It is ended when it has run this long, or printed this much.
  double seconds = 0;
  Total printedBytes = 0;
};

struct Ending {
  enum class Kind : std::uint8_t { Exited, Killed, TooLong, TooLoud };

  Kind kind = Kind::Exited;
  /// The exit code, or the signal that killed it.
  int code = 0;
  double seconds = 0;
  /// All of its standard output.
  std::string out;
  /// The last of both streams, as they came.
  std::string log;
};

/// Is told twice a second how long a program has run, and the last that it has printed.
using Listener = std::function<void(double seconds, const std::string& log)>;

/// Runs a program to its end, and then ends whatever it has started. The same happens if this process dies.
/// Throws `Error` if the program cannot start, and `Interrupted` after a stop.
Ending runToEnd(const Launch& launch, const std::stop_token& stop, const Listener& listener = {});

}  // namespace antstick
