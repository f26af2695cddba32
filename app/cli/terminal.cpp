#include "app/cli/terminal.hpp"

#include <atomic>
#include <chrono>
#include <condition_variable>
#include <csignal>
#include <iostream>
#include <mutex>
#include <string>

#ifdef _WIN32
#include <io.h>
#else
#include <unistd.h>
#endif

namespace antstick::app {
namespace {

constexpr std::string_view kWipeLine = "\r\x1b[K";

/// A signal handler may do little more than set a flag, so a thread passes it on.
std::atomic<bool> pressed = false;

std::atomic<bool> terminated = false;
std::atomic<int> putOff = 0;
bool isPuttingOff = false;

void putOffSignal(int signal) {
  putOff = signal;
  std::signal(signal, SIG_DFL);
}

void onCtrlC(int signal) {
  if (signal == SIGTERM) terminated = true;
  pressed = true;
  std::signal(signal, SIG_DFL);
}

}  // namespace

CtrlC::CtrlC()
    : listener_([this](const std::stop_token& done) {
        std::mutex mutex;
        std::condition_variable_any never;
        std::unique_lock lock(mutex);
        while (!pressed && !done.stop_requested()) {
          never.wait_for(lock, done, std::chrono::milliseconds(10), [] { return false; });
        }
        if (pressed) source_.request_stop();
      }) {
  std::signal(SIGINT, onCtrlC);
  std::signal(SIGTERM, onCtrlC);
}

CtrlC::~CtrlC() {
  std::signal(SIGINT, SIG_DFL);
  std::signal(SIGTERM, SIG_DFL);
  if (terminated) std::raise(SIGTERM);
}

Uninterrupted::Uninterrupted() {
  if (!std::exchange(isPuttingOff, true))
    handlers_ = {std::signal(SIGINT, putOffSignal), std::signal(SIGTERM, putOffSignal)};
}

Uninterrupted::~Uninterrupted() {
  if (!handlers_) return;
  isPuttingOff = false;
  std::signal(SIGINT, handlers_->first);
  std::signal(SIGTERM, handlers_->second);
  if (const int signal = putOff.exchange(0); signal != 0) std::raise(signal);
}

ProgressLine::ProgressLine() : onTerminal_(isatty(2) != 0) {}

ProgressLine::~ProgressLine() {
  if (onTerminal_) std::cerr << kWipeLine;
}

void ProgressLine::show(std::string_view task, double fraction) const {
  constexpr int kWidth = 24;
  if (!onTerminal_) return;
  const int filled = static_cast<int>(fraction * kWidth);
  std::cerr << kWipeLine << '[' << std::string(filled, '#') << std::string(kWidth - filled, '.') << "] "
            << task;
}

}  // namespace antstick::app
