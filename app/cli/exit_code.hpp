#pragma once

#include <cstdint>

namespace antstick::app {

enum class ExitCode : std::uint8_t {
  Success = 0,
  NoValidPlan = 1,
  PlansDiffer = 1,
  NothingFails = 1,
  BadInput = 2
};

}  // namespace antstick::app
