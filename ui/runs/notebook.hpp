#pragma once

#include <QObject>

#include "solver/explain/breakpoints.hpp"
#include "ui/runs/shelf.hpp"

namespace antstick::ui {

/// The bookmarks and breakpoints of the run on screen, and where the breakpoints hit.
class Notebook : public QObject {
  Q_OBJECT

 public:
  struct Stop {
    Hit hit;
    /// An index into the breakpoints.
    int breakpoint = 0;
  };

  Notebook(Screen& screen, Shelf& shelf);

  const Notes& notes() const;

  void setNotes(Notes notes);
  /// Adds a breakpoint, or removes it if it is already there.
  void toggle(const Breakpoint& breakpoint);
  /// Adds a breakpoint, or switches it on if it is already there.
  void enable(const Breakpoint& breakpoint);

  /// Null while they are being worked out.
  const std::vector<Hit>* hitsOf(int breakpoint) const {
    return breakpoint < countOf(hits_) ? &hits_[breakpoint] : nullptr;
  }
  bool isSearching() const { return worker_.isBusy(); }
  /// The first hit after `from`, up to and including `to`. Either may be larger.
  std::optional<Stop> firstStop(Step from, Step to) const;

 signals:
  void changed();
  void hitsChanged();

 private:
  void findHits();

  Screen& screen_;
  Shelf& shelf_;
  /// What the hits are of.
  std::vector<Breakpoint> searched_;
  std::vector<std::vector<Hit>> hits_;
  Worker worker_;
};

}  // namespace antstick::ui
