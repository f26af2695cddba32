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
    const bool hasGhosts =
        bookmark.view && std::ranges::count(bookmark.view->layers, nameOf(Layer::Ghosts)) > 0;
    // A fork that was laid over its parent is shown so again.
    const Entry* parent = hasGhosts ? workspace_.shelf.parentOf(*workspace_.shelf.a()) : nullptr;
    workspace_.producer.compareWith(parent != nullptr ? std::optional(parent->id) : std::nullopt);
    bookmark.view ? workspace_.restore(*bookmark.view) : workspace_.navigator.goTo(bookmark);
  });
  emit changed();
}

}  // namespace antstick::ui
