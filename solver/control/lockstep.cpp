#include "solver/control/lockstep.hpp"

#include <algorithm>
#include <atomic>
#include <barrier>
#include <exception>
#include <mutex>
#include <thread>
#include <vector>

#include "solver/control/parallel.hpp"

namespace antstick {

void runInLockstep(int lanes, int threads, const std::function<void(int lane)>& work,
                   const std::function<bool()>& goesOn) {
  threads = std::min(threadCount(threads), lanes);
  std::once_flag failed;
  std::exception_ptr failure;
  const auto guarded = [&](const auto& action) noexcept {
    try {
      action();
    } catch (...) {
      std::call_once(failed, [&] { failure = std::current_exception(); });
    }
  };
  bool running = true;
  std::atomic<int> next = 0;
  std::barrier between(threads, [&]() noexcept {
    next = 0;
    if (!failure) guarded([&] { running = goesOn(); });
    running = running && !failure;
  });
  const auto takePart = [&] {
    while (running) {
      for (int lane = next++; lane < lanes; lane = next++) guarded([&] { work(lane); });
      between.arrive_and_wait();
    }
  };
  {
    std::vector<std::jthread> others;
    others.reserve(threads);
    for (int i = 1; i < threads; ++i) {
      try {
        others.emplace_back(takePart);
      } catch (const std::exception&) {
        // For want of a thread or of memory. The others would wait for it for ever.
        between.arrive_and_drop();
      }
    }
    takePart();
  }
  if (failure) std::rethrow_exception(failure);
}

}  // namespace antstick
