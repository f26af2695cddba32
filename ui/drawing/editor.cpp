#include "ui/drawing/editor.hpp"

#include <set>

#include "solver/formats/instances/instance_files.hpp"
#include "solver/model/roadmap_part.hpp"
#include "solver/planners/methods.hpp"
#include "ui/drawing/road_edits.hpp"
#include "ui/strings.hpp"

namespace antstick::ui {
namespace {

Instance withStationsAsGoals(Instance instance) {
  if (!instance.rules().hasTasks() || !instance.goals.empty()) return instance;
  std::set<Cell> stations(instance.supply.stations.begin(), instance.supply.stations.end());
  for (const Task& task : instance.supply.rule == Supply::Rule::Listed ? instance.tasks : std::vector<Task>())
    stations.insert(task.errands.begin(), task.errands.end());
  instance.goals.assign(stations.begin(), stations.end());
  return instance;
}

/// The bare map, if the scenario does not fit it.
Instance instanceOrMap(const SolveSource& source) {
  try {
    return source.instance();
  } catch (const Error&) {
    return SolveSource{.map = source.map, .setup = source.setup}.instance();
  }
}

}  // namespace

class Editor::Command : public QUndoCommand {
 public:
  Command(Editor& editor, Sketch before, Sketch after)
      : editor_(editor), before_(std::move(before)), after_(std::move(after)) {}
  void undo() override {
    editor_.noteUndone();
    editor_.apply(before_);
  }
  void redo() override { editor_.apply(after_); }

