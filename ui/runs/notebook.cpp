#include "ui/runs/notebook.hpp"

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

const Notes& Notebook::notes() const {
  static const Notes kNone;
  return shelf_.a() != nullptr ? shelf_.a()->notes : kNone;
}

Notebook::Notebook(Screen& screen, Shelf& shelf) : screen_(screen), shelf_(shelf) {
  connect(&screen, &Screen::replaced, this, [this](const Shown& before) {
    if (screen_.shown().a == before.a && notes().breakpoints == searched_) return;
    findHits();
    screen_.tell(this, &Notebook::changed);
  });
}

void Notebook::setNotes(Notes notes) {
  if (shelf_.a() == nullptr) return;
  shelf_.annotate(shelf_.a()->id, std::move(notes));
  screen_.tell(this, &Notebook::changed);
}

void Notebook::toggle(const Breakpoint& breakpoint) {
  Notes notes = this->notes();
  if (!removeBreakpoint(notes, breakpoint)) notes.breakpoints.push_back(breakpoint);
  setNotes(notes);
}

void Notebook::enable(const Breakpoint& breakpoint) {
  Notes notes = this->notes();
  removeBreakpoint(notes, breakpoint);
  notes.breakpoints.push_back(breakpoint);
  setNotes(notes);
}

void Notebook::findHits() {
  hits_.clear();
  searched_ = notes().breakpoints;
  const SharedHistory history = shelf_.a()->history;
  worker_.derive(isSmall(*history) || notes().breakpoints.empty(),
                 [this, history, breakpoints = notes().breakpoints](const JobContext&) {
                   std::vector<std::vector<Hit>> hits(breakpoints.size());
                   std::ranges::transform(breakpoints, hits.begin(), [&](const Breakpoint& each) {
                     return antstick::hitsOf(*history, each);
                   });
                   return [this, hits] {
                     hits_ = hits;
                     screen_.tell(this, &Notebook::hitsChanged);
                   };
                 });
}

std::optional<Notebook::Stop> Notebook::firstStop(Step from, Step to) const {
  std::optional<Stop> first;
  for (int index = 0; index < countOf(hits_); ++index) {
    if (!searched_[index].enabled) continue;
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
