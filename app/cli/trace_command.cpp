#include <iostream>

#include "app/cli/commands.hpp"
#include "app/cli/outputs.hpp"
#include "app/cli/summary.hpp"
#include "app/solver_flags.hpp"
#include "solver/explain/trace_words.hpp"
#include "solver/formats/format.hpp"
#include "solver/formats/instances/instance_files.hpp"
#include "solver/formats/text/json.hpp"
#include "solver/sources/trace_source.hpp"

namespace antstick::app {
namespace {

/// Holds each frame of the user's trace to what it states.
class TraceCommand {
 public:
  CLI::App* addTo(CLI::App& app);
  ExitCode run();

 private:
  std::string map_;
  std::string trace_;
  std::string scenario_;
  MapReading mapReading_;
  TraceFile file_;
  bool json_ = false;
};

/// As text, because there may be a million faults.
void printTraceJson(const TraceStudy& study) {
  const Trace& trace = study.trace();
  std::cout << "{\n  \"frames\": " << trace.frameCount() << ",\n  \"depth\": " << study.depth()
            << ",\n  \"faults\": [";
  for (const char* separator = "\n"; const TraceFault& fault : study.verdict().faults) {
    const nlohmann::json id = nlohmann::json::parse(trace.idOf(fault.frame), nullptr, false);
    std::cout << std::exchange(separator, ",\n") << "    {\"id\": "
              << spelledOut(id.is_discarded() ? nlohmann::json(trace.nameOf(fault.frame)) : id)
              << R"(, "kind": ")" << nameOf(fault.kind) << "\"}";
  }
  std::cout << "],\n  \"unchecked\": " << study.verdict().unchecked
            << ",\n  \"warnings\": " << spelledOut(trace.warnings) << "\n}\n";
}

void printTraceSummary(const TraceStudy& study) {
  constexpr int kMostListed = 10;
  for (const Section& section : traceSummary(study)) {
    std::cout << printable(section.title) << '\n';
    for (const Phrase& line : section.lines) std::cout << "  " << printable(line.plain()) << '\n';
  }
  const Trace& trace = study.trace();
  const std::vector<TraceFault>& faults = study.verdict().faults;
  if (!faults.empty()) std::cout << '\n';
  for (const TraceFault& fault : std::span(faults).first(std::min(kMostListed, countOf(faults)))) {
    const int line = trace.lineOf(fault.frame);
    std::cout << "  node " << printable(trace.nameOf(fault.frame))
              << (line > 0 ? ", line " + std::to_string(line) : "") << ": "
              << printable(describe(fault, trace).plain()) << '\n';
  }
  printRest(countOf(faults), kMostListed);
}

}  // namespace

CLI::App* TraceCommand::addTo(CLI::App& app) {
  CLI::App* command =
      app.add_subcommand("trace", "Check the trace of your own search, such as a constraint tree");
  addText(*command, "map", "MAP", map_, "A map, with or without its agents")->required();
  addText(*command, "tracefile", "TRACE", trace_, "JSON Lines, or a trace for Posthoc")->required();
  addText(*command, "--scen", "SCEN", scenario_, "The starts and goals, to check the ends of the paths");
  addChoice<Mode>(*command, "--mode", file_.setup.mode, "Which goals the paths may end on (default: mapf)");
  addConnectivity(*command, file_.setup.connectivity, "Neighbours per cell (default: 4)");
  addMapFlags(*command, mapReading_);
  command->add_flag("--json", json_, "Print one JSON object instead of the summary");
  return command;
}

ExitCode TraceCommand::run() {
  const Text map = readText(pathFromUtf8(map_));
  file_.path = pathFromUtf8(trace_);
  file_.map = parseNamedMap(map, mapReading_);
  if (!scenario_.empty() || detectKind(map) == FileKind::Instance)
    file_.scenario = std::make_shared<const Scenario>(
        scenario_.empty() ? parseAgents(map, mapReading_) : parseAgents(readText(pathFromUtf8(scenario_))));
  if (file_.scenario && file_.scenario->starts.empty()) file_.scenario.reset();
  const TraceStudy study = studyTrace(file_);
  json_ ? printTraceJson(study) : printTraceSummary(study);
  for (const std::string& doubt :
       file_.scenario ? doubtsOfFiles(file_.map, *file_.scenario) : file_.map.doubts)
    warn(doubt);
  for (const std::string& warning : study.trace().warnings) warn(warning);
  return study.verdict().faults.empty() ? ExitCode::Success : ExitCode::NoValidPlan;
}

Command addTrace(CLI::App& app) {
  const auto state = std::make_shared<TraceCommand>();
  return {state->addTo(app), [state] { return state->run(); }};
}

}  // namespace antstick::app
