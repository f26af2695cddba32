#pragma once

#include <QDateTime>
#include <QFileInfo>

namespace antstick::ui {

/// Tells one version of a file from the next.
struct FileStamp {
  QDateTime modified;
  qint64 size = 0;

  static FileStamp of(const QString& path) {
    const QFileInfo file(path);
    return {file.lastModified(), file.size()};
  }

  friend bool operator==(const FileStamp&, const FileStamp&) = default;
};

}  // namespace antstick::ui
