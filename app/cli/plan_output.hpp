#pragma once

#include <CLI/CLI.hpp>

#include "solver/model/run.hpp"

namespace antstick {

enum class PlanLayout : std::uint8_t { Result, Table };
template <>
inline constexpr auto kNames<PlanLayout> = nameList("result", "table");

namespace app {

/// What `--plan` and `--plan-format` ask for.
struct PlanOutput {
  std::string path;
  std::optional<PlanLayout> layout;

  void addTo(CLI::App& command, const std::string& help);
  /// Does nothing without a path.
  void write(const Run& run) const;
};

}  // namespace app
}  // namespace antstick
