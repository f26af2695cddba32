#include "ui/state/slides.hpp"

#include "ui/state/workspace.hpp"

namespace antstick::ui {

void Slides::open() {
  slides_.clear();
  for (const Entry& entry : workspace_.shelf.entries()) {
    for (const Bookmark& bookmark : entry.notes.bookmarks) slides_.push_back({entry.id, bookmark});
  }
  if (isOpen() && workspace_.editor.isActive()) workspace_.editor.putAway();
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
  workspace_.producer.show(slides_[index].run, [this, bookmark = slides_[index].bookmark] {
    workspace_.playback.pause();
    workspace_.playback.setLoop({});
    workspace_.notices.post({});
    const Entry* rival = workspace_.shelf.latest(
        [&](const Entry& entry) { return bookmark.view && entry.key() == bookmark.view->rival; });
    workspace_.producer.compareWith(rival != nullptr ? std::optional(rival->id) : std::nullopt);
    bookmark.view ? workspace_.restore(*bookmark.view) : workspace_.navigator.goTo(bookmark);
  });
  emit changed();
}

}  // namespace antstick::ui
