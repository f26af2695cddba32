#pragma once

#include <filesystem>
#include <functional>
#include <ostream>

namespace antstick {

/// Replaces a file with what `write` produces, or throws and leaves the old file whole.
/// A device or a pipe cannot be replaced, and is written to directly.
void writeAtomically(const std::filesystem::path& path, const std::function<void(std::ostream&)>& write);

}  // namespace antstick
