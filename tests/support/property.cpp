#include "tests/support/property.hpp"

#include <sstream>

#include <gtest/gtest.h>
#include <rapidcheck.h>
#include <rapidcheck/detail/TestListenerAdapter.h>

#include "solver/formats/instances/map_file.hpp"
#include "solver/formats/instances/scenario_file.hpp"
#include "solver/model/random.hpp"
#include "solver/paths/components.hpp"

namespace antstick::test {

int leastOf(int count) {
#ifdef NDEBUG
  return count;
#else
  return count / 16;
#endif
}

void forAll(int cases, const std::function<void()>& property) {
  rc::detail::TestParams parameters;
  parameters.seed = 20'240'229;
#ifdef NDEBUG
  parameters.maxSuccess = cases;
#else
  // The sanitizers are slow, and the first cases already reach nearly all code.
  parameters.maxSuccess = std::max(std::min(cases, 20), cases / 8);
#endif
  rc::detail::TestListenerAdapter quiet;
  const rc::detail::TestResult result =
      rc::detail::checkTestable([&] { property(); }, rc::detail::TestMetadata(), parameters, quiet);
  if (result.is<rc::detail::SuccessResult>()) return;
  std::ostringstream report;
  rc::detail::printResultMessage(result, report);
  ADD_FAILURE() << report.str();
}

int anyOf(int least, int most) {
  return *rc::gen::resize(rc::kNominalSize, rc::gen::inRange(least, most + 1));
}

Instance anyInstance(int largestSide, int mostAgents) {
  const int width = anyOf(1, largestSide);
  Grid grid(width, anyOf(1, largestSide));
  const int wallPercent = anyOf(0, 40);
  Random random(anyOf(0, 1'000'000));
  for (int index = 1; index < grid.cellCount(); ++index) {
    if (random.below(100) < wallPercent) grid.set(grid.cellAt(index), kWall);
  }
  Instance instance{.grid = std::make_shared<Grid>(grid), .starts = grid.freeCells(), .mapName = "any.map"};
  instance.connectivity = anyOf(0, 1) == 0 ? Connectivity::Four : Connectivity::Eight;
  random.shuffle(instance.starts);

  // With an agent on every cell, the components list all cells, and goals can be dealt within each.
  instance.goals = instance.starts;
  for (const Component& component : findComponents(Graph(Map(grid, instance.connectivity)), instance)) {
    std::vector<AgentId> order = component.agents;
    random.shuffle(order);
    for (std::size_t i = 0; i < order.size(); ++i)
      instance.goals[component.agents[i]] = instance.starts[order[i]];
  }
  const int most = std::min(mostAgents, instance.agentCount());
  const int agents = anyOf(0, 4) == 4 ? most : anyOf(1, most);
  instance.starts.resize(agents);
  instance.goals.resize(agents);
  writeMap(RC_LOG(), grid);
  writeScenario(RC_LOG(), instance);
  return instance;
}

Instance anyCmapfInstance(int largestSide, int mostAgents, int mostGoals) {
  Instance instance = anyInstance(largestSide, mostAgents);
  instance.mode = Mode::Cmapf;
  const std::vector<Cell> cells = instance.goals = instance.grid->freeCells();
  std::vector<Cell> reachable;
  for (const Component& component : findComponents(Graph(instance.map()), instance)) {
    if (!component.agents.empty())
      std::ranges::transform(component.goals, std::back_inserter(reachable),
                             [&](int goal) { return cells[goal]; });
  }
  Random(anyOf(0, 1'000'000)).shuffle(reachable);
  reachable.resize(anyOf(1, std::min(mostGoals, countOf(reachable))));
  instance.goals = reachable;
  for (const Cell goal : reachable) RC_LOG() << "goal " << toString(goal) << '\n';
  return instance;
}

Instance withAnyWeights(Instance instance) {
  Grid grid = *instance.grid;
  Random random(anyOf(0, 1'000'000));
  for (const Cell cell : grid.freeCells()) grid.set(cell, static_cast<Weight>(random.between(1, kHeaviest)));
  instance.grid = std::make_shared<Grid>(grid);
  return instance;
}

}  // namespace antstick::test
