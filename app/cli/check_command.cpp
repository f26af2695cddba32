#include <iostream>
#include <utility>

#include "app/cli/commands.hpp"
#include "app/cli/judging.hpp"
#include "app/cli/outputs.hpp"
#include "app/cli/plan_output.hpp"
#include "app/cli/summary.hpp"
#include "solver/check/circling.hpp"
#include "solver/check/discs.hpp"
#include "solver/check/standstill.hpp"
#include "solver/check/verdict.hpp"
#include "solver/experiment/marking.hpp"
#include "solver/formats/session/exercises.hpp"
#include "solver/formats/text/input.hpp"
#include "solver/model/words.hpp"

namespace antstick::app {
namespace {

struct CheckCommand {
  RunArguments input;
  bool json = false;
  bool optimum = false;
  /// The session whose exercises count, in the place of the input's own.
  std::string handout;
  PlanOutput plan;
  std::string session;

  ExitCode run() const;
};

void printList(const std::vector<std::string>& lines) {
  constexpr int kMostListed = 20;
  if (!lines.empty()) std::cout << '\n';
  for (int i = 0; i < std::min(kMostListed, countOf(lines)); ++i)
    std::cout << "  " << printable(lines[i]) << '\n';
  printRest(countOf(lines), kMostListed);
}

void printVerdict(const Run& run, const std::vector<Violation>& violations) {
  const std::string unfinished = describeIfOnlyUnfinished(run);
  const std::string verdict = !unfinished.empty()          ? "UNFINISHED (" + unfinished + ")"
                              : !violations.empty()        ? "NOT VALID"
                              : !run.stuck().empty()       ? "valid moves, but STUCK"
                              : run.instance.goals.empty() ? "valid moves"
                                                           : "valid";
  std::cout << printable(run.hasMethod() ? run.instance.scenarioName : run.details().fileName) << ": "
            << verdict << ", " << counted(run.plan.agentCount(), "agent") << '\n';
  if (run.circling) std::cout << describeCircling(run) << ".\n";
  if (!run.stuck().empty()) std::cout << describeStuck(run) << '\n';
  for (const std::string& note : run.details().notes) std::cout << printable(note) << '\n';
  std::cout << '\n';
  printFigures(run);
  std::vector<std::string> lines;
  for (const Violation& violation : violations) {
    const std::string place = whereWritten(run, violation);
    const auto overlap = run.details().motion ? overlapAt(*run.details().motion, violation) : std::nullopt;
    lines.push_back((overlap ? "time " + decimal(overlap->time, 2) + ": agents " +
                                   listedNumbers(violation.agents, 2) + " overlap near " +
                                   run.instance.map().nameOf(violation.cell) + ", " +
                                   decimal(overlap->distance, 3) + " apart"
                             : describe(violation, run.instance.map())) +
                    (place.empty() ? "" : " (" + place + ")"));
  }
  printList(std::exchange(lines, {}));
  for (const auto& [event, report] : reportsOf(run)) {
    std::string& line = lines.emplace_back("step " + std::to_string(report->step) + ": the file records '" +
                                           report->text + "'");
    if (event.cell != kNowhere) line += " at " + run.instance.map().nameOf(event.cell);
    if (report->agent != kNoAgent) line += " for agent " + std::to_string(report->agent);
    if (report->other != kNoAgent) line += " and agent " + std::to_string(report->other);
  }
  printList(lines);
}

ExitCode printGrades(const std::vector<Grade>& grades, bool json) {
  const auto solved = std::ranges::count_if(grades, &Grade::isSolved);
  nlohmann::ordered_json keys{{"solved", solved}};
  for (int number = 0; const Grade& grade : grades) {
    auto& each = keys["exercises"].emplace_back(nlohmann::ordered_json{
        {"question", grade.question}, {"target", grade.target}, {"solved", grade.isSolved}});
    if (grade.value) each["value"] = *grade.value;
    if (!grade.reason.empty()) each["reason"] = grade.reason;
    if (!json)
      std::cout << "Exercise " << ++number << ": " << (grade.isSolved ? "solved" : "NOT SOLVED") << ". "
                << grade.target << ": "
                << (grade.value ? "it is " + rounded(*grade.value, 12) : printable(grade.reason)) << ".\n";
  }
  if (json) printJson(keys);
  return solved == countOf(grades) ? ExitCode::Success : ExitCode::NoValidPlan;
}

}  // namespace

ExitCode CheckCommand::run() const {
  requireSafeOutputs({input.first, input.plan, input.scenario, handout}, {plan.path}, session);
  const Source source = input.source("check");
  const auto* saved = std::get_if<SessionSource>(&source);
  if (!handout.empty() && saved == nullptr) throw Error("--handout goes with a session, and not with a plan");
  if (saved != nullptr && (!handout.empty() || (!input.reading.choice && hasExercises(*saved->file.text)))) {
    const Session answers = parseSession(*saved->file.text);
    const Session posed = handout.empty() ? answers : parseSession(readText(pathFromUtf8(handout)));
    return printGrades(inFile(handout.empty() ? input.first : handout, [&] { return mark(answers, posed); }),
                       json);
  }
  const std::optional<Product> read = judgeOrReport(source, json);
  if (!read) return ExitCode::NoValidPlan;
  const Product& judged = *read;
  const Run& run = *judged.run;
  plan.requireFitting(run.instance);
  if (!plan.path.empty()) plan.write(run);
  writeOutput(session, [&](std::ostream& out) { writeSession(out, Session::of(judged.run)); });
  const std::vector<Violation> violations = violationsOf(run);
  const std::optional<Optimum> best = optimum ? seekOptimum(run, Optimum::kUsualSeconds) : std::nullopt;
  if (json) {
    nlohmann::ordered_json keys = verdictJson(judged);
    if (best) keys.update(optimumJson(*best));
    printJson(keys);
  } else if (!run.hasMethod() || run.circling) {
    printVerdict(run, violations);
  } else {
    printSummary(run);
  }
  if (best && !json) printOptimum(*best);
  if (optimum && !best) warn("antstick knows no optimum for a plan of this kind, or found no plan in time");
  printWarnings(judged);
  return violations.empty() ? ExitCode::Success : ExitCode::NoValidPlan;
}

Command addCheck(CLI::App& app) {
  const auto state = std::make_shared<CheckCommand>();
  CheckCommand& check = *state;
  CLI::App* command = addRunCommand(
      app, "check", "Judge any solver's plan, the one in a session, or the answers to its exercises",
      check.input, &check.json);
  addText(*command, "--handout", "SESSION", check.handout,
          "Mark a student's session by the exercises of this one");
  check.plan.addTo(*command, "Write the plan as it was read");
  addText(*command, "--session", "OUT.antstick", check.session, "Write it as a session");
  command->add_flag("--optimum", check.optimum,
                    "Also search, for a few seconds, for the best that any plan can do");
  return {command, [state] { return state->run(); }};
}

}  // namespace antstick::app
