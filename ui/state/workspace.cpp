#include "ui/state/workspace.hpp"

#include <QFileInfo>

namespace antstick::ui {

Workspace::Workspace() {
  connect(&document, &Document::runChanged, this, &Workspace::adoptRun);
  connect(&document, &Document::rivalChanged, this, &Workspace::fitClock);
  connect(&document, &Document::sessionOpened, this, &Workspace::restore);
  connect(&editor, &Editor::changed, this, &Workspace::followEditor);
  // With no run to keep on screen, a problem that has no plan is shown in the editor, where it can be mended.
  connect(&document, &Document::noticeChanged, this, [this] {
    const Problem& problem = document.problem();
    if (!history_ && document.notice().isError() && problem.map.grid && problem.planPath.isEmpty() &&
        !course.isOpen())
      editor.resume();
  });
  connect(&editor, &Editor::replaced, this, [this] {
    if (!history_) viewpoint.setMapSize({editor.sketch().grid.width(), editor.sketch().grid.height()});
  });
  connect(&writer, &Worker::failed, this,
          [this](const std::exception_ptr& error) { reportWriteError(messageOf(error)); });
}

void Workspace::followEditor() {
  if (clockLength() != playback.lastStep()) {
    playback.pause();
    fitClock();
  }
  emit stageChanged();
}

void Workspace::reportWriteError(const QString& text) {
  writeError_ = text;
  document.announce({Notice::Kind::BadInput, text});
}

void Workspace::adoptRun(bool newMap) {
  const Step stepBefore = playback.step();
  std::vector<AgentId> selected = selection.focus().agents;
  // Every run has a step 0, so views that react to the clock are safe with the old run and with the new.
  navigator.forget();
  emit hinted({});
  playback.pauseAt(0);
  playback.setLoop({});
  const bool hadTours = history_ && history_->hasTours();
  history_ = document.history();
  // Tours are told apart by colour, so the colouring follows a change of mode, unless the user has chosen
  // another.
  const bool hasTours = history_->hasTours();
  Look look = appearance.look();
  if (hasTours != hadTours && !course.isOpen() &&
      look.colouring == (hasTours ? Colouring::State : Colouring::Route)) {
    look.colouring = hasTours ? Colouring::Route : Colouring::State;
  }
  emit runChanged();
  if (look != appearance.look()) appearance.setLook(look);
  notebook.attach(history_, newMap);
  fitClock();
  if (document.isReloading()) {
    playback.seek(stepBefore);
    std::erase_if(selected, [&](AgentId agent) { return agent >= history_->agentCount(); });
    selection.set({.agents = selected});
  }
  if ((newMap || hasTours != hadTours) && !course.isOpen()) playback.fitSpeed();
  if (!newMap) return;
  viewpoint.setMapSize({history_->grid().width(), history_->grid().height()});
}

Step Workspace::clockLength() const {
  if (course.showsStick()) return 60;  // A step is a second there.
  if (!showsRun()) return 0;
  return std::max(history_->lastStep(), document.rival() ? document.rival()->lastStep() : 0);
}

void Workspace::fitClock() {
  playback.setLastStep(clockLength());
  emit stageChanged();
}

Session Workspace::session() const {
  const Look& look = appearance.look();
  SessionView view{.step = step(),
                   .selected = selection.focus().agents,
                   .layers = {},
                   .colouring = std::string(nameOf(look.colouring)),
                   .overlay = std::string(nameOf(look.overlay))};
  for (const Layer layer : valuesOf<Layer>()) {
    if (look.layers[layer]) view.layers.emplace_back(nameOf(layer));
  }
  const Camera& camera = viewpoint.camera();
  if (!viewpoint.isFitted()) view.camera = {camera.centre.x(), camera.centre.y(), camera.scale};
  return {.runs = {SessionRun{{history_, &history_->run()}, notebook.notes()}}, .view = view};
}

void Workspace::restore(const Session& session) {
  const SessionView& view = session.view;
  notebook.setNotes(session.shown().notes);
  notebook.markSaved(session.shown().notes.bookmarks);
  Look look;
  look.large = appearance.look().large;
  for (const Layer layer : valuesOf<Layer>())
    look.layers[layer] = std::ranges::count(view.layers, nameOf(layer)) > 0;
  look.colouring = named<Colouring>(view.colouring).value_or(look.colouring);
  look.overlay = named<Overlay>(view.overlay).value_or(look.overlay);
  appearance.setLook(look);
  playback.seek(view.step);
  selection.set({.agents = view.selected});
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
      if (lastWriteFailed() && document.notice().text == writeError_) document.announce({});
      writeError_.clear();
      emit hinted("Saved " + name);
      if (onSuccess) onSuccess();
    };
  });
}

void Workspace::stop() {
  document.stop();
  if (!writer.isBusy()) return;
  writer.cancel();
  document.announce({.text = "Stopped writing. No file is left half written."});
}

}  // namespace antstick::ui
