#include "ui/state/course.hpp"

#include "solver/experiment/generate/picture.hpp"
#include "ui/state/workspace.hpp"

namespace antstick::ui {

Course::Course(Workspace& workspace) : workspace_(workspace) {
  connect(
      &workspace.screen, &Screen::focusChanged, this,
      [this] {
        constexpr Step kSteps = 2;
        const std::vector<AgentId> agents = workspace_.screen.focus().agents;
        if (!open_ || !page().holds || agents.size() != 1) return;
        workspace_.screen.select({});
        hold(Hold{workspace_.step(), agents.front(), kSteps});
      },
      Qt::QueuedConnection);
}

bool Course::isReady() const {
  if (!open_ || hidesRun()) return open_;
  const Producer& producer = workspace_.producer;
  return producer.isCurrent() && (page().holds ? producer.request()->purpose == Request::Purpose::Lesson
                                               : workspace_.editor.isLesson());
}

bool Course::hasTried() const {
  return tried_ || (workspace_.editor.isLesson() && workspace_.editor.undoStack().index() > 0);
}

void Course::changeBoard(const std::function<void(TourBoard&)>& change) {
  change(*board_);
  tried_ = true;
  emit pictureChanged();
}

void Course::hold(const std::optional<Hold>& hold) {
  workspace_.producer.ask({ForkSource{unheld_, hold ? std::vector<Change>{*hold} : std::vector<Change>()},
                           Request::Purpose::Lesson});
  if (hold)
    connect(
        &workspace_.screen, &Screen::runChanged, this,
        [this, step = hold->step] {
          workspace_.playback.seek(step);
          workspace_.playback.play();
        },
        static_cast<Qt::ConnectionType>(Qt::QueuedConnection | Qt::SingleShotConnection));
}

void Course::changeStick(const std::function<void(Stick&)>& change) {
  tried_ = true;
  change(stick_);
  emit pictureChanged();
}

void Course::open(int lesson) {
  Workspace& workspace = workspace_;
  if (!open_) lookBefore_ = workspace.appearance.look();
  if (!open_ && workspace.shelf.a() != nullptr) {
    returnToRun_ = [&workspace, a = workspace.shelf.a()->id, b = workspace.shelf.idOfB(),
                    view = workspace.view()] {
      workspace.producer.show(a, [&workspace, b, view] {
        workspace.producer.compareWith(b);
        workspace.restore(view);
      });
    };
  }
  workspace.producer.compareWith({});
  workspace.notices.post({});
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
  workspace_.playback.pauseAt(0);
  workspace_.editor.discard();
  lookBefore_.large = workspace_.appearance.look().large;
  workspace_.appearance.setLook(lookBefore_);
  workspace_.screen.restage();
  emit pageChanged();
}

void Course::keepTry() {
  if (!open_ || !page().isMet || !hasTried()) return;
  if (showsStick()) tries_[{lesson_, page_}] = stick_;
  if (showsBoard()) tries_[{lesson_, page_}] = board_->tours();
  if (workspace_.editor.isLesson()) tries_[{lesson_, page_}] = workspace_.editor.instance();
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
  workspace_.playback.pauseAt(0);
  workspace_.playback.setLoop({});
  Look look;
  look.colouring = shown.colouring;
  look.goalsKeepTheirNumber = true;
  look.large = workspace_.appearance.look().large;
  workspace_.appearance.setLook(look);

  if (hidesRun()) {
    workspace_.editor.discard();
  } else {
    stageMap(earlierTry<Instance>() != nullptr ? *earlierTry<Instance>()
                                               : instanceFromPicture(shown.picture));
  }
  workspace_.screen.restage();
  workspace_.playback.setSpeed(shown.stick || (shown.search && !shown.choices.isEmpty()) ? kBrisk
                               : !shown.isBoard && shown.picture.size() > 6              ? kSlow + 1
                                                                                         : kSlow);
  if (shown.isBoard && !shown.switches.empty() && !shown.switches.front().isCommand)
    shown.switches.front().apply(workspace_);
  emit pageChanged();
  emit pictureChanged();
}

void Course::stageMap(Instance instance) {
  const Page& shown = page();
  instance.mode = shown.mode;
  instance.mapName = "lesson-" + std::to_string(lesson_ + 1) + ".map";
  workspace_.screen.select({});
  if (shown.holds) {
    workspace_.editor.discard();
    unheld_ = solve(instance, shown.options).run;
    hold({});
  } else {
    workspace_.editor.setTool(shown.choices.isEmpty() ? shown.tool : Tool::None, workspace_.editor.weight());
    workspace_.editor.begin(instance, shown.options, true);
  }
  workspace_.viewpoint.setMapSize(Ground(instance.map()).bounds().size().toSize());
}

void Course::reveal(int guess) {
  if (!isAsking() || !isReady()) return;
  revealed_ = true;
  guess_ = guess;
  workspace_.playback.seek(0);
  workspace_.playback.play();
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
