#pragma once

#include <limits>
#include <optional>
#include <string>
#include <vector>

#include "solver/model/cell.hpp"
#include "solver/model/names.hpp"

namespace antstick {

/// Clockwise, with south down.
enum class Heading : std::uint8_t { East, South, West, North };
template <>
inline constexpr auto kNames<Heading> = nameList("E", "S", "W", "N");

/// A cell that an agent is sent to for a while.
struct Task {
  static constexpr Step kNever = std::numeric_limits<Step>::max();

  AgentId agent = 0;
  Cell cell;
  Step from = 0;
  /// When it is done, or taken away.
  Step until = kNever;
  bool done = false;

  friend bool operator==(const Task&, const Task&) = default;
};

/// An error that a plan's file records.
struct Report {
  Step step = 0;
  AgentId agent = kNoAgent;
  AgentId other = kNoAgent;
  std::string text;

  friend bool operator==(const Report&, const Report&) = default;
};

/// What the file of another solver's plan tells beyond the paths.
struct Import {
  std::string fileName;
  std::string format;
  std::string solver;
  /// How the file was read and judged, in sentences.
  std::vector<std::string> notes;
  /// What is doubtful about it, and what would make it valid.
  std::vector<std::string> warnings;
  /// Per agent and step, as long as its path. Empty if the file has none.
  std::vector<std::vector<Heading>> headings;
  std::vector<Task> tasks;
  std::optional<int> tasksFinished;
  /// By rising step.
  std::vector<Report> reports;

  friend bool operator==(const Import&, const Import&) = default;
};

}  // namespace antstick
