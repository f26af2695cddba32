#include <mutex>

#include "solver/control/parallel.hpp"
#include "solver/experiment/shrink/small_case.hpp"
#include "solver/experiment/shrink/solver_probe.hpp"
#include "solver/model/random.hpp"

namespace antstick {
namespace {

/// The first trials are tiny, and later ones may be larger. Among them are the odd cases that solvers forget:
/// one agent, one row, an agent on its goal, and parts that are walled off.
Instance drawTrial(const HuntingGround& ground, std::uint64_t seed, int trial) {
  Random random(Random(seed).next() + static_cast<std::uint64_t>(trial) * 0x51ed27U);
  const int side = std::min(4 + trial / 4, random.below(4) == 0 ? 40 : 10);
  const int width = random.between(1, side);
  Grid grid(width, random.between(width == 1 ? 2 : 1, side));
  const int wallPercent = 10 * random.below(4);
  const int spared = random.below(grid.cellCount());
  for (int index = 0; index < grid.cellCount(); ++index) {
    if (index != spared && random.below(100) < wallPercent) grid.set(grid.cellAt(index), kWall);
  }
  Instance instance{std::make_shared<const Grid>(grid),
                    grid.freeCells(),
                    {},
                    ground.mode,
                    ground.connectivity,
                    "hunt.map",
                    "hunt.scen"};
  random.shuffle(instance.starts);
  const int agents =
      random.between(1, std::clamp(instance.agentCount() / 3 + 1, 1, std::min(instance.agentCount(), side)));
  instance.goals = instance.starts;
  // Now and then the first agent keeps its start as its goal.
  const int first = random.below(5) == 0 ? 1 : 0;
  for (int agent = first; agent < agents; ++agent)
    std::swap(instance.goals[agent], instance.goals[random.between(agent, instance.goalCount() - 1)]);
  instance.starts.resize(agents);
  instance.goals.resize(rulesOf(ground.mode).hasTours() ? std::min(2 * agents, instance.goalCount())
                                                        : agents);
  return instance;
}

}  // namespace

std::optional<SmallCase> hunt(const HuntingGround& ground, const UserSolver& solver, const Options& options,
                              const Pursuit& pursuit) {
  constexpr double kSecondsPerRun = 2;
  constexpr double kSecondsForOurPlan = 0.2;
  constexpr double kSecondsForAWorseFault = 10;
  SolverProbe probe(solver, options, kSecondsPerRun, pursuit);
  const Watch clock;
  std::mutex mutex;
  std::optional<Sighting> best;
  // A wrong plan tells most, then a crash, and a missing plan least.
  const auto rankOf = [](const Failure& failure) {
    return failure.isSilence() ? 2 : failure.kind == Failure::Kind::Crash ? 1 : 0;
  };
  std::pair rank(2, ground.trials);
  std::optional<double> deadline;
  int tried = 0;
  const auto attempt = [&](int trial) {
    if (const std::scoped_lock lock(mutex);
        std::pair(0, trial) > rank || (deadline && clock.elapsed() > *deadline))
      return;
    const Instance instance = drawTrial(ground, options.seed, trial);
    const Plan plan = probe.ourPlan(instance, kSecondsForOurPlan);
    std::optional<Sighting> seen = plan.paths.empty() ? std::nullopt : probe.failureOn(instance, plan, {});
    const std::scoped_lock lock(mutex);
    if (pursuit.hunted) pursuit.hunted(++tried, ground.trials);
    if (!seen || std::pair(rankOf(*seen->attempt.failure), trial) > rank) return;
    rank = {rankOf(*seen->attempt.failure), trial};
    best = std::move(seen);
    deadline = deadline.value_or(clock.elapsed() + kSecondsForAWorseFault);
  };
  try {
    forEachInParallel(ground.trials, pursuit.threads, [&] { return attempt; });
  } catch (const Interrupted&) {
    if (!best) throw;
  }
  return best ? std::optional(probe.shrinkFrom(std::move(*best))) : std::nullopt;
}

}  // namespace antstick
