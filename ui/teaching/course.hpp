#pragma once

#include <map>
#include <variant>

#include <QObject>

#include "ui/drawing/editor.hpp"
#include "ui/runs/producer.hpp"
#include "ui/teaching/lesson.hpp"
#include "ui/teaching/tour_board.hpp"
#include "ui/viewing/viewing.hpp"

namespace antstick::ui {

/// Where the learner is in the lessons, and what that puts on stage.
class Course : public QObject {
  Q_OBJECT

 public:
  Course(Viewing& viewing, Shelf& shelf, Producer& producer, Editor& editor, NoticeBoard& notices);

  void setLessons(std::vector<Lesson> lessons) { lessons_ = std::move(lessons); }
  const std::vector<Lesson>& lessons() const { return lessons_; }

  bool isOpen() const { return open_; }
  int lessonIndex() const { return lesson_; }
  int pageIndex() const { return page_; }
  const Page& page() const { return lessons_[lesson_].pages[page_]; }
  bool isOnLastPage() const { return page_ + 1 == countOf(lessons_[lesson_].pages); }
  /// Whether a prediction is still to be made. The answer stays hidden until then.
  bool isAsking() const { return open_ && !page().choices.isEmpty() && !revealed_; }
  /// -1 if the answer was shown without one.
  int guess() const { return guess_; }
  /// Whether the page's answer can be worked out: its stick is up, or its sketch is solved.
  bool isReady() const;

  bool showsStick() const { return open_ && page().stick; }
  const Stick& stick() const { return stick_; }
  void changeStick(const std::function<void(Stick&)>& change);

  bool showsBoard() const { return open_ && page().isBoard; }
  const TourBoard& board() const { return *board_; }
  void changeBoard(const std::function<void(TourBoard&)>& change);
  bool hidesRun() const { return showsStick() || showsBoard(); }
  /// Makes the page's run again with this hold, or with none, and plays it.
  void hold(const std::optional<Hold>& hold);
  /// Whether the learner has changed anything on this page.
  bool hasTried() const;

  void open(int lesson);
  /// Goes back to the run from before the lessons.
  void close();
  /// Ends the lessons where they are, because something else is about to take the stage.
  void abandon();
  /// Shows the answer, and plays the run.
  void reveal(int guess);
  /// Reveals if a prediction is open, and else turns the page, on into the next lesson.
  void next();
  void previous();
  /// Puts the page back as it was.
  void restage();

 signals:
  /// A page has opened, or the course has closed.
  void pageChanged();
  void revealed();
  /// The stick or the board.
  void pictureChanged();
  /// A page opens with this switch on.
  void switchWanted(const Switch& first);

 private:
  /// What the learner has made of a challenge.
  using Try = std::variant<Stick, Tours, Instance>;

  void keepTry();
  /// Null if the page has none.
  template <class Kind>
  const Kind* earlierTry() const {
    const auto found = tries_.find({lesson_, page_});
    return found == tries_.end() ? nullptr : std::get_if<Kind>(&found->second);
  }
  void turnTo(int lesson, int index);
  void stage(int lesson, int index);
  void stageMap(Instance instance);

  Viewing& viewing_;
  Shelf& shelf_;
  Producer& producer_;
  Editor& editor_;
  NoticeBoard& notices_;
  std::vector<Lesson> lessons_;
  bool open_ = false;
  int lesson_ = 0;
  int page_ = 0;
  bool revealed_ = false;
  int guess_ = -1;
  bool tried_ = false;
  /// By lesson and page.
  std::map<std::pair<int, int>, Try> tries_;
  Stick stick_;
  std::optional<TourBoard> board_;
  /// On a page that holds agents, its run without a hold.
  std::shared_ptr<const Run> unheld_;
  Look lookBefore_;
  int speedBefore_ = 0;
  std::function<void()> returnToRun_;
};

}  // namespace antstick::ui
