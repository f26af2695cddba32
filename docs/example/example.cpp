#include <iostream>

#include <antstick/antstick.hpp>

int main(int argc, char** argv) try {
  if (argc != 3) throw antstick::Error("usage: example MAP SCEN");
  const antstick::Instance instance = antstick::loadInstance(argv[1], argv[2]);
  const antstick::Outcome outcome = antstick::solve(instance, {.planner = antstick::Planner::Optimal});
  if (!outcome.run) throw antstick::Error(outcome.reason);

  const antstick::Step makespan = outcome.run->metrics.makespan;
  std::cout << "Agent 0 ends on " << instance.map().nameOf(outcome.run->plan.at(0, makespan))
            << " after at most " << makespan << " steps\n";
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
