#pragma once

#include <filesystem>

#include <QImage>

namespace antstick::ui {

// Both write atomically, and throw `Error`.
void saveBytes(const QByteArray& bytes, const std::filesystem::path& path);
void savePng(const QImage& image, const std::filesystem::path& path);

}  // namespace antstick::ui
