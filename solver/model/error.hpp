#pragma once

#include <stdexcept>
#include <string>

namespace antstick {

/// A fault that the user can mend: a bad file, a refused option, a failed write. `what()` is the whole
/// message.
class Error : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;

  Error(const std::string& file, const std::string& cause) : runtime_error(file + ": " + cause) {}
  Error(const std::string& file, int line, const std::string& cause)
      : runtime_error(file + ", line " + std::to_string(line) + ": " + cause) {}
};

}  // namespace antstick
