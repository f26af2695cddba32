#pragma once

#include <QObject>

#include "solver/explain/breakpoints.hpp"
#include "ui/state/solving.hpp"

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

  const Notes& notes() const { return notes_; }
  /// Whether bookmarks would be lost if the run went now. Breakpoints are set again in a moment, and do not
  /// count.
  bool hasUnsavedNotes() const { return !notes_.bookmarks.empty() && notes_.bookmarks != savedBookmarks_; }
  void markSaved(std::vector<Bookmark> bookmarks);

  /// Bookmarks belong to a run and go with it. Breakpoints stay for as long as the map does.
  void attach(SharedHistory history, bool newMap);
  void setNotes(Notes notes);
  void add(const Bookmark& bookmark);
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

  SharedHistory history_;
  Notes notes_;
  std::vector<Bookmark> savedBookmarks_;
  std::vector<std::vector<Hit>> hits_;
  Worker worker_;
};

}  // namespace antstick::ui
