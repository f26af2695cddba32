#include "app/cli/outputs.hpp"

#include <cerrno>

#ifndef _WIN32
#include <fcntl.h>
#include <sys/file.h>
#include <unistd.h>
#endif

#include <iostream>
#include <map>

#include "app/cli/terminal.hpp"
#include "solver/formats/format.hpp"
#include "solver/formats/text/atomic_write.hpp"
#include "solver/model/limits.hpp"

namespace antstick::app {
namespace {

std::optional<FileKind> kindOfFile(const std::filesystem::path& path) {
  if (!isFile(path)) return std::nullopt;
  try {
    const Text head = decodeText({}, readHead(path, 1 << 16));
    // A page's script can look like a table.
    return head.content.starts_with("<!DOCTYPE html") ? std::nullopt : detectKind(head);
  } catch (const Error&) {
    return std::nullopt;
  }
}

}  // namespace

void writeOutput(const std::string& path, const std::function<void(std::ostream&)>& write) {
  if (isStandardOutput(path)) {
    write(std::cout);
  } else if (!path.empty()) {
    const Uninterrupted whole;
    writeAtomically(pathFromUtf8(path), write);
  }
}

void requireUnnamed(std::vector<std::string> taken, const std::vector<std::string>& outputs) {
  std::error_code ignored;
  const auto resolved = [&](const std::string& path) {
    return std::filesystem::weakly_canonical(std::filesystem::absolute(pathFromUtf8(path), ignored), ignored);
  };
  for (const std::string& output : outputs) {
    const std::filesystem::path path = resolved(output);
    if (output.empty() || path.empty()) continue;
    if (std::ranges::any_of(taken, [&](const std::string& other) { return resolved(other) == path; }))
      throw Error(output, "this file is named twice, and would be overwritten");

    if (!std::filesystem::is_directory(path.parent_path(), ignored))
      throw Error(output, "cannot be written: there is no such folder");
    taken.push_back(output);
  }
}

void replaceKeepingBackups(const std::vector<std::string>& paths, const std::function<void()>& write) {
  const Uninterrupted whole;
  const auto bytesOf = [](const std::string& path) {
    return readBytes(pathFromUtf8(path), limits::kFileBytes);
  };
  std::map<std::string, std::string> former;
  for (const std::string& path : paths) {
    if (isFile(pathFromUtf8(path))) former[path] = bytesOf(path);
  }
  const auto keepChanged = [&] {
    for (const auto& file : former) {
      if (bytesOf(file.first) == file.second) continue;
      writeOutput(file.first + ".bak", [&](std::ostream& out) { out << file.second; });
      warn(file.first + " was replaced. Its last version is now " + file.first + ".bak");
    }
  };
  try {
    write();
  } catch (...) {
    keepChanged();
    throw;
  }
  keepChanged();
}

void requireSafeOutputs(std::vector<std::string> inputs, std::vector<std::string> outputs,
                        const std::string& session, const std::string& trace) {
  outputs.insert(outputs.end(), {session, trace});
  requireUnnamed(std::move(inputs), outputs);
  for (const std::string& output : outputs) {
    if (const auto kind = kindOfFile(pathFromUtf8(output));
        kind && kind != FileKind::Plan && (kind != FileKind::Session || output != session) &&
        (kind != FileKind::Trace || output != trace))
      throw Error(output, "this is a " + std::string(nameOf(*kind)) + ", and would be overwritten");
  }
}

#ifdef _WIN32
// There, a file that is open cannot be replaced in the first place.
WriteLock::WriteLock(const std::filesystem::path& /*path*/) {}
WriteLock::~WriteLock() = default;
#else
WriteLock::WriteLock(const std::filesystem::path& path) {
  if (std::error_code ignored; std::filesystem::exists(path, ignored) && !isFile(path)) return;
  descriptor_ = ::open(path.c_str(), O_WRONLY | O_CREAT | O_CLOEXEC, 0666);
  // Any other failure is left for the write to explain.
  if (descriptor_ < 0 || ::flock(descriptor_, LOCK_EX | LOCK_NB) == 0 || errno != EWOULDBLOCK) return;
  ::close(descriptor_);
  throw Error(toUtf8(path), "another sweep is writing this file. Give each shard its own");
}

WriteLock::~WriteLock() {
  if (descriptor_ >= 0) ::close(descriptor_);
}
#endif

void warn(std::string_view words) { std::cerr << "warning: " << printable(words) << '\n'; }

}  // namespace antstick::app
