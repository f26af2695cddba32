#include "ui/state/solving.hpp"

#include "ui/strings.hpp"

namespace antstick::ui {

Solved solveInJob(const Instance& instance, const Options& options, const JobContext& job,
                  const ProgressCallback& observe, const std::stop_token& enough) {
  const auto report = [&](const Progress& progress) {
    job.report(taskOf(progress.phase), progress.fraction);
    if (observe) observe(progress);
  };
  const Outcome outcome = solve(instance, options, job.stop, report, enough);
  if (!outcome.run)
    throw NoPlan("No plan for " + instance.scenarioName + ": " + outcome.reason, outcome.hasUnreachableGoals);
  return {indexInJob(outcome.run, job), outcome.warnings};
}

SharedHistory indexInJob(std::shared_ptr<const Run> run, const JobContext& job) {
  job.report("Indexing the run", 1);
  // Freeing a large run takes long enough to stall the window, so the last owner leaves it to a pool thread.
  const auto disposeElsewhere = [](const History* history) {
    if (isSmall(*history)) {
      delete history;
    } else {
      QThreadPool::globalInstance()->start([history] { delete history; });
    }
  };
  return {new History(std::move(run), Watch(job.stop)), disposeElsewhere};
}

bool isSmall(const History& history) {
  constexpr int kEntries = 500'000;
  return history.run().metrics.sumOfCosts + history.lastStep() + countOf(history.run().events) +
             history.grid().cellCount() <
         kEntries;
}

QString taskOf(Phase phase) {
  constexpr Per<Phase, const char*> kTasks{{"Building the graph", "Measuring distances", "Assigning goals",
                                            "Proving a bound", "Searching for tours", "Finding routes",
                                            "Simulating", "Lowering the makespan", "Checking the plan"}};
  return kTasks[phase];
}

}  // namespace antstick::ui
