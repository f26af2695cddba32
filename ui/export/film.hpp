#pragma once

#include <filesystem>
#include <functional>
#include <stop_token>

#include <QImage>

#include "ui/theme/images.hpp"

namespace antstick::ui {

/// An animation whose frames are painted on demand, in RGB32.
struct Film {
  static constexpr int kFramesPerSecond = 20;
  static constexpr int kMostFrames = 5 * 60 * kFramesPerSecond;

  int frames = 0;
  QSize size;
  std::function<void(QImage&, int frame)> paint;
  std::function<void(int frame)> written;
  std::stop_token stop;

  /// Made here, so that it has the size and the format that the writers' loops count on.
  QImage imageOf(int frame) const {
    QImage image = newImage(size);
    paint(image, frame);
    return image;
  }
};

// Both write atomically, and throw `Error`.
void writeGif(const Film& film, const std::filesystem::path& path);
/// Needs ffmpeg on the PATH.
void writeMp4(const Film& film, const std::filesystem::path& path);

}  // namespace antstick::ui
