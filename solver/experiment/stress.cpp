#include "solver/experiment/stress.hpp"

#include <algorithm>

#include "solver/control/parallel.hpp"
#include "solver/experiment/fork.hpp"

namespace antstick {
namespace {

/// Calls `use(index, metrics)` for `count` forks, each with `changes` and one more.
template <class Extra, class Use>
void forEachFork(const Run& run, std::span<const Change> changes, int count, int threads, Watch& watch,
                 Extra extra, Use use) {
  forEachInParallel(count, threads, [&] {
    return [&, all = std::vector<Change>(changes.begin(), changes.end())](int index) mutable {
      watch.report(index, count);
      all.resize(changes.size());
      all.emplace_back(extra(index));
      Watch quiet(watch.stopToken());
      use(index, measure(run.instance.map(), forkedPlan(run, all, quiet)));
    };
  });
}

}  // namespace

std::vector<Step> makespansUnder(const Run& run, std::span<const Change> changes, Delays first, int trials,
                                 int threads, Watch& watch) {
  std::vector<Step> makespans(trials);
  forEachFork(
      run, changes, trials, threads, watch, [&](int trial) { return trialOf(first, trial); },
      [&](int trial, const Metrics& metrics) { makespans[trial] = metrics.makespan; });
  return makespans;
}

std::vector<DelayCost> costliestDelays(const Run& run, int threads, Watch& watch) {
  constexpr Step kSteps = 10;
  constexpr int kTried = 40;
  constexpr int kNamed = 5;
  std::vector<std::pair<Step, AgentId>> latest;
  for (AgentId agent = 0; agent < run.plan.agentCount(); ++agent) {
    if (const Step arrival = lastMoveOf(run.plan.paths[agent]); arrival > 0)
      latest.emplace_back(-arrival, agent);
  }
  std::ranges::sort(latest);
  std::vector<DelayCost> costs;
  for (const auto& [arrival, agent] : std::span(latest).first(std::min(kTried, countOf(latest)))) {
    const Path& path = run.plan.paths[agent];
    costs.push_back({{static_cast<Step>(std::ranges::adjacent_find(path, std::not_equal_to()) - path.begin()),
                      agent, kSteps}});
  }
  forEachFork(
      run, {}, countOf(costs), threads, watch, [&](int index) { return costs[index].hold; },
      [&](int index, const Metrics& metrics) {
        costs[index].makespan = metrics.makespan - run.metrics.makespan;
        costs[index].sumOfCosts = metrics.sumOfCosts - run.metrics.sumOfCosts;
      });
  std::ranges::stable_sort(costs, std::greater(),
                           [](const DelayCost& cost) { return std::pair(cost.makespan, cost.sumOfCosts); });
  costs.resize(std::min(kNamed, countOf(costs)));
  return costs;
}

}  // namespace antstick
