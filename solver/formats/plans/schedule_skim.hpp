#pragma once

#include <functional>

#include "solver/formats/text/yaml.hpp"

namespace antstick {

struct ScheduleStep {
  int x = 0;
  int y = 0;
  int t = 0;
  int line = 0;
};

using StepSink = std::function<void(const std::string& agent, ScheduleStep step)>;

/// A YAML text from which some lines were cut.
struct Abridged {
  Text text;
  LineGap gap;
};

/// yaml-cpp needs over a minute for ten million entries. So this takes a schedule's entries off its front for
/// as long as they are written in the plainest way, and returns a text that still means all the rest, or
/// nothing if it took none. It judges no syntax. An `Error` from `take` gains the file and the line.
std::optional<Abridged> skimSchedule(const Text& text, const StepSink& take);

}  // namespace antstick
