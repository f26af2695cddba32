#include "ui/state/file_watch.hpp"

#include <QFileInfo>

namespace antstick::ui {

FileWatch::FileWatch() {
  timer_.setInterval(250);
  connect(&timer_, &QTimer::timeout, this, &FileWatch::poll);
}

void FileWatch::watch(const QString& path) {
  if (path.isEmpty()) {
    timer_.stop();
    return;
  }
  // A change since the last report still counts when the watch on the same file resumes.
  if (std::exchange(path_, path) != path) reported_ = seen_ = stamp();
  timer_.start();
}

FileWatch::Stamp FileWatch::stamp() const {
  const QFileInfo file(path_);
  return {file.lastModified(), file.size()};
}

void FileWatch::poll() {
  const Stamp now = stamp();
  if (std::exchange(seen_, now) != now || now == reported_ || now.second == 0) return;
  reported_ = now;
  emit changed();
}

}  // namespace antstick::ui
