#include "app/cli/solve_command.hpp"

#include <atomic>
#include <iostream>

#include "app/cli/outputs.hpp"
#include "app/cli/summary.hpp"
#include "app/cli/terminal.hpp"
#include "solver/formats/format.hpp"
#include "solver/formats/instances/instance_files.hpp"
#include "solver/formats/reports/events_csv.hpp"
#include "solver/formats/reports/result_file.hpp"
#include "solver/formats/session/session.hpp"
#include "solver/sources/produce.hpp"

namespace antstick::app {
namespace {

/// Ctrl+C settles for the best result so far if there is one, and gives up otherwise.
Product solveInTerminal(const Source& source) {
  const CtrlC ctrlC;
  const ProgressLine line;
  std::atomic<bool> canSettle = false;
  std::stop_source stop;
  const std::stop_callback giveUp(ctrlC.token(), [&] {
    if (!canSettle) stop.request_stop();
  });
  const auto show = [&](const Progress& progress) {
    canSettle = progress.canSettle;
    line.show(nameOf(progress.phase), progress.fraction);
  };
  return produce(source, {stop.get_token(), show, ctrlC.token()});
}

}  // namespace

ExitCode SolveCommand::run() const {
  requireSafeOutputs({map, scenario}, {plan, events, session});
  const Text mapText = readText(pathFromUtf8(map));
  const NamedMap namedMap = parseNamedMap(mapText, mapReading);
  if (scenario.empty() && detectKind(mapText) != FileKind::Instance)
    throw Error("solve needs a scenario after the map");
  const auto rows = std::make_shared<const Scenario>(
      parseAgents(scenario.empty() ? mapText : readText(pathFromUtf8(scenario))));
  if (rows->starts.empty())
    throw Error(rows->name, "this file holds no agents. Name a scenario after it, or add some in the window");
  for (const std::string& doubt : doubtsAbout(namedMap, *rows, setup.mode))
    std::cerr << "warning: " << printable(doubt) << '\n';
  const SolveSource source{namedMap, rows, setup, options};

  const Product outcome = solveInTerminal(source);
  for (const std::string& warning : outcome.warnings) std::cerr << "warning: " << warning << '\n';
  const bool solved = outcome.status == Status::Solved;
  if (!solved) {
    std::cerr << "no plan for " << printable(rows->name) << ": " << outcome.reason
              << (outcome.hasUnreachableGoals ? ". Pass --skip-unreachable to go on without" : "")
              << (outcome.toursWouldDo
                      ? ". Pass --mode cmapf, in which the agents only have to visit every goal"
                      : "")
              << (outcome.sparesWouldDo
                      ? ". Pass --allow-spares to let spare agents stay, or spare goals stay empty"
                      : "")
              << '\n';
  }
  if (outcome.run) {
    writeOutput(plan, [&](std::ostream& out) { writeResult(out, *outcome.run); });
    writeOutput(events, [&](std::ostream& out) { writeEventsCsv(out, *outcome.run); });
    writeOutput(session, [&](std::ostream& out) { writeSession(out, Session::of(outcome.run)); });
  }
  if (json) {
    printJson(std::cout, outcomeJson(outcome.run ? outcome.run->instance : source.instance(), outcome));
  } else if (solved) {
    printSummary(std::cout, *outcome.run);
  }
  return solved ? ExitCode::Success : ExitCode::NoValidPlan;
}

}  // namespace antstick::app
