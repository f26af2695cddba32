#include "solver/control/keeper.hpp"

#ifndef _WIN32

#include <array>
#include <cerrno>
#include <charconv>
#include <csignal>

#include <fcntl.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>
#ifdef __linux__
#include <sys/prctl.h>
#endif

#include "solver/model/limits.hpp"

// All of this runs in a fork of a process with threads, so it must not allocate or lock.

namespace antstick {
namespace {

constexpr int kReportDescriptor = 3;

[[noreturn]] void reportAndExit(KeeperReport report) {
  _exit(write(kReportDescriptor, &report, sizeof report) < 0 ? 1 : 0);
}

[[noreturn]] void becomeProgram(char* const* words, const char* folder) {
  setpgid(0, 0);
  for (const int signal : {SIGINT, SIGTERM, SIGHUP, SIGPIPE, SIGXFSZ}) std::signal(signal, SIG_DFL);
  sigset_t none;
  sigemptyset(&none);
  pthread_sigmask(SIG_SETMASK, &none, nullptr);
  const rlimit noCore{0, 0};
  const rlimit largestFile{limits::kFileBytes, limits::kFileBytes};
  setrlimit(RLIMIT_CORE, &noCore);
  setrlimit(RLIMIT_FSIZE, &largestFile);
  if (chdir(folder) == 0) execvp(words[0], words);
  reportAndExit({.error = errno});
}

/// Leaves the program unreaped, so that no other process can get its number.
void awaitEnd(pid_t program) {
  sigset_t wanted;
  sigemptyset(&wanted);
  sigaddset(&wanted, SIGCHLD);
  sigaddset(&wanted, SIGTERM);
  for (int signal = 0; sigwait(&wanted, &signal) == 0 && signal != SIGTERM;) {
    siginfo_t info{};
    if (waitid(P_PID, program, &info, WEXITED | WNOHANG | WNOWAIT) != 0 || info.si_pid != 0) return;
  }
}

/// On Linux, descendants that have left the program's group become the keeper's children. Returns whether any
/// was killed.
bool killAdopted() {
  std::array<char, 4096> list{};
  const int file = open("/proc/thread-self/children", O_RDONLY);
  if (file < 0) return false;
  const ssize_t size = read(file, list.data(), list.size());
  close(file);
  bool killed = false;
  for (const char* next = list.data(); next < list.data() + size; ++next) {
    pid_t child = 0;
    next = std::from_chars(next, list.data() + size, child).ptr;
    // A number that the buffer has cut short is another process's.
    if (next == list.data() + size || child <= 0 || kill(child, SIGKILL) != 0) continue;
    waitpid(child, nullptr, 0);
    killed = true;
  }
  return killed;
}

[[noreturn]] void keep(char* const* words, const char* folder, KeeperPipes pipes, pid_t parent) {
  setpgid(0, 0);
#ifdef __linux__
  prctl(PR_SET_CHILD_SUBREAPER, 1);
  prctl(PR_SET_PDEATHSIG, SIGTERM);
#endif
  if (getppid() != parent) _exit(0);
  std::signal(SIGCHLD, SIG_DFL);
  dup2(open("/dev/null", O_RDONLY), STDIN_FILENO);
  dup2(pipes.out, STDOUT_FILENO);
  dup2(pipes.err, STDERR_FILENO);
  dup2(pipes.report, kReportDescriptor);
  fcntl(kReportDescriptor, F_SETFD, FD_CLOEXEC);
  closefrom(kReportDescriptor + 1);

  const pid_t program = fork();
  if (program < 0) reportAndExit({.error = errno});
  if (program == 0) becomeProgram(words, folder);
  setpgid(program, program);
  awaitEnd(program);
  kill(-program, SIGKILL);
  kill(program, SIGKILL);
  KeeperReport report;
  waitpid(program, &report.status, 0);
  while (killAdopted()) {
  }
  reportAndExit(report);
}

}  // namespace

int startKeeper(char* const* words, const char* folder, KeeperPipes pipes) {
  // Blocked before the fork, so that the keeper misses no signal and runs none of our handlers.
  sigset_t all;
  sigset_t before;
  sigfillset(&all);
  pthread_sigmask(SIG_SETMASK, &all, &before);
  const pid_t parent = getpid();
  const pid_t keeper = fork();
  if (keeper == 0) keep(words, folder, pipes, parent);
  pthread_sigmask(SIG_SETMASK, &before, nullptr);
  return keeper;
}

}  // namespace antstick

#endif
