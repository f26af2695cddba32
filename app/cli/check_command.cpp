#include "app/cli/check_command.hpp"

#include <iostream>

#include <nlohmann/json.hpp>

#include "app/cli/summary.hpp"
#include "solver/check/verdict.hpp"
#include "solver/formats/format.hpp"
#include "solver/formats/instances/instance_files.hpp"
#include "solver/formats/session/session.hpp"
#include "solver/model/figures.hpp"
#include "solver/model/words.hpp"

namespace antstick::app {
namespace {

void requireChoice(const PlanFile& file, const Reading& reading) {
  if (reading.choice || file.choices.size() <= 1) return;
  for (int index = 0; index < std::min(50, countOf(file.choices)); ++index)
    std::cerr << "  " << index << ": " << file.choices[index] << '\n';
  throw Error(file.details.fileName,
              "the file holds " + counted(countOf(file.choices), "plan") + ". Choose one with --index N");
}

Imported importFiles(const CheckCommand& command) {
  const Text mapText = readText(pathFromUtf8(command.first));
  const NamedMap map = parseNamedMap(mapText);
  PlanFile file = parsePlan(readText(pathFromUtf8(command.plan)), command.reading.format,
                            command.reading.choice.value_or(0));
  requireChoice(file, command.reading);
  std::optional<Scenario> scenario;
  if (!command.scenario.empty()) {
    scenario = parseAgents(readText(pathFromUtf8(command.scenario)));
  } else if (detectKind(mapText) == FileKind::Instance) {
    scenario = parseAgents(mapText);
  } else if (const auto found = findScenarioOf(file, map)) {
    scenario = parseAgents(readText(*found));
  }
  try {
    return importPlan(std::move(file), map, scenario ? &*scenario : nullptr, command.reading);
  } catch (const ScenarioMissing& error) {
    throw Error(std::string(error.what()) + ". Name it with --scen");
  }
}

Imported importSession(const std::string& path) {
  const Text text = readText(pathFromUtf8(path));
  if (const auto kind = detectKind(text); kind && kind != FileKind::Session)
    throw Error(path, "this is a " + std::string(nameOf(*kind)) +
                          ". check takes a map and then a plan, or a session alone");
  return {parseSession(text).shown().run};
}

nlohmann::ordered_json verdictJson(const Run& run, const Reading& reading,
                                   const std::vector<Violation>& violations) {
  nlohmann::ordered_json json{{"valid", violations.empty()},
                              {"agents", run.plan.agentCount()},
                              {"mode", nameOf(run.instance.mode)},
                              {"connectivity", static_cast<int>(run.instance.connectivity)},
                              {"goals_known", !run.instance.goals.empty()}};
  for (const Figure& figure : figuresOf(run))
    std::visit([&](auto value) { json[std::string(figure.key)] = value; }, figure.value);
  if (reading.format != nullptr) json["format"] = reading.format->name;
  if (reading.axes) json["axes"] = nameOf(*reading.axes);
  if (reading.up) json["up"] = nameOf(*reading.up);
  json["notes"] = run.details().notes;
  json["warnings"] = run.details().warnings;
  auto& list = json["violations"] = nlohmann::ordered_json::array();
  for (const Violation& violation : violations) {
    list.push_back({{"kind", nameOf(violation.kind)},
                    {"step", violation.step},
                    {"agents", violation.agents},
                    {"cell", {violation.cell.x, violation.cell.y}}});
  }
  return json;
}

void printVerdict(const Run& run, const std::vector<Violation>& violations) {
  constexpr int kMostListed = 20;
  std::cout << printable(run.details().fileName) << ": " << (violations.empty() ? "valid" : "NOT VALID")
            << ", " << counted(run.plan.agentCount(), "agent") << '\n';
  for (const std::string& note : run.details().notes) std::cout << printable(note) << '\n';
  std::cout << '\n';
  printFigures(std::cout, run);
  if (!violations.empty()) std::cout << '\n';
  for (int i = 0; i < std::min(kMostListed, countOf(violations)); ++i)
    std::cout << "  " << describe(violations[i]) << '\n';
  if (countOf(violations) > kMostListed)
    std::cout << "  and " << grouped(countOf(violations) - kMostListed) << " more, which --json lists\n";
}

}  // namespace

ExitCode CheckCommand::run() const {
  if (plan.empty() && (reading != Reading() || !scenario.empty()))
    throw Error(
        "check takes a map and then a plan. A session is judged as it was saved, and takes no option but "
        "--json");
  Imported judged;
  try {
    judged = plan.empty() ? importSession(first) : importFiles(*this);
  } catch (const EmptyPlan& error) {
    std::cerr << printable(error.what()) << '\n';
    if (json) {
      std::cout
          << R"({"valid": false, "agents": 0, "makespan": 0, "distance": 0, "sum_of_costs": 0, "violations": [], "reason": "the file has no steps"})"
          << '\n';
    }
    return ExitCode::NoValidPlan;
  }
  const Run& run = *judged.run;
  const std::vector<Violation> violations = violationsOf(run);
  if (json) {
    std::cout << verdictJson(run, judged.reading, violations)
                     .dump(2, ' ', false, nlohmann::json::error_handler_t::replace)
              << '\n';
  } else if (!run.hasPlannedRoutes()) {
    printVerdict(run, violations);
  } else {
    printSummary(std::cout, run);
  }
  for (const std::string& warning : run.details().warnings)
    std::cerr << "warning: " << printable(warning) << '\n';
  return violations.empty() ? ExitCode::Success : ExitCode::NoValidPlan;
}

}  // namespace antstick::app
