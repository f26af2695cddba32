#include "solver/formats/instances/grey_image.hpp"

#include <memory>
#include <numeric>
#include <span>

#include <png.h>

#include "solver/formats/text/text.hpp"
#include "solver/model/limits.hpp"
#include "solver/model/words.hpp"

namespace antstick {
namespace {

void requireModestSize(const std::string& name, std::int64_t width, std::int64_t height) {
  if (width < 1 || height < 1 || width > limits::kImagePixels / height)
    throw Error(name, "an image must have from 1 to " + counted(limits::kImagePixels, "pixel") +
                          ", and this one is " + grouped(width) + " x " + grouped(height));
}

/// Takes the next number off the text of a PGM, with the blanks and comments before it.
int takePgmNumber(const std::string& name, std::string_view& rest) {
  while (!rest.empty() && std::string_view(" \t\r\n#").find(rest.front()) != std::string_view::npos)
    rest.remove_prefix(rest.front() == '#' ? std::min(rest.find_first_of("\r\n"), rest.size()) : 1);
  const std::string_view digits = rest.substr(0, rest.find_first_not_of("0123456789"));
  rest.remove_prefix(digits.size());
  if (const auto number = parseInteger(digits)) return *number;
  throw Error(name, rest.empty() ? "the image is cut off" : "the image is damaged at " + excerpt(rest));
}

GreyImage decodePgm(const std::string& name, std::string_view bytes) {
  const bool binary = bytes[1] == '5';
  bytes.remove_prefix(2);
  GreyImage image{takePgmNumber(name, bytes), takePgmNumber(name, bytes)};
  const int white = takePgmNumber(name, bytes);
  requireModestSize(name, image.width, image.height);
  if (white < 1 || white > 0xFFFF) throw Error(name, "the image's greatest value must be from 1 to 65,535");
  const std::size_t count = static_cast<std::size_t>(image.width) * image.height;
  const std::size_t depth = binary && white > 0xFF ? 2 : 1;
  // One blank ends the header, or the two that Windows writes.
  if (binary && bytes.starts_with("\r\n") && bytes.size() == count * depth + 2) bytes.remove_prefix(1);
  if (bytes.size() <= count * depth) throw Error(name, "the image is cut off");
  image.pixels.resize(count);
  const auto byteAt = [&](std::size_t at) { return static_cast<unsigned char>(bytes[1 + at]); };
  for (std::size_t at = 0; at < count; ++at) {
    const int value = !binary      ? takePgmNumber(name, bytes)
                      : depth == 1 ? byteAt(at)
                                   : byteAt(2 * at) * 256 + byteAt(2 * at + 1);
    image.pixels[at] = static_cast<std::uint8_t>(std::min(value, white) * 255 / white);
  }
  return image;
}

std::uint32_t numberAt(std::string_view bytes, std::size_t at, std::size_t size, bool bigEndian = false) {
  std::uint32_t number = 0;
  for (std::size_t i = 0; i < size; ++i)
    number = number << 8U | static_cast<unsigned char>(bytes[at + (bigEndian ? i : size - 1 - i)]);
  return number;
}

/// ROS goes by the samples as they are stored, and libpng would correct them for a screen.
std::string withoutColourSpace(std::string_view png) {
  constexpr std::size_t kSignature = 8;
  constexpr std::size_t kFrame = 12;
  std::string kept(png.substr(0, kSignature));
  for (png.remove_prefix(kept.size()); png.size() >= kFrame;) {
    const std::string_view chunk = png.substr(0, kFrame + std::size_t{numberAt(png, 0, 4, true)});
    const std::string_view type = png.substr(4, 4);
    if (type != "gAMA" && type != "iCCP" && type != "cHRM" && type != "sRGB") kept += chunk;
    png.remove_prefix(chunk.size());
  }
  return kept;
}

/// Without compression, of 1 to 32 bits a pixel.
GreyImage decodeBmp(const std::string& name, std::string_view bytes) {
  constexpr std::size_t kHeaders = 54;
  if (bytes.size() < kHeaders) throw Error(name, "the image is cut off");
  const std::int64_t width = static_cast<std::int32_t>(numberAt(bytes, 18, 4));
  const std::int64_t rows = static_cast<std::int32_t>(numberAt(bytes, 22, 4));
  const std::size_t bits = numberAt(bytes, 28, 2);
  const std::uint32_t compression = numberAt(bytes, 30, 4);
  const bool hasUsualMasks =
      bits == 32 && bytes.size() >= kHeaders + 12 && numberAt(bytes, kHeaders, 4) == 0xFF0000 &&
      numberAt(bytes, kHeaders + 4, 4) == 0xFF00 && numberAt(bytes, kHeaders + 8, 4) == 0xFF;
  if (numberAt(bytes, 14, 4) < 40 || (compression != 0 && (compression != 3 || !hasUsualMasks)) ||
      (bits != 1 && bits != 4 && bits != 8 && bits != 24 && bits != 32))
    throw Error(name, "this kind of BMP is not read. Convert it to PNG");
  requireModestSize(name, width, std::abs(rows));
  GreyImage image{static_cast<int>(width), static_cast<int>(std::abs(rows))};
  const std::size_t palette = 14 + std::size_t{numberAt(bytes, 14, 4)};
  const std::size_t first = numberAt(bytes, 10, 4);
  const std::size_t stride = (image.width * bits + 31) / 32 * 4;
  if (first + stride * image.height > bytes.size()) throw Error(name, "the image is cut off");
  image.pixels.reserve(static_cast<std::size_t>(image.width) * image.height);
  for (int y = 0; y < image.height; ++y) {
    const std::size_t row = first + stride * (rows < 0 ? y : image.height - 1 - y);
    for (std::size_t bit = 0; bit < image.width * bits; bit += bits) {
      std::size_t colour = row + bit / 8;
      if (bits <= 8)
        colour = palette +
                 4 * std::size_t{(numberAt(bytes, colour, 1) >> (8 - bits - bit % 8)) & ((1U << bits) - 1)};
      if (bits <= 8 && colour + 3 > first)
        throw Error(name, "the image is damaged: a pixel's colour is not in its palette");
      image.pixels.push_back(static_cast<std::uint8_t>(
          (numberAt(bytes, colour, 1) + numberAt(bytes, colour + 1, 1) + numberAt(bytes, colour + 2, 1)) /
          3));
    }
  }
  return image;
}

GreyImage decodePng(const std::string& name, std::string_view bytes) {
  png_image png{.version = PNG_IMAGE_VERSION};
  const std::unique_ptr<png_image, decltype(&png_image_free)> release(&png, png_image_free);
  const auto require = [&](int succeeded) {
    if (succeeded == 0) throw Error(name, "the image is damaged: " + printable(png.message));
  };
  require(png_image_begin_read_from_memory(&png, bytes.data(), bytes.size()));
  requireModestSize(name, png.width, png.height);
  // Deflate packs at most about a thousand bytes into one, and a byte holds at most eight pixels.
  if (std::uint64_t{png.width} * png.height > bytes.size() * 8400) throw Error(name, "the image is cut off");
  png.format &= PNG_FORMAT_FLAG_ALPHA | PNG_FORMAT_FLAG_COLOR;
  png.flags |= PNG_IMAGE_FLAG_16BIT_sRGB;
  const std::size_t channels = PNG_IMAGE_PIXEL_CHANNELS(png.format);
  const std::size_t colours = (png.format & PNG_FORMAT_FLAG_COLOR) != 0 ? 3 : 1;
  std::vector<std::uint8_t> samples(channels * png.width * png.height);
  require(png_image_finish_read(&png, nullptr, samples.data(), 0, nullptr));

  GreyImage image{static_cast<int>(png.width), static_cast<int>(png.height)};
  image.pixels.reserve(samples.size() / channels);
  for (std::size_t at = 0; at < samples.size(); at += channels) {
    const auto pixel = std::span(samples).subspan(at, colours);
    image.pixels.push_back(
        static_cast<std::uint8_t>(std::accumulate(pixel.begin(), pixel.end(), std::size_t{0}) / colours));
    if (channels > colours) image.transparent.push_back(samples[at + colours] < 0xFF);
  }
  return image;
}

}  // namespace

GreyImage decodeImage(const std::string& name, std::string_view bytes) {
  if (bytes.starts_with("P5") || bytes.starts_with("P2")) return decodePgm(name, bytes);
  if (bytes.starts_with("\x89PNG")) return decodePng(name, withoutColourSpace(bytes));
  if (bytes.starts_with("BM")) return decodeBmp(name, bytes);
  throw Error(name, "this image is no PGM, PNG or BMP. Convert it to one of them");
}

}  // namespace antstick
