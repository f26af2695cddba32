#include <map>
#include <memory>
#include <unordered_map>

#include <gif_lib.h>

#include "solver/formats/text/atomic_write.hpp"
#include "solver/formats/text/text.hpp"
#include "ui/export/film.hpp"

namespace antstick::ui {
namespace {

/// The commonest colours of a few frames, kept apart so that rare marks get a colour too.
class GifPalette {
 public:
  /// The last index is left for "unchanged since the frame before".
  static constexpr int kUnchanged = 255;

  explicit GifPalette(const Film& film) {
    constexpr int kSamples = 12;
    std::map<QRgb, int> counts;
    for (int sample = 0; sample < std::min(kSamples, film.frames); ++sample) {
      const QImage image =
          film.imageOf(film.frames <= kSamples ? sample : sample * (film.frames - 1) / (kSamples - 1));
      const auto* pixels = reinterpret_cast<const QRgb*>(image.constBits());
      auto last = counts.end();
      for (qsizetype i = 0; i < image.sizeInBytes() / 4; ++i) {
        if (last == counts.end() || last->first != pixels[i]) last = counts.emplace(pixels[i], 0).first;
        ++last->second;
      }
    }
    std::vector<std::pair<QRgb, int>> byCount(counts.begin(), counts.end());
    std::ranges::stable_sort(byCount, std::greater(), &std::pair<QRgb, int>::second);
    const int plenty = film.size.width() * film.size.height() / 200;
    for (const int apart : {900, 200, 1}) {
      for (const auto& [colour, count] : byCount) {
        if (colours_.size() < kUnchanged &&
            (colours_.empty() || gap(colour, colours_[nearest(colour)]) >= (count > plenty ? 1 : apart)))
          colours_.push_back(colour);
      }
    }
  }

  GifPixelType indexOf(QRgb colour) {
    const auto [known, isNew] = indices_.emplace(colour, 0);
    if (isNew) known->second = nearest(colour);
    return known->second;
  }

  std::vector<GifColorType> table() const {
    std::vector<GifColorType> table(kUnchanged + 1);
    std::ranges::transform(colours_, table.begin(), [](QRgb c) {
      return GifColorType{static_cast<GifByteType>(qRed(c)), static_cast<GifByteType>(qGreen(c)),
                          static_cast<GifByteType>(qBlue(c))};
    });
    return table;
  }

 private:
  static int gap(QRgb a, QRgb b) {
    const auto squared = [](int value) { return value * value; };
    return squared(qRed(a) - qRed(b)) + squared(qGreen(a) - qGreen(b)) + squared(qBlue(a) - qBlue(b));
  }
  GifPixelType nearest(QRgb colour) const {
    return static_cast<GifPixelType>(
        std::ranges::min_element(colours_, {}, [&](QRgb each) { return gap(each, colour); }) -
        colours_.begin());
  }

  std::vector<QRgb> colours_;
  std::unordered_map<QRgb, GifPixelType> indices_;
};

/// Returns false once the stream has failed.
bool putFrames(GifFileType* gif, const Film& film, GifPalette& palette) {
  constexpr int kHoldAtEnds = 100;  // Hundredths of a second.
  QImage before;
  std::vector<GifPixelType> row(film.size.width());
  for (int frame = 0; frame < film.frames; ++frame) {
    const QImage image = film.imageOf(frame);
    const bool atEnd = frame == 0 || frame + 1 == film.frames;
    const GraphicsControlBlock control{
        DISPOSE_DO_NOT, false, atEnd ? kHoldAtEnds : 100 / Film::kFramesPerSecond, GifPalette::kUnchanged};
    std::array<GifByteType, 4> extension{};
    EGifGCBToExtension(&control, extension.data());
    if (EGifPutExtension(gif, GRAPHICS_EXT_FUNC_CODE, extension.size(), extension.data()) == GIF_ERROR ||
        EGifPutImageDesc(gif, 0, 0, film.size.width(), film.size.height(), false, nullptr) == GIF_ERROR) {
      return false;
    }
    for (int y = 0; y < film.size.height(); ++y) {
      const auto* now = reinterpret_cast<const QRgb*>(image.constScanLine(y));
      const auto* then = frame == 0 ? nullptr : reinterpret_cast<const QRgb*>(before.constScanLine(y));
      for (std::size_t x = 0; x < row.size(); ++x)
        row[x] = then != nullptr && then[x] == now[x] ? GifPalette::kUnchanged : palette.indexOf(now[x]);
      if (EGifPutLine(gif, row.data(), film.size.width()) == GIF_ERROR) return false;
    }
    before = image;
    film.written(frame);
  }
  return true;
}

}  // namespace

void writeGif(const Film& film, const std::filesystem::path& path) {
  GifPalette palette(film);
  std::vector<GifColorType> table = palette.table();
  const ColorMapObject colours{static_cast<int>(table.size()), 8, false, table.data()};
  writeAtomically(path, [&](std::ostream& out) {
    const auto put = [](GifFileType* gif, const GifByteType* bytes, int count) {
      return static_cast<std::ostream*>(gif->UserData)->write(reinterpret_cast<const char*>(bytes), count)
                 ? count
                 : 0;
    };
    const auto finish = [](GifFileType* gif) { EGifCloseFile(gif, nullptr); };
    const std::unique_ptr<GifFileType, decltype(finish)> gif(EGifOpen(&out, put, nullptr), finish);
    if (!gif) throw std::bad_alloc();
    EGifSetGifVersion(gif.get(), true);
    if (EGifPutScreenDesc(gif.get(), film.size.width(), film.size.height(), 8, 0, &colours) == GIF_ERROR)
      out.setstate(std::ios::badbit);
    // The extension that makes it loop for ever.
    EGifPutExtensionLeader(gif.get(), APPLICATION_EXT_FUNC_CODE);
    EGifPutExtensionBlock(gif.get(), 11, "NETSCAPE2.0");
    EGifPutExtensionBlock(gif.get(), 3, "\1\0\0");
    EGifPutExtensionTrailer(gif.get());
    if (!putFrames(gif.get(), film, palette)) out.setstate(std::ios::badbit);
  });
}

}  // namespace antstick::ui
