#pragma once

#include <vector>

#include "solver/history/history.hpp"

/// A number for every cell of the map, in reading order.
namespace antstick {

using Field = std::vector<std::int32_t>;
inline constexpr std::int32_t kNoValue = -1;

// Over the whole run. Cells where nothing happened have `kNoValue`.
/// How often an agent entered each cell.
Field trafficField(const History& history);
/// The agent-steps spent waiting on each cell. To rest on one's goal is not to wait.
Field waitField(const History& history);
/// The events about each cell, delays excepted: those repeat the queue that the waits show.
Field eventField(const History& history);

/// The waits on each cell in `b`, less those in `a`. Here 0 stands for no change, and -1 is a value.
Field waitChangeField(const History& a, const History& b, const Map& map);
/// The distance from each cell that has a way to `goal`.
Field distanceField(const Instance& instance, Cell goal);

/// One of the user's quantities, from 0 at its least to `kValueGrades` at its most, or for text its position.
/// One of agents gives a place the mean of the values that they have there, or their latest text.
Field valueField(const Run& run, const Quantity& quantity);
inline constexpr int kValueGrades = 1000;

}  // namespace antstick
