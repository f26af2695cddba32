#pragma once

#include <utility>

#include "ui/runs/file_stamp.hpp"

namespace antstick::ui {

/// Tells when a file has changed and then stayed the same for a moment, so that its writer has finished.
/// It is polled, because change notices are lost when a file is replaced, and on the network drives of
/// clusters.
class FileWatch {
 public:
  /// True once for each version other than `known`, the second time that it is seen.
  bool hasChanged(const QString& path, const FileStamp& known) {
    const FileStamp now = FileStamp::of(path);
    if (now == known) reported_ = now;
    if (std::exchange(seen_, now) != now || now.size == 0) return false;
    return std::exchange(reported_, now) != now;
  }

 private:
  FileStamp seen_;
  FileStamp reported_;
};

}  // namespace antstick::ui
