#include "ui/state/comparison.hpp"

namespace antstick::ui {

void Comparison::forget() {
  worker_.cancel();
  diff_.reset();
  ripple_.reset();
}

void Comparison::compare(const SharedHistory& a, const SharedHistory& b, bool isParent) {
  emit changed();
  if (!b) return;
  worker_.derive(isSmall(*a) && isSmall(*b), [this, a, b, isParent](const JobContext& job) {
    const auto ripple = isParent && a->agentCount() == b->agentCount()
                            ? std::make_shared<const Ripple>(rippleOf(*a, *b, Watch(job.stop)))
                            : nullptr;
    return [this, ripple,
            found =
                std::make_shared<const Diff>(antstick::diff(a->run().plan, b->run().plan, Watch(job.stop)))] {
      diff_ = found;
      ripple_ = ripple;
      emit changed();
    };
  });
}

}  // namespace antstick::ui
