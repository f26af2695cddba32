#include "ui/state/solving.hpp"

#include "ui/state/strings.hpp"

namespace antstick::ui {

SharedHistory solveInJob(const Instance& instance, const Options& options, const JobContext& job) {
  const Outcome outcome = solve(instance, options, job.stop, [&](const Progress& progress) {
    job.report(taskOf(progress.phase), progress.fraction);
  });
  if (!outcome.run) throw NoPlan("No plan for " + instance.scenarioName + ": " + outcome.reason);
  return indexInJob(outcome.run, job);
}

SharedHistory indexInJob(std::shared_ptr<const Run> run, const JobContext& job) {
  job.report("Indexing the run", 1);
  // Freeing a large run takes long enough to stall the window, so the last owner leaves it to a pool thread.
  const auto disposeElsewhere = [](const History* history) {
    if (history->run().metrics.sumOfCosts < 1'000'000) {
      delete history;
    } else {
      QThreadPool::globalInstance()->start([history] { delete history; });
    }
  };
  return {new History(std::move(run), Watch(job.stop)), disposeElsewhere};
}

QString taskOf(Phase phase) {
  constexpr Per<Phase, const char*> kTasks{{"Building the graph", "Measuring distances", "Assigning goals",
                                            "Finding routes", "Simulating", "Checking the plan"}};
  return kTasks[phase];
}

}  // namespace antstick::ui
