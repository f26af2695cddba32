// The fuzz targets. A program named fuzz_NAME feeds the reader NAME, and then uses what it read as the
// programs do.
#include <cstdlib>
#include <map>
#include <sstream>

#include "solver/experiment/sweep_file.hpp"
#include "solver/explain/dossier.hpp"
#include "solver/formats/file_kind.hpp"
#include "solver/formats/instances/map_file.hpp"
#include "solver/formats/instances/tswap_instance.hpp"
#include "solver/formats/instances/yaml_instance.hpp"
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

void judge(const Text& text, PlanFormat format) {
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
  writeSession(out, {run});
  try {
    if (parseSession({"s", out.str()}).run->events != run->events) std::abort();
  } catch (const Error&) {
    std::abort();
  }
}

using Reader = void (*)(const Text&);

Reader readerNamed(const std::string& name) {
  const std::map<std::string, Reader> readers{
      {"map", [](const Text& text) { parseMap(text); }},
      {"scenario", [](const Text& text) { makeInstance(smallMap(), parseScenario(text), {}); }},
      {"tswap", [](const Text& text) { makeInstance(smallMap(), parseTswapInstance(text), {}); }},
      {"yaml_instance",
       [](const Text& text) {
         makeInstance({"m", std::make_shared<Grid>(parseYamlMap(text))}, parseYamlAgents(text), {});
       }},
      {"result", [](const Text& text) { judge(text, PlanFormat::Result); }},
      {"paths", [](const Text& text) { judge(text, PlanFormat::Paths); }},
      {"league", [](const Text& text) { judge(text, PlanFormat::League); }},
      {"tracker", [](const Text& text) { judge(text, PlanFormat::Tracker); }},
      {"schedule", [](const Text& text) { judge(text, PlanFormat::Schedule); }},
      {"session", [](const Text& text) { inspect(parseSession(text).run); }},
      {"sweep", [](const Text& text) { std::ranges::for_each(parseSweep(text), jobOf); }}};
  return readers.at(name);
}

Reader chosenReader = nullptr;

}  // namespace
}  // namespace antstick

extern "C" int LLVMFuzzerInitialize(int* /*argc*/, char*** argv) {
  const std::string program = **argv;
  antstick::chosenReader = antstick::readerNamed(program.substr(program.rfind("fuzz_") + 5));
  return 0;
}

extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
  try {
    const antstick::Text text = antstick::decodeText("input", {data, size});
    antstick::detectKind(text);
    antstick::chosenReader(text);
  } catch (const antstick::Error&) {
    return 0;
  }
  return 0;
}
