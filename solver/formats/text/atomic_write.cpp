#include "solver/formats/text/atomic_write.hpp"

#include <cerrno>
#include <fstream>
#include <locale>
#include <random>
#include <system_error>

#ifndef _WIN32
#include <fcntl.h>
#include <unistd.h>
#endif

#include "solver/formats/text/text.hpp"

namespace antstick {
namespace {

namespace fs = std::filesystem;

[[noreturn]] void throwErrno() { throw std::system_error(errno == 0 ? EIO : errno, std::generic_category()); }

/// A file that takes no more once a stop is requested.
class StoppableFile : public std::filebuf {
 public:
  explicit StoppableFile(std::stop_token stop) : stop_(std::move(stop)) {}

 protected:
  std::streamsize xsputn(const char* text, std::streamsize count) override {
    return stop_.stop_requested() ? 0 : std::filebuf::xsputn(text, count);
  }

 private:
  std::stop_token stop_;
};

void writeStream(const fs::path& path, const std::function<void(std::ostream&)>& write,
                 const std::stop_token& stop) {
  errno = 0;
  StoppableFile file(stop);
  if (file.open(path, std::ios::app | std::ios::binary) == nullptr) throwErrno();
  std::ostream out(&file);
  out.imbue(std::locale::classic());
  write(out);
  if (stop.stop_requested()) throw std::system_error(std::make_error_code(std::errc::operation_canceled));
  if (!out || file.close() == nullptr) throwErrno();
}

/// Without this, a power cut could leave the new name on a file with no content.
void flushToDisk([[maybe_unused]] const fs::path& path) {
#ifndef _WIN32
  const int descriptor = ::open(path.c_str(), O_RDONLY | O_CLOEXEC);
  if (descriptor < 0) throwErrno();
  const bool failed = ::fsync(descriptor) != 0 && errno != EINVAL;
  ::close(descriptor);
  if (failed) throwErrno();
#endif
}

/// A file is written through a link, not over it, even if its target is still to be made.
fs::path behindLinks(fs::path path) {
  constexpr int kMostLinks = 40;
  for (int links = 0; fs::is_symlink(fs::symlink_status(path)); ++links) {
    if (links == kMostLinks)
      throw std::system_error(std::make_error_code(std::errc::too_many_symbolic_link_levels));
    path = path.parent_path() / fs::read_symlink(path);
  }
  return path;
}

void replaceFile(const fs::path& path, const fs::file_status& old,
                 const std::function<void(std::ostream&)>& write, const std::stop_token& stop) {
  if (fs::exists(old) && (old.permissions() & fs::perms::owner_write) == fs::perms::none) {
    throw std::system_error(std::make_error_code(std::errc::permission_denied));
  }
  const fs::path target = behindLinks(path);
  const fs::path draft =
      target.parent_path() / (".antstick-" + std::to_string(std::random_device()()) + ".tmp");
  try {
    writeStream(draft, write, stop);
    flushToDisk(draft);
    if (fs::exists(old)) fs::permissions(draft, old.permissions());
    fs::rename(draft, target);
  } catch (...) {
    std::error_code ignored;
    fs::remove(draft, ignored);
    throw;
  }
}

}  // namespace

bool isOpenStream(const fs::path& path) {
  return path == "/dev/stdout" || path == "/dev/stderr" || path.parent_path() == "/dev/fd";
}

void writeAtomically(const fs::path& path, const std::function<void(std::ostream&)>& write,
                     const std::stop_token& stop) {
  std::error_code ignored;
  const fs::file_status old = fs::status(path, ignored);
  try {
    if (isOpenStream(path) || (fs::exists(old) && !fs::is_regular_file(old))) {
      writeStream(path, write, stop);
    } else {
      replaceFile(path, old, write, stop);
    }
  } catch (const std::system_error& error) {
    throw Error(toUtf8(path),
                "cannot be written: " + error.code().message() +
                    (fs::is_regular_file(old) && !isOpenStream(path) ? ". The old file is unchanged" : ""));
  }
}

}  // namespace antstick
