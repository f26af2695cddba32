// Frames, seeks, filters and stalls of the real window, painted in software. docs/performance.md has the
// figures.
#include <chrono>
#include <fstream>
#include <map>

#include <QAbstractScrollArea>
#include <QScrollBar>
#include <QtWidgets>

#include <benchmark/benchmark.h>
#include <sys/resource.h>

#include "solver/explain/causes.hpp"
#include "solver/explain/event_query.hpp"
#include "solver/model/random.hpp"
#include "tests/support/files.hpp"
#include "ui/strings.hpp"
#include "ui/window/main_window.hpp"

namespace antstick::test {
namespace {

template <class Work>
double millisecondsFor(Work work) {
  const auto start = std::chrono::steady_clock::now();
  work();
  return std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now() - start).count();
}

void reportSpread(benchmark::State& state, std::vector<double> times) {
  std::ranges::sort(times);
  state.counters["median_ms"] = times[times.size() / 2];
  state.counters["p95_ms"] = times[times.size() * 95 / 100];
  state.counters["worst_ms"] = times.back();
}

constexpr const char* kRoadmap = "roadmap";
constexpr const char* kFleet = "WAREHOUSE";
constexpr const char* kTrace = "trace";

/// A constraint tree of a million nodes for 20 agents, each with a new path of 16 steps.
void writeLargeTrace(const std::string& path) {
  constexpr int kAgents = 20;
  std::ofstream out(path);
  Random random(1);
  for (int id = 0; id < 1'000'000; ++id) {
    const int agent = id % kAgents;
    out << R"({"id": )" << id << R"(, "cost": )" << 300 + id / 50'000;
    if (id > 0) out << R"(, "pId": )" << random.between(std::max(0, id - 2000), id - 1);
    out << R"(, "constraint": {"agent": )" << agent << R"(, "step": )" << random.below(16)
        << R"(, "cells": [[)" << random.below(32) << ", " << agent + 1 << R"(]]}, "conflict": {"agents": [)"
        << agent << ", " << random.below(kAgents) << R"(], "step": 3}, "paths": {")" << agent << R"(": [)";
    for (int step = 0; step < 16; ++step) out << (step > 0 ? ", [" : "[") << step << ", " << agent << ']';
    out << "]}}\n";
  }
}

/// The window at 1920x1080 with a benchmark scenario solved under `given`, which has the most events, or with
/// a generated roadmap, or with the League's largest fleet, or with a large trace.
struct Bench {
  explicit Bench(const std::string& map) {
    window.resize(1920, 1080);
    window.show();
    QApplication::processEvents();
    if (map == kRoadmap) {
      runProgram({"antstick-cli", "generate", "roadmap", "--vertices", "100000", "--agents", "5000", "--out",
                  scratch.path("r")});
      workspace.opener.open(
          QStringList{ui::qt(scratch.path("r.graphml")), ui::qt(scratch.path("r.agents.csv"))});
    } else if (map == kTrace) {
      writeLargeTrace(scratch.path("t.jsonl"));
      workspace.opener.open(
          QStringList{ui::qt(scratch.path("t.jsonl")), ui::qt(dataFile("movingai/maps/empty-32-32.map"))});
    } else if (map == kFleet) {
      workspace.opener.open({ui::qt(dataFile("fleets/league2024/WAREHOUSE.json"))}, {}, {.steps = 600});
    } else {
      workspace.opener.open({ui::qt(dataFile("movingai/scen/" + map + "-even-1.scen"))}, {},
                            {.assignment = Assignment::Given});
    }
    QElapsedTimer clock;
    clock.start();
    // Every turn of the event loop is timed, until a second after the run has arrived.
    for (QDeadlineTimer rest(1000); !rest.hasExpired(); QThread::msleep(1)) {
      longestStall = std::max(longestStall, millisecondsFor([] { QApplication::processEvents(); }));
      if (workspace.producer.worker().isBusy() || workspace.insight.isBusy() ||
          workspace.tracing.worker().isBusy())
        rest.setRemainingTime(1000);
    }
    secondsToOpen = static_cast<double>(clock.elapsed() - 1000) / 1000;
  }

