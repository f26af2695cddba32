#pragma once

#include <filesystem>
#include <functional>
#include <ostream>
#include <stop_token>

namespace antstick {

/// Whether the path stands for a stream that this process has open, as /dev/stdout does.
bool isOpenStream(const std::filesystem::path& path);

/// Replaces a file with what `write` produces, or throws and leaves the old file whole.
/// A device, a pipe or an open stream cannot be replaced, and is written to directly.
/// After a `stop` the stream fails, which a long `write` should heed.
void writeAtomically(const std::filesystem::path& path, const std::function<void(std::ostream&)>& write,
                     const std::stop_token& stop = {});

}  // namespace antstick
