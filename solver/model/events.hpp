#pragma once

#include <bit>
#include <cstdint>
#include <ranges>
#include <span>
#include <vector>

#include "solver/model/run.hpp"

namespace antstick {

/// Events in a third of the room. Nearly all of a large run's are delays, and a delay needs only its agent,
/// its cell, and how far back its cause is.
class PackedEvents {
 public:
  int size() const { return size_; }
  Total bytes() const { return bytes_; }
  /// All events of one step, later than any before. Causes are positions among all events.
  void append(std::span<const Event> events);

  Event operator[](EventId id) const {
    const Batch* batch = &batches_[batchAt_[id / kStride]];
    while (id >= batch->end) ++batch;
    const Slot* slot = &batch->brief[id - batch->first];
    if (slot->back == 0) return batch->whole[slot->rest];
    return {.step = batch->step,
            .agent = static_cast<AgentId>(slot->agent),
            .other = static_cast<AgentId>((slot - slot->back)->agent),
            .cell = std::bit_cast<Cell>(slot->rest),
            .cause = id - static_cast<EventId>(slot->back),
            .kind = EventKind::Delay};
  }

 private:
  static constexpr int kStride = 64;
  static constexpr int kFurthestBack = (1 << 11) - 1;

  struct Slot {
    std::uint32_t agent : 21;
    /// 0 for an event that is kept whole.
    std::uint32_t back : 11;
    /// The cell, or the position among the whole ones.
    std::uint32_t rest;
  };
  struct Batch {
    Step step;
    EventId first;
    EventId end;
    std::vector<Slot> brief;
    std::vector<Event> whole;
  };

  std::vector<Batch> batches_;
  /// The batch of every `kStride`th event.
  std::vector<int> batchAt_;
  int size_ = 0;
  Total bytes_ = 0;
};

struct EventReader {
  const Event* whole = nullptr;
  const PackedEvents* packed = nullptr;

  Event operator()(EventId id) const { return packed != nullptr ? (*packed)[id] : whole[id]; }
};

/// Events by value, however they are kept. It points into what it was made from.
using Events = std::ranges::transform_view<std::ranges::iota_view<EventId, EventId>, EventReader>;

inline Events viewOf(std::span<const Event> events) {
  return {{0, countOf(events)}, {.whole = events.data()}};
}

/// The way to read the events of a run that may have come from `produce`.
inline Events eventsOf(const Run& run) {
  return run.packedEvents ? Events({0, run.packedEvents->size()}, {.packed = run.packedEvents.get()})
                          : viewOf(run.events);
}

/// Moves packed events to `Run::events`.
void unpackEvents(Run& run);

}  // namespace antstick
