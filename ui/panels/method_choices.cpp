#include "ui/panels/method_choices.hpp"

#include "ui/strings.hpp"
#include "ui/widgets/controls.hpp"

namespace antstick::ui {
namespace {

struct Method {
  const char* label;
  const char* tip;
  std::function<void(Options&)> choose;
};

std::vector<Method> methodsFor(Mode mode) {
  if (mode == Mode::Cmapf) {
    const auto route = [](Router router) { return [=](Options& options) { options.router = router; }; };
    return {
        {"Annealing (hybrid)", "NRPA's tours, improved by local search on all cores", route(Router::Hybrid)},
        {"The paper's (nrpa)", "Nested rollout policy adaptation", route(Router::Nrpa)},
        {"Nearest goal (greedy)", "Whoever would reach its nearest goal first takes it",
         route(Router::Greedy)},
        {"As listed (given)", "The goals are dealt round the agents in the scenario's order",
         route(Router::Given)}};
  }
  const auto assign = [](Assignment assignment, Planner planner = Planner::Ants) {
    return [=](Options& options) {
      options.planner = planner;
      if (planner == Planner::Ants) options.assignment = assignment;
    };
  };
  return {
      {"Least total (sum)", "The least total distance, exactly, by a flow on the map",
       assign(Assignment::Sum)},
      {"Least longest (makespan)", "The shortest longest route, and then the least total, both exactly",
       assign(Assignment::Makespan)},
      {"Fewest steps (optimal)", "The least makespan of any plan, by a flow through time",
       assign(Assignment::Makespan, Planner::Optimal)},
      {"Least total (jv)", "The same total by the paper's pipeline: a distance matrix and Jonker-Volgenant",
       assign(Assignment::Jv)},
      {"Least total (hungarian)", "The same total by a distance matrix and the Hungarian method",
       assign(Assignment::Hungarian)},
      {"Nearest goal (greedy)", "Each agent in turn takes the nearest free goal", assign(Assignment::Greedy)},
      {"As listed (given)", "The scenario's own pairing at first. Agents still trade goals on the way",
       assign(Assignment::Given)},
  };
}

}  // namespace

MethodBox::MethodBox(const QString& id, const QString& name, const QString& tip) {
  dressComboBox(this, id, name, tip);
}

void MethodBox::showMethod(Mode mode, const Options& options) {
  const std::vector<Method> methods = methodsFor(mode);
  if (std::exchange(mode_, mode) != mode) {
    clear();
    for (const Method& method : methods) {
      addItem(method.label);
      setItemData(count() - 1, plainTip(method.tip), Qt::ToolTipRole);
    }
  }
  const auto changesNothing = [&](const Method& method) {
    Options chosen = options;
    method.choose(chosen);
    return chosen == options;
  };
  setCurrentIndex(static_cast<int>(std::ranges::find_if(methods, changesNothing) - methods.begin()));
}

Options MethodBox::applyTo(Options options) const {
  if (mode_ && currentIndex() >= 0) methodsFor(*mode_)[currentIndex()].choose(options);
  return options;
}

}  // namespace antstick::ui