 private:
  Editor& editor_;
  Sketch before_;
  Sketch after_;
};

Editor::Editor(Producer& producer, const Shelf& shelf, NoticeBoard& notices)
    : producer_(producer), shelf_(shelf), notices_(notices) {
  connect(&producer, &Producer::requestChanged, this, &Editor::followRequest);
  connect(&producer.worker(), &Worker::busyChanged, this, [this] {
    if (solver_ && drawing_) emit changed();
  });
  connect(&producer, &Producer::drawingChosen, this, [this] {
    if (!isPosed() || !producer_.request()->isDrawingOf(committed_)) takeRequest();
    active_ = true;
    pose();
  });
}

bool Editor::isPosed() const {
  return drawing_ && producer_.request() != nullptr && producer_.request()->drawing == drawing_;
}

bool Editor::hidesRun() const {
  const bool solverFailed = solver_ && !producer_.isCurrent() && !producer_.worker().isBusy();
  return active_ && isPosed() && (!trouble().isEmpty() || solverFailed);
}

void Editor::followRequest() {
  const Request& request = *producer_.request();
  if (isPosed() && request.isDrawingOf(committed_)) {
    const SolveSource& source = *request.solving();
    fleet_ = source.setup;
    const auto asked = std::tie(source.setup.mode, source.setup.connectivity, source.options, source.solver);
    if (std::tie(mode_, connectivity_, options_, solver_) == asked) return;
    std::tie(mode_, connectivity_, options_, solver_) = asked;
    examine();
    return;
  }
  // The sketch follows the run on screen.
  if (!producer_.isCurrent()) return;
  const bool goesOn = active_ && !lesson_;
  discard();
  if (goesOn) takeRequest();
}

void Editor::setTool(Tool tool, Weight weight) {
  tool_ = tool;
  weight_ = weight;
  emit changed();
}

void Editor::setBrush(Brush brush) {
  brush_ = brush;
  if (!takesBrush(tool_)) tool_ = Tool::Wall;
  emit changed();
}

std::optional<std::string> Editor::stem() const {
  return isPosed() || (active_ && shelf_.a() == nullptr) ? std::optional(shownStem()) : std::nullopt;
}

const std::string& Editor::shownStem() const {
  const bool isOriginal =
      drawing_ && !drawing_->origin.empty() && !drawing_->hasOwnFiles && drawing_->saved == sketch_;
  return isOriginal ? drawing_->origin : stem_;
}

void Editor::take(const Instance& given, const Options& options, bool lesson) {
  const SolveSource posed = SolveSource::of(given, {});
  fleet_ = posed.setup;
  fleet_.turns = given.turns;
  // The places of a roadmap change their numbers, so there the tasks leave only their stations.
  const bool keepsTasks = posed.scenario->hasTasks() && given.goals.empty() && !given.map().isRoadmap();
  tasks_ = keepsTasks ? posed.scenario : nullptr;
  const Instance instance = tidied(keepsTasks ? given : withStationsAsGoals(given));
  sketch_ = committed_ = {{*instance.grid, instance.starts, instance.goals}};
  drawing_ = std::make_shared<Drawing>(Drawing{sketch_});
  stem_ = toUtf8(pathFromUtf8(instance.mapName).stem());
  mode_ = instance.mode;
  connectivity_ = instance.connectivity;
  options_ = options;
  solver_.reset();
  active_ = true;
  lesson_ = lesson;
  const bool isRoadmap = instance.map().isRoadmap();
  if ((!lesson && !isUsersTool(tool_)) || !suits(tool_, isRoadmap))
    tool_ = isRoadmap ? Tool::Edge : Tool::Wall;
  undo_.clear();
  undone_.reset();
}

void Editor::begin(const Instance& instance, const Options& options, bool lesson) {
  take(instance, options, lesson);
  pose();
}

void Editor::showFailure(const SolveSource& source) {
  take(source.instance(), source.options, false);
  drawing_->saved = {};
  solver_ = source.solver;
  emit replaced();
  examine();
  producer_.pose({this->source(), Request::Purpose::Drawing, drawing_});
  emit changed();
}

void Editor::takeRequest() {
  const Request* request = producer_.request();
  const Entry* shown = shelf_.a();
  if (request == nullptr || (shown == nullptr && request->solving() == nullptr)) return;
  try {
    const bool asAsked =
        request->drawing || shown == nullptr || (!producer_.isCurrent() && request->solving() != nullptr);
    const Instance instance = asAsked ? instanceOrMap(*request->solving()) : shown->digest->instance;
    requireWellFormed(instance);
    if (instance.map().isRoadmap() && instance.map().roadmap()->placeCount() > kMostPlacesToEdit)
      throw Error("it has more than " + counted(kMostPlacesToEdit, "place"));
    if (!instance.map().isRoadmap() &&
        std::max(instance.grid->width(), instance.grid->height()) > kLargestSide)
      throw Error("it is larger than " + grouped(kLargestSide) + " cells a side");
    take(instance, asAsked || request->solver() ? request->solving()->options : shown->digest->options,
         false);
    solver_ = request->solver();
    if (const SolveSource* source = request->solving();
        source != nullptr && source->scenario && !instance.map().isRoadmap() && !source->setup.startOnGoals)
      std::tie(drawing_->pool, drawing_->offered) = std::tie(source->scenario, request->offered);
    if (request->purpose == Request::Purpose::Drawing) {
      drawing_ = request->drawing;
    } else {
      drawing_->origin = stem_;
    }
    // The files may hold more rows than the sketch does, so their name is not the one to suggest.
    if (stem_ == drawing_->origin && !stem_.ends_with("-edited")) stem_ += "-edited";
    if (!instance.obstacles.empty()) notices_.post({.text = "The editor leaves the moving obstacles out."});
    emit replaced();
    examine();
  } catch (const Error& error) {
    if (shown != nullptr)
      notices_.post({Notice::Kind::BadInput, "This map cannot be edited: " + qt(error.what())});
  }
}

void Editor::resume() {
  if (isPosed() && !lesson_) {
    active_ = true;
  } else {
    takeRequest();
  }
  emit changed();
}

void Editor::takeAgents(std::optional<int> count, const QString& scenario) {
  const bool wasActive = active_;
  if (!wasActive) resume();
  if (!active_ || !drawing_->pool) return;
  edit([&](Sketch& sketch) {
    const auto pool = scenario.isEmpty()
                          ? drawing_->pool
                          : std::make_shared<const Scenario>(parseAgents(readText(pathOf(scenario))));
    const int agents = count.value_or(countOf(sketch.starts));
    const int goals = rulesOf(mode_).holdsGoals() ? agents : countOf(sketch.goals);
    if (pool != drawing_->pool) sketch.starts.clear();
    // A fleet's stations belong to its map.
    if (pool != drawing_->pool && !drawsStations()) sketch.goals.clear();
    sketch.takeRows(Sketch::Piece::Agent, pool->starts, agents);
    sketch.takeRows(Sketch::Piece::Goal, pool->goals, goals);
    drawing_->pool = pool;
  });
  if (!wasActive) putAway();
}

void Editor::putAway() {
  commit();
  // Without a run, the sketch is all that there is to show.
  if (shelf_.a() != nullptr) {
    if (!isPosed()) discard();
    active_ = false;
  }
  emit changed();
}

void Editor::discard() {
  if (!std::exchange(drawing_, nullptr)) return;
  active_ = lesson_ = false;
  examiner_.cancel();
  undo_.clear();
  undone_.reset();
  emit changed();
}

void Editor::markSaved(Drawing& drawing, const Sketch& sketch, const std::string& stem,
                       const std::function<void()>& announce) {
  const std::string before = shownStem();
  drawing.saved = sketch;
  drawing.hasOwnFiles = true;
  if (stem == drawing.origin) drawing.origin.clear();
  if (&drawing == drawing_.get()) stem_ = stem;
  // Its run and its exports take the new name.
  if (shownStem() != before && isPosed() && !isMidGesture()) pose(announce);
  emit changed();
  announce();
}

void Editor::preview(const std::function<void(Sketch&)>& change) {
  try {
    change(sketch_);
  } catch (const Error& error) {
    sketch_ = committed_;
    notices_.post({.text = "That edit was not made: " + qt(error.what()) + "."});
  }
  emit changed();
}

void Editor::commit() {
  if (!drawing_ || !isMidGesture()) return;
  makeRoom(sketch_);
  // Redo can no longer bring it back.
  if (auto variant = std::exchange(undone_, std::nullopt); variant && undo_.canRedo()) {
    variant->request.drawing = std::make_shared<Drawing>(*drawing_);
    producer_.setAside(*std::move(variant));
  }
  // Each step holds two whole maps. Qt takes a limit only while there is no step, so a map that has grown far
  // larger begins its history anew.
  const int limit = std::clamp(200'000'000 / sketch_.grid.cellCount(), 8, 200);
  if (2 * limit < undo_.undoLimit()) undo_.clear();
  if (undo_.count() == 0) undo_.setUndoLimit(limit);
  undo_.push(new Command(*this, committed_, sketch_));
}

void Editor::edit(const std::function<void(Sketch&)>& change) {
  preview(change);
  commit();
}

void Editor::noteUndone() {
  if (undo_.canRedo()) return;
  const Entry* shown = shelf_.a();
  const bool wasSeen =
      !lesson_ && shown != nullptr && shown->isScratch() && shown->request.isDrawingOf(committed_);
  undone_ = wasSeen ? std::optional(*shown) : std::nullopt;
}

void Editor::apply(const Sketch& sketch) {
  sketch_ = committed_ = sketch;
  pose();
}

SolveSource Editor::source() const {
  SolveSource source =
      SolveSource::of(sketch_.instance(shownStem(), mode_, connectivity_), options_, solver_);
  if (!drawsStations()) return source;
  source.setup = source.withAllPieces(fleet_);
  if (connectivity_ == Connectivity::Eight) source.setup.turns = false;
  std::tie(source.setup.mode, source.setup.connectivity) = std::tie(mode_, connectivity_);
  if (tasks_ && sketch_.goals.empty()) {
    Scenario scenario = *source.scenario;
    std::tie(scenario.tasks, scenario.supply) = std::tie(tasks_->tasks, tasks_->supply);
    source.scenario = std::make_shared<const Scenario>(std::move(scenario));
  }
  return source;
}

void Editor::pose(const std::function<void()>& then) {
  emit replaced();
  examine();
  Request request{source(), lesson_ ? Request::Purpose::Lesson : Request::Purpose::Drawing, drawing_,
                  drawing_->offered};
  trouble().isEmpty() ? producer_.ask(std::move(request), then) : producer_.pose(std::move(request));
  emit changed();
}

/// A large sketch passes for solvable until its diagnosis is in.
void Editor::examine() {
  constexpr int kMostCellsAtOnce = 100'000;
  const bool small = sketch_.grid.cellCount() <= kMostCellsAtOnce;
  if (!small) diagnosis_ = {};
  Instance posed = instance();
  if (drawsStations() && tasks_ && sketch_.goals.empty()) posed.tasks = tasks_->tasks;
  examiner_.derive(small, [this, options = options_, posed](const JobContext&) {
    return [this, diagnosis = diagnose(posed, options)] {
      diagnosis_ = diagnosis;
      emit changed();
    };
  });
  if (!small) emit changed();
}

}  // namespace antstick::ui
