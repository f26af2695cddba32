#pragma once

#include <deque>
#include <vector>

#include "solver/planners/labelled/lineups.hpp"
#include "solver/planners/labelled/pibt.hpp"

namespace antstick {

/// A depth-first search over lineups, in which PIBT proposes each next one (Okumura 2023). Each time that the
/// search comes back to a lineup it fixes more of the moves, until it has tried them all. So it is complete.
class Lacam {
 public:
  enum class End : std::uint8_t { Found, Exhausted, GaveUp };

  Lacam(const Puzzle& puzzle, std::uint64_t seed);

  /// Gives up after this many proposals, or when it holds this many bytes.
  End search(Total proposals, Total mostBytes, const Watch& watch);
  /// After `Found`.
  std::vector<Walk> walks() const;

 private:
  struct Visit {
    int parent;
    /// The agents by priority, as a row of `orders_`.
    int order;
    /// How many moves the next proposal fixes, and which of all the ways to do so it takes.
    int depth = 0;
    std::uint64_t way = 0;
  };

  void arrive(int parent, std::span<const Node> lineup, std::span<const AgentId> order);
  void fixMoves(int number);
  Total bytes() const;

  const Puzzle& puzzle_;
  Ranking ranking_;
  Pibt pibt_;
  Random random_;
  Lineups lineups_;
  Lineups orders_;
  std::deque<Visit> visits_;
  std::deque<int> stack_;
  std::vector<Pibt::Fixed> fixed_;
  std::vector<Node> options_;
};

}  // namespace antstick
