#pragma once

#include <array>
#include <functional>
#include <optional>

#include <QElapsedTimer>
#include <QObject>
#include <QTimer>

#include "solver/model/region.hpp"

namespace antstick::ui {

/// The clock that every view reads.
class Playback : public QObject {
  Q_OBJECT

 public:
  /// Multiples of two steps a second.
  static constexpr std::array kSpeeds{0.25, 0.5, 1.0, 2.0, 4.0, 8.0, 16.0, 32.0, 64.0, 128.0};

  Playback();

  Step step() const { return step_; }
  /// Lies between steps while agents glide.
  double time() const { return time_; }
  Step lastStep() const { return lastStep_; }
  bool isPlaying() const { return playing_; }
  /// An index into `kSpeeds`.
  int speed() const { return speed_; }
  double stepsPerSecond() const;
  std::optional<StepRange> loop() const { return loop_; }

  std::optional<int> decision() const { return decision_; }

  /// Takes on a run of another length, staying at the same step if it has one.
  void setLastStep(Step last);
  /// The slowest speed from 1 up at which the run takes under a minute.
  void fitSpeed();
  void setSpeed(int speed);
  void setLoop(std::optional<StepRange> loop);

  /// Finds the first step after `from`, up to and including `to`, at which playback must stop. Either may be
  /// larger.
  using Barrier = std::function<std::optional<Step>(Step from, Step to)>;
  void setBarrier(Barrier barrier) { barrier_ = std::move(barrier); }

  void play(bool forwards = true);
  /// Unfolds a step, and stands on one of its decisions. Any other move of the clock leaves it.
  void enter(Step step, int decision);
  void pause();
  /// Jumps, and goes on playing if it was.
  void seek(Step step);
  void pauseAt(Step step) {
    pause();
    seek(step);
  }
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
  void moveTo(Step step, double time);
  void startClock();
  void playOn(double steps);

  QTimer timer_;
  QElapsedTimer sinceTick_;
  Step step_ = 0;
  double time_ = 0;
  Step lastStep_ = 0;
  bool playing_ = false;
  int speed_ = 2;
  std::optional<StepRange> loop_;
  bool forwards_ = true;
  std::optional<int> decision_;
  Barrier barrier_;
};

}  // namespace antstick::ui
