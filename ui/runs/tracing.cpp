#include "ui/runs/tracing.hpp"

#include "solver/formats/traces/trace_file.hpp"
#include "solver/planners/methods.hpp"
#include "ui/strings.hpp"

namespace antstick::ui {
namespace {

constexpr int kWalkTick = 16;

QString titleOfTrace(const Instance& instance, const Options& options) {
  const Method& method = methodFor(instance.mode, options);
  return "How the plan was found: " + qt(method.label) + " (" + qt(method.name()) + ")";
}

}  // namespace

Tracing::Tracing(Viewing& viewing, const Producer& producer, NoticeBoard& notices)
    : viewing_(viewing), producer_(producer), notices_(notices) {
  connect(&viewing.screen, &Screen::replaced, this, &Tracing::follow);
  connect(&worker_, &Worker::failed, this, [this](const std::exception_ptr& error) {
    notices_.post({Notice::Kind::BadInput, bannerTextOf(error)});
  });
  connect(&producer, &Producer::requestChanged, this, [this] {
    const std::optional<TraceFile> file = solversFile();
    const bool isSameSolve = origin_ == Origin::Solver && file && file_ && file->path == file_->path;
    // A plan may arrive while its trace is still being read, and a solver may write both anew.
    const Request* request = producer_.request();
    const bool isBesidePlan = origin_ == Origin::File && request != nullptr && request->reading() != nullptr;
    if (!isSameSolve && !isBesidePlan && origin_ != Origin::Lesson) close();
  });
  connect(&worker_, &Worker::busyChanged, this, [this] {
    if (!worker_.isBusy() && reading_.isValid()) nextReading_.setRemainingTime(2 * reading_.elapsed());
    if (!worker_.isBusy()) reading_.invalidate();
  });
  connect(&pollTimer_, &QTimer::timeout, this, &Tracing::poll);
  pollTimer_.start(250);
  walkTimer_.setInterval(kWalkTick);
  connect(&walkTimer_, &QTimer::timeout, this, [this] {
    time_ = std::min<double>(walkEnd_, time_ + walkPace_);
    if (time_ == walkEnd_) walkTimer_.stop();
    emit timeChanged();
  });
}

std::optional<TraceFile> Tracing::solversFile() const {
  const Request* request = producer_.request();
  if (request == nullptr || request->tracePath().empty()) return std::nullopt;
  const SolveSource& source = *request->solving();
  return TraceFile{request->tracePath(), source.map, source.scenario, source.setup};
}

bool Tracing::canTraceRun() const {
  if (isOpen() || viewing_.screen.shown().setting.inLesson) return false;
  return solversFile() || (viewing_.showsRun() && producer_.isCurrent() && viewing_.run().hasTrace());
}

bool Tracing::shows(Assignment method) const {
  return title_ == titleOfTrace(trace().instance, {.assignment = method});
}

void Tracing::make(std::optional<Assignment> instead, const Sequel& then) {
  const SharedHistory history = viewing_.sharedHistory();
  const Run& run = history->run();
  const Sequel titled =
      [=, this, title = titleOfTrace(run.instance, instead ? Options{.assignment = *instead} : run.options)](
          const SharedStudy& study) {
        if (history != viewing_.sharedHistory()) return;
        if (!instead) kept_ = {history, study};
        title_ = title;
        file_.reset();
        then(study);
      };
  if (!instead && kept_.first.lock() == history) {
    worker_.cancel();
    titled(kept_.second);
    return;
  }
  worker_.start("Tracing the planner", [=](const JobContext& job) {
    const auto report = [&](const Progress& progress) {
      job.report("Tracing the planner", progress.fraction);
    };
    return [=, study = std::make_shared<const TraceStudy>(
                   studyTrace(history->run(), instead, {job.stop, report}))] { titled(study); };
  });
}

void Tracing::traceRun(Start start, std::optional<Assignment> instead) {
  if (const auto file = solversFile(); file && !instead) {
    openSolvers(*file);
    return;
  }
  make(instead, [=, this](const SharedStudy& study) {
    present(study, instead ? Origin::OtherMethod : Origin::Run,
            start == Start::First ? 0 : study->trace().frameCount() - 1);
  });
}

void Tracing::traceAgent(AgentId agent) {
  make({}, [=, this, step = viewing_.step()](const SharedStudy& study) {
    present(study, Origin::Run, frameThatMade(study->trace(), agent, step));
    viewing_.screen.whenTold([=, this] {
      choose({agent});
      setTime(step);
    });
  });
}

void Tracing::read(const TraceFile& file, const Sequel& then) {
  stamp_ = FileStamp::of(qt(toUtf8(file.path)));
  reading_.start();
  worker_.start("Reading the trace", [=, this](const JobContext& job) {
    return [=, this, study = std::make_shared<const TraceStudy>(studyTrace(file, job.stop))] {
      file_ = file;
      then(study);
    };
  });
}

void Tracing::open(const TraceFile& file) {
  close();
  origin_ = Origin::File;
  read(file, [this, file](const SharedStudy& study) {
    title_ = qt(printable(toUtf8(file.path.filename())));
    present(study, Origin::File, 0);
    notices_.post({.text = sentencesOf(study->trace().warnings)});
  });
}

void Tracing::openSolvers(const TraceFile& file) {
  if (FileStamp::of(qt(toUtf8(file.path))).size == 0) {
    notices_.post({.text = "Your solver has written nothing to {trace}."});
    return;
  }
  read(file, [this](const SharedStudy& study) {
    offered_ = file_->path;
    title_ = "Your solver's search";
    present(study, Origin::Solver, producer_.worker().isBusy() ? study->trace().frameCount() - 1 : 0);
  });
}

void Tracing::poll() {
  if (worker_.isBusy() || !nextReading_.hasExpired()) return;
  // A solver that takes long, or leaves no plan, has nothing to show but its search.
  if (const auto file = solversFile();
      file && file->path != offered_ && !isOpen() && !producer_.isCurrent() &&
      (producer_.search().output || !producer_.worker().isBusy()) &&
      FileStamp::of(qt(toUtf8(file->path))) != stamp_ && isJsonLinesTrace(file->path)) {
    openSolvers(*file);
    return;
  }
  if (!isOpen() || !file_) return;
  if (const FileStamp now = FileStamp::of(qt(toUtf8(file_->path))); now == stamp_ || now.size == 0) return;
  read(*file_, [this](const SharedStudy& study) {
    const bool wasAtEnd = picture_.frame + 1 == trace().frameCount();
    present(study, origin_, wasAtEnd ? study->trace().frameCount() - 1 : kNoFrame);
  });
}

void Tracing::show(Trace trace, const std::string& chapter) {
  chapter_ = chapter;
  worker_.cancel();
  file_.reset();
  present(std::make_shared<const TraceStudy>(std::move(trace), Watch()), Origin::Lesson, 0);
}

/// With `kNoFrame`, the clock goes on as it is.
void Tracing::present(const SharedStudy& study, Origin origin, FrameId frame) {
  viewing_.screen.change([=, this](Shown& shown) {
    if (!study_) {
      clockBefore_ = shown.clock;
      runBefore_ = shown.a;
    }
    if (frame != kNoFrame) {
      shown.clock = {.step = frame, .time = 1.0 * frame, .lastStep = study->trace().frameCount() - 1};
      shown.clock.fitSpeedTo(shown.clock.lastStep / 2);
      choice_ = {};
      time_ = 0;
    }
    // The picture points into the study.
    const FrameId before =
        frame == kNoFrame ? std::min(picture_.frame, study->trace().frameCount() - 1) : kNoFrame;
    picture_ = before == kNoFrame ? TracePicture() : pictureOf(*study, before);
    study_ = study;
    origin_ = origin;
    viewing_.screen.tell(this, &Tracing::changed);
    viewing_.screen.tell([this] { emit viewing_.screen.stageChanged(); });
  });
}

void Tracing::close() {
  worker_.cancel();
  if (!isOpen()) return;
  viewing_.screen.change([this](Shown& shown) {
    if (!std::exchange(study_, nullptr)) return;
    picture_ = {};
    if (origin_ == Origin::Lesson) origin_ = Origin::Run;
    file_.reset();
    walkTimer_.stop();
    shown.clock = runBefore_.lock() == shown.a ? clockBefore_ : Clock{.speed = clockBefore_.speed};
    shown.clock.pause();
    viewing_.screen.tell(this, &Tracing::changed);
  });
}

void Tracing::follow(const Shown& before) {
  if (viewing_.sharedHistory() != before.a && kept_.first.lock() != viewing_.sharedHistory()) kept_ = {};
  if (!isOpen()) return;
  if (viewing_.sharedHistory() != before.a && (origin_ == Origin::Run || origin_ == Origin::OtherMethod))
    close();
  if (picture_.frame != frameOfClock()) takePicture();
}

void Tracing::takePicture() {
  picture_ = pictureOf(*study_, frameOfClock());
  walkTimer_.stop();
  // A low-level search begins where the agents do.
  time_ = trace().isExpansion(picture_.frame) ? 0 : std::min<double>(std::round(time_), picture_.lastStep);
  if (picture_.keyStep && picture_.hasPaths()) {
    time_ = viewing_.playback.isPlaying() ? *picture_.keyStep : 0;
    if (time_ < *picture_.keyStep) walkTo(*picture_.keyStep);
  }
  viewing_.screen.tell(this, &Tracing::pictureChanged);
}

bool Tracing::goTo(const Subject& subject) {
  if (!isOpen()) return false;
  if (subject.kind == Subject::Kind::Frame) {
    viewing_.playback.pauseAt(subject.id);
  } else if (subject.kind == Subject::Kind::Time) {
    setTime(subject.id);
  } else if (subject.kind == Subject::Kind::Agent) {
    choose({subject.id});
  } else if (subject.kind == Subject::Kind::Cell) {
    viewing_.viewpoint.reveal(Ground(trace().instance.map()).areaOf(subject.cell));
  } else {
    return false;
  }
  return true;
}

void Tracing::choose(Choice choice) {
  choice_ = choice;
  viewing_.screen.tell(this, &Tracing::pictureChanged);
}

void Tracing::setTime(double time) {
  walkTimer_.stop();
  time_ = std::clamp<double>(time, 0, picture_.lastStep);
  viewing_.screen.tell(this, &Tracing::timeChanged);
}

void Tracing::walkTo(Step step) {
  constexpr double kStepsPerSecond = 5;
  const double longestSeconds = step == picture_.keyStep ? 1.2 : 8;
  if (time_ >= step) time_ = 0;
  walkEnd_ = step;
  walkPace_ = std::max(kStepsPerSecond, step / longestSeconds) * kWalkTick / 1000;
  walkTimer_.start();
  viewing_.screen.tell(this, &Tracing::timeChanged);
}

}  // namespace antstick::ui
