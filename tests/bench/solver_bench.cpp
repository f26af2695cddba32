// Each phase of the solver, and how soon each heeds a stop. docs/performance.md has the figures.
#include <chrono>
#include <iostream>
#include <thread>

#include <benchmark/benchmark.h>

#include "solver/experiment/stress.hpp"
#include "solver/formats/instances/instance_files.hpp"
#include "solver/planners/solve.hpp"
#include "tests/support/files.hpp"

namespace antstick::test {
namespace {

struct Case {
  std::string name;
  Mode mode = Mode::Amapf;
  Options options;
  std::optional<int> agents;
  bool isCrowd = false;
};

Instance benchmarkInstance(const std::string& map, const Case& method) {
  const std::string scenario =
      method.isCrowd ? "crowds/" + map + "-crowd" : "movingai/scen/" + map + "-even-1";
  return loadInstance(dataFile("movingai/maps/" + map + ".map"), dataFile(scenario + ".scen"),
                      {.mode = method.mode, .agents = method.agents});
}

/// Reports the whole solve as the time, and each phase as a counter.
void phases(benchmark::State& state, const std::string& map, const Case& method) {
  const Instance instance = benchmarkInstance(map, method);
  while (state.KeepRunning()) {
    const PhaseTimes seconds = solve(instance, method.options).seconds;
    for (const Phase phase : valuesOf<Phase>()) {
      if (seconds[phase] == 0) continue;
      benchmark::Counter& counter = state.counters[std::string(nameOf(phase)) + "_ms"];
      counter = {counter + seconds[phase] * 1000, benchmark::Counter::kAvgIterations};
    }
  }
}

/// Stops a solve a third of the way into each phase, and reports the longest wait for its end.
void stopping(benchmark::State& state, const std::string& map, const Case& method) {
  using Clock = std::chrono::steady_clock;
  const Instance instance = benchmarkInstance(map, method);
  const PhaseTimes seconds = solve(instance, method.options).seconds;
  double worst = 0;
  while (state.KeepRunning()) {
    for (const Phase phase : valuesOf<Phase>()) {
      if (seconds[phase] == 0) continue;
      std::stop_source stop;
      Clock::time_point asked;
      std::jthread timer;
      const Outcome outcome =
          solve(instance, method.options, stop.get_token(), [&](const Progress& progress) {
            if (progress.phase != phase || timer.joinable()) return;
            timer = std::jthread([&] {
              std::this_thread::sleep_for(std::chrono::duration<double>(seconds[phase] / 3));
              asked = Clock::now();
              stop.request_stop();
            });
          });
      const Clock::time_point ended = Clock::now();
      timer.join();
      worst = std::max(worst, std::chrono::duration<double, std::milli>(ended - asked).count());
    }
  }
  state.counters["worst_stop_ms"] = worst;
}

void hundredTrials(benchmark::State& state) {
  const auto run = solve(benchmarkInstance("Boston_0_256", {})).run;
  Watch watch;
  while (state.KeepRunning())
    benchmark::DoNotOptimize(makespansUnder(*run, {}, {.probability = 0.2}, 100, 0, watch));
}

}  // namespace
}  // namespace antstick::test

int main(int argc, char** argv) {
  using namespace antstick;
  using namespace antstick::test;
  if (dataFile("movingai").empty()) {
    std::cerr << "Set ANTSTICK_DATA to the folder with the benchmark data.\n";
    return 2;
  }
  const std::vector<Case> cases{{"baseline_jv", Mode::Amapf, {.assignment = Assignment::Jv}},
                                {"sum", Mode::Amapf, {}},
                                {"makespan", Mode::Amapf, {.assignment = Assignment::Makespan}},
                                {"given", Mode::Amapf, {.assignment = Assignment::Given}},
                                {"optimal", Mode::Amapf, {.planner = Planner::Optimal}},
                                {"crowd", Mode::Amapf, {.planner = Planner::Optimal}, {}, true},
                                {"lacam", Mode::Mapf, {}, 900},
                                {"pibt", Mode::Mapf, {.coordinator = Coordinator::Pibt}, 900},
                                {"hybrid", Mode::Cmapf, {}}};
  for (const auto& [group, function] : {std::pair{"phases/", &phases}, {"stop/", &stopping}}) {
    for (const std::string map : {"Boston_0_256", "orz900d"}) {
      for (const Case& method : cases) {
        if (method.isCrowd && !std::filesystem::exists(dataFile("crowds/" + map + "-crowd.scen"))) continue;
        benchmark::RegisterBenchmark((group + map + "/" + method.name).c_str(), function, map, method)
            ->Unit(benchmark::kMillisecond)
            ->UseRealTime();
      }
    }
  }
  benchmark::RegisterBenchmark("trials/Boston_0_256/sum", hundredTrials)
      ->Unit(benchmark::kMillisecond)
      ->UseRealTime();
  benchmark::Initialize(&argc, argv);
  benchmark::RunSpecifiedBenchmarks();
}
