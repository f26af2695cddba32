#include "solver/explain/bottleneck.hpp"

#include <map>

#include "solver/planners/fleet/goal_tables.hpp"

namespace antstick {

namespace {

/// In steps.
struct Losses {
  double time = 0;
  double held = 0;
  /// To waits and detours.
  double all = 0;
  /// Of those, the ones close to the errand.
  double close = 0;
  std::map<Cell, double> byErrand;
};

Losses sampleLosses(const History& history, const Watch& watch) {
  constexpr int kClose = 5 * kStepPrice;
  const Run& run = history.run();
  const Graph graph(history.map());
  const Floor floor(graph, run.instance.turns);
  PriceSearch search(floor);
  const int samples = std::min(countOf(run.taskLog), std::clamp(20'000'000 / floor.poseCount(), 8, 400));
  Losses losses;
  for (int sample = 0; sample < samples; ++sample) {
    const Duty& duty = run.taskLog[run.taskLog.size() * sample / samples];
    search.run(graph.nodeAt(duty.cell), watch);
    const auto priceAt = [&](Step step) {
      return search.priceOf(floor.poseOf(graph.nodeAt(history.cellOf(duty.agent, step)),
                                         history.headingOf(duty.agent, step).value_or(Heading::East)));
    };
    for (Step step = duty.from; step < std::min(duty.until, history.lastStep()); ++step) {
      if (priceAt(step) == 0 || priceAt(step + 1) == kPriceless) continue;
      ++losses.time;
      if (history.activityOf(duty.agent, step) == Activity::Held) {
        ++losses.held;
        continue;
      }
      const double loss = 1 + static_cast<double>(priceAt(step + 1) - priceAt(step)) / kStepPrice;
      losses.all += loss;
      losses.byErrand[duty.cell] += loss;
      if (priceAt(step) <= kClose) losses.close += loss;
    }
  }
  return losses;
}

double idleShareOf(const History& history) {
  Step until = history.lastStep();
  if (!history.run().instance.supply.isEndless() && history.cargo().taskCount() > 0) {
    // Toward the end of a list, any fleet runs out of work.
    std::vector<Step> openings = mapped(numbersBelow(history.cargo().taskCount()),
                                        [&](TaskId task) { return history.cargo().lifeOf(task).opened; });
    std::ranges::sort(openings);
    until = std::min(until, openings[openings.size() * 4 / 5]);
  }
  Total busy = 0;
  for (const Duty& duty : history.run().taskLog)
    busy += std::min(duty.until, until) - std::min(duty.from, until);
  return 1 - static_cast<double>(busy) / std::max(1, until) / history.agentCount();
}

}  // namespace

Bottleneck bottleneckOf(const History& history, const Watch& watch) {
  constexpr double kMuch = 0.25;
  const Losses losses = sampleLosses(history, watch);
  Bottleneck found{.idle = idleShareOf(history),
                   .delay = losses.all / std::max(1.0, losses.time),
                   .held = losses.held / std::max(1.0, losses.time)};
  bool isAtStation = false;
  if (losses.all > 0) {
    const auto [station, loss] =
        *std::ranges::max_element(losses.byErrand, {}, &std::pair<const Cell, double>::second);
    found.station = station;
    found.errandsPerStep = static_cast<double>(std::ranges::count_if(
                               history.run().taskLog,
                               [&](const Duty& duty) { return duty.done && duty.cell == found.station; })) /
                           history.lastStep();
    // One agent takes about three steps to get in and out of a place, and two more if it has to turn.
    const bool isFull = found.errandsPerStep >= (history.run().instance.turns ? 0.15 : 0.25);
    isAtStation = loss >= 0.1 * losses.all && (isFull || losses.close >= 0.5 * losses.all);
  }
  using Kind = Bottleneck::Kind;
  found.kind = found.idle >= std::max({kMuch / 2, found.delay, found.held}) ? Kind::Tasks
               : found.held >= std::max(kMuch / 2, found.delay)             ? Kind::Delays
               : found.delay < kMuch                                        ? Kind::Agents
               : isAtStation                                                ? Kind::Station
                                                                            : Kind::Jam;
  return found;
}

}  // namespace antstick
