#pragma once

#include <map>
#include <set>
#include <variant>

#include <QObject>

#include "ui/drawing/editor.hpp"
#include "ui/runs/producer.hpp"
#include "ui/runs/tracing.hpp"
#include "ui/teaching/lesson.hpp"
#include "ui/teaching/tour_board.hpp"
#include "ui/viewing/viewing.hpp"

namespace antstick::ui {

/// Where the learner is in the lessons, and what that puts on stage. A teacher's exercise is a page like
/// theirs.
class Course : public QObject {
  Q_OBJECT

 public:
  /// An exercise, and where it stands among the slides.
  struct Sheet {
    Page page;
    int number = 0;
    int slide = 0;
    int slides = 0;
    std::optional<Answer> answer;
  };

  Course(Viewing& viewing, Shelf& shelf, Producer& producer, Editor& editor, Tracing& tracing,
         NoticeBoard& notices);

  void setLessons(std::vector<Lesson> lessons) { lessons_ = std::move(lessons); }
  const std::vector<Lesson>& lessons() const { return lessons_; }
  /// The lessons whose challenge has been met, and whose last page has been reached.
  const std::set<int>& done() const { return done_; }
  void markDone(int lesson);
  /// A page that is no challenge counts as met.
  void noteResult(bool isMet);

  bool isOpen() const { return open_; }
  /// Null unless an exercise is open.
  const Sheet* sheet() const { return open_ && sheet_ ? &*sheet_ : nullptr; }
  int lessonIndex() const { return lesson_; }
  int pageIndex() const { return page_; }
  const Page& page() const { return sheet_ ? sheet_->page : lessons_[lesson_].pages[page_]; }
  QString title() const;
  bool isOnLastPage() const { return !sheet_ && page_ + 1 == countOf(lessons_[lesson_].pages); }
  /// Whether a prediction is still to be made. The answer stays hidden until then.
  bool isAsking() const { return open_ && !page().choices.isEmpty() && !revealed_; }
  /// -1 if the answer was shown without one.
  int guess() const { return guess_; }
  /// Whether the page's answer can be worked out: its stick is up, or its map is solved.
  bool isReady() const;

  bool showsStick() const { return open_ && page().stick; }
  const Stick& stick() const { return stick_; }
  void changeStick(const std::function<void(Stick&)>& change);

  bool showsBoard() const { return open_ && page().isBoard; }
  const TourBoard& board() const { return *board_; }
  void changeBoard(const std::function<void(TourBoard&)>& change);
  bool showsTrace() const { return open_ && page().trace; }
  bool hidesRun() const { return showsStick() || showsBoard() || showsTrace(); }
  /// What the page's experiment has measured so far.
  const std::vector<Bar>& readings() const { return readings_; }
  bool isMeasuring() const { return laboratory_.isBusy(); }

  /// What a click or a drag on the map does.
  std::optional<Means> means() const { return means_; }
  /// Holds are about one plan, so any other means lets go of them.
  void take(Means means);
  /// Makes the page's run again with these holds, and plays it from the last.
  void hold(std::vector<Hold> holds);
  /// Whether the learner has changed anything on this page.
  bool hasTried() const;

  void open(int lesson);
  void pose(Sheet sheet);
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
  /// The stick, the board or the readings.
  void pictureChanged();
  /// A page opens with this switch on.
  void switchWanted(const Switch& first);
  void doneChanged();
  /// The last page has been turned.
  void finished();
  /// The student has changed the exercise, or put it back.
  void answered(const std::optional<Answer>& answer);
  /// The student turns from the exercise to another slide, or with 0 leaves them all.
  void turned(int by);

 private:
  /// What the learner has made of a challenge.
  using Try = std::variant<Stick, Tours, Instance>;

  void begin();
  void keepTry();
  /// Null if the page has none.
  template <class Kind>
  const Kind* earlierTry() const {
    const auto found = tries_.find({lesson_, page_});
    return sheet_ || found == tries_.end() ? nullptr : std::get_if<Kind>(&found->second);
  }
  void turnTo(int lesson, int index);
  void stage();
  Instance posed() const;
  /// With what the learner has done to it.
  Instance onStage() const { return editor_.isLesson() ? editor_.instance() : staged_; }
  void stageMap(Instance instance);
  void measure();
  void followRequest();
  void askForHolds();

  Viewing& viewing_;
  Shelf& shelf_;
  Producer& producer_;
  Editor& editor_;
  Tracing& tracing_;
  NoticeBoard& notices_;
  std::vector<Lesson> lessons_;
  std::set<int> done_;
  /// The lessons whose challenge has been met.
  std::set<int> challenged_;
  std::optional<Sheet> sheet_;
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
  Instance staged_;
  std::optional<Means> means_;
  std::vector<Hold> holds_;
  /// While agents can be held, the run without any hold, once it is there.
  std::shared_ptr<const Run> unheld_;
  std::vector<Bar> readings_;
  Look lookBefore_;
  int speedBefore_ = 0;
  std::function<void()> returnToRun_;
  Worker laboratory_;
};

}  // namespace antstick::ui
