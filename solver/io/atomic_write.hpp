#pragma once

#include <filesystem>
#include <functional>
#include <ostream>
#include <stop_token>

namespace antstick {

/// Replaces a file with what `write` produces, or throws and leaves the old file whole.
/// A device or a pipe cannot be replaced, and is written to directly.
/// After a `stop` the stream fails, which a long `write` should heed.
void writeAtomically(const std::filesystem::path& path, const std::function<void(std::ostream&)>& write,
                     const std::stop_token& stop = {});

}  // namespace antstick
