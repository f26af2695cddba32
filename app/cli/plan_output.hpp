#pragma once

#include <CLI/CLI.hpp>

#include "solver/model/run.hpp"

namespace antstick {

enum class PlanLayout : std::uint8_t { Result, Table, League };
template <>
inline constexpr auto kNames<PlanLayout> = nameList("result", "table", "league");

namespace app {

/// What `--plan` and `--plan-format` ask for.
struct PlanOutput {
  std::string path;
  std::optional<PlanLayout> layout;

  void addTo(CLI::App& command, const std::string& help);
  /// Throws `Error` if the layout cannot hold a plan for the instance.
  void requireFitting(const Instance& instance) const;
  /// Does nothing without a path.
  void write(const Run& run) const;
};

}  // namespace app
}  // namespace antstick
