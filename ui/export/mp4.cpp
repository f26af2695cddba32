#include <QFile>
#include <QProcess>
#include <QScopeGuard>
#include <QStandardPaths>
#include <QTemporaryDir>

#include "solver/control/watch.hpp"
#include "ui/export/film.hpp"
#include "ui/export/image_file.hpp"
#include "ui/strings.hpp"
#include "ui/theme/images.hpp"

namespace antstick::ui {

void writeMp4(const Film& film, const std::filesystem::path& path) {
  const QString program = QStandardPaths::findExecutable("ffmpeg");
  if (program.isEmpty())
    throw Error(toUtf8(path), "MP4 needs ffmpeg, which is not installed. Install it, or export a GIF");
  // ffmpeg writes under a name of ours, so the user's file name is never part of a command.
  const QTemporaryDir folder;
  if (!folder.isValid()) throw Error(toUtf8(path), "there is no room for a temporary file");
  QFile video(folder.filePath("film.mp4"));
  QProcess ffmpeg;
  const auto endOnFailure = qScopeGuard([&] {
    ffmpeg.kill();
    ffmpeg.waitForFinished();
  });
  ffmpeg.start(program, {"-loglevel", "error", "-f", "rawvideo", "-pixel_format", "rgb0", "-video_size",
                         QString("%1x%2").arg(film.size.width()).arg(film.size.height()), "-framerate",
                         QString::number(Film::kFramesPerSecond), "-i", "-", "-pix_fmt", "yuv420p",
                         "-movflags", "+faststart", video.fileName()});
  ffmpeg.waitForStarted();
  int frame = 0;
  for (; frame < film.frames && ffmpeg.state() == QProcess::Running; ++frame) {
    const QImage image = allocated(film.imageOf(frame).convertToFormat(QImage::Format_RGBX8888));
    ffmpeg.write(reinterpret_cast<const char*>(image.constBits()), image.sizeInBytes());
    while (ffmpeg.bytesToWrite() > 0 && ffmpeg.waitForBytesWritten()) continue;
    film.written(frame);
  }
  ffmpeg.closeWriteChannel();
  const Watch watch(film.stop);
  while (ffmpeg.state() == QProcess::Running && watch.elapsed() < 120 && !ffmpeg.waitForFinished(50))
    watch.check();
  if (frame < film.frames || ffmpeg.state() != QProcess::NotRunning ||
      ffmpeg.exitStatus() != QProcess::NormalExit || ffmpeg.exitCode() != 0 ||
      !video.open(QIODevice::ReadOnly)) {
    throw Error(toUtf8(path),
                "ffmpeg failed: " + ffmpeg.readAllStandardError().trimmed().right(300).toStdString());
  }
  const QByteArray bytes = video.readAll();
  if (bytes.size() != video.size())
    throw Error(toUtf8(path), "the video that ffmpeg made cannot be read back");
  watch.check();
  saveBytes(bytes, path);
}

}  // namespace antstick::ui
