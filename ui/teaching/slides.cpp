#include "ui/teaching/slides.hpp"

namespace antstick::ui {

void Slides::open() {
  slides_.clear();
  for (const Entry& entry : shelf_.entries()) {
    for (const Bookmark& bookmark : entry.notes.bookmarks) slides_.push_back({entry.id, bookmark});
  }
  if (isOpen() && editor_.isActive()) editor_.putAway();
  show(0);
}

bool Slides::shows(const std::string& name) const {
  if (!isOpen()) return false;
  const std::optional<SessionView>& view = slides_[index_].bookmark.view;
  return view && std::ranges::count(view->layers, name) > 0;
}

void Slides::close() {
  slides_.clear();
  emit changed();
}

void Slides::show(int index) {
  if (index < 0 || index >= count()) return;
  index_ = index;
  producer_.show(slides_[index].run, [this, bookmark = slides_[index].bookmark] {
    viewing_.playback.pause();
    viewing_.playback.setLoop({});
    notices_.post({});
    const Entry* rival = shelf_.latest(
        [&](const Entry& entry) { return bookmark.view && entry.key() == bookmark.view->rival; });
    producer_.compareWith(rival != nullptr ? std::optional(rival->id) : std::nullopt);
    if (bookmark.view) {
      viewing_.restore(*bookmark.view);
    } else {
      viewing_.playback.seek(bookmark.step);
      viewing_.showAgents(bookmark.agents);
    }
  });
  emit changed();
}

}  // namespace antstick::ui
