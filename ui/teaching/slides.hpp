#pragma once

#include <QObject>

#include "ui/drawing/editor.hpp"
#include "ui/runs/entry.hpp"
#include "ui/runs/producer.hpp"
#include "ui/viewing/viewing.hpp"

namespace antstick::ui {

/// Plays the bookmarks of all runs as slides, in the order of the shelf and then of their steps.
class Slides : public QObject {
  Q_OBJECT

 public:
  Slides(Viewing& viewing, Shelf& shelf, Producer& producer, Editor& editor, NoticeBoard& notices)
      : viewing_(viewing), shelf_(shelf), producer_(producer), editor_(editor), notices_(notices) {}

  bool isOpen() const { return !slides_.empty(); }
  int index() const { return index_; }
  int count() const { return countOf(slides_); }
  const std::string& note() const { return slides_[index_].bookmark.note; }

  /// Whether a slide is up whose view has this layer or panel.
  bool shows(const std::string& name) const;

  /// Does nothing if there is no bookmark.
  void open();
  void close();
  /// Stays on the first or the last.
  void turn(int by) { show(index_ + by); }

 signals:
  void changed();

 private:
  struct Slide {
    EntryId run;
    Bookmark bookmark;
  };

  void show(int index);

  Viewing& viewing_;
  Shelf& shelf_;
  Producer& producer_;
  Editor& editor_;
  NoticeBoard& notices_;
  std::vector<Slide> slides_;
  int index_ = 0;
};

}  // namespace antstick::ui
