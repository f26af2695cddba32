#pragma once

#include <QObject>

#include "ui/runs/entry.hpp"
#include "ui/viewing/screen.hpp"

namespace antstick::ui {

/// The window's runs. A is the one on screen, and B the one that it is compared with; both are in memory.
/// Nothing that is kept is ever replaced, so a run can arrive without a question.
class Shelf : public QObject {
  Q_OBJECT

 public:
  /// For the runs that are not on screen.
  static constexpr Total kBudget = Total{1} << 30;

  explicit Shelf(Screen& screen) : screen_(screen) {}

  /// Pointers to entries hold until the shelf next changes.
  const std::vector<Entry>& entries() const { return entries_; }
  const Entry* find(std::optional<EntryId> id) const;
  /// Null until the first run arrives.
  const Entry* a() const { return find(a_); }
  const Entry* b() const { return find(b_); }
  std::optional<EntryId> idOfB() const { return b_; }
  /// The run that `entry` is a fork of, if that is here.
  const Entry* parentOf(const Entry& entry) const;
  /// Whether `entry` could be B: it is not A, and its map is comparable with A's.
  bool isComparable(const Entry& entry) const;
  /// Of the runs other than A that `fit`, the one shown last.
  const Entry* latest(const std::function<bool(const Entry&)>& fits) const;

  /// Takes in entries, and leaves the sides to `show`. A run that is here already keeps its place and notes,
  /// unless that place is `apart`.
  std::vector<EntryId> put(std::vector<Entry> arrivals, std::optional<EntryId> apart = {});
  /// Brings an entry's run back into memory.
  void restore(EntryId id, SharedHistory history);
  /// A fleet's run has gone on. The entry that has `former` takes the longer one, and keeps its place and
  /// notes.
  void extend(const SharedHistory& former, const Entry& longer);
  /// A run that is not in memory is left out, and so is a B that cannot be compared with A.
  void show(EntryId a, std::optional<EntryId> b);
  /// Any entry but A.
  void remove(EntryId id);
  /// A removed entry comes back as it was. It is no arrival, so it replaces nothing.
  void putBack(const Entry& entry, int row);

  // Each of these keeps the entry, and does nothing if it is gone.
  void keep(EntryId id);
  void rename(EntryId id, const QString& name);
  void pin(EntryId id, bool pinned);
  /// Breakpoints alone do not keep it.
  void annotate(EntryId id, Notes notes);
  void markSaved(EntryId id, Entry::Saved saved);

  void setBudget(Total bytes);

 signals:

  void changed();

 private:
  void edit(EntryId id, const std::function<void(Entry&)>& change);
  bool isOnScreen(const Entry& entry) const { return entry.id == a_ || entry.id == b_; }
  /// A fork stands under its parent, after the forks that that has already.
  std::vector<Entry>::const_iterator placeFor(const Entry& arrival) const;
  /// Puts the runs of A and B on screen, and tells the views.
  void announce();
  void fill(Shown& shown);
  void outdateBy(const Entry& arrival);
  void dropScratch();
  void keepToBudget();

  Screen& screen_;
  std::vector<Entry> entries_;
  std::optional<EntryId> a_;
  std::optional<EntryId> b_;
  int clock_ = 0;
  Total budget_ = kBudget;
};

}  // namespace antstick::ui
