#pragma once

#include <QAction>

#include "ui/state/workspace.hpp"

namespace antstick::test {

/// Listens to every signal of a workspace, and fails the test if at that moment A, B, the clock, the
/// selection and what is derived from them do not fit each other.
class Sentinel {
 public:
  explicit Sentinel(const ui::Workspace& workspace);

  int signalsHeard() const { return heard_; }

 private:
  void check();

  const ui::Workspace& workspace_;
  /// Any signal can be connected to its slot.
  QAction ear_;
  int heard_ = 0;
  bool hasFailed_ = false;
};

}  // namespace antstick::test
