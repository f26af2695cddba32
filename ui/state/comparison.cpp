#include "ui/state/comparison.hpp"

namespace antstick::ui {

void Comparison::forget() {
  worker_.cancel();
  diff_.reset();
}

void Comparison::compare(const SharedHistory& a, const SharedHistory& b) {
  emit changed();
  if (!b) return;
  worker_.derive(isSmall(*a) && isSmall(*b), [this, a, b](const JobContext& job) {
    return [this, found = std::make_shared<const Diff>(
                      antstick::diff(a->run().plan, b->run().plan, Watch(job.stop)))] {
      diff_ = found;
      emit changed();
    };
  });
}

}  // namespace antstick::ui
