#pragma once

#include "solver/study/advice.hpp"
#include "ui/runs/producer.hpp"

namespace antstick::ui {

/// Tries changes on a run, and keeps what helped for as long as that run is A or B.
class Advising : public QObject {
  Q_OBJECT

 public:
  Advising(Shelf& shelf, Producer& producer, NoticeBoard& notices);

  /// Whether changes can be tried on run A.
  bool isPossible() const;
  /// For the Summary: the offer, or that it is under way, or what came of it. It may be empty.
  Section section() const;
  /// Null unless the user points at an advice.
  const Proposal* pointed() const;
  const Worker& worker() const { return worker_; }

  /// Begins on run A, or stops if it is busy with that.
  void toggle();
  /// With what is known by then.
  void stop() { enough_.request_stop(); }
  void pointAt(std::optional<int> index);
  /// Shelves the run with that change, and compares.
  void follow(int index);

 signals:
  void changed();
  void pointerChanged();

 private:
  /// The advised run, if that is on screen.
  const Entry* subject() const;

  Shelf& shelf_;
  Producer& producer_;
  EntryId id_{};
  /// A fleet that runs on keeps its entry.
  Fingerprint fingerprint_{};
  std::optional<Counsel> counsel_;
  std::optional<int> pointed_;
  std::stop_source enough_;
  Worker worker_;
};

}  // namespace antstick::ui
