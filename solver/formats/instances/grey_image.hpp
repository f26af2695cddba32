#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace antstick {

struct GreyImage {
  int width = 0;
  int height = 0;
  /// In reading order, from 0 for black to 255 for white.
  std::vector<std::uint8_t> pixels;
  /// Empty, or per pixel whether it is not opaque.
  std::vector<bool> transparent;
};

/// Decodes a PGM, PNG or BMP. Colours are averaged. Throws `Error`, for too many pixels before any is stored.
GreyImage decodeImage(const std::string& name, std::string_view bytes);

}  // namespace antstick
