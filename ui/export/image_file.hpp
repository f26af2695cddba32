#pragma once

#include <filesystem>
#include <functional>

#include <QImage>

namespace antstick::ui {

enum class PictureFormat : std::uint8_t { Png, Svg, Pdf, Gif, Mp4 };

/// By the name's ending. Throws `Error` for any other.
PictureFormat pictureFormatOf(const std::filesystem::path& path);

/// Lets `paint` draw on a page of `size` units. A PNG has two pixels to the unit; SVG and PDF stay vectors.
/// Throws `Error` for the format of an animation.
QByteArray encodeStill(PictureFormat format, QSize size, const std::function<void(QPaintDevice&)>& paint);

// Both write atomically, and throw `Error`.
void saveBytes(const QByteArray& bytes, const std::filesystem::path& path);
void savePng(const QImage& image, const std::filesystem::path& path);

}  // namespace antstick::ui
