#include "ui/teaching/course.hpp"

#include "solver/experiment/generate/picture.hpp"

namespace antstick::ui {

Course::Course(Viewing& viewing, Shelf& shelf, Producer& producer, Editor& editor, NoticeBoard& notices)
    : viewing_(viewing), shelf_(shelf), producer_(producer), editor_(editor), notices_(notices) {
  connect(
      &viewing_.screen, &Screen::focusChanged, this,
      [this] {
        constexpr Step kSteps = 2;
        const std::vector<AgentId> agents = viewing_.screen.focus().agents;
        if (!open_ || !page().holds || agents.size() != 1) return;
        viewing_.screen.select({});
        hold(Hold{viewing_.step(), agents.front(), kSteps});
      },
      Qt::QueuedConnection);
}

bool Course::isReady() const {
  if (!open_ || hidesRun()) return open_;
  return producer_.isCurrent() &&
         (page().holds ? producer_.request()->purpose == Request::Purpose::Lesson : editor_.isLesson());
}

bool Course::hasTried() const { return tried_ || (editor_.isLesson() && editor_.undoStack().index() > 0); }

void Course::changeBoard(const std::function<void(TourBoard&)>& change) {
  change(*board_);
  tried_ = true;
  emit pictureChanged();
}

void Course::hold(const std::optional<Hold>& hold) {
  producer_.ask({ForkSource{unheld_, hold ? std::vector<Change>{*hold} : std::vector<Change>()},
                 Request::Purpose::Lesson});
  if (hold)
    connect(
        &viewing_.screen, &Screen::runChanged, this,
        [this, step = hold->step] {
          viewing_.playback.seek(step);
          viewing_.playback.play();
        },
        static_cast<Qt::ConnectionType>(Qt::QueuedConnection | Qt::SingleShotConnection));
}

void Course::changeStick(const std::function<void(Stick&)>& change) {
  tried_ = true;
  change(stick_);
  emit pictureChanged();
}

void Course::open(int lesson) {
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
  turnTo(lesson, 0);
}

void Course::close() {
  const auto returnToRun = open_ ? returnToRun_ : nullptr;
  abandon();
  if (returnToRun) returnToRun();
}

void Course::abandon() {
  returnToRun_ = {};
  keepTry();
  if (!std::exchange(open_, false)) return;
  viewing_.playback.pauseAt(0);
  editor_.discard();
  lookBefore_.large = viewing_.appearance.look().large;
  viewing_.appearance.setLook(lookBefore_);
  viewing_.playback.setSpeed(speedBefore_);
  viewing_.screen.restage();
  emit pageChanged();
}

void Course::keepTry() {
  if (!open_ || !page().isMet || !hasTried()) return;
  if (showsStick()) tries_[{lesson_, page_}] = stick_;
  if (showsBoard()) tries_[{lesson_, page_}] = board_->tours();
  if (editor_.isLesson()) tries_[{lesson_, page_}] = editor_.instance();
}

void Course::turnTo(int lesson, int index) {
  keepTry();
  stage(lesson, index);
}

void Course::restage() {
  tries_.erase({lesson_, page_});
  stage(lesson_, page_);
}

void Course::stage(int lesson, int index) {
  constexpr int kSlow = 1;
  constexpr int kBrisk = 4;
  open_ = true;
  lesson_ = lesson;
  page_ = index;
  revealed_ = false;
  tried_ = tries_.contains({lesson, index});

  const Page& shown = page();
  // The picture comes before any signal, because the views go by the new page from here on.
  if (shown.stick) stick_ = earlierTry<Stick>() != nullptr ? *earlierTry<Stick>() : *shown.stick;
  if (shown.isBoard) board_.emplace(instanceFromPicture(shown.picture), shown.search);
  if (const auto* tours = earlierTry<Tours>()) board_->setTours(*tours);
  viewing_.playback.pauseAt(0);
  viewing_.playback.setLoop({});
  Look look;
  look.colouring = shown.colouring;
  look.goalsKeepTheirNumber = true;
  look.large = viewing_.appearance.look().large;
  viewing_.appearance.setLook(look);

  if (hidesRun()) {
    editor_.discard();
  } else {
    stageMap(earlierTry<Instance>() != nullptr ? *earlierTry<Instance>()
                                               : instanceFromPicture(shown.picture));
  }
  viewing_.screen.restage();
  viewing_.playback.setSpeed(shown.stick || (shown.search && !shown.choices.isEmpty()) ? kBrisk
                             : !shown.isBoard && shown.picture.size() > 6              ? kSlow + 1
                                                                                       : kSlow);
  if (shown.isBoard && !shown.switches.empty() && !shown.switches.front().isCommand)
    emit switchWanted(shown.switches.front());
  emit pageChanged();
  emit pictureChanged();
}

void Course::stageMap(Instance instance) {
  const Page& shown = page();
  instance.mode = shown.mode;
  instance.mapName = "lesson-" + std::to_string(lesson_ + 1) + ".map";
  viewing_.screen.select({});
  if (shown.holds) {
    editor_.discard();
    unheld_ = solve(instance, shown.options).run;
    hold({});
  } else {
    editor_.setTool(shown.choices.isEmpty() ? shown.tool : Tool::None, editor_.weight());
    editor_.begin(instance, shown.options, true);
  }
  viewing_.viewpoint.setMapSize(Ground(instance.map()).bounds().size().toSize());
}

void Course::reveal(int guess) {
  if (!isAsking() || !isReady()) return;
  revealed_ = true;
  guess_ = guess;
  viewing_.playback.seek(0);
  viewing_.playback.play();
  emit revealed();
}

void Course::next() {
  if (isAsking()) {
    reveal(-1);
  } else if (!isOnLastPage()) {
    turnTo(lesson_, page_ + 1);
  } else if (lesson_ + 1 < countOf(lessons_)) {
    turnTo(lesson_ + 1, 0);
  } else {
    close();
  }
}

void Course::previous() {
  if (page_ > 0) {
    turnTo(lesson_, page_ - 1);
  } else if (lesson_ > 0) {
    turnTo(lesson_ - 1, countOf(lessons_[lesson_ - 1].pages) - 1);
  }
}

}  // namespace antstick::ui
