#include "ui/state/course.hpp"

#include "solver/experiment/generate/picture.hpp"
#include "ui/state/workspace.hpp"

namespace antstick::ui {

bool Course::isReady() const {
  return showsStick() || (open_ && workspace_.producer.isCurrent() && workspace_.editor.isLesson());
}

void Course::changeStick(const std::function<void(Stick&)>& change) {
  change(stick_);
  emit stickChanged();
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
  stage(lesson, 0);
}

void Course::close() {
  const auto returnToRun = open_ ? returnToRun_ : nullptr;
  abandon();
  if (returnToRun) returnToRun();
}

void Course::abandon() {
  returnToRun_ = {};
  if (!std::exchange(open_, false)) return;
  workspace_.playback.pauseAt(0);
  workspace_.editor.discard();
  lookBefore_.large = workspace_.appearance.look().large;
  workspace_.appearance.setLook(lookBefore_);
  workspace_.fitClock();
  emit pageChanged();
}

void Course::stage(int lesson, int index) {
  constexpr int kSlow = 1;
  constexpr int kBrisk = 4;
  open_ = true;
  lesson_ = lesson;
  page_ = index;
  revealed_ = false;
  const Page& shown = page();
  workspace_.playback.pauseAt(0);
  workspace_.playback.setLoop({});
  Look look;
  look.colouring = shown.colouring;
  look.large = workspace_.appearance.look().large;
  workspace_.appearance.setLook(look);
  if (shown.stick) {
    stick_ = *shown.stick;
    workspace_.editor.discard();
  } else {
    Instance instance = instanceFromPicture(shown.picture);
    instance.mode = shown.mode;
    instance.mapName = "lesson-" + std::to_string(lesson + 1) + ".map";
    workspace_.editor.setTool(shown.choices.isEmpty() ? shown.tool : Tool::None, workspace_.editor.weight());
    workspace_.editor.begin(instance, shown.options, true);
    workspace_.viewpoint.setMapSize({instance.grid->width(), instance.grid->height()});
  }
  workspace_.fitClock();
  workspace_.playback.setSpeed(shown.stick ? kBrisk : shown.picture.size() > 8 ? kBrisk - 1 : kSlow);
  emit pageChanged();
  emit stickChanged();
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
    stage(lesson_, page_ + 1);
  } else if (lesson_ + 1 < countOf(lessons_)) {
    stage(lesson_ + 1, 0);
  } else {
    close();
  }
}

void Course::previous() {
  if (page_ > 0) {
    stage(lesson_, page_ - 1);
  } else if (lesson_ > 0) {
    stage(lesson_ - 1, countOf(lessons_[lesson_ - 1].pages) - 1);
  }
}

}  // namespace antstick::ui
