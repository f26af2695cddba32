#pragma once

#include <QDeadlineTimer>
#include <QElapsedTimer>
#include <QTimer>

#include "solver/explain/phrase.hpp"
#include "solver/explain/trace_picture.hpp"
#include "solver/sources/trace_source.hpp"
#include "ui/runs/producer.hpp"
#include "ui/viewing/viewing.hpp"

namespace antstick::ui {

using SharedStudy = std::shared_ptr<const TraceStudy>;

/// The trace that the Planner view shows. While one is open, the clock counts its frames, and its paths have
/// a time of their own.
class Tracing : public QObject {
  Q_OBJECT

 public:
  /// What the user has singled out. Either may be -1.
  struct Choice {
    AgentId agent = kNoAgent;
    int goal = -1;

    friend bool operator==(Choice, Choice) = default;
  };

  Tracing(Viewing& viewing, const Producer& producer, NoticeBoard& notices);

  bool isOpen() const { return study_ != nullptr; }
  // These need an open trace.
  const TraceStudy& study() const { return *study_; }
  const Trace& trace() const { return study_->trace(); }
  const TracePicture& picture() const { return picture_; }
  /// Those that are offered.
  StepRange frames() const { return trace().framesOf(origin_ == Origin::Lesson ? chapter_ : ""); }
  const QString& title() const { return title_; }
  /// Whether the open trace is one of ours, by this method.
  bool shows(Assignment method) const;
  /// Whether it tells how run A was found, so that the run follows its last frame.
  bool leadsToRun() const { return origin_ == Origin::Run; }
  Choice choice() const { return choice_; }
  double time() const { return time_; }
  bool isWalking() const { return walkTimer_.isActive(); }
  const Worker& worker() const { return worker_; }

  /// Whether the run on stage can tell how it was found.
  bool canTraceRun() const;
  /// Where to open a trace of the run.
  enum class Start : std::uint8_t { First, Last };
  void traceRun(Start start = Start::First, std::optional<Assignment> instead = {});
  /// At the change that made an agent do what it does at this step.
  void traceAgent(AgentId agent);
  /// It is read again whenever it changes.
  void open(const TraceFile& file);
  /// For a lesson, which may keep to one chapter.
  void show(Trace trace, const std::string& chapter);
  /// Also gives up a trace that is being made.
  void close();
  /// That of the open trace, if it is the user's.
  const std::optional<TraceFile>& file() const { return file_; }
  void stop() { worker_.cancel(); }

  /// Follows a link while a trace is open. Returns false for one that is about the run.
  bool goTo(const Subject& subject);
  void choose(Choice choice);
  void setTime(double time);
  /// Plays the paths on to a step, from their start if they are there already.
  void walkTo(Step step);

 signals:
  /// A trace has opened, grown or closed.
  void changed();
  /// Another frame, or another choice.
  void pictureChanged();
  void timeChanged();

 private:
  enum class Origin : std::uint8_t { Run, OtherMethod, File, Solver, Lesson };
  using Sequel = std::function<void(const SharedStudy&)>;

  void make(std::optional<Assignment> instead, const Sequel& then);
  void read(const TraceFile& file, const Sequel& then);
  void present(const SharedStudy& study, Origin origin, FrameId frame);
  void follow(const Shown& before);
  FrameId frameOfClock() const { return std::clamp(viewing_.playback.step(), frames().first, frames().last); }
  void takePicture();
  /// Of the solver that was asked last, if it writes one.
  std::optional<TraceFile> solversFile() const;
  void openSolvers(const TraceFile& file);
  void poll();

  Viewing& viewing_;
  const Producer& producer_;
  NoticeBoard& notices_;
  SharedStudy study_;
  TracePicture picture_;
  Origin origin_ = Origin::Run;
  QString title_;
  std::string chapter_;
  Choice choice_;
  /// The run's clock when the trace opened, and that run.
  Clock clockBefore_;
  std::weak_ptr<const History> runBefore_;
  /// The last trace of a run, so that going back and forth makes it once.
  std::pair<std::weak_ptr<const History>, SharedStudy> kept_;

  std::optional<TraceFile> file_;
  FileStamp stamp_;
  /// Reading again takes no more than a third of the time.
  QElapsedTimer reading_;
  QDeadlineTimer nextReading_;
  /// The solver's file that has been shown unasked.
  std::filesystem::path offered_;
  QTimer pollTimer_;

  double time_ = 0;
  Step walkEnd_ = 0;
  double walkPace_ = 0;
  QTimer walkTimer_;
  Worker worker_;
};

}  // namespace antstick::ui
