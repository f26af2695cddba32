#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "solver/model/event.hpp"
#include "solver/model/run.hpp"

/// The compact strings in which a session holds its bulk. As JSON arrays it would take ten times the memory
/// to read.
namespace antstick {

/// "3,4:5rw2d" begins on (3, 4), goes five cells right, waits, and goes two down.
std::string encodeWalk(std::span<const Cell> cells);
/// Takes the cells off `budget`. Throws `Error`, before allocating, if that does not suffice.
std::vector<Cell> decodeWalk(std::string_view text, Total& budget);

/// The events of one step, whose first has the id `first`.
std::string encodeEvents(std::span<const Event> events, EventId first);
/// Appends them to `events`. Throws `Error`.
void decodeEvents(std::string_view text, std::vector<Event>& events);

/// 64-bit FNV-1a.
class Checksum {
 public:
  void add(std::string_view text) {
    for (const char c : text) value_ = (value_ ^ static_cast<unsigned char>(c)) * 0x100000001b3U;
  }
  std::string text() const { return std::to_string(value_); }

 private:
  std::uint64_t value_ = 0xcbf29ce484222325U;
};

/// Ties a run's bounds to its instance. While it fits, they are those that antstick proved.
std::string sealOf(const Run& run);

}  // namespace antstick
