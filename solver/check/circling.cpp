#include "solver/check/circling.hpp"

#include "solver/model/words.hpp"

namespace antstick {

std::vector<AgentId> circlersOf(const Run& run) {
  if (!run.circling) return {};
  return numbersWhere(run.plan.agentCount(), [&](AgentId agent) {
    return run.plan.paths[agent].back() != run.instance.goals[agent] ||
           lastMoveOf(run.plan.paths[agent]) > run.circling->from;
  });
}

std::string describeCircling(const Run& run) {
  constexpr int kMostNamed = 6;
  if (!run.circling) return {};
  const auto [from, until] = *run.circling;
  const std::vector<AgentId> agents = circlersOf(run);
  const std::string who = (agents.size() == 1 ? "agent " : "agents ") + listedNumbers(agents, kMostNamed);
  if (!run.circling->isForEver())
    return "PIBT was given up at step " + std::to_string(until) + ": " + who +
           (agents.size() == 1 ? " is" : " are") + " still not home";
  return (until - from == 1 ? "PIBT stands still for ever from step " : "PIBT circles for ever from step ") +
         std::to_string(from) + ": " + who +
         (until - from == 1 ? " can no longer move" : " repeat the same " + counted(until - from, "step")) +
         (agents.size() == 1 ? ". It stands on " : ". The first stands on ") +
         run.instance.map().nameOf(run.plan.at(agents.front(), from));
}

}  // namespace antstick
