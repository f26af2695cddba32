#include "ui/viewing/playback.hpp"

#include <cmath>

namespace antstick::ui {

Playback::Playback(Screen& screen) : screen_(screen) {
  timer_.setTimerType(Qt::PreciseTimer);
  timer_.setInterval(16);
  // After a stall, such as a suspended laptop, the run goes on from where it was.
  connect(&timer_, &QTimer::timeout, this,
          [this] { advance(std::min(0.25, static_cast<double>(sinceTick_.restart()) / 1000)); });
  connect(&screen, &Screen::replaced, this, &Playback::follow);
}

void Playback::follow(const Shown& before) {
  const Clock& then = before.clock;
  const Clock& now = clock();
  if (!now.playing && now.time == now.step) {
    timer_.stop();
  } else if (!timer_.isActive()) {
    sinceTick_.start();
    timer_.start();
  }
  const auto stateOf = [](const Clock& each) {
    return std::tie(each.playing, each.speed, each.loop, each.lastStep);
  };
  // The same step of another run is another moment.
  const bool newRun = before.a != screen_.shown().a;
  if (newRun || stateOf(now) != stateOf(then)) screen_.tell(this, &Playback::stateChanged);
  if (now.decision != then.decision || (now.decision && now.step != then.step))
    screen_.tell(this, &Playback::decisionChanged);
  if (newRun || now.step != then.step) screen_.tell(this, &Playback::stepChanged);
  if (newRun || now.time != then.time) screen_.tell(this, &Playback::timeChanged);
}

void Playback::change(std::function<void(Clock&)> edit) {
  screen_.change([edit = std::move(edit)](Shown& shown) { edit(shown.clock); });
}

void Playback::setSpeed(int speed) {
  change([=](Clock& clock) { clock.speed = speed; });
}

void Playback::setLoop(std::optional<StepRange> loop) {
  change([=, this](Clock& clock) {
    clock.loop = loop;
    if (loop)
      clock.loop = {std::clamp(loop->first, 0, clock.lastStep), std::clamp(loop->last, 0, clock.lastStep)};
    // Also if the loop is refused, so that its button comes up again.
    screen_.tell(this, &Playback::stateChanged);
  });
}

void Playback::enter(Step step, int decision) {
  change([=](Clock& clock) {
    clock.pause();
    clock.seek(step);
    clock.decision = decision;
  });
}

void Playback::play(bool forwards) {
  change([=](Clock& clock) {
    if (clock.lastStep == 0) return;
    const auto [first, last] = clock.range();
    const bool canGoOn = clock.step >= first && clock.step <= last && clock.step != (forwards ? last : first);
    clock.seek(canGoOn ? clock.step : forwards ? first : last);
    clock.forwards = forwards;
    clock.playing = true;
  });
}

void Playback::pause() { change(&Clock::pause); }

void Playback::seek(Step step) {
  change([=](Clock& clock) { clock.seek(step); });
}

void Playback::pauseAt(Step step) {
  change([=](Clock& clock) {
    clock.pause();
    clock.seek(step);
  });
}

void Playback::stepBy(int steps) {
  change([=](Clock& clock) {
    clock.pause();
    const Step target = std::clamp(clock.step + steps, 0, clock.lastStep);
    clock.moveTo(target, std::abs(steps) == 1 ? clock.step : target);
  });
}

void Playback::advance(double seconds) {
  constexpr double kGlideStepsPerSecond = 3.5;
  change([=, this](Clock& clock) {
    const double reach = seconds * kGlideStepsPerSecond;
    const double left = clock.step - clock.time;
    if (clock.playing) {
      playOn(clock, seconds * clock.stepsPerSecond());
    } else if (left != 0) {
      clock.moveTo(clock.step,
                   std::abs(left) <= reach ? clock.step : clock.time + std::copysign(reach, left));
    }
  });
}

void Playback::playOn(Clock& clock, double steps) {
  const auto [first, last] = clock.range();
  const double end = clock.forwards ? last : first;
  double time = clock.forwards ? std::min(clock.time + steps, end) : std::max(clock.time - steps, end);
  const auto reached = [&](double at) {
    return static_cast<Step>(clock.forwards ? std::floor(at) : std::ceil(at));
  };
  if (const auto stop = barrier_ ? barrier_(reached(clock.time), reached(time)) : std::nullopt) {
    clock.seek(*stop);
    clock.pause();
    screen_.whenTold([this] { emit stoppedAtBarrier(); });
    return;
  }
  const bool ends = time == end && !clock.loop;
  if (time == end && clock.loop) time = clock.forwards ? first : last;
  clock.moveTo(static_cast<Step>(time), time);
  if (ends) clock.pause();
  clock.ranOut = ends && clock.forwards;
}

}  // namespace antstick::ui
