#include "ui/files/shelf_copy.hpp"

namespace antstick::ui {

ShelfCopy::ShelfCopy(const Shelf& shelf, SessionView view) : session{.view = std::move(view)} {
  // An answer lies with its exercise, so the run of the try on screen is not kept.
  const auto isTry = [](const Entry& entry) { return entry.request.purpose == Request::Purpose::Lesson; };
  const Entry* posing =
      shelf.a() == nullptr || !isTry(*shelf.a()) ? nullptr : shelf.latest([](const Entry& entry) {
        return std::ranges::any_of(entry.notes.bookmarks,
                                   [](const Bookmark& each) { return each.exercise.has_value(); });
      });
  if (posing != nullptr) session.view = {};
  for (const Entry& entry : shelf.entries()) {
    if (!entry.digest || (posing != nullptr && isTry(entry))) continue;
    if (&entry == (posing != nullptr ? posing : shelf.a())) session.a = countOf(entries);
    if (&entry == shelf.b()) session.b = countOf(entries);
    // Nothing else in the file would tell an earlier version from the present one.
    const bool isNamedByTime = entry.request.purpose == Request::Purpose::EarlierFile;
    entries.push_back(entry);
    session.runs.push_back(
        {entry.history ? std::shared_ptr<const Run>(entry.history, &entry.history->run()) : nullptr,
         entry.notes, (isNamedByTime ? entry.label : entry.name).toStdString(), entry.pinned});
  }
}

void ShelfCopy::write(std::ostream& out, const std::stop_token& stop) const {
  writeSession(out, session, [&](int position) {
    const Entry& entry = entries[position];
    if (auto run = entry.run(stop)) return run;
    throw Error("Nothing was saved: " + entry.label.toStdString() +
                " has left memory, and its file has changed since. Show it once, or remove it");
  });
}

}  // namespace antstick::ui
