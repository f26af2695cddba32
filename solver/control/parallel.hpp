#pragma once

#include <functional>

namespace antstick {

/// `threads`, or the number of cores for 0.
int threadCount(int threads);

using ItemWork = std::function<void(int item)>;

/// Does items 0 to `count` - 1 on up to `threads` threads (0: every core), the caller's among them.
/// Each thread calls `makeWorker` once, so that it owns its scratch space.
/// The first exception ends the work and is thrown again here.
void forEachInParallel(int count, int threads, const std::function<ItemWork()>& makeWorker);
/// The same for work that needs no scratch space.
inline void forEachInParallel(int count, int threads, const ItemWork& work) {
  forEachInParallel(count, threads, [&] { return work; });
}

}  // namespace antstick
