#include "solver/planners/optimum.hpp"

#include "solver/control/watch.hpp"
#include "solver/model/error.hpp"
#include "solver/model/words.hpp"
#include "solver/planners/methods.hpp"
#include "solver/planners/solve_packed.hpp"

namespace antstick {
namespace {

/// In a mode that has no such planner, this leaves the usual method.
constexpr Options kExact{.planner = Planner::Optimal};

Instance withoutTasks(Instance instance) {
  instance.tasks.clear();
  return instance;
}

}  // namespace

std::string Optimum::describe() const {
  const std::string name(objective.name);
  const std::string own = value ? "its " + name + " is " + grouped(*value) : "";
  if (value && value == proven()) return own + ", which is proven optimal";
  if (proven()) return (value ? own + ", where " : "a " + name + " of ") + grouped(*proven()) + " is optimal";
  return (value ? own + ". " : "") + (value ? "The" : "the") +
         " optimum was not proven in time: it is at least " + grouped(lowerBound) +
         (!value || ourValue < *value ? ", and at most " + grouped(ourValue) : "");
}

std::string Optimum::answer() const {
  const char* verdict = !value              ? "It is not valid; "
                        : value == proven() ? "Yes: "
                        : *value > ourValue ? "No: "
                                            : "That is open: ";
  return "Is it the best? " + (verdict + describe()) + ".";
}

bool canSeekOptimum(const Run& run) {
  const Instance& instance = run.instance;
  return instance.rules().holdsGoals() && !instance.goals.empty() &&
         instance.goalCount() == instance.agentCount() && !run.fork && run.hasGoalsAsPosed() &&
         !instance.vanishAtGoal && run.plan.headings.empty() && run.details().ticksPerAction == 1 &&
         !methodFor(instance.mode, kExact).whyUnfit(withoutTasks(instance));
}

std::optional<Optimum> seekOptimum(const Run& run, double seconds, int threads, const std::stop_token& stop) {
  if (!canSeekOptimum(run)) return std::nullopt;
  Optimum found{run.instance.rules().objective};
  const bool isMakespan = found.objective == kMakespan;
  const auto valueOf = [&](const Run& each) {
    return isMakespan ? each.metrics.makespan : each.metrics.sumOfCosts;
  };
  if (run.metrics.events[EventKind::Violation] == 0) found.value = valueOf(run);
  Options options = kExact;
  options.threads = threads;
  options.timeLimit = seconds;
  try {
    found.ours = solvePacked(withoutTasks(run.instance), options, stop).run;
  } catch (const Error&) {
    return std::nullopt;  // It is too large, or a bad plan's instance is no proper one.
  }
  Watch(stop).check();
  if (!found.ours) return std::nullopt;
  found.ourValue = valueOf(*found.ours);
  found.lowerBound = isMakespan ? found.ours->makespanBound : found.ours->costBound;
  return found;
}

}  // namespace antstick
