#include "app/cli/check_command.hpp"

#include <iostream>

#include "app/cli/judging.hpp"
#include "app/cli/summary.hpp"
#include "solver/check/verdict.hpp"
#include "solver/formats/format.hpp"
#include "solver/model/words.hpp"

namespace antstick::app {
namespace {

Source sourceOf(const CheckCommand& command) {
  const InputFile first = preloaded(command.first);
  if (!command.plan.empty())
    return planSource({pathFromUtf8(command.plan)}, *first.text, command.mapReading, command.scenario,
                      command.reading);
  if (command.reading != Reading{.choice = command.reading.choice} || !command.scenario.empty())
    throw Error(
        "check takes a map and then a plan. A session is judged as it was saved, and takes no option but "
        "--index and --json");
  if (const auto kind = detectKind(*first.text);
      kind && kind != FileKind::Session && kind != FileKind::Refused)
    throw Error(command.first, "this is a " + std::string(nameOf(*kind)) +
                                   ". check takes a map and then a plan, or a session alone");
  return sessionSource(first, command.reading.choice);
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
  Product judged;
  try {
    judged = judge(sourceOf(*this), "--index");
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
    printJson(std::cout, verdictJson(judged));
  } else if (!run.hasPlannedRoutes()) {
    printVerdict(run, violations);
  } else {
    printSummary(std::cout, run);
  }
  printWarnings(judged);
  return violations.empty() ? ExitCode::Success : ExitCode::NoValidPlan;
}

}  // namespace antstick::app
