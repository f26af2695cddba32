#include "ui/runs/comparison.hpp"

namespace antstick::ui {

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
  screen_.tell(this, &Comparison::changed);
  if (!b) return;
  const bool isParent = shelf_.b()->digest->fingerprint == shelf_.a()->digest->parent;
  worker_.derive(isSmall(*a) && isSmall(*b), [this, a, b, isParent](const JobContext& job) {
    const auto ripple = isParent && a->agentCount() == b->agentCount()
                            ? std::make_shared<const Ripple>(rippleOf(*a, *b, Watch(job.stop)))
                            : nullptr;
    return [this, ripple,
            found =
                std::make_shared<const Diff>(antstick::diff(a->run().plan, b->run().plan, Watch(job.stop)))] {
      diff_ = found;
      ripple_ = ripple;
      screen_.tell(this, &Comparison::changed);
    };
  });
}

}  // namespace antstick::ui
