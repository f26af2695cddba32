#include "ui/runs/insight.hpp"

#include "solver/explain/detours.hpp"
#include "solver/planners/optimum.hpp"
#include "solver/sources/produce.hpp"

namespace antstick::ui {
namespace {

bool isSameProblem(const Instance& a, const Instance& b) {
  const auto rulesOf = [](const Instance& each) {
    return std::tie(each.starts, each.goals, each.mode, each.connectivity, each.vanishAtGoal, each.obstacles,
                    each.gap);
  };
  return rulesOf(a) == rulesOf(b) && (a.grid == b.grid || *a.grid == *b.grid);
}

/// Whether a plan of the optimal planner would keep the rules that this run keeps.
bool hasPlainRules(const Run& run) {
  return run.instance.rules().objective == kMakespan && canSeekOptimum(run);
}

}  // namespace

Insight::Insight(Screen& screen, const Shelf& shelf) : screen_(screen) {
  connect(&screen, &Screen::replaced, this, [this, &shelf](const Shown& before) {
    if (screen_.shown().a != before.a) study(*shelf.a());
  });
  patience_.setSingleShot(true);
  patience_.setInterval(kSearchSeconds * 1000);
  connect(&patience_, &QTimer::timeout, this, [this] { enough_.request_stop(); });
  // An instance can be too large for either. The summary then says what is known without.
  connect(&bounding_, &Worker::failed, this, &Insight::settle);
  for (const Worker* worker : {&profiling_, &measuring_})
    connect(worker, &Worker::failed, this, &Insight::failed);
}

bool Insight::isTiny() const {
  constexpr Total kAgentCells = 10'000;
  constexpr Step kSteps = 200;
  return isSmall(*history_) && history_->lastStep() <= kSteps &&
         Total{history_->map().placeCount()} * history_->agentCount() <= kAgentCells;
}

void Insight::study(const Entry& entry) {
  for (Worker* worker : {&profiling_, &bounding_, &measuring_}) worker->cancel();
  profile_.reset();
  detours_.clear();
  const Run& run = entry.history->run();
  const bool same =
      history_ && run.hasGoalsAsPosed() && isSameProblem(history_->run().instance, run.instance);
  if (!same || !hasPlainRules(run)) {
    // A proof holds whatever befalls the agents on their way.
    prospect_ =
        same && prospect_.proof ? Prospect{prospect_.proof, prospect_.proof->makespanAtLeast} : Prospect();
    bestPlan_.reset();
  }
  history_ = entry.history;
  request_ = entry.request;
  takeBoundOf(run);
  prospect_.searching = true;
  prospect_.proof ? searchForBestPlan() : prove();
  // A fleet's profile searches the whole map for each of hundreds of tasks, however short the run is.
  const bool isQuick = isSmall(*history_) && (run.taskLog.empty() || history_->map().placeCount() <= 1000);
  profiling_.derive(isQuick, [this, history = history_](const JobContext& job) {
    return [this, found = std::make_shared<const Profile>(profileOf(*history, Watch(job.stop)))] {
      profile_ = found;
      screen_.tell(this, &Insight::changed);
    };
  });
  if (!profile_) screen_.tell(this, &Insight::changed);
}

void Insight::prove() {
  bounding_.derive(isTiny(), [this, history = history_](const JobContext& job) {
    Watch watch(job.stop, kSearchSeconds);
    std::optional<Proof> proof;
    try {
      if (history->run().hasGoalsAsPosed()) proof = proofFor(history->run().instance, 1, watch);
    } catch (const Interrupted& interruption) {
      if (!interruption.timedOut) throw;
    }
    return [this, proof] {
      prospect_.proof = proof;
      if (proof) prospect_.atLeast = std::max(prospect_.atLeast, proof->makespanAtLeast);
      screen_.tell(this, &Insight::changed);
      proof ? searchForBestPlan() : settle();
    };
  });
}

void Insight::searchForBestPlan() {
  const Run& run = history_->run();
  if (run.instance.rules().objective == kSumOfCosts && !run.hasCostBound() &&
      run.metrics.events[EventKind::Violation] == 0 && canSeekOptimum(run)) {
    searchForLeastCost();
    return;
  }
  const bool isBest =
      run.metrics.makespan == prospect_.atLeast && run.metrics.events[EventKind::Violation] == 0;
  if (isBest || bestPlan_ || !hasPlainRules(run)) {
    settle();
    return;
  }
  Request request = request_.solving() != nullptr ? request_ : Request{SolveSource::of(run.instance, {})};
  auto& source = std::get<SolveSource>(request.source);
  source.options = {.planner = Planner::Optimal};
  source.solver.reset();
  source.setup.mode = run.instance.mode;
  enough_ = {};
  patience_.start();
  bounding_.derive(isTiny(), [this, request, enough = enough_.get_token()](const JobContext& job) {
    const Product product = produce(request.source, {job.stop, {}, enough});
    std::optional<Entry> entry;
    if (product.run) entry = Entry::of(request, product, {.stop = job.stop});
    if (entry && enough.stop_requested()) entry->digest->repeatable = false;
    return [this, entry] {
      bestPlan_ = entry;
      if (entry) {
        prospect_.possible = entry->history->run().metrics.makespan;
        takeBoundOf(entry->history->run());
      }
      settle();
    };
  });
}

void Insight::searchForLeastCost() {
  bounding_.derive(false, [this, history = history_](const JobContext& job) {
    const auto optimum = seekOptimum(history->run(), Optimum::kUsualSeconds, 1, job.stop);
    return [this, words = optimum ? optimum->answer() : ""] {
      prospect_.cost = words;
      settle();
    };
  });
}

void Insight::takeBoundOf(const Run& run) {
  if (run.makespanBound < prospect_.atLeast) return;
  if (run.makespanBound > prospect_.atLeast || !run.straits.empty()) prospect_.doorway = run.straits;
  prospect_.atLeast = run.makespanBound;
}

void Insight::settle() {
  prospect_.searching = false;
  screen_.tell(this, &Insight::changed);
}

void Insight::wantDetours() {
  if (!profile_ || !detours_.empty() || measuring_.isBusy() || history_->agentCount() == 0) return;
  measuring_.derive(isTiny(), [this, history = history_](const JobContext& job) {
    Watch watch(job.stop);
    return [this, found = detoursOf(*history, 1, watch)] {
      detours_ = found;
      screen_.tell(this, &Insight::changed);
    };
  });
}

}  // namespace antstick::ui
