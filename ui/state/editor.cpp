#include "ui/state/editor.hpp"

#include "solver/assign/assign.hpp"
#include "solver/paths/search.hpp"
#include "solver/tours/route_tours.hpp"
#include "ui/state/strings.hpp"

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
    if (!holdsSketch_ || !problem.edited) return;
    mode_ = problem.setup.mode;
    connectivity_ = problem.setup.connectivity;
    diagnose(problem.options);
    emit changed();
  });
  connect(&document, &Document::runChanged, this, [this] {
    if (!document_.showsSketch()) discard();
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

void Editor::begin(const Instance& instance, const Options& options, bool lesson) {
  sketch_ = committed_ = saved_ = {*instance.grid, instance.starts, instance.goals};
  stem_ = toUtf8(pathFromUtf8(instance.mapName).stem());
  mode_ = instance.mode;
  connectivity_ = instance.connectivity;
  holdsSketch_ = active_ = true;
  lesson_ = lesson;
  if (!lesson && tool_ > Tool::Goal) tool_ = Tool::Wall;
  undo_.clear();
  pose(options);
}

void Editor::resume() {
  if (holdsSketch_ && !lesson_) {
    active_ = true;
    emit changed();
    return;
  }
  if (!document_.history()) return;
  try {
    Instance instance = document_.history()->run().instance;
    if (instance.mode == Mode::Mapf) instance.mode = Mode::Amapf;
    requireWellFormed(instance);
    if (std::max(instance.grid->width(), instance.grid->height()) > kLargestSide)
      throw Error("it is larger than " + grouped(kLargestSide) + " cells a side");
    document_.whenSafe([this, instance] { begin(instance, document_.problem().options, false); });
  } catch (const Error& error) {
    document_.announce({Notice::Kind::BadInput, "This map cannot be edited: " + qt(error.what())});
  }
  emit changed();
}

void Editor::putAway() {
  commit();
  active_ = false;
  emit changed();
}

void Editor::discard() {
  if (!std::exchange(holdsSketch_, false)) return;
  active_ = lesson_ = false;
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
  emit replaced();
  diagnose(options);
  Problem problem = Problem::of(instance(), options);
  problem.edited = true;
  document_.pose(problem, trouble_.isEmpty());
}

void Editor::diagnose(const Options& options) {
  const Instance posed = instance();
  const Graph graph(*posed.grid, posed.connectivity);
  const std::vector<Component> components = findComponents(graph, posed);
  std::string reason;
  if (mode_ == Mode::Amapf) {
    reason = whyUnassignable(posed, components,
                             options.planner == Planner::Ants ? options.assignment : Assignment::Makespan)
                 .value_or("");
    const int surplus = posed.agentCount() - posed.goalCount();
    if (surplus != 0)
      reason = "add " + counted(std::abs(surplus), surplus > 0 ? "goal" : "agent") +
               ", since every agent needs a goal of its own";
  } else if (const std::vector<int> lost = unreachableGoals(components);
             !lost.empty() && !options.skipUnreachable) {
    reason = describeUnreachable(posed, lost);
  }
  trouble_ = reason.empty() ? QString() : qt("No plan: " + reason + ".");

  troubled_.clear();
  Search search(graph);
  for (const Component& part : components) {
    const bool atFault = mode_ == Mode::Amapf ? part.agents.size() != part.goals.size() : part.agents.empty();
    if (reason.empty() || !atFault || components.size() == 1) continue;
    search.explore(
        graph.nodeAt(part.agents.empty() ? posed.goals[part.goals[0]] : posed.starts[part.agents[0]]),
        [&](Node node, Distance) {
          troubled_.push_back(graph.cellOf(node));
          return true;
        });
  }
}

}  // namespace antstick::ui
