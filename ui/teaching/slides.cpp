#include "ui/teaching/slides.hpp"

#include "ui/strings.hpp"

namespace antstick::ui {

Slides::Slides(Viewing& viewing, Shelf& shelf, Producer& producer, Editor& editor, Course& course,
               NoticeBoard& notices)
    : viewing_(viewing),
      shelf_(shelf),
      producer_(producer),
      editor_(editor),
      course_(course),
      notices_(notices) {
  connect(&course, &Course::pageChanged, this, [this] {
    // Something else has taken the stage.
    if (course_.isOpen() || (isOpen() && current().exercise)) close();
  });
  connect(&course, &Course::answered, this, &Slides::file);
  connect(&course, &Course::turned, this, [this](int by) {
    if (by == 0) {
      slides_.clear();
      emit changed();
    } else if (index_ + by >= count()) {
      course_.close();
    } else {
      turn(by);
    }
  });
  connect(
      &viewing.playback, &Playback::stepChanged, this,
      [this] {
        if (const auto last = playsTo(); last && viewing_.playback.step() >= *last) show(index_ + 1);
      },
      Qt::QueuedConnection);
}

std::vector<Slides::Slide> Slides::listed() const {
  std::vector<Slide> slides;
  for (const Entry& entry : shelf_.entries()) {
    for (const Bookmark& bookmark : entry.notes.bookmarks) slides.push_back({entry.id, bookmark});
  }
  std::ranges::stable_sort(slides, {}, [](const Slide& slide) { return slide.bookmark.rank(); });
  return slides;
}

bool Slides::setExercises() const {
  const Entry* shown = shelf_.a();
  return shown != nullptr && shown->saved && std::ranges::any_of(listed(), [&](const Slide& slide) {
           const std::optional<Entry::Saved>& saved = shelf_.find(slide.run)->saved;
           return slide.bookmark.exercise && saved && saved->path == shown->saved->path;
         });
}

void Slides::put(EntryId run, const std::optional<Bookmark>& former, const Bookmark& bookmark, int index) {
  std::vector<Slide> slides = listed();
  const auto earlier = std::ranges::find_if(
      slides, [&](const Slide& slide) { return slide.run == run && slide.bookmark == former; });
  if (earlier != slides.end()) slides.erase(earlier);
  slides.insert(slides.begin() + std::clamp(index, 0, countOf(slides)), {run, bookmark});
  // Slides that stand by their runs and steps need no numbers, and so stay open to an older antstick.
  const bool isPlain = std::ranges::is_sorted(
      slides, {}, [&](const Slide& slide) { return std::pair(shelf_.find(slide.run), slide.bookmark.step); });
  std::map<EntryId, std::vector<Bookmark>> bookmarks;
  for (int order = 0; Slide & slide : slides) {
    slide.bookmark.order = isPlain ? 0 : ++order;
    bookmarks[slide.run].push_back(slide.bookmark);
  }
  for (auto& [id, own] : bookmarks) {
    std::ranges::stable_sort(own, {}, &Bookmark::step);
    shelf_.annotate(id, {std::move(own), shelf_.find(id)->notes.breakpoints});
  }
  if (!isOpen()) return;
  index_ = std::clamp(index, 0, countOf(slides) - 1);
  slides_ = std::move(slides);
  current().exercise ? show(index_) : emit changed();
}

void Slides::open() {
  if (isOpen()) return;
  slides_ = listed();
  if (isOpen() && editor_.isActive()) editor_.putAway();
  show(0);
}

bool Slides::shows(const std::string& name) const {
  return isOpen() && current().view && !current().exercise &&
         std::ranges::count(current().view->layers, name) > 0;
}

void Slides::close() {
  if (course_.sheet() != nullptr || !isOpen()) return;
  slides_.clear();
  emit changed();
}

std::optional<Step> Slides::playsTo() const {
  if (!isOpen() || !current().playsOn || current().exercise || index_ + 1 == count() || shelf_.a() == nullptr)
    return std::nullopt;
  const auto& [run, next] = slides_[index_ + 1];
  return run == slides_[index_].run && run == shelf_.a()->id && next.step > current().step
             ? std::optional(next.step)
             : std::nullopt;
}

void Slides::turn(int by) {
  by == 1 && playsTo() && !viewing_.playback.isPlaying() ? viewing_.playback.play() : show(index_ + by);
}

void Slides::show(int index) {
  if (index < 0 || index >= count()) return;
  index_ = index;
  // From one exercise to the next, the course stays open.
  if (!current().exercise) course_.abandon();
  producer_.show(slides_[index].run, [this, index] {
    if (!isOpen() || index != index_) return;
    current().exercise ? pose() : restore(current());
  });
  emit changed();
}

void Slides::restore(const Bookmark& bookmark) {
  viewing_.playback.pause();
  viewing_.playback.setLoop({});
  notices_.post({});
  const Entry* rival =
      shelf_.latest([&](const Entry& entry) { return bookmark.view && entry.key() == bookmark.view->rival; });
  producer_.compareWith(rival != nullptr ? std::optional(rival->id) : std::nullopt);
  if (bookmark.view) {
    viewing_.restore(*bookmark.view);
  } else {
    viewing_.playback.seek(bookmark.step);
    viewing_.showAgents(bookmark.agents);
  }
}

void Slides::pose() {
  const Run& run = shelf_.a()->history->run();
  const Exercise& exercise = *current().exercise;
  Page page{.text = qt(current().note).toHtmlEscaped().replace('\n', "<br>") + "<p><b>" +
                    qt(exercise.target.describe(run)).toHtmlEscaped() + "</b>",
            .instance = Exercise::posedBy(run),
            .mode = run.instance.mode,
            .options = exercise.optionsFor(run),
            .means = {},
            .target = exercise.target};
  std::ranges::copy_if(valuesOf<Means>(), std::back_inserter(page.means),
                       [&](Means each) { return exercise.means[each]; });
  const auto number = std::count_if(slides_.begin(), slides_.begin() + index_ + 1,
                                    [](const Slide& slide) { return slide.bookmark.exercise.has_value(); });
  course_.pose({std::move(page), static_cast<int>(number), index_, count(), exercise.answer});
}

void Slides::file(const std::optional<Answer>& answer) {
  const Entry* entry = isOpen() ? shelf_.find(slides_[index_].run) : nullptr;
  if (entry == nullptr || !current().exercise || current().exercise->answer == answer) return;
  Notes notes = entry->notes;
  const auto stored = std::ranges::find(notes.bookmarks, current());
  slides_[index_].bookmark.exercise->answer = answer;
  if (stored != notes.bookmarks.end()) *stored = current();
  shelf_.annotate(entry->id, std::move(notes));
}

}  // namespace antstick::ui