  static Bench& of(const std::string& map) {
    if (!current || currentMap != map) {
      current.reset();
      current = std::make_unique<Bench>(currentMap = map);
    }
    return *current;
  }

  /// Paints every widget, changed or not.
  void paintAll() {
    window.update();
    QApplication::processEvents();
  }

  static inline std::unique_ptr<Bench> current;
  static inline std::string currentMap;
  Scratch scratch;
  QSettings settings{ui::qt(scratch.path("settings.ini")), QSettings::IniFormat};
  ui::Workspace workspace;
  ui::MainWindow window{workspace, settings};
  double longestStall = 0;
  double secondsToOpen = 0;
};

void opening(benchmark::State& state, const std::string& map) {
  while (state.KeepRunning()) state.counters["longest_stall_ms"] = Bench::of(map).longestStall;
  state.counters["seconds"] = Bench::of(map).secondsToOpen;
  rusage usage{};
  getrusage(RUSAGE_SELF, &usage);
  state.counters["peak_mb"] = static_cast<double>(usage.ru_maxrss) / 1024;
}

/// Plays through the whole run with an agent selected, a new step in every frame.
/// Zoomed in, the view is on the longest queue of the step with the most waits.
void frames(benchmark::State& state, const std::string& map, bool zoomed, bool drawers) {
  Bench& bench = Bench::of(map);
  ui::Workspace& workspace = bench.workspace;
  const History& history = *workspace.history();
  const auto busiest = std::ranges::max_element(
      history.tallies(), {}, [](const Tally& tally) { return tally.agents[Activity::Waiting]; });
  const Event& jam = history.event(
      waitChain(history, longestQueueAt(history, static_cast<Step>(busiest - history.tallies().begin())))
          .back());
  for (const char* id : {"lanes", "diagram"}) {
    if (auto* action = bench.window.findChild<QAction*>(id); action->isChecked() != drawers)
      action->trigger();
  }
  QApplication::processEvents();
  workspace.viewpoint.fit();
  if (zoomed) workspace.viewpoint.lookAt(ui::Ground(workspace.map()).toScreen(jam.cell), 24);
  workspace.screen.select({.agents = {jam.agent}});
  workspace.playback.seek(0);
  workspace.playback.setSpeed(2);
  workspace.playback.play();
  const double seconds = 0.45 * history.lastStep() / static_cast<double>(state.max_iterations);
  std::vector<double> times;
  while (state.KeepRunning()) {
    times.push_back(millisecondsFor([&] {
      workspace.playback.advance(seconds);
      bench.paintAll();
    }));
  }
  workspace.playback.pause();
  reportSpread(state, times);
}

void seeking(benchmark::State& state, const std::string& map) {
  Bench& bench = Bench::of(map);
  bench.workspace.viewpoint.fit();
  Random random(1);
  std::vector<double> times;
  while (state.KeepRunning()) {
    times.push_back(millisecondsFor([&] {
      bench.workspace.playback.seek(random.below(bench.workspace.playback.lastStep()));
      QApplication::processEvents();
    }));
  }
  reportSpread(state, times);
}

void scrolling(benchmark::State& state, const std::string& map) {
  const QWidget& window = Bench::of(map).window;
  if (auto* lanes = window.findChild<QAction*>("lanes"); map != kTrace && !lanes->isChecked())
    lanes->trigger();
  QScrollBar* bar =
      window.findChild<QAbstractScrollArea*>(map == kTrace ? "traceTree" : "lanesView")->verticalScrollBar();
  Random random(1);
  std::vector<double> times;
  while (state.KeepRunning()) {
    times.push_back(millisecondsFor([&] {
      bar->setValue(random.below(bar->maximum() + 1));
      QApplication::processEvents();
    }));
  }
  reportSpread(state, times);
}

/// From the command to the fork's first frame.
void forking(benchmark::State& state, const std::string& map) {
  Bench& bench = Bench::of(map);
  ui::Workspace& workspace = bench.workspace;
  const ui::EntryId parent = workspace.shelf.a()->id;
  Random random(1);
  std::vector<double> times;
  while (state.KeepRunning()) {
    const Step step = random.below(100);
    const Cell cell = workspace.history()->cellOf(random.below(workspace.history()->agentCount()), step + 5);
    const Change change = times.size() % 2 == 0
                              ? Change(Hold{step, random.below(workspace.history()->agentCount()), 10})
                              : Blockade{step, {cell, cell}, 30};
    times.push_back(millisecondsFor([&] {
      workspace.whatIf.apply({change});
      while (workspace.producer.worker().isBusy()) QApplication::processEvents(QEventLoop::WaitForMoreEvents);
      bench.paintAll();
    }));
    workspace.producer.show(parent);
    workspace.producer.compareWith({});
    while (workspace.insight.isBusy()) QApplication::processEvents(QEventLoop::WaitForMoreEvents);
    bench.paintAll();
  }
  reportSpread(state, times);
}

void profiling(benchmark::State& state, const std::string& map) {
  const History& history = *Bench::of(map).workspace.history();
  while (state.KeepRunning()) benchmark::DoNotOptimize(profileOf(history));
}

void filtering(benchmark::State& state, const std::string& map, const EventQuery& query) {
  const History& history = *Bench::of(map).workspace.history();
  double total = 0;
  while (state.KeepRunning())
    total += millisecondsFor([&] { benchmark::DoNotOptimize(findEvents(history, query)); });
  state.counters["events"] = countOf(history.events());
  state.counters["ms_per_million"] =
      total / static_cast<double>(state.iterations()) / countOf(history.events()) * 1e6;
}

template <class Function, class... Arguments>
void add(const std::string& name, int iterations, Function function, const std::string& map,
         const Arguments&... arguments) {
  benchmark::RegisterBenchmark((map + "/" + name).c_str(), function, map, arguments...)
      ->Iterations(iterations)
      ->Unit(benchmark::kMillisecond);
}

}  // namespace
}  // namespace antstick::test

