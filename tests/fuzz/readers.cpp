// The fuzz target. It feeds the reader that --format=NAME names, and then uses what it read as the programs
// do.

#include <cstdlib>
#include <fstream>
#include <iostream>
#include <random>
#include <sstream>

#include "solver/experiment/fork.hpp"
#include "solver/experiment/ripple.hpp"
#include "solver/explain/dossier.hpp"
#include "solver/explain/fields.hpp"
#include "solver/explain/summary.hpp"
#include "solver/explain/trace_words.hpp"
#include "solver/formats/format.hpp"
#include "solver/formats/instances/instance_files.hpp"
#include "solver/formats/instances/map_file.hpp"
#include "solver/formats/instances/own_agents.hpp"
#include "solver/formats/plans/import_plan.hpp"
#include "solver/formats/plans/own_columns.hpp"
#include "solver/formats/roadmaps/graphml.hpp"
#include "solver/formats/session/session.hpp"
#include "solver/formats/text/input.hpp"
#include "solver/formats/traces/trace_file.hpp"
#include "solver/history/snapshot.hpp"
#include "solver/study/sweep_file.hpp"

namespace antstick {
namespace {

const NamedMap& smallMap() {
  static const NamedMap map{
      "m.map", std::make_shared<Grid>(parseMap({"m.map", "height 3\nwidth 5\nmap\n.....\n.@...\n....."}))};
  return map;
}

const NamedMap& smallRoadmap() {
  static const NamedMap map = parseNamedMap({"m.csv",
                                             "from,to,one_way,from_x,from_y,to_x,to_y\nGate,Yard,0,0,0,3,"
                                             "0\nYard,Dock,1,3,0,3,4\nDock,Gate,1,3,4,0,0\n"});
  return map;
}

/// Whatever opens must be fit to solve, and come back from its own file.
void useRoadmap(const NamedMap& map) {
  // Large ones are legal, and would only slow the search for faults.
  if (map.grid->roadmap() == nullptr || map.grid->cellCount() > 2000) return;
  std::ostringstream out;
  writeKeptMap(out, *map.grid);
  try {
    if (parseKeptMap({"m", out.str()}) != *map.grid) std::abort();
  } catch (const Error&) {
    std::abort();
  }
  if (!solve(makeInstance(map, agentsFor(map, {.scatter = 2}).value(), {}), {.threads = 1}).run) std::abort();
}

void inspect(const std::shared_ptr<const Run>& run) {
  const History history(run);
  snapshotOf(history, history.lastStep() / 2);
  stepDossier(history, 0);
  for (const Quantity& quantity : run->quantities) valueField(*run, quantity);
  summaryOf(history, profileOf(history), {});
  if (history.agentCount() > 0) agentDossier(history, 0, history.lastStep());
  for (EventId id = 0; id < std::min(20, countOf(history.events())); ++id) eventDossier(history, id);
}

void inspectAndFork(const std::shared_ptr<const Run>& run) {
  inspect(run);
  // Long forks are legal, and would only slow the search for faults.
  const auto isLong = [](const Change& change) {
    return endOf(change).value_or(stepOf(change)) > 1000 || std::holds_alternative<Delays>(change);
  };
  if (run->plan.lastStep() > 1000 || std::ranges::any_of(run->changes(), isLong)) return;
  const Outcome outcome = forkRun(*run, std::vector<Change>{Hold{1, 0, 2}});
  if (!outcome.run) return;
  inspect(outcome.run);
  rippleOf(History(outcome.run), History(run));
}

/// Whatever opens must also come back from a session.
void requireWholeInSession(const std::shared_ptr<const Run>& run) {
  std::ostringstream out;
  writeSession(out, Session::of(run));
  try {
    const auto again = parseSession({"s", out.str()}).shown().run;
    if (again->events != run->events || again->quantities.size() != run->quantities.size()) std::abort();
  } catch (const Error&) {
    std::abort();
  }
}

void judge(const Text& text, const Format* format) {
  static const Scenario scenario =
      parseAgents({"s.scen", "0 m.map 5 3 0 0 4 0 4\n0 m.map 5 3 4 0 0 0 4\n0 m.map 5 3 2 2 2 1 1"});
  PlanFile file = parsePlan(text, format);
  // Long runs are legal, and would only slow the search for faults.
  if (Total{file.plan.lastStep()} * file.plan.agentCount() > 100'000) return;
  const bool isOnRoadmap = file.details.motion || !file.places.empty();
  const bool withScenario = !isOnRoadmap && (file.relative || text.content.size() % 2 == 0);
  const auto run =
      importPlan(std::move(file), isOnRoadmap ? smallRoadmap() : smallMap(),
                 withScenario ? &scenario : nullptr, {.vanishAtGoal = text.content.size() % 3 == 0})
          .run;
  inspect(run);
  requireWholeInSession(run);
}

void stepThrough(const Text& text, const NamedMap& map) {
  Trace trace = parseTrace(text, Map(*map.grid));
  // Many agents are legal, and would only slow the search for faults.
  if (trace.walkerCount() > 1000) return;
  trace.instance = makeInstance(map, agentsFor(map, {.scatter = 2}).value(), {});
  const TraceStudy study(std::move(trace), Watch());
  traceSummary(study);
  for (FrameId frame = 0; frame < std::min(50, study.trace().frameCount()); ++frame) {
    headline(study, frame);
    narrateFrame(study, frame);
    frameDossier(study, pictureOf(study, frame));
  }
}

void addValues(const Text& text, const NamedMap& map) {
  Run run = *solve(makeInstance(map, agentsFor(map, {.scatter = 2}).value(), {}), {.threads = 1}).run;
  std::vector<std::string> warnings;
  addValueTables(run, std::span(&text, 1), warnings);
  const auto shared = std::make_shared<const Run>(std::move(run));
  inspect(shared);
  requireWholeInSession(shared);
}

void feed(const Text& text, const Format* format) {
  Input input(text);
  std::vector<std::string> doubts;
  const NamedMap& either = text.content.size() % 4 == 0 ? smallRoadmap() : smallMap();
  switch (format->kind) {
    case FileKind::Trace: stepThrough(text, either); break;
    case FileKind::Values: addValues(text, either); break;
    case FileKind::Map:
      useRoadmap(format->readMap(
          input, {.cellSize = text.content.size() % 2 == 0 ? std::nullopt : std::optional(0.5)}));
      break;
    case FileKind::Scenario: {
      const Scenario scenario = format->readAgents(input, {});
      makeInstance(scenario.naming == Scenario::Naming::Coordinates ? smallMap() : smallRoadmap(), scenario,
                   {});
      break;
    }
    case FileKind::Instance:
      makeInstance(format->readMap(input, {}), format->readAgents(input, {}), {});
      break;
    case FileKind::Plan: judge(text, format); break;
    case FileKind::Session: inspectAndFork(parseSession(text).shown().run); break;
    case FileKind::Refused: requireKind(text, FileKind::Map); break;
    case FileKind::Sweep: std::ranges::for_each(parseSweep(text, doubts), jobOf); break;
  }
  input.addDoubtTo(doubts);
}

/// Some formats name other files. So the input's parts after each "\n===\n" are written as the files 1, 2 and
/// 3 beside it.
Text withNamedFiles(std::string_view input) {
  constexpr std::string_view kCut = "\n===\n";
  static const std::filesystem::path folder =
      std::filesystem::temp_directory_path() / ("antstick-fuzz-" + std::to_string(std::random_device()()));
  const std::string_view own = input.substr(0, input.find(kCut));
  input.remove_prefix(own.size());
  if (!input.empty()) std::filesystem::create_directories(folder);
  for (int file = 1; file <= 3 && !input.empty(); ++file) {
    input.remove_prefix(kCut.size());
    const std::string_view part = input.substr(0, input.find(kCut));
    std::ofstream(folder / std::to_string(file), std::ios::binary) << part;
    input.remove_prefix(part.size());
  }
  return decodeText(toUtf8(folder / "input"), std::string(own));
}

const Format* chosenFormat = nullptr;

}  // namespace
}  // namespace antstick

// NOLINTNEXTLINE(readability-non-const-parameter): libFuzzer sets the signature.
extern "C" int LLVMFuzzerInitialize(int* argc, char*** argv) {
  constexpr std::string_view kFlag = "--format=";
  for (const std::string_view argument : std::span(*argv, *argc)) {
    if (argument.starts_with(kFlag))
      antstick::chosenFormat = antstick::formatNamed(argument.substr(kFlag.size()));
  }
  if (antstick::chosenFormat != nullptr) return 0;
  std::cerr << "Pass one of:\n";
  for (const antstick::Format* format : antstick::formats())
    std::cerr << "  " << kFlag << format->name << '\n';
  std::_Exit(2);
}

extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
  try {
    const std::string_view input(data, size);
    const antstick::Text text = antstick::withNamedFiles(input);
    antstick::detectKind(text);
    antstick::feed(text, antstick::chosenFormat);
  } catch (const antstick::Error&) {
    return 0;
  }
  return 0;
}
