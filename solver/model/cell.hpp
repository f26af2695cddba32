#pragma once

#include <algorithm>
#include <cmath>
#include <compare>
#include <cstdint>
#include <functional>
#include <limits>
#include <numeric>
#include <string>
#include <vector>

namespace antstick {

using AgentId = std::int32_t;
using Step = std::int32_t;
/// The summed weight of some moves. On a plain map that is their number.
using Distance = std::int32_t;
/// A sum over all agents, which outgrows 32 bits on large runs.
using Total = std::int64_t;

inline constexpr AgentId kNoAgent = -1;
inline constexpr Step kNever = std::numeric_limits<Step>::max();

/// A place on the map: on a grid its column and row, with (0, 0) at the top left, and on a roadmap its
/// number. Four bytes, because plans hold millions.
struct Cell {
  std::int16_t x = 0;
  std::int16_t y = 0;

  constexpr Cell() = default;
  constexpr Cell(int column, int row)
      : x(static_cast<std::int16_t>(column)), y(static_cast<std::int16_t>(row)) {}

  friend constexpr auto operator<=>(Cell, Cell) = default;
};

/// A point in the plane. On a map, y is down, and cell (x, y) covers the square from (x, y) to (x + 1, y +
/// 1).
struct Position {
  double x = 0;
  double y = 0;
  friend auto operator<=>(Position, Position) = default;
};

inline double distanceBetween(Position from, Position to) {
  return std::sqrt((to.x - from.x) * (to.x - from.x) + (to.y - from.y) * (to.y - from.y));
}
constexpr Position pointBetween(Position from, Position to, double share) {
  return {from.x + (to.x - from.x) * share, from.y + (to.y - from.y) * share};
}

enum class Connectivity : std::uint8_t { Four = 4, Eight = 8 };

constexpr bool isDiagonal(Cell from, Cell to) { return from.x != to.x && from.y != to.y; }

/// The moves from one cell to the other, where nothing is in the way and diagonals count as one.
constexpr int kingMoves(Cell from, Cell to) {
  return std::max({to.x - from.x, from.x - to.x, to.y - from.y, from.y - to.y});
}

inline std::string toString(Cell cell) {
  return std::string("(").append(std::to_string(cell.x)) + ", " + std::to_string(cell.y) + ")";
}

/// The size of a container as the signed type that ids and steps use.
template <class Container>
constexpr std::int32_t countOf(const Container& container) {
  return static_cast<std::int32_t>(container.size());
}

/// 0, 1, 2 and so on: all agents, or all positions in a list.
inline std::vector<std::int32_t> numbersBelow(std::int32_t count) {
  std::vector<std::int32_t> numbers(count);
  std::iota(numbers.begin(), numbers.end(), 0);
  return numbers;
}

/// Those of them that fit.
template <class Fits>
std::vector<std::int32_t> numbersWhere(std::int32_t count, Fits fits) {
  std::vector<std::int32_t> numbers;
  for (std::int32_t number = 0; number < count; ++number) {
    if (fits(number)) numbers.push_back(number);
  }
  return numbers;
}

/// The items that fit, in their order.
template <class Items, class Fits>
auto filtered(const Items& items, Fits fits) {
  std::vector<std::ranges::range_value_t<Items>> kept;
  std::ranges::copy_if(items, std::back_inserter(kept), fits);
  return kept;
}

/// What `make` gives for each item, in their order.
template <class Items, class Make>
auto mapped(const Items& items, Make make) {
  std::vector<std::remove_cvref_t<decltype(std::invoke(make, *items.begin()))>> made;
  made.reserve(items.size());
  for (const auto& item : items) made.push_back(std::invoke(make, item));
  return made;
}

}  // namespace antstick
