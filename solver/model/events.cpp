#include "solver/model/events.hpp"

#include "solver/model/limits.hpp"

namespace antstick {

void PackedEvents::append(std::span<const Event> events) {
  constexpr std::uint32_t kAgentMask = (1U << 21U) - 1;
  static_assert(limits::kAgents <= kAgentMask);
  if (events.empty()) return;
  Batch batch{.step = events.front().step, .first = size_, .end = size_ + countOf(events)};
  batch.brief.reserve(events.size());
  for (const Event& event : events) {
    const int back = size_ - event.cause;
    const bool isPlainDelay = event.kind == EventKind::Delay && event.verdict == Verdict::None &&
                              event.cause >= batch.first && back <= kFurthestBack &&
                              events[event.cause - batch.first].agent == event.other;
    batch.brief.push_back({static_cast<std::uint32_t>(event.agent) & kAgentMask,
                           static_cast<std::uint32_t>(isPlainDelay ? back : 0) & kFurthestBack,
                           isPlainDelay ? std::bit_cast<std::uint32_t>(event.cell)
                                        : static_cast<std::uint32_t>(batch.whole.size())});
    if (!isPlainDelay) batch.whole.push_back(event);
    if (size_++ % kStride == 0) batchAt_.push_back(countOf(batches_));
  }
  batch.whole.shrink_to_fit();
  bytes_ += static_cast<Total>(sizeof(Batch) + batch.brief.size() * sizeof(Slot) +
                               batch.whole.size() * sizeof(Event));
  batches_.push_back(std::move(batch));
}

void unpackEvents(Run& run) {
  if (!run.packedEvents) return;
  run.events.reserve(run.packedEvents->size());
  for (const Event& event : eventsOf(run)) run.events.push_back(event);
  run.packedEvents.reset();
}

}  // namespace antstick
