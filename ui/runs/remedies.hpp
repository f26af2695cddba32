#pragma once

#include "ui/jobs/notice.hpp"
#include "ui/runs/entry.hpp"

namespace antstick::ui {

class Producer;

/// An instance that has no plan, or a search that found none in time.
class NoPlan : public std::runtime_error {
 public:
  NoPlan(const std::string& message, Outcome refused) : runtime_error(message), outcome(std::move(refused)) {}

  Outcome outcome;
};

/// The user's solver has left no plan.
class SolverFailed : public std::runtime_error {
 public:
  explicit SolverFailed(const Attempt& attempt)
      : runtime_error("No plan: " + attempt.reason + "."), output(attempt.output) {}

  std::string output;
};

/// Adds the button that shows what the user's solver has printed, if it has.
void offerOutput(Notice& notice, const std::string& output, NoticeBoard& board);

// The banner's notices, each with the click that would help.

/// What the user should know at once about a run.
Notice noticeAbout(const Entry& entry, Producer& producer, NoticeBoard& board);
/// Why a job gave no run.
Notice noticeAbout(const std::exception_ptr& error, Producer& producer, NoticeBoard& board);

/// Why a fork has no plan. A block that was to last for ever is offered as one that passes.
Notice noticeAboutFork(const ForkSource& source, const std::string& reason, NoticeBoard& board);

}  // namespace antstick::ui
