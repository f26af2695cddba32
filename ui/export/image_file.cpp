#include "ui/export/image_file.hpp"

#include <QBuffer>
#include <QPdfWriter>
#include <QSvgGenerator>

#include "solver/formats/text/atomic_write.hpp"
#include "solver/formats/text/text.hpp"
#include "ui/theme/images.hpp"

namespace antstick::ui {

namespace {

QByteArray encodePng(const QImage& image) {
  QBuffer buffer;
  // Into memory, it can only fail for the lack of that.
  if (!image.save(&buffer, "PNG")) throw std::bad_alloc();
  return buffer.data();
}

}  // namespace

PictureFormat pictureFormatOf(const std::filesystem::path& path) {
  constexpr std::array<std::string_view, 5> kEndings{".png", ".svg", ".pdf", ".gif", ".mp4"};
  const auto found = std::ranges::find(kEndings, lowercase(toUtf8(path.extension())));
  if (found == kEndings.end())
    throw Error(toUtf8(path), "the name must end in .png, .svg, .pdf, .gif or .mp4");
  return static_cast<PictureFormat>(found - kEndings.begin());
}

QByteArray encodeStill(PictureFormat format, QSize size, const std::function<void(QPaintDevice&)>& paint) {
  constexpr int kUnitsPerInch = 96;
  QBuffer buffer;
  buffer.open(QIODevice::WriteOnly);
  if (format == PictureFormat::Png) {
    // Print wants 300 dots an inch, and a picture one column wide can afford them.
    const int ratio = size.width() < 400 ? 4 : 2;
    QImage image = newImage(size * ratio);
    image.setDevicePixelRatio(ratio);
    paint(image);
    return encodePng(image);
  }
  if (format == PictureFormat::Svg) {
    QSvgGenerator svg;
    svg.setOutputDevice(&buffer);
    svg.setResolution(kUnitsPerInch);
    svg.setSize(size);
    svg.setViewBox(QRect({0, 0}, size));
    svg.setTitle("antstick");
    paint(svg);
  } else if (format == PictureFormat::Pdf) {
    QPdfWriter pdf(&buffer);
    pdf.setResolution(kUnitsPerInch);
    pdf.setPageSize(
        QPageSize(QSizeF(size) * 72 / kUnitsPerInch, QPageSize::Point, {}, QPageSize::ExactMatch));
    pdf.setPageMargins({});
    pdf.setCreator("antstick");
    paint(pdf);
  } else {
    throw Error("a chart is exported as .png, .svg or .pdf");
  }
  // Neither writer reports a failure, but each ends a whole file with a mark.
  if (!buffer.data().right(16).trimmed().endsWith(format == PictureFormat::Svg ? "</svg>" : "%%EOF"))
    throw std::bad_alloc();
  return buffer.data();
}

void saveBytes(const QByteArray& bytes, const std::filesystem::path& path) {
  writeAtomically(path, [&](std::ostream& out) { out.write(bytes.data(), bytes.size()); });
}

void savePng(const QImage& image, const std::filesystem::path& path) { saveBytes(encodePng(image), path); }

}  // namespace antstick::ui
