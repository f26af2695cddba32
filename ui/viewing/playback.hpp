#pragma once

#include <QElapsedTimer>
#include <QTimer>

#include "ui/viewing/screen.hpp"

namespace antstick::ui {

/// Moves the screen's clock, and lets time pass.
class Playback : public QObject {
  Q_OBJECT

 public:
  explicit Playback(Screen& screen);

  Step step() const { return clock().step; }
  double time() const { return clock().time; }
  Step lastStep() const { return clock().lastStep; }
  bool isPlaying() const { return clock().playing; }
  int speed() const { return clock().speed; }
  double stepsPerSecond() const { return clock().stepsPerSecond(); }
  std::optional<StepRange> loop() const { return clock().loop; }
  std::optional<int> decision() const { return clock().decision; }

  void setSpeed(int speed);
  void setLoop(std::optional<StepRange> loop);

  /// Finds the first step after `from`, up to and including `to`, at which playback must stop. Either may be
  /// larger.
  using Barrier = std::function<std::optional<Step>(Step from, Step to)>;
  void setBarrier(Barrier barrier) { barrier_ = std::move(barrier); }

  void play(bool forwards = true);
  /// Unfolds a step, and stands on one of its decisions.
  void enter(Step step, int decision);
  void pause();
  /// Jumps, and goes on playing if it was.
  void seek(Step step);
  void pauseAt(Step step);
  /// Pauses, and glides there if it is the next step either way.
  void stepBy(int steps);
  /// Lets `seconds` pass. The timer calls this.
  void advance(double seconds);

 signals:
  void timeChanged();
  void stepChanged();
  /// Playing, speed, loop or length.
  void stateChanged();
  void decisionChanged();
  void stoppedAtBarrier();

 private:
  const Clock& clock() const { return screen_.shown().clock; }
  void change(std::function<void(Clock&)> edit);
  void follow(const Shown& before);
  void playOn(Clock& clock, double steps);

  Screen& screen_;
  QTimer timer_;
  QElapsedTimer sinceTick_;
  Barrier barrier_;
};

}  // namespace antstick::ui
