#pragma once

namespace antstick {

/// What a keeper tells the process that made it.
struct KeeperReport {
  /// An `errno`, if the program did not start.
  int error = 0;
  /// As from `waitpid`.
  int status = 0;
};

/// The descriptors that a keeper writes to.
struct KeeperPipes {
  int out;
  int err;
  int report;
};

/// Forks a small process that starts the program and waits for it to end, or for a SIGTERM. Then it kills all
/// that the program has started, and reports. Returns the keeper's process id, or -1.
int startKeeper(char* const* words, const char* folder, KeeperPipes pipes);

}  // namespace antstick
