#include "ui/state/rivals.hpp"

#include "solver/experiment/diff.hpp"
#include "solver/planners/methods.hpp"
#include "ui/state/workspace.hpp"

namespace antstick::ui {
namespace {

/// The paper sets the least total against the given pairing, and tours against greedy ones.
Options baselineFor(const Run& run) {
  if (!run.hasMethod()) return {};
  const auto against = [&](auto usual, auto otherwise) {
    const Options options = Method{.choice = usual}.applyTo(run.options);
    return options != run.options ? options : Method{.choice = otherwise}.applyTo(run.options);
  };
  if (run.hasCostBound()) return against(Coordinator::Pibt, Coordinator::Lacam);
  if (run.range()) return Method{.choice = Assignment::Sum}.applyTo(run.options);
  return run.hasTours() ? against(Router::Greedy, Router::Hybrid)
                        : against(Assignment::Given, Assignment::Sum);
}

}  // namespace

void compareWithLikeliest(Workspace& workspace) {
  if (!workspace.producer.isCurrent()) return;
  const Run& run = workspace.run();
  if (const Entry* other = workspace.shelf.latest(
          [&](const Entry& entry) { return isMapOrVariant(entry.digest->instance, run.instance); })) {
    workspace.producer.compareWith(other->id);
  } else if (run.plansOn()) {
    compareHandover(workspace);
  } else {
    workspace.producer.askForRival(
        [&](SolveSource& source) { source.options = run.isLifelong() ? source.options : baselineFor(run); });
  }
}

void compareWithTwin(Workspace& workspace) {
  // Side by side, since no agent is where it is in the other run.
  workspace.appearance.changeLook([&](Look& look) { look.layers[Layer::Ghosts] = false; });
  workspace.producer.askForRival([](SolveSource& source) {
    source.setup.mode = Mode::Amapf;
    source.options = {};
  });
}

void compareHandover(Workspace& workspace) {
  workspace.producer.askForRival([&](SolveSource& source) {
    source.setup.handover = source.setup.handover ? std::nullopt : std::optional(0);
    source.options.steps = workspace.run().options.steps;
  });
}

}  // namespace antstick::ui
