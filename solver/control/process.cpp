#include "solver/control/process.hpp"

#include "solver/model/error.hpp"

#ifdef _WIN32

antstick::Ending antstick::runToEnd(const Launch& /*launch*/, const std::stop_token& /*stop*/,
                                    const Listener& /*listener*/) {
  throw Error("antstick cannot run another program on this system");
}

#else

#include <algorithm>
#include <array>
#include <cerrno>
#include <csignal>
#include <cstring>
#include <optional>
#include <system_error>
#include <utility>

#include <poll.h>
#include <sys/wait.h>
#include <unistd.h>

#include "solver/control/keeper.hpp"
#include "solver/control/watch.hpp"

namespace antstick {
namespace {

Error notStarted(const std::string& program, int error) {
  return Error{"'" + program + "' cannot be started: " + std::generic_category().message(error)};
}

class Pipe {
 public:
  Pipe() {
    if (pipe(ends_.data()) != 0)
      throw std::system_error(errno, std::generic_category(), "no pipe to a solver");
  }
  ~Pipe() {
    closeInlet();
    close(ends_[0]);
  }
  Pipe(const Pipe&) = delete;
  Pipe& operator=(const Pipe&) = delete;

  int outlet() const { return ends_[0]; }
  int inlet() const { return ends_[1]; }
  void closeInlet() {
    if (ends_[1] >= 0) close(std::exchange(ends_[1], -1));
  }

 private:
  std::array<int, 2> ends_{};
};

/// A program under its keeper. Both are gone once this is.
class KeptProgram {
 public:
  explicit KeptProgram(const Launch& launch) {
    std::vector<std::string> words = launch.words;
    std::vector<char*> pointers(words.size() + 1);
    std::ranges::transform(words, pointers.begin(), [](std::string& word) { return word.data(); });
    keeper_ = startKeeper(pointers.data(), launch.folder.c_str(),
                          {pipes_[kOut].inlet(), pipes_[kErr].inlet(), pipes_[kReport].inlet()});
    if (keeper_ < 0) throw notStarted(words.front(), errno);
    for (int stream = 0; stream < countOf(pipes_); ++stream) {
      pipes_[stream].closeInlet();
      polls_[stream] = {.fd = pipes_[stream].outlet(), .events = POLLIN};
    }
  }
  ~KeptProgram() {
    kill(keeper_, SIGTERM);
    while (waitpid(keeper_, nullptr, 0) < 0 && errno == EINTR) {
    }
  }
  KeptProgram(const KeptProgram&) = delete;
  KeptProgram& operator=(const KeptProgram&) = delete;

  /// Waits a moment for output. Returns false once the program has ended and all is read.
  bool listen(Ending& ending) {
    constexpr int kMilliseconds = 10;
    const bool hasEnded = polls_[kReport].fd < 0;
    const int ready = poll(polls_.data(), polls_.size(), hasEnded ? 0 : kMilliseconds);
    for (int stream = 0; stream < countOf(polls_) && ready > 0; ++stream) {
      if (polls_[stream].revents != 0) take(stream, ending);
    }
    return !hasEnded || ready != 0;
  }

  Total printedBytes() const { return printedBytes_; }
  /// A keeper that was killed reports nothing, and then its program counts as killed.
  KeeperReport report() const { return report_.value_or(KeeperReport{.status = SIGKILL}); }

 private:
  static constexpr int kOut = 0;
  static constexpr int kErr = 1;
  static constexpr int kReport = 2;

  void take(int stream, Ending& ending) {
    constexpr std::size_t kLogBytes = 1 << 16;
    const ssize_t size = read(polls_[stream].fd, buffer_.data(), buffer_.size());
    if (size <= 0) {
      if (size == 0 || errno != EINTR) polls_[stream].fd = -1;
    } else if (stream != kReport) {
      printedBytes_ += size;
      if (stream == kOut) ending.out.append(buffer_.data(), size);
      ending.log.append(buffer_.data(), size);
      if (ending.log.size() > 2 * kLogBytes) ending.log.erase(0, ending.log.size() - kLogBytes);
    } else if (!report_) {
      std::memcpy(&report_.emplace(), buffer_.data(), sizeof(KeeperReport));
    }
  }

  std::array<Pipe, 3> pipes_;
  std::array<pollfd, 3> polls_{};
  std::vector<char> buffer_ = std::vector<char>(1 << 16);
  pid_t keeper_ = -1;
  Total printedBytes_ = 0;
  std::optional<KeeperReport> report_;
};

}  // namespace

Ending runToEnd(const Launch& launch, const std::stop_token& stop, const Listener& listener) {
  constexpr double kTellEvery = 0.5;
  const Watch watch(stop);
  watch.check();
  KeptProgram program(launch);
  Ending ending;
  for (double toldAt = 0; program.listen(ending);) {
    watch.check();
    ending.seconds = watch.elapsed();
    if (listener && ending.seconds >= toldAt + kTellEvery) listener(toldAt = ending.seconds, ending.log);
    if (ending.seconds <= launch.seconds && program.printedBytes() <= launch.printedBytes) continue;
    ending.kind = ending.seconds > launch.seconds ? Ending::Kind::TooLong : Ending::Kind::TooLoud;
    return ending;
  }
  const KeeperReport report = program.report();
  if (report.error != 0) throw notStarted(launch.words.front(), report.error);
  ending.kind = WIFSIGNALED(report.status) ? Ending::Kind::Killed : Ending::Kind::Exited;
  ending.code = WIFSIGNALED(report.status) ? WTERMSIG(report.status) : WEXITSTATUS(report.status);
  return ending;
}

}  // namespace antstick

#endif
