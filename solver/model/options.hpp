#pragma once

#include <cstdint>
#include <optional>

#include "solver/model/names.hpp"

namespace antstick {

/// How AMAPF pairs agents with goals.
enum class Assignment : std::uint8_t { Sum, Jv, Hungarian, Greedy, Given };
template <>
inline constexpr auto kNames<Assignment> = nameList("sum", "jv", "hungarian", "greedy", "given");

/// How to solve an instance.
struct Options {
  Assignment assignment = Assignment::Sum;
  std::uint64_t seed = 0;
  /// 0 takes every core. The result does not depend on it.
  int threads = 0;
  /// In seconds.
  std::optional<double> timeLimit;

  friend bool operator==(const Options&, const Options&) = default;
};

}  // namespace antstick
