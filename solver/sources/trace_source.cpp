#include "solver/sources/trace_source.hpp"

#include "solver/formats/instances/find_files.hpp"
#include "solver/model/words.hpp"
#include "solver/planners/methods.hpp"
#include "solver/planners/solve_packed.hpp"
#include "solver/planners/trace/tracer.hpp"

namespace antstick {
namespace {

/// Whether most of the first paths begin on their starts.
bool beginsOn(const Trace& trace, const Instance& instance) {
  FrameId first = 0;
  while (trace.walksOf(first).empty()) ++first;
  const auto fits = [&](Trace::Walk walk) {
    return trace.cellsOf(walk).front() == instance.starts[walk.agent];
  };
  return 2 * std::ranges::count_if(trace.walksOf(first), fits) > countOf(trace.walksOf(first));
}

std::optional<Instance> instanceFor(const Trace& trace, const TraceFile& file) {
  if (!file.scenario || trace.walkerCount() == 0) return std::nullopt;
  if (const int rows = countOf(file.scenario->starts); trace.walkerCount() > rows) {
    if (file.borrowsScenario) return std::nullopt;
    throw Error(toUtf8(file.path), "the trace has a path for agent " +
                                       std::to_string(trace.walkerCount() - 1) + ", but " +
                                       baseName(file.scenario->name) + " has only " + counted(rows, "agent"));
  }
  Setup setup = file.setup;
  setup.agents = std::clamp(setup.agents.value_or(0), trace.walkerCount(), countOf(file.scenario->starts));
  Instance instance = makeInstance(file.map, *file.scenario, setup);
  if (file.borrowsScenario && !beginsOn(trace, instance)) return std::nullopt;
  return instance;
}

}  // namespace

TraceStudy studyTrace(const TraceFile& file, const std::stop_token& stop) {
  const Watch watch(stop);
  Trace trace = readTrace(file.path, Map(*file.map.grid), watch);
  const std::optional<Instance> instance = instanceFor(trace, file);
  trace.instance = instance.value_or(Instance{.grid = file.map.grid,
                                              .mode = file.setup.mode,
                                              .connectivity = file.setup.connectivity,
                                              .mapName = baseName(file.map.name)});
  if (!instance && trace.walkerCount() > 0)
    trace.warnings.emplace_back("There is no scenario, so the ends of the paths are not checked.");
  int strays = 0;
  const Map map = trace.instance.map();
  for (FrameId frame = 0; frame < trace.frameCount(); ++frame) {
    const Mark* expansion = trace.find(frame, Mark::Kind::Expansion);
    strays += static_cast<int>(expansion != nullptr && !map.contains(expansion->cell));
  }
  if (strays > 0)
    trace.warnings.push_back("In " + counted(strays, "frame") + " the search is off " +
                             baseName(file.map.name) +
                             ". If that is not its map, open the trace and its map together.");
  return {std::move(trace), watch};
}

TraceStudy studyTrace(const Run& run, std::optional<Assignment> instead, const Supervision& supervision) {
  Options options = run.options;
  if (instead) options = Method{.choice = *instead}.applyTo({});
  Tracer tracer(run.instance);
  const Outcome outcome = solveTraced(tracer, options, supervision.stop, supervision.progress);
  if (outcome.status == Status::Cancelled) throw Interrupted(false);
  if (!outcome.run) throw Error("the search found no plan this time: " + outcome.reason);
  Trace trace = std::move(tracer).finish();
  if (instead) {
    trace.warnings.emplace_back("This is another method on the run's instance. The run stays as it is.");
  } else if (outcome.run->plan != run.plan) {
    trace.warnings.emplace_back(
        "The search was run again to make this trace, and it ended with another plan than the run's. A "
        "search that the clock or the user ends does that.");
  }
  return {std::move(trace), Watch(supervision.stop)};
}

}  // namespace antstick
