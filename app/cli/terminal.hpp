#pragma once

#include <optional>
#include <stop_token>
#include <string_view>
#include <thread>
#include <utility>

namespace antstick::app {

/// While this lives, Ctrl+C asks for a stop instead of killing the program. A second one kills it. So does
/// SIGTERM, which then ends the program when this goes.
class CtrlC {
 public:
  CtrlC();
  ~CtrlC();
  CtrlC(const CtrlC&) = delete;
  CtrlC& operator=(const CtrlC&) = delete;

  std::stop_token token() const { return source_.get_token(); }

 private:
  std::stop_source source_;
  std::jthread listener_;
};

/// While this lives, Ctrl+C and SIGTERM wait, so that no file is left half made. A second one does not.
class Uninterrupted {
 public:
  Uninterrupted();
  ~Uninterrupted();
  Uninterrupted(const Uninterrupted&) = delete;
  Uninterrupted& operator=(const Uninterrupted&) = delete;

 private:
  /// None in one that lives within another, and leaves all to that.
  std::optional<std::pair<void (*)(int), void (*)(int)>> handlers_;
};

/// One line of progress on standard error, if that is a terminal. It is wiped at the end.
class ProgressLine {
 public:
  ProgressLine();
  ~ProgressLine();
  ProgressLine(const ProgressLine&) = delete;
  ProgressLine& operator=(const ProgressLine&) = delete;

  void show(std::string_view task, double fraction) const;

 private:
  bool onTerminal_;
};

}  // namespace antstick::app
