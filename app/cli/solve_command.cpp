#include "app/cli/solve_command.hpp"

#include <iostream>

#include "app/cli/summary.hpp"
#include "app/cli/terminal.hpp"
#include "solver/io/atomic_write.hpp"
#include "solver/io/events_csv.hpp"
#include "solver/io/instance_files.hpp"
#include "solver/io/result_file.hpp"
#include "solver/io/session/session.hpp"

namespace antstick::app {
namespace {

/// A slip of the hand must not cost the user an input, or one output another.
void requireSeparateFiles(std::vector<std::string> taken, const std::vector<std::string>& outputs) {
  const auto resolved = [](const std::string& path) {
    std::error_code ignored;
    return std::filesystem::weakly_canonical(std::filesystem::absolute(pathFromUtf8(path), ignored), ignored);
  };
  for (const std::string& output : outputs) {
    if (output.empty() || resolved(output).empty()) continue;
    if (std::ranges::any_of(taken,
                            [&](const std::string& other) { return resolved(other) == resolved(output); })) {
      throw Error(output, "this file is named twice, and would be overwritten");
    }
    taken.push_back(output);
  }
}

Outcome solveInTerminal(const Instance& instance, const Options& options) {
  const CtrlC ctrlC;
  ProgressLine line;
  return solve(instance, options, ctrlC.token(),
               [&](const Progress& progress) { line.show(nameOf(progress.phase), progress.fraction); });
}

}  // namespace

ExitCode SolveCommand::run() const {
  requireSeparateFiles({map, scenario}, {plan, events, session});
  const NamedMap namedMap = parseNamedMap(readText(pathFromUtf8(map)));
  const Scenario rows = parseScenario(readText(pathFromUtf8(scenario)));
  if (const auto warning = sizeMismatch(namedMap, rows))
    std::cerr << "warning: " << printable(*warning) << '\n';
  const Instance instance = makeInstance(namedMap, rows, setup);

  const Outcome outcome = solveInTerminal(instance, options);
  if (!outcome.run) {
    std::cerr << "no plan for " << printable(scenario) << ": " << outcome.reason << '\n';
  } else {
    const auto save = [&](const std::string& path, const auto& write) {
      if (!path.empty())
        writeAtomically(pathFromUtf8(path), [&](std::ostream& out) { write(out, *outcome.run); });
    };
    save(plan, writeResult);
    save(events, writeEventsCsv);
    save(session, [&](std::ostream& out, const Run&) { writeSession(out, {outcome.run}); });
  }
  if (json) {
    printJson(std::cout, instance, outcome);
  } else if (outcome.run) {
    printSummary(std::cout, *outcome.run);
  }
  return outcome.run ? ExitCode::Success : ExitCode::NoValidPlan;
}

}  // namespace antstick::app
