#include "ui/state/notebook.hpp"

namespace antstick::ui {

namespace {

/// Whether it is switched on or off. Returns whether it was there.
bool removeBreakpoint(Notes& notes, const Breakpoint& breakpoint) {
  return std::erase_if(notes.breakpoints, [&](Breakpoint other) {
           other.enabled = breakpoint.enabled;
           return other == breakpoint;
         }) > 0;
}

}  // namespace

void Notebook::markSaved(std::vector<Bookmark> bookmarks) {
  savedBookmarks_ = std::move(bookmarks);
  emit changed();
}

void Notebook::attach(SharedHistory history, bool newMap) {
  history_ = std::move(history);
  savedBookmarks_.clear();
  notes_.bookmarks.clear();
  if (newMap) notes_.breakpoints.clear();
  findHits();
  emit changed();
}

void Notebook::setNotes(Notes notes) {
  const bool sameBreakpoints = notes.breakpoints == notes_.breakpoints;
  notes_ = std::move(notes);
  if (!sameBreakpoints) findHits();
  emit changed();
}

void Notebook::add(const Bookmark& bookmark) {
  notes_.bookmarks.insert(std::ranges::upper_bound(notes_.bookmarks, bookmark.step, {}, &Bookmark::step),
                          bookmark);
  emit changed();
}

void Notebook::toggle(const Breakpoint& breakpoint) {
  Notes notes = notes_;
  if (!removeBreakpoint(notes, breakpoint)) notes.breakpoints.push_back(breakpoint);
  setNotes(notes);
}

void Notebook::enable(const Breakpoint& breakpoint) {
  Notes notes = notes_;
  removeBreakpoint(notes, breakpoint);
  notes.breakpoints.push_back(breakpoint);
  setNotes(notes);
}

void Notebook::findHits() {
  hits_.clear();
  if (!history_) return;
  worker_.derive(isSmall(*history_) || notes_.breakpoints.empty(),
                 [this, history = history_, breakpoints = notes_.breakpoints](const JobContext&) {
                   std::vector<std::vector<Hit>> hits(breakpoints.size());
                   std::ranges::transform(breakpoints, hits.begin(), [&](const Breakpoint& each) {
                     return antstick::hitsOf(*history, each);
                   });
                   return [this, hits] {
                     hits_ = hits;
                     emit hitsChanged();
                   };
                 });
}

std::optional<Notebook::Stop> Notebook::firstStop(Step from, Step to) const {
  std::optional<Stop> first;
  for (int index = 0; index < countOf(hits_); ++index) {
    if (!notes_.breakpoints[index].enabled) continue;
    const std::vector<Hit>& hits = hits_[index];
    const auto begin = std::ranges::lower_bound(hits, from < to ? from + 1 : to, {}, &Hit::step);
    const auto end = std::ranges::upper_bound(hits, from < to ? to : from - 1, {}, &Hit::step);
    if (begin >= end) continue;
    const Hit& hit = from < to ? *begin : *std::prev(end);
    if (!first || std::abs(hit.step - from) < std::abs(first->hit.step - from)) first = Stop{hit, index};
  }
  return first;
}

}  // namespace antstick::ui
