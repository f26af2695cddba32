#pragma once

#include "solver/explain/profile.hpp"
#include "solver/planners/methods.hpp"
#include "solver/sources/source.hpp"

namespace antstick {

/// A change that might help a run.
struct Proposal {
  enum class Kind : std::uint8_t { Method, Agents, Open, Detour, OneWay };

  Kind kind = Kind::Open;
  /// As an order: "Open the wall at (3, 4)".
  std::string text;
  /// The walls to open, the aisle from its entrance on, the place to close, or the starts of new agents.
  std::vector<Cell> cells;
  /// Each is for one kind.
  Heading heading = Heading::East;
  std::optional<Blockade> block;
  const Method* method = nullptr;
  int agents = 0;

  /// For all but a detour, which is a fork.
  SolveSource appliedTo(const Run& run) const;
};
template <>
inline constexpr auto kNames<Proposal::Kind> = nameList("method", "agents", "open", "detour", "one_way");

/// The kinds take turns, each with its likeliest first.
std::vector<Proposal> proposalsFor(const History& history, const Profile& profile, const Watch& watch);

}  // namespace antstick
