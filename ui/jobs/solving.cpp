#include "ui/jobs/solving.hpp"

#include <QThreadPool>

namespace antstick::ui {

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
  return history.run().metrics.sumOfCosts + history.lastStep() + countOf(history.events()) +
             history.map().placeCount() <
         kEntries;
}

QString taskOf(Phase phase) {
  constexpr Per<Phase, const char*> kTasks{{"Building the graph", "Measuring distances", "Assigning goals",
                                            "Proving a bound", "Searching for tours", "Finding routes",
                                            "Simulating", "Improving the plan", "Checking the plan"}};
  return kTasks[phase];
}

}  // namespace antstick::ui
