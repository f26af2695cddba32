#pragma once

#include "solver/experiment/diff.hpp"
#include "ui/state/solving.hpp"

namespace antstick::ui {

/// How B differs from A. For large runs it is worked out off the window's thread.
class Comparison : public QObject {
  Q_OBJECT

 public:
  /// Null unless two runs are compared, and while it is being worked out.
  const Diff* diff() const { return diff_.get(); }

  /// Drops the result at once, because a side is about to change.
  void forget();
  /// `b` may be null.
  void compare(const SharedHistory& a, const SharedHistory& b);

 signals:
  void changed();

 private:
  std::shared_ptr<const Diff> diff_;
  Worker worker_;
};

}  // namespace antstick::ui
