#include "ui/export/image_file.hpp"

#include <QBuffer>

#include "solver/io/atomic_write.hpp"
#include "solver/io/text.hpp"

namespace antstick::ui {

void saveBytes(const QByteArray& bytes, const std::filesystem::path& path) {
  writeAtomically(path, [&](std::ostream& out) { out.write(bytes.data(), bytes.size()); });
}

void savePng(const QImage& image, const std::filesystem::path& path) {
  QBuffer buffer;
  if (!image.save(&buffer, "PNG")) throw Error(toUtf8(path), "the picture is too large to encode");
  saveBytes(buffer.data(), path);
}

}  // namespace antstick::ui
