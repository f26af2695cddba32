// The fuzz target. It feeds the reader that --format=NAME names, and then uses what it read as the programs
// do.

#include <cstdlib>
#include <iostream>
#include <map>
#include <sstream>

#include "solver/experiment/sweep_file.hpp"
#include "solver/explain/dossier.hpp"
#include "solver/formats/format.hpp"
#include "solver/formats/instances/map_file.hpp"
#include "solver/formats/plans/import_plan.hpp"
#include "solver/formats/session/session.hpp"
#include "solver/history/snapshot.hpp"

namespace antstick {
namespace {

const NamedMap& smallMap() {
  static const NamedMap map{
      "m.map", std::make_shared<Grid>(parseMap({"m.map", "height 3\nwidth 5\nmap\n.....\n.@...\n....."}))};
  return map;
}

void inspect(const std::shared_ptr<const Run>& run) {
  const History history(run);
  snapshotOf(history, history.lastStep() / 2);
  stepDossier(history, 0);
  if (history.agentCount() > 0) agentDossier(history, 0, history.lastStep());
  for (EventId id = 0; id < std::min(20, countOf(run->events)); ++id) eventDossier(history, id);
}

void judge(const Text& text, const Format* format) {
  static const Scenario scenario =
      parseScenario({"s.scen", "0 m.map 5 3 0 0 4 0 4\n0 m.map 5 3 4 0 0 0 4\n0 m.map 5 3 2 2 2 1 1"});
  PlanFile file = parsePlan(text, format);
  // Long runs are legal, and would only slow the search for faults.
  if (Total{file.plan.lastStep()} * file.plan.agentCount() > 100'000) return;
  const bool withScenario = file.relative || text.content.size() % 2 == 0;
  const auto run = importPlan(std::move(file), smallMap(), withScenario ? &scenario : nullptr,
                              {.vanishAtGoal = text.content.size() % 3 == 0})
                       .run;
  inspect(run);
  // Whatever opens must also come back from a session.
  std::ostringstream out;
  writeSession(out, Session::of(run));
  try {
    if (parseSession({"s", out.str()}).shown().run->events != run->events) std::abort();
  } catch (const Error&) {
    std::abort();
  }
}

void feed(const Text& text, const Format* format) {
  switch (format->kind) {
    case FileKind::Map: format->readMap(text); break;
    case FileKind::Scenario: makeInstance(smallMap(), format->readAgents(text), {}); break;
    case FileKind::Instance:
      makeInstance({"m", std::make_shared<Grid>(format->readMap(text))}, format->readAgents(text), {});
      break;
    case FileKind::Plan: judge(text, format); break;
    case FileKind::Session: inspect(parseSession(text).shown().run); break;
    case FileKind::Sweep: std::ranges::for_each(parseSweep(text), jobOf); break;
  }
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
    const antstick::Text text = antstick::decodeText("input", {data, size});
    antstick::detectKind(text);
    antstick::feed(text, antstick::chosenFormat);
  } catch (const antstick::Error&) {
    return 0;
  }
  return 0;
}