int main(int argc, char** argv) {
  using namespace antstick;
  using namespace antstick::test;
  if (dataFile("movingai").empty()) {
    qWarning("Set ANTSTICK_DATA to the folder with the benchmark data.");
    return 2;
  }
  benchmark::Initialize(&argc, argv);
  if (qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM")) qputenv("QT_QPA_PLATFORM", "offscreen");
  const QApplication application(argc, argv);
  add("open", 1, opening, kTrace);
  add("scroll_tree", 300, scrolling, kTrace);
  add("seek", 300, seeking, kTrace);
  for (const char* map : {"Boston_0_256", kRoadmap, kFleet, "orz900d"}) {
    add("open", 1, opening, map);
    add("frames_fitted", 400, frames, map, false, false);
    add("frames_zoomed", 400, frames, map, true, false);
    add("seek", 300, seeking, map);
    add("frames_with_lanes_and_diagram", 400, frames, map, false, true);
    add("scroll_lanes", 300, scrolling, map);
    add("profile", 3, profiling, map);
    if (std::string_view(map) == "Boston_0_256") add("fork", 20, forking, map);
  }
  add("filter_region", 5, filtering, "orz900d", EventQuery{.region = Region{{0, 0}, {800, 600}}});
  add("filter_and_sort", 5, filtering, "orz900d",
      EventQuery{.steps = StepRange{10, 5000}, .order = EventQuery::Order::Cell});
  benchmark::RunSpecifiedBenchmarks();
  Bench::current.reset();
}
