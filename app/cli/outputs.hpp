#pragma once

#include <filesystem>
#include <functional>
#include <ostream>
#include <string>
#include <vector>

/// Guards against the slips of the hand that would cost the user a file.
namespace antstick::app {

/// Throws `Error` if an output is named twice, would replace a map or a scenario, or has no folder. Only
/// `session` may replace a session, and `trace` a trace. Empty names are passed over.
void requireSafeOutputs(std::vector<std::string> inputs, std::vector<std::string> outputs,
                        const std::string& session = {}, const std::string& trace = {});

/// The same for outputs that are meant to be maps and scenarios. The inputs' names are `taken`.
void requireUnnamed(std::vector<std::string> taken, const std::vector<std::string>& outputs);

/// Lets `write` replace these files. Each that it changes is kept as NAME.bak, with a warning.
void replaceKeepingBackups(const std::vector<std::string>& paths, const std::function<void()>& write);

/// Writes atomically, or to standard output if the path names that. Does nothing for an empty path.
void writeOutput(const std::string& path, const std::function<void(std::ostream&)>& write);

/// Such an output must go through `std::cout`, or the two would overwrite each other in a redirected file.
inline bool isStandardOutput(const std::string& path) { return path == "/dev/stdout" || path == "/dev/fd/1"; }

/// Keeps other antstick processes from writing a file, where the system has such locks.
class WriteLock {
 public:
  /// Creates the file if need be. Throws `Error` if another process holds it.
  explicit WriteLock(const std::filesystem::path& path);
  ~WriteLock();
  WriteLock(const WriteLock&) = delete;
  WriteLock& operator=(const WriteLock&) = delete;

 private:
  int descriptor_ = -1;
};

/// On standard error.
void warn(std::string_view words);

}  // namespace antstick::app
