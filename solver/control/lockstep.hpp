#pragma once

#include <functional>

namespace antstick {

/// Rounds in which every lane does its work, on up to `threads` threads that last for all of them. Between
/// rounds, `goesOn` runs alone. The first exception ends the work and is thrown again here.
void runInLockstep(int lanes, int threads, const std::function<void(int lane)>& work,
                   const std::function<bool()>& goesOn);

}  // namespace antstick
