#pragma once

#include "solver/experiment/diff.hpp"
#include "solver/experiment/ripple.hpp"
#include "ui/jobs/solving.hpp"
#include "ui/runs/shelf.hpp"

namespace antstick::ui {

/// How B differs from A. For large runs it is worked out off the window's thread.
class Comparison : public QObject {
  Q_OBJECT

 public:
  Comparison(Screen& screen, const Shelf& shelf);

  /// Null unless two runs are compared, and while it is being worked out.
  const Diff* diff() const { return diff_.get(); }

  /// Null too, unless A is a fork of B.
  const Ripple* ripple() const { return ripple_.get(); }
  /// For A and then for B, the places where its map differs from the other, unless those are very many.
  using Edits = std::array<std::vector<Cell>, 2>;
  const Edits& edits() const { return edits_; }

 signals:
  void changed();
  void failed(std::exception_ptr error);

 private:
  void follow(const Shown& before);

  Screen& screen_;
  const Shelf& shelf_;
  std::shared_ptr<const Diff> diff_;
  std::shared_ptr<const Ripple> ripple_;
  Edits edits_;
  Worker worker_;
};

}  // namespace antstick::ui
