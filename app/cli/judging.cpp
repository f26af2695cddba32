#include "app/cli/judging.hpp"

#include <iostream>

#include "app/cli/outputs.hpp"
#include "app/cli/summary.hpp"
#include "app/cli/user_solver_flags.hpp"
#include "app/solver_flags.hpp"
#include "solver/check/discs.hpp"
#include "solver/check/standstill.hpp"
#include "solver/check/verdict.hpp"
#include "solver/formats/instances/instance_files.hpp"
#include "solver/model/events.hpp"
#include "solver/model/limits.hpp"

namespace antstick::app {
namespace {

std::vector<std::string> warningsOf(const Product& product) {
  std::vector<std::string> warnings = product.warnings;
  std::ranges::copy(product.run->details().warnings, std::back_inserter(warnings));
  return warnings;
}

}  // namespace

Source RunArguments::source(const std::string& command) const {
  const InputFile file = preloaded(first);
  if (!plan.empty()) return planSource({pathFromUtf8(plan)}, *file.text, mapReading, scenario, reading);
  if (reading != Reading{.choice = reading.choice} || !scenario.empty())
    throw Error(command +
                " takes a map and then a plan, or a session. --scen and the options on how to read a plan go "
                "only with a plan");
  if (const auto kind = detectKind(*file.text);
      kind && kind != FileKind::Session && kind != FileKind::Refused)
    throw Error(first, "this is a " + std::string(nameOf(*kind)) + ". " + command +
                           " takes a map and then a plan, or a session alone");
  return sessionSource(file, reading.choice);
}

CLI::App* addRunCommand(CLI::App& app, const std::string& word, const std::string& purpose,
                        RunArguments& input, bool* json) {
  CLI::App* command = app.add_subcommand(word, purpose);
  addText(*command, "map", "MAP", input.first, "A map, with or without its agents; or a session, alone")
      ->required();
  addText(*command, "planfile", "PLAN", input.plan, "A plan in any format that antstick knows");
  addText(*command, "--scen", "SCEN", input.scenario,
          "The starts and goals (default: those in the plan's file)");
  addChoice<Mode>(*command, "--mode", input.reading.mode,
                  "What the plan must achieve (default: what the file implies, else mapf)");
  addConnectivity(*command, input.reading.connectivity, "Neighbours per cell (default: the file's, else 4)");
  std::vector<std::string> formatNames;
  for (const Format* format : formatsOf(FileKind::Plan)) formatNames.emplace_back(format->name);
  command
      ->add_option_function<std::string>(
          "--format", [&input](const std::string& name) { input.reading.format = formatNamed(name); },
          "The plan's format (default: detected)")
      ->check(CLI::IsMember(formatNames))
      ->type_name("NAME");
  addRadius(*command, [&input](double radius) { input.reading.radius = radius; });
  addGap(*command, [&input](Step gap) { input.reading.gap = gap; });
  addChoice<Axes>(*command, "--axes", input.reading.axes,
                  "Which number of a pair comes first (default: the format's)");
  addChoice<Up>(*command, "--up", input.reading.up,
                "What a move up does (default: the file's, else the sense that fits)");
  addWhole(*command, "--index", "N", input.reading.choice, 0, limits::kEvents,
           "Which plan of a file or session that holds many, from 0");
  addMapFlags(*command, input.mapReading);
  command->add_flag("--vanish", input.reading.vanishAtGoal, "Agents leave the map after their last move");
  if (json != nullptr) command->add_flag("--json", *json, "Print one JSON object instead of the summary");
  return command;
}

InputFile preloaded(const std::string& path) {
  return {pathFromUtf8(path), std::make_shared<const Text>(readText(pathFromUtf8(path)))};
}

PlanSource planSource(InputFile plan, const Text& map, const MapReading& mapReading,
                      const std::string& scenario, const Reading& reading) {
  PlanSource source{.file = std::move(plan), .map = parseNamedMap(map, mapReading), .reading = reading};
  if (!scenario.empty()) {
    source.scenario = std::make_shared<const Scenario>(parseAgents(readText(pathFromUtf8(scenario))));
  } else if (detectKind(map) == FileKind::Instance) {
    source.scenario = std::make_shared<const Scenario>(parseAgents(map, mapReading));
    if (source.scenario->starts.empty()) source.scenario.reset();
  }
  return source;
}

SessionSource sessionSource(InputFile session, std::optional<int> index) {
  SessionSource source{std::move(session)};
  if (index) source.which = *index;
  return source;
}

Product judge(const Source& source, std::string_view indexFlag) {
  constexpr int kMostListed = 50;
  try {
    return produce(source);
  } catch (const ScenarioMissing& error) {
    throw Error(std::string(error.what()) + ". Name it with --scen");
  } catch (const ChoiceMissing& error) {
    for (int index = 0; index < std::min(kMostListed, countOf(error.choices)); ++index)
      std::cerr << "  " << index << ": " << printable(error.choices[index]) << '\n';
    throw Error(error.what() + (". Choose one with " + std::string(indexFlag)) + " N");
  }
}

std::optional<Product> judgeOrReport(const Source& source, bool json) {
  try {
    return judge(source);
  } catch (const EmptyPlan& error) {
    std::cerr << printable(error.what()) << '\n';
    if (json)
      std::cout << R"({"valid": false, "agents": 0, "makespan": 0, "distance": 0, "sum_of_costs": 0, )"
                   R"("violations": [], "reason": "the file has no steps"})"
                << '\n';
    return std::nullopt;
  }
}

std::vector<std::pair<Event, const Report*>> reportsOf(const Run& run) {
  std::vector<std::pair<Event, const Report*>> reports;
  for (const Event& event : eventsOf(run)) {
    if (event.kind == EventKind::Report) reports.emplace_back(event, &run.details().reports[reports.size()]);
  }
  return reports;
}

nlohmann::ordered_json verdictJson(const Product& product) {
  const Run& run = *product.run;
  const Reading& reading = product.interpretation.reading;
  const std::vector<Violation> violations = violationsOf(run);
  nlohmann::ordered_json json{{"valid", violations.empty()},
                              {"agents", run.plan.agentCount()},
                              {"mode", nameOf(run.instance.mode)},
                              {"connectivity", static_cast<int>(run.instance.connectivity)},
                              {"goals_known", !run.instance.goals.empty()}};
  addFigures(json, run);
  const Map map = run.instance.map();
  json.update(roadmapJson(map));
  const std::optional<Motion>& motion = run.details().motion;
  if (motion) json["flowtime"] = motion->flowtime();
  json["arrived"] = arrivedIn(run);
  if (reading.format != nullptr) json["format"] = reading.format->name;
  if (reading.axes) json["axes"] = nameOf(*reading.axes);
  if (reading.up) json["up"] = nameOf(*reading.up);
  json["notes"] = run.details().notes;
  json["warnings"] = warningsOf(product);
  json["stuck"] = listJson(run.stuck(), &Standstill::agent);
  if (const auto step = frozenAt(run)) json["frozen_at"] = *step;
  json["errors"] = nlohmann::ordered_json::array();
  for (const auto& [event, report] : reportsOf(run)) {
    std::vector agents{report->agent, report->other};
    std::erase(agents, kNoAgent);
    json["errors"].push_back({{"step", report->step}, {"agents", agents}, {"text", report->text}});
    if (event.cell != kNowhere) json["errors"].back()["cell"] = placeJson(map, event.cell);
  }
  auto& list = json["violations"] = nlohmann::ordered_json::array();
  for (const Violation& violation : violations) {
    list.push_back({{"kind", nameOf(violation.kind)},
                    {"step", violation.step},
                    {"agents", violation.agents},
                    {"cell", placeJson(map, violation.cell)}});
    if (const auto overlap = motion ? overlapAt(*motion, violation) : std::nullopt)
      list.back().update({{"time", overlap->time}, {"distance", overlap->distance}});
    const Citation* citation = violation.agents.empty()
                                   ? nullptr
                                   : run.details().citationOf(violation.step, violation.agents.front());
    if (citation != nullptr) list.back()["line"] = citation->line;
    if (citation != nullptr && !citation->cell.empty()) list.back()["file_cell"] = citation->cell;
  }
  return json;
}

nlohmann::ordered_json optimumJson(const Optimum& optimum) {
  nlohmann::ordered_json json{{"lower_bound", optimum.lowerBound}};
  if (optimum.proven()) json["optimum"] = *optimum.proven();
  return json;
}

void printOptimum(const Optimum& optimum) { std::cout << '\n' << optimum.answer() << '\n'; }

void printWarnings(const Product& product, const std::string& prefix) {
  for (const std::string& warning : warningsOf(product)) warn(prefix + warning);
}

}  // namespace antstick::app
