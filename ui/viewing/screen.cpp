#include "ui/viewing/screen.hpp"

#include <QScopedValueRollback>

namespace antstick::ui {
namespace {

/// Each may add to the queue.
void runAll(std::deque<std::function<void()>>& queue) {
  while (!queue.empty()) {
    const std::function<void()> next = std::move(queue.front());
    queue.pop_front();
    next();
  }
}

}  // namespace

void Screen::change(std::function<void(Shown&)> edit) {
  whenTold([this, edit = std::move(edit)] {
    replace(edit);
    deliver();
  });
}

void Screen::select(Focus focus) {
  change([focus = std::move(focus)](Shown& shown) { shown.focus = focus; });
}

void Screen::setStretch(Stretch stretch) {
  change([stretch = std::move(stretch)](Shown& shown) { shown.stretch = stretch; });
}

void Screen::restage() {
  change([this](Shown&) { tell(this, &Screen::stageChanged); });
}

void Screen::whenTold(std::function<void()> commands) {
  if (busy_) {
    waiting_.push_back(std::move(commands));
  } else {
    commands();
  }
}

void Screen::tell(std::function<void()> send) {
  news_.push_back(std::move(send));
  if (!busy_) deliver();
}

void Screen::replace(const std::function<void(Shown&)>& edit) {
  const QScopedValueRollback guard(busy_, true);
  Shown next = shown_;
  edit(next);
  if (setting_) next.setting = setting_();
  if (next.setting.standIn != shown_.setting.standIn) next.clock.pause();
  next.fit();
  const Shown before = std::exchange(shown_, std::move(next));

  // A view hears of another run before anything else, since all that it has worked out is about the old one.
  const bool newRun = before.a != shown_.a;
  const bool newRival = before.b != shown_.b;
  if (newRun || newRival || before.setting.standIn != shown_.setting.standIn) {
    news_.emplace_front([=, this, newMap = shown_.hasOtherMapThan(before)] {
      if (newRun) emit runChanged(newMap);
      if (newRival) emit rivalChanged();
      emit stageChanged();
    });
  }
  emit replaced(before);
  if (before.focus != shown_.focus || (newRun && !shown_.focus.isEmpty())) tell(this, &Screen::focusChanged);
  if (before.stretch != shown_.stretch) tell(this, &Screen::stretchChanged);
}

void Screen::deliver() {
  {
    const QScopedValueRollback guard(busy_, true);
    runAll(news_);
  }
  runAll(waiting_);
}

}  // namespace antstick::ui
