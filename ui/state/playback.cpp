#include "ui/state/playback.hpp"

#include <algorithm>
#include <cmath>

namespace antstick::ui {
namespace {

constexpr double kStepsPerSecond = 2;
constexpr double kGlideStepsPerSecond = 3.5;

}  // namespace

Playback::Playback() {
  timer_.setTimerType(Qt::PreciseTimer);
  timer_.setInterval(16);
  // After a stall, such as a suspended laptop, the run goes on from where it was.
  connect(&timer_, &QTimer::timeout, this,
          [this] { advance(std::min(0.25, static_cast<double>(sinceTick_.restart()) / 1000)); });
}

void Playback::setLastStep(Step last) {
  lastStep_ = last;
  if (loop_ && loop_->last > last) loop_.reset();
  seek(step_);
  emit stateChanged();
}

void Playback::fitSpeed() {
  const auto fits = [&](double factor) { return factor >= 1 && lastStep_ < 60 * factor * kStepsPerSecond; };
  setSpeed(static_cast<int>(std::ranges::find_if(kSpeeds, fits) - kSpeeds.begin()));
}

void Playback::setSpeed(int speed) {
  speed_ = std::clamp(speed, 0, countOf(kSpeeds) - 1);
  emit stateChanged();
}

void Playback::setLoop(std::optional<StepRange> loop) {
  if (loop) loop = {std::clamp(loop->first, 0, lastStep_), std::clamp(loop->last, 0, lastStep_)};
  loop_ = loop && loop->first < loop->last ? loop : std::nullopt;
  emit stateChanged();
}

void Playback::enter(Step step, int decision) {
  pause();
  if (step != step_ || time_ != step) seek(step);
  decision_ = decision;
  emit decisionChanged();
}

void Playback::play(bool forwards) {
  if (lastStep_ == 0) return;
  const StepRange range = loop_.value_or(StepRange{0, lastStep_});
  const bool canGoOn =
      step_ >= range.first && step_ <= range.last && step_ != (forwards ? range.last : range.first);
  seek(canGoOn ? step_ : forwards ? range.first : range.last);
  forwards_ = forwards;
  playing_ = true;
  startClock();
  emit stateChanged();
}

void Playback::pause() {
  if (!std::exchange(playing_, false)) return;
  seek(step_);
  emit stateChanged();
}

void Playback::seek(Step step) {
  step = std::clamp(step, 0, lastStep_);
  moveTo(step, step);
}

void Playback::stepBy(int steps) {
  pause();
  const Step target = std::clamp(step_ + steps, 0, lastStep_);
  moveTo(target, std::abs(steps) == 1 ? step_ : target);
  startClock();
}

void Playback::advance(double seconds) {
  if (!playing_) {
    const double reach = seconds * kGlideStepsPerSecond;
    const bool arrives = std::abs(step_ - time_) <= reach;
    if (arrives) timer_.stop();
    if (time_ != step_) moveTo(step_, arrives ? step_ : time_ + std::copysign(reach, step_ - time_));
    return;
  }
  playOn(seconds * stepsPerSecond());
}

double Playback::stepsPerSecond() const { return kStepsPerSecond * kSpeeds[speed_]; }

void Playback::playOn(double steps) {
  const StepRange range = loop_.value_or(StepRange{0, lastStep_});
  const double end = forwards_ ? range.last : range.first;
  double time = forwards_ ? std::min(time_ + steps, end) : std::max(time_ - steps, end);
  const auto reached = [&](double at) {
    return static_cast<Step>(forwards_ ? std::floor(at) : std::ceil(at));
  };
  if (const auto stop = barrier_ ? barrier_(reached(time_), reached(time)) : std::nullopt) {
    seek(*stop);
    pause();
    emit stoppedAtBarrier();
    return;
  }
  const bool ends = time == end && !loop_;
  if (time == end && loop_) time = forwards_ ? range.first : range.last;
  moveTo(static_cast<Step>(time), time);
  if (ends) pause();
}

void Playback::moveTo(Step step, double time) {
  if (std::exchange(decision_, std::nullopt)) emit decisionChanged();
  const bool newStep = std::exchange(step_, step) != step;
  const bool newTime = std::exchange(time_, time) != time;
  if (newStep) emit stepChanged();
  if (newTime) emit timeChanged();
}

void Playback::startClock() {
  sinceTick_.start();
  timer_.start();
}

}  // namespace antstick::ui
