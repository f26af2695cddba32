#pragma once

#include <QObject>

#include "ui/runs/entry.hpp"
#include "ui/teaching/course.hpp"

namespace antstick::ui {

/// Plays the bookmarks of all runs as slides. One with an exercise is handed to the course.
class Slides : public QObject {
  Q_OBJECT

 public:
  struct Slide {
    EntryId run;
    Bookmark bookmark;
  };

  Slides(Viewing& viewing, Shelf& shelf, Producer& producer, Editor& editor, Course& course,
         NoticeBoard& notices);

  bool isOpen() const { return !slides_.empty(); }
  int index() const { return index_; }
  int count() const { return countOf(slides_); }
  const Bookmark& current() const { return slides_[index_].bookmark; }

  /// Those that the shelf has now, in their order.
  std::vector<Slide> listed() const;
  /// Whether the file that the run on screen came from has an exercise.
  bool setExercises() const;
  /// Puts a bookmark on a run, in the place of `former` if there is one, as the slide of this index.
  void put(EntryId run, const std::optional<Bookmark>& former, const Bookmark& bookmark, int index);

  /// Whether a slide is up whose view has this layer or panel.
  bool shows(const std::string& name) const;

  /// Does nothing if there is no bookmark.
  void open();
  /// Not while an exercise is open, whose answers it files.
  void close();
  /// Stays on the first or the last.
  void turn(int by);

 signals:
  void changed();

 private:
  void show(int index);
  void restore(const Bookmark& bookmark);
  void pose();
  void file(const std::optional<Answer>& answer);
  /// The step of the next slide, if this one plays on to there.
  std::optional<Step> playsTo() const;

  Viewing& viewing_;
  Shelf& shelf_;
  Producer& producer_;
  Editor& editor_;
  Course& course_;
  NoticeBoard& notices_;
  std::vector<Slide> slides_;
  int index_ = 0;
};

}  // namespace antstick::ui
