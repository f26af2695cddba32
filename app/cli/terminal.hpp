#pragma once

#include <stop_token>
#include <string_view>
#include <thread>

namespace antstick::app {

/// While this lives, Ctrl+C asks for a stop instead of killing the program. A second one kills it.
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
