#include "ui/teaching/course.hpp"

#include "solver/experiment/generate/picture.hpp"

namespace antstick::ui {

namespace {

Tool toolFor(std::optional<Means> means) {
  constexpr Per<Means, Tool> kTools{{Tool::Pair, Tool::Wall, Tool::Move, Tool::None}};
  return means ? kTools[*means] : Tool::None;
}

}  // namespace

Course::Course(Viewing& viewing, Shelf& shelf, Producer& producer, Editor& editor, Tracing& tracing,
               NoticeBoard& notices)
    : viewing_(viewing),
      shelf_(shelf),
      producer_(producer),
      editor_(editor),
      tracing_(tracing),
      notices_(notices) {
  connect(
      &viewing_.screen, &Screen::focusChanged, this,
      [this] {
        const std::vector<AgentId> agents = viewing_.screen.focus().agents;
        if (!open_ || means_ != Means::Hold || agents.size() != 1) return;
        viewing_.screen.select({});
        // A lesson shows one long hold, and an exercise adds up short ones.
        std::vector<Hold> holds = sheet_ ? holds_ : std::vector<Hold>();
        holds.push_back({viewing_.step(), agents.front(), sheet_ ? 1 : 2});
        hold(holds);
      },
      Qt::QueuedConnection);
  connect(&producer, &Producer::requestChanged, this, &Course::followRequest);
  // An undo stack counts a stroke only after it has been asked for.
  connect(&editor.undoStack(), &QUndoStack::indexChanged, this, [this](int index) {
    if (sheet() == nullptr || !editor_.isLesson() || index == 0) return;
    tried_ = true;
    emit answered(Answer::between(posed(), onStage(), holds_));
  });
  connect(&laboratory_, &Worker::busyChanged, this, &Course::pictureChanged, Qt::QueuedConnection);
}

QString Course::title() const {
  return sheet_ ? QString("Exercise %1").arg(sheet_->number)
                : QString("%1. %2").arg(lesson_ + 1).arg(lessons_[lesson_].title);
}

void Course::markDone(int lesson) {
  if (done_.insert(lesson).second) emit doneChanged();
}

void Course::noteResult(bool isMet) {
  if (sheet_ || !isMet) return;
  if (page().isChallenge()) challenged_.insert(lesson_);
  if (isOnLastPage() &&
      (challenged_.contains(lesson_) || std::ranges::none_of(lessons_[lesson_].pages, &Page::isChallenge)))
    markDone(lesson_);
}

bool Course::isReady() const {
  if (!open_ || hidesRun()) return open_;
  return producer_.isCurrent() && producer_.request()->purpose == Request::Purpose::Lesson;
}

bool Course::hasTried() const { return tried_ || (editor_.isLesson() && editor_.undoStack().index() > 0); }

void Course::changeBoard(const std::function<void(TourBoard&)>& change) {
  change(*board_);
  tried_ = true;
  emit pictureChanged();
}

void Course::take(Means means) {
  if (!open_ || means_ == means) return;
  tried_ = hasTried();
  const bool keepsSketch = means_ != Means::Hold && means != Means::Hold;
  means_ = means;
  holds_.clear();
  keepsSketch ? editor_.setTool(toolFor(means), editor_.weight()) : stageMap(onStage());
  viewing_.playback.pauseAt(0);
}

void Course::hold(std::vector<Hold> holds) {
  tried_ = true;
  holds_ = std::move(holds);
  askForHolds();
  // In an exercise the student goes on from where the hold was made.
  if (!holds_.empty() && !sheet_)
    connect(
        &viewing_.screen, &Screen::runChanged, this,
        [this, step = holds_.back().step] {
          viewing_.playback.seek(step);
          viewing_.playback.play();
        },
        static_cast<Qt::ConnectionType>(Qt::QueuedConnection | Qt::SingleShotConnection));
}

void Course::askForHolds() {
  if (unheld_) producer_.ask({ForkSource{unheld_, {holds_.begin(), holds_.end()}}, Request::Purpose::Lesson});
}

void Course::followRequest() {
  if (!open_ || hidesRun() || producer_.request()->purpose != Request::Purpose::Lesson) return;
  if (sheet_ && hasTried()) emit answered(Answer::between(posed(), onStage(), holds_));
  if (means_ != Means::Hold || unheld_ || !producer_.isCurrent()) return;
  unheld_ = shelf_.a()->history->sharedRun();
  if (!holds_.empty()) askForHolds();
}

void Course::changeStick(const std::function<void(Stick&)>& change) {
  tried_ = true;
  change(stick_);
  emit pictureChanged();
}

void Course::begin() {
  if (!open_) tracing_.close();
  if (!open_)
    std::tie(lookBefore_, speedBefore_) = std::tuple(viewing_.appearance.look(), viewing_.playback.speed());
  if (!open_ && shelf_.a() != nullptr) {
    returnToRun_ = [this, a = shelf_.a()->id, b = shelf_.idOfB(), view = viewing_.view()] {
      producer_.show(a, [this, b, view] {
        producer_.compareWith(b);
        viewing_.restore(view);
        viewing_.playback.setSpeed(speedBefore_);
      });
    };
  }
  producer_.compareWith({});
  notices_.post({});
}

void Course::open(int lesson) {
  begin();
  turnTo(lesson, 0);
}

void Course::pose(Sheet sheet) {
  begin();
  keepTry();
  sheet_ = std::move(sheet);
  stage();
}

void Course::close() {
  const auto returnToRun = open_ ? returnToRun_ : nullptr;
  if (sheet() != nullptr) emit turned(0);
  abandon();
  if (returnToRun) returnToRun();
}

void Course::abandon() {
  returnToRun_ = {};
  keepTry();
  if (!std::exchange(open_, false)) return;
  laboratory_.cancel();
  tracing_.close();
  viewing_.playback.pauseAt(0);
  editor_.discard();
  lookBefore_.large = viewing_.appearance.look().large;
  viewing_.appearance.setLook(lookBefore_);
  viewing_.playback.setSpeed(speedBefore_);
  viewing_.screen.restage();
  emit pageChanged();
}

void Course::keepTry() {
  if (!open_ || sheet_ || !page().isChallenge() || !hasTried()) return;
  if (showsStick()) tries_[{lesson_, page_}] = stick_;
  if (showsBoard()) tries_[{lesson_, page_}] = board_->tours();
  if (editor_.isLesson()) tries_[{lesson_, page_}] = editor_.instance();
}

void Course::turnTo(int lesson, int index) {
  keepTry();
  sheet_.reset();
  lesson_ = lesson;
  page_ = index;
  stage();
}

void Course::restage() {
  if (sheet_) {
    sheet_->answer.reset();
    emit answered({});
  } else {
    tries_.erase({lesson_, page_});
  }
  stage();
}

Instance Course::posed() const {
  if (page().instance) return *page().instance;
  Instance instance = instanceFromPicture(page().picture);
  instance.mode = page().mode;
  instance.mapName = "lesson-" + std::to_string(lesson_ + 1) + ".map";
  return instance;
}

void Course::stage() {
  constexpr int kSlow = 1;
  constexpr int kBrisk = 4;
  const Page& shown = page();
  const std::optional<Answer> answer = sheet_ ? sheet_->answer : std::nullopt;
  open_ = true;
  revealed_ = false;
  tried_ = sheet_ ? answer.has_value() : tries_.contains({lesson_, page_});
  holds_ = answer ? answer->holds : std::vector<Hold>();
  means_ = !holds_.empty() ? Means::Hold
           : shown.means.empty() || !shown.choices.isEmpty() || hidesRun()
               ? std::nullopt
               : std::optional(shown.means.front());
  editor_.discard();

  // The picture comes before any signal, because the views go by the new page from here on.
  if (shown.stick) stick_ = earlierTry<Stick>() != nullptr ? *earlierTry<Stick>() : *shown.stick;
  if (shown.isBoard) board_.emplace(instanceFromPicture(shown.picture));
  if (const auto* tours = earlierTry<Tours>()) board_->setTours(*tours);
  shown.trace ? tracing_.show(shown.trace(posed()), shown.chapter) : tracing_.close();
  viewing_.playback.pauseAt(shown.trace ? tracing_.frames().first : 0);
  viewing_.playback.setLoop({});
  Look look;
  look.colouring = shown.colouring;
  look.large = viewing_.appearance.look().large;
  viewing_.appearance.setLook(look);

  if (!hidesRun())
    stageMap(answer                              ? answer->appliedTo(posed())
             : earlierTry<Instance>() != nullptr ? *earlierTry<Instance>()
                                                 : posed());
  viewing_.screen.restage();
  viewing_.playback.setSpeed(shown.stick || (shown.trace && !shown.choices.isEmpty() &&
                                             tracing_.frames().last > 20 + tracing_.frames().first)
                                 ? kBrisk
                             : !hidesRun() && (shown.picture.size() > 6 || sheet_) ? kSlow + 1
                                                                                   : kSlow);
  if (shown.isBoard && !shown.switches.empty() && !shown.switches.front().isCommand)
    emit switchWanted(shown.switches.front());
  measure();
  emit pageChanged();
  emit pictureChanged();
}

void Course::stageMap(Instance instance) {
  const Page& shown = page();
  staged_ = std::move(instance);
  unheld_.reset();
  viewing_.screen.select({});
  if (means_ == Means::Hold || (!means_ && shown.choices.isEmpty())) {
    editor_.discard();
    producer_.ask({SolveSource::of(staged_, shown.options), Request::Purpose::Lesson});
  } else {
    editor_.setTool(toolFor(means_), editor_.weight());
    editor_.begin(staged_, shown.options, true);
  }
  viewing_.viewpoint.setMapSize(Ground(staged_.map()).bounds().size().toSize());
}

void Course::measure() {
  readings_.clear();
  laboratory_.cancel();
  if (!page().experiment) return;
  laboratory_.start("Measuring",
                    [this, experiment = page().experiment, theme = viewing_.theme()](const JobContext& job) {
                      experiment(theme, job.stop, [&](const Bar& bar) {
                        job.post([this, bar] {
                          readings_.push_back(bar);
                          emit pictureChanged();
                        });
                      });
                      return [] {};
                    });
}

void Course::reveal(int guess) {
  if (!isAsking() || !isReady()) return;
  revealed_ = true;
  guess_ = guess;
  viewing_.screen.restage();
  viewing_.playback.seek(showsTrace() ? tracing_.frames().first : 0);
  viewing_.playback.play();
  emit revealed();
}

void Course::next() {
  if (sheet_) {
    emit turned(1);
  } else if (isAsking()) {
    reveal(-1);
  } else if (!isOnLastPage()) {
    turnTo(lesson_, page_ + 1);
  } else if (lesson_ + 1 < countOf(lessons_)) {
    turnTo(lesson_ + 1, 0);
  } else {
    close();
    emit finished();
  }
}

void Course::previous() {
  if (sheet_) {
    emit turned(-1);
  } else if (page_ > 0) {
    turnTo(lesson_, page_ - 1);
  } else if (lesson_ > 0) {
    turnTo(lesson_ - 1, countOf(lessons_[lesson_ - 1].pages) - 1);
  }
}

}  // namespace antstick::ui
