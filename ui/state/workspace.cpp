#include "ui/state/workspace.hpp"

#include <QFileInfo>

#include "solver/experiment/diff.hpp"

namespace antstick::ui {

namespace {

/// Those that need no selection, by their names in a session.
constexpr std::array<std::pair<Finding, std::string_view>, 3> kStoredFindings{
    {{Finding::CriticalPath, "critical_path"}, {Finding::Proof, "proof"}, {Finding::Doorway, "doorway"}}};

}  // namespace

Workspace::Workspace() {
  connect(&shelf, &Shelf::sidesChanged, this, &Workspace::adoptSides);
  connect(&producer, &Producer::requestChanged, this, &Workspace::stageChanged);
  connect(&producer.worker(), &Worker::busyChanged, this, &Workspace::stageChanged);
  connect(&opener, &Opener::viewOpened, this, &Workspace::restore);
  connect(&opener, &Opener::opened, this, [this] {
    course.abandon();
    editor.discard();
  });
  connect(&editor, &Editor::changed, this, &Workspace::followEditor);
  // With no run to keep on screen, a problem that has no plan is shown in the editor, where it can be mended.
  connect(&notices, &NoticeBoard::changed, this, [this] {
    if (!history_ && notices.notice().isError() && producer.problem() && !course.isOpen()) editor.resume();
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

void Workspace::followEditor() {
  fitMap();
  if (clockLength() != playback.lastStep()) {
    playback.pause();
    fitClock();
  }
  emit stageChanged();
}

void Workspace::fitMap() {
  if (!editor.isActive() && !history_) return;
  const Map shown = editor.isActive() ? Map(editor.sketch().grid) : map();
  if (const QSize size = Ground(shown).bounds().size().toSize(); size != viewpoint.mapSize())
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

void Workspace::adoptSides() {
  const SharedHistory rival = shelf.b() != nullptr ? shelf.b()->history : nullptr;
  const bool newRival = std::exchange(rival_, rival) != rival;
  const bool newRun = shelf.a()->history != history_;
  if (!newRun && !newRival) return;
  comparison.forget();
  if (newRun) adoptRun(SharedHistory(history_));
  if (newRival) {
    fitClock();
    emit rivalChanged();
    if (Look look = appearance.look(); !rival_ && look.overlay == Overlay::WaitChange) {
      look.overlay = Overlay::None;
      appearance.setLook(look);
    }
  }
  comparison.compare(history_, rival_, rival_ && shelf.b()->digest->fingerprint == shelf.a()->digest->parent);
}

void Workspace::adoptRun(const SharedHistory& before) {
  const Instance& instance = shelf.a()->digest->instance;
  const bool newMap = !before || !isSameMapOrCopy(before->run().instance, instance);
  // Another plan for the same agents is looked at from the same place.
  const bool staysPut = !newMap && before->run().instance.starts == instance.starts && !course.isOpen() &&
                        before->hasTours() == shelf.a()->history->hasTours();
  const Step stepBefore = playback.step();
  const std::vector<AgentId> selected = selection.focus().agents;
  // Every run has a step 0, so views that react to the clock are safe with the old run and with the new.
  insight.forget();
  navigator.forget();
  emit hinted({});
  playback.pauseAt(0);
  playback.setLoop({});
  const bool hadTours = history_ && history_->hasTours();
  history_ = shelf.a()->history;
  // Tours are told apart by colour, so the colouring follows a change of mode, unless the user has chosen
  // another.
  const bool hasTours = history_->hasTours();
  Look look = appearance.look();
  if (hasTours != hadTours && !course.isOpen() &&
      look.colouring == (hasTours ? Colouring::State : Colouring::Route)) {
    look.colouring = hasTours ? Colouring::Route : Colouring::State;
  }
  notebook.attach();
  emit runChanged(newMap);
  if (look != appearance.look()) appearance.setLook(look);
  fitClock();
  if (staysPut) {
    playback.seek(stepBefore);
    selection.set({.agents = selected});
  }
  if ((newMap || hasTours != hadTours) && !course.isOpen()) playback.fitSpeed();
  fitMap();
  if (newMap) viewpoint.fit();
  insight.study(*shelf.a());
}

Step Workspace::clockLength() const {
  if (course.showsStick()) return 60;  // A step is a second there.
  if (course.showsBoard()) return std::max(0, countOf(course.board().frames()) - 1);
  if (!showsRun()) return 0;
  return std::max(history_->lastStep(), rival_ ? rival_->lastStep() : 0);
}

void Workspace::fitClock() {
  playback.setLastStep(clockLength());
  emit stageChanged();
}

Highlights Workspace::highlights() const {
  Highlights shown{.stretch = selection.stretch()};
  const Finding finding = selection.focus().finding;
  if (finding == Finding::CriticalPath && insight.profile() != nullptr)
    shown.criticalPath = insight.profile()->criticalPath;
  if (finding == Finding::Proof) shown.proof = insight.prospect().proof;
  if (finding == Finding::Doorway) shown.doorway = insight.prospect().doorway;
  if (comparison.ripple() != nullptr) shown.affected = comparison.diff()->agents;
  return shown;
}

SessionView Workspace::view() const {
  const Look& look = appearance.look();
  SessionView view{.step = playback.step(),
                   .selected = selection.focus().agents,
                   .layers = {},
                   .colouring = std::string(nameOf(look.colouring)),
                   .overlay = std::string(nameOf(look.overlay))};
  for (const Layer layer : valuesOf<Layer>()) {
    if (look.layers[layer]) view.layers.emplace_back(nameOf(layer));
  }
  for (const auto& [finding, name] : kStoredFindings) {
    if (finding == selection.focus().finding) view.finding = name;
  }
  const Camera& camera = viewpoint.camera();
  if (!viewpoint.isFitted()) view.camera = {camera.centre.x(), camera.centre.y(), camera.scale};
  return view;
}

void Workspace::restore(const SessionView& view) {
  Look look;
  look.large = appearance.look().large;
  for (const Layer layer : valuesOf<Layer>())
    look.layers[layer] = std::ranges::count(view.layers, nameOf(layer)) > 0;
  look.colouring = named<Colouring>(view.colouring).value_or(look.colouring);
  look.overlay = named<Overlay>(view.overlay).value_or(look.overlay);
  appearance.setLook(look);
  playback.seek(view.step);
  Focus focus{.agents = view.selected};
  for (const auto& [finding, name] : kStoredFindings) {
    if (name == view.finding) focus.finding = finding;
  }
  selection.set(focus);
  viewpoint.fit();
  if (view.camera) viewpoint.lookAt({view.camera->x, view.camera->y}, view.camera->scale);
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

void Workspace::stop() {
  producer.stop();
  if (!writer.isBusy()) return;
  writer.cancel();
  notices.post({.text = "Stopped writing. No file is left half written."});
}

}  // namespace antstick::ui
