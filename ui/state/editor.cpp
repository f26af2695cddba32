#include "ui/state/editor.hpp"

#include "ui/strings.hpp"

namespace antstick::ui {

class Editor::Command : public QUndoCommand {
 public:
  Command(Editor& editor, Sketch before, Sketch after)
      : editor_(editor), before_(std::move(before)), after_(std::move(after)) {}
  void undo() override { editor_.apply(before_); }
  void redo() override { editor_.apply(after_); }

 private:
  Editor& editor_;
  Sketch before_;
  Sketch after_;
};

Editor::Editor(Document& document) : document_(document) {
  undo_.setUndoLimit(200);
  connect(&document, &Document::problemChanged, this, [this] {
    const Problem& problem = document_.problem();
    if (!holdsSketch_ || !posed_ || !problem.edited ||
        std::tie(mode_, connectivity_, examinedFor_) ==
            std::tie(problem.setup.mode, problem.setup.connectivity, problem.options))
      return;
    mode_ = problem.setup.mode;
    connectivity_ = problem.setup.connectivity;
    examine(problem.options);
  });
  connect(&document, &Document::opened, this, [this] {
    if (!posed_) discard();
  });
  connect(&document, &Document::runChanged, this, [this] {
    if (document_.showsSketch() && posed_) return;
    // Before the first stroke, the sketch is whatever run is on screen.
    const bool goesOn = active_ && !posed_;
    discard();
    if (goesOn) takeDocument();
  });
}

Instance Editor::instance() const {
  return {std::make_shared<const Grid>(sketch_.grid),
          sketch_.starts,
          sketch_.goals,
          mode_,
          connectivity_,
          stem_ + ".map",
          stem_ + ".scen"};
}

void Editor::setTool(Tool tool, Weight weight) {
  tool_ = tool;
  weight_ = weight;
  emit changed();
}

void Editor::take(const Instance& instance, bool lesson) {
  sketch_ = committed_ = saved_ = {*instance.grid, instance.starts, instance.goals};
  stem_ = toUtf8(pathFromUtf8(instance.mapName).stem());
  mode_ = solvableMode(instance.mode);
  connectivity_ = instance.connectivity;
  holdsSketch_ = active_ = true;
  posed_ = false;
  lesson_ = lesson;
  if (!lesson && tool_ > Tool::Goal) tool_ = Tool::Wall;
  undo_.clear();
}

void Editor::begin(const Instance& instance, const Options& options, bool lesson) {
  take(instance, lesson);
  pose(options);
}

void Editor::takeDocument() {
  const Problem& problem = document_.problem();
  if (!problem.map.grid) return;
  try {
    const Instance instance =
        document_.history() ? document_.history()->run().instance : problem.instanceOrMap();
    requireWellFormed(instance);
    if (std::max(instance.grid->width(), instance.grid->height()) > kLargestSide)
      throw Error("it is larger than " + grouped(kLargestSide) + " cells a side");
    take(instance, false);
    // The files may hold more rows than the sketch does, so their name is not the one to suggest.
    if (!stem_.ends_with("-edited")) stem_ += "-edited";
    emit replaced();
    examine(problem.options);
  } catch (const Error& error) {
    if (document_.history())
      document_.announce({Notice::Kind::BadInput, "This map cannot be edited: " + qt(error.what())});
  }
}

void Editor::resume() {
  if (holdsSketch_ && posed_ && !lesson_) {
    active_ = true;
  } else {
    takeDocument();
  }
  emit changed();
}

void Editor::putAway() {
  commit();
  // Without a run, the sketch is all that there is to show.
  if (document_.history()) {
    if (!posed_) discard();
    active_ = false;
  }
  emit changed();
}

void Editor::discard() {
  if (!std::exchange(holdsSketch_, false)) return;
  active_ = lesson_ = false;
  examiner_.cancel();
  undo_.clear();
  emit changed();
}

void Editor::markSaved(const Sketch& sketch, const std::string& stem) {
  saved_ = sketch;
  if (!stem.empty()) stem_ = stem;
  emit changed();
}

void Editor::preview(const std::function<void(Sketch&)>& change) {
  change(sketch_);
  emit changed();
}

void Editor::commit() {
  if (holdsSketch_ && isMidGesture()) undo_.push(new Command(*this, committed_, sketch_));
}

void Editor::apply(const Sketch& sketch) {
  sketch_ = committed_ = sketch;
  pose(document_.problem().options);
}

void Editor::pose(const Options& options) {
  posed_ = true;
  emit replaced();
  examine(options);
  Problem problem = Problem::of(instance(), options);
  problem.edited = true;
  document_.pose(problem, trouble().isEmpty());
  emit changed();
}

/// A large sketch passes for solvable until its diagnosis is in.
void Editor::examine(const Options& options) {
  constexpr int kMostCellsAtOnce = 100'000;
  examinedFor_ = options;
  const bool small = sketch_.grid.cellCount() <= kMostCellsAtOnce;
  if (!small) diagnosis_ = {};
  examiner_.derive(small, [this, options, posed = instance()](const JobContext&) {
    return [this, diagnosis = diagnose(posed, options)] {
      diagnosis_ = diagnosis;
      emit changed();
    };
  });
  if (!small) emit changed();
}

}  // namespace antstick::ui
