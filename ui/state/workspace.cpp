#include "ui/state/workspace.hpp"

#include <QFileInfo>

#include "solver/experiment/diff.hpp"

namespace antstick::ui {

Workspace::Workspace() {
  screen.takeSettingFrom([this] { return Setting{standIn(), course.isOpen()}; });
  connect(&screen, &Screen::replaced, this, &Workspace::follow);
  connect(&producer, &Producer::requestChanged, &screen, &Screen::restage);
  connect(&producer.worker(), &Worker::busyChanged, &screen, &Screen::restage);
  connect(&producer, &Producer::growthBegun, this, [this] {
    if (playback.step() == 0 && !editor.isActive()) playback.play();
  });
  connect(&opener, &Opener::viewOpened, this, [this](const SessionView& view) {
    restore(view);
    if (slides.setExercises()) slides.open();
  });
  connect(&course, &Course::finished, this, [this] {
    notices.post({.text = "That was the last lesson. This is the full window: press Space to play its run, "
                          "or pick one of the Examples."});
  });
  connect(&opener, &Opener::opened, this, &Workspace::clearStage);
  connect(&opener, &Opener::traceOpened, &tracing, &Tracing::open);
  connect(&opener, &Opener::valuesAdded, this,
          [this](const std::string& name) { appearance.setLook(appearance.look().withFloorBy(name)); });
  connect(&tracing, &Tracing::changed, this, &Workspace::fitMap);
  connect(&recovery, &Recovery::arriving, &course, &Course::abandon);
  connect(&course, &Course::switchWanted, this, [this](const Switch& first) { first.apply(*this); });
  connect(&editor, &Editor::changed, this, [this] {
    if (editor.isActive()) tracing.close();
    screen.restage();
    fitMap();
  });
  // With no run to keep on screen, a problem that has no plan is shown in the editor, where it can be mended.
  connect(&notices, &NoticeBoard::changed, this, [this] {
    if (!sharedHistory() && notices.notice().isError() && producer.problem() && !course.isOpen())
      editor.resume();
  });
  connect(&notices, &NoticeBoard::standstillWanted, this,
          [this] { navigator.goTo(Subject{Subject::Kind::Standstill}); });
  connect(&notices, &NoticeBoard::changeWanted, this,
          [this](const Change& change) { whatIf.apply({change}); });
  // A robot's map never has agents, and often has specks to erase.
  connect(&producer, &Producer::requestChanged, this, [this] {
    const SolveSource* source = producer.isCurrent() ? producer.request()->solving() : nullptr;
    if (source != nullptr && source->map.reading.cellSize && !source->scenario && !editor.isActive())
      editor.resume();
  });
  const auto excuse = [this](const QString& what) {
    return [this, what](const std::exception_ptr& error) {
      notices.post({Notice::Kind::BadInput, what + bannerTextOf(error)});
    };
  };
  connect(&insight, &Insight::failed, this, excuse("The run could not be summed up: "));
  connect(&comparison, &Comparison::failed, this, excuse("The runs could not be compared: "));
  connect(&writer, &Worker::failed, this,
          [this](const std::exception_ptr& error) { reportWriteError(bannerTextOf(error)); });
}

Map Workspace::mapOnStage() const {
  if (tracing.isOpen()) return tracing.trace().instance.map();
  return editor.isActive() ? Map(editor.sketch().grid) : map();
}

void Workspace::leaveTrace() {
  if (!tracing.isOpen() || course.isOpen()) return;
  if (producer.request() == nullptr || producer.request()->isBuiltIn()) takeProblemOfTrace();
  tracing.close();
  if (producer.request() == nullptr) opener.open(examples().front());
}

void Workspace::takeProblemOfTrace() {
  const std::optional<TraceFile> file = tracing.isOpen() && !course.isOpen() ? tracing.file() : std::nullopt;
  if (!file || !file->scenario || file->borrowsScenario) return;
  tracing.close();
  // The trace of the user's solver is of the problem at hand already.
  if (producer.request() != nullptr && producer.request()->tracePath() == file->path) return;
  producer.ask({SolveSource{.map = file->map, .scenario = file->scenario, .setup = file->setup}});
}

void Workspace::fitMap() {
  if (!tracing.isOpen() && !editor.isActive() && !sharedHistory()) return;
  if (const QSize size = Ground(mapOnStage()).bounds().size().toSize(); size != viewpoint.mapSize())
    viewpoint.setMapSize(size);
}

void Workspace::reportWriteError(const QString& text) {
  writeError_ = text;
  notices.post({Notice::Kind::BadInput, text});
}

bool Workspace::hasUnsavedWork() const {
  return std::ranges::any_of(shelf.entries(), &Entry::isUnsaved) ||
         (!producer.isCurrent() && producer.request() != nullptr && producer.request()->isUnsavedDrawing());
}

void Workspace::follow(const Shown& before) {
  const Shown& now = screen.shown();
  if (now.a == before.a && now.b == before.b) return;
  Look look = appearance.look();
  if (!now.b && before.b && look.overlay == Overlay::WaitChange) look.overlay = Overlay::None;
  if (now.a->run().quantityNamed(look.agentValue) == nullptr) look.agentValue.clear();
  if (now.a->run().quantityNamed(look.floorValue) == nullptr) look.floorValue.clear();
  if (look.overlay == Overlay::Value && look.floorValue.empty()) look.overlay = Overlay::None;
  // Tours are told apart by colour, so the colouring follows a change of mode, unless the user has chosen
  // another.
  const bool hasTours = now.a->hasTours();
  if (hasTours != (before.a && before.a->hasTours()) && !course.isOpen() && look.agentValue.empty() &&
      look.colouring == (hasTours ? Colouring::State : Colouring::Route)) {
    look.colouring = hasTours ? Colouring::Route : Colouring::State;
  }
  if (look != appearance.look()) appearance.setLook(look);
  if (now.a == before.a) return;
  screen.tell([this] { emit hinted({}); });
  fitMap();
  if (now.hasOtherMapThan(before)) viewpoint.fit();
}

std::optional<Step> Workspace::standIn() const {
  if (course.showsStick()) return 60;  // A step is a second there.
  if (tracing.isOpen()) return course.isAsking() ? tracing.frames().first : tracing.frames().last;
  return course.showsBoard() || editor.hidesRun() ? std::optional(0) : std::nullopt;
}

Highlights Workspace::highlights() const {
  Highlights shown{.stretch = screen.stretch()};
  const Finding finding = screen.focus().finding;
  if (finding == Finding::CriticalPath && insight.profile() != nullptr)
    shown.criticalPath = insight.profile()->criticalPath;
  if (finding == Finding::Proof) shown.proof = insight.prospect().proof;
  if (finding == Finding::Doorway) shown.doorway = insight.prospect().doorway;
  if (comparison.ripple() != nullptr && !history()->run().plansOn())
    shown.affected = comparison.diff()->agents;
  if (const Proposal* proposal = advising.pointed()) {
    shown.marked = proposal->cells;
    if (proposal->kind == Proposal::Kind::OneWay) shown.markedWay = proposal->heading;
  }
  return shown;
}

void Workspace::write(const QString& path, std::function<void(const JobContext&)> job,
                      std::function<void()> onSuccess) {
  const QString name = QFileInfo(path).fileName();
  if (writer.isBusy()) {
    reportWriteError(name + " was not written, because another file still is. Try again in a moment");
    return;
  }
  writer.start("Writing " + name, [this, name, job = std::move(job),
                                   onSuccess = std::move(onSuccess)](const JobContext& context) {
    job(context);
    return [this, name, onSuccess] {
      if (lastWriteFailed() && notices.notice().text == writeError_) notices.post({});
      writeError_.clear();
      emit hinted("Saved " + name);
      if (onSuccess) onSuccess();
    };
  });
}

void Workspace::clearStage() {
  course.abandon();
  slides.close();
  tracing.close();
  editor.discard();
}

void Workspace::stop() {
  advising.stop();
  producer.stop();
  tracing.stop();
  if (!writer.isBusy()) return;
  writer.cancel();
  notices.post({.text = "Stopped writing. No file is left half written."});
}

}  // namespace antstick::ui
