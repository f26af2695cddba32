#include "ui/runs/comparison.hpp"

#include "solver/model/counterpart.hpp"

namespace antstick::ui {

namespace {

std::vector<Cell> editsBetween(const Map& a, const Map& b) {
  constexpr int kMost = 2000;
  std::vector<Cell> places;
  for (int index = 0; &a.grid() != &b.grid() && index < a.placeCount(); ++index) {
    if (differsAt(a.placeAt(index), a, b)) places.push_back(a.placeAt(index));
    if (countOf(places) > kMost) return {};
  }
  return places;
}

}  // namespace

Comparison::Comparison(Screen& screen, const Shelf& shelf) : screen_(screen), shelf_(shelf) {
  connect(&worker_, &Worker::failed, this, &Comparison::failed);
  connect(&screen, &Screen::replaced, this, &Comparison::follow);
}

void Comparison::follow(const Shown& before) {
  const SharedHistory& a = screen_.shown().a;
  const SharedHistory& b = screen_.shown().b;
  if (a == before.a && b == before.b) return;
  worker_.cancel();
  diff_.reset();
  ripple_.reset();
  edits_ = {};
  screen_.tell(this, &Comparison::changed);
  if (!b) return;
  const bool isParent = shelf_.b()->digest->fingerprint == shelf_.a()->digest->parent;
  worker_.derive(isSmall(*a) && isSmall(*b), [this, a, b, isParent](const JobContext& job) {
    const auto ripple = isParent && a->agentCount() == b->agentCount()
                            ? std::make_shared<const Ripple>(rippleOf(*a, *b, Watch(job.stop)))
                            : nullptr;
    return [this, ripple, edits = Edits{editsBetween(a->map(), b->map()), editsBetween(b->map(), a->map())},
            found = std::make_shared<const Diff>(antstick::diff(a->run(), b->run(), Watch(job.stop)))] {
      diff_ = found;
      ripple_ = ripple;
      edits_ = edits;
      screen_.tell(this, &Comparison::changed);
    };
  });
}

}  // namespace antstick::ui
