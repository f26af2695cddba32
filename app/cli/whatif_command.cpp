#include <algorithm>
#include <iostream>
#include <numeric>

#include "app/cli/commands.hpp"
#include "app/cli/judging.hpp"
#include "app/cli/outputs.hpp"
#include "app/cli/plan_output.hpp"
#include "app/cli/summary.hpp"
#include "app/cli/terminal.hpp"
#include "solver/experiment/fork.hpp"
#include "solver/experiment/fork_words.hpp"
#include "solver/experiment/stress.hpp"
#include "solver/formats/session/session.hpp"
#include "solver/formats/text/change_text.hpp"
#include "solver/model/figures.hpp"
#include "solver/model/limits.hpp"
#include "solver/model/words.hpp"
#include "solver/planners/simulate/replan.hpp"

namespace antstick::app {
namespace {

struct WhatIfCommand {
  RunArguments input;
  /// As text, since only the map knows its names.
  std::vector<std::string> changes;
  std::vector<EventId> flips;
  std::optional<double> delays;
  std::optional<int> trials;
  std::uint64_t seed = 0;
  int threads = 0;
  /// Files to write, where not empty.
  PlanOutput plan;
  std::string session;
  bool json = false;

  ExitCode run() const;
};

struct Trials {
  std::vector<Step> makespans;
  std::vector<DelayCost> costliest;
};

nlohmann::ordered_json whatIfJson(const Product& before, const Outcome& after, const Trials& trials) {
  nlohmann::ordered_json json = outcomeJson(after.run ? after.run->instance : before.run->instance, after);
  json["before"] = outcomeJson(before.run->instance, {.run = before.run, .seconds = before.run->seconds});
  if (!after.run) return json;
  std::vector<AgentId> affected;
  for (const AgentChange& change : diff(*after.run, *before.run).agents) affected.push_back(change.agent);
  std::ranges::sort(affected);
  json["affected"] = affected;
  json["changes"] = nlohmann::ordered_json::array();
  for (const Change& change : after.run->changes())
    json["changes"].push_back(spellChange(change, after.run->instance.map()));
  if (trials.makespans.empty()) return json;
  json["makespans"] = trials.makespans;
  json["costliest"] = nlohmann::ordered_json::array();
  for (const DelayCost& cost : trials.costliest)
    json["costliest"].push_back(
        {{"agent", cost.hold.agent}, {"makespan", cost.makespan}, {"sum_of_costs", cost.sumOfCosts}});
  return json;
}

void printWhatIf(const Run& before, const Run& after, const Trials& trials) {
  for (const Change& change : before.changes())
    std::cout << "Already before: " << describe(change, after.instance.map()) << '\n';
  for (const Change& change : after.fork->ownChanges())
    std::cout << "What if: " << describe(change, after.instance.map()) << '\n';
  std::cout << (after.followsStepRule() ? "The run goes on under the step rule.\n"
                : after.plansOn()       ? "The fleet plans on.\n"
                                        : "The plan is executed in order.\n")
            << priceOf(after, before, diff(after, before)) << ".\n\n";
  printFigureRow("", {"Before", "After"});
  for (const auto& [was, is] : sharedFigures(before, after))
    printFigureRow(was.label, {was.text(), is.text()});
  if (trials.makespans.empty()) return;
  const auto [least, most] = std::ranges::minmax(trials.makespans);
  std::cout << "\nThat is the first of " << counted(countOf(trials.makespans), "trial")
            << ". Their makespans go from " << grouped(least) << " to " << grouped(most)
            << ", with a mean of "
            << decimal(std::accumulate(trials.makespans.begin(), trials.makespans.end(), 0.0) /
                           countOf(trials.makespans),
                       1)
            << ".\n\nThe single delays that cost most:\n";
  for (const DelayCost& cost : trials.costliest)
    std::cout << "  " << describe(cost.hold, after.instance.map()) << ": makespan " << std::showpos
              << cost.makespan << ", sum of costs " << cost.sumOfCosts << std::noshowpos << '\n';
}

}  // namespace

ExitCode WhatIfCommand::run() const {
  requireSafeOutputs({input.first, input.plan, input.scenario}, {plan.path}, session);
  const std::optional<Product> read = judgeOrReport(input.source("whatif"), json);
  if (!read) return ExitCode::NoValidPlan;
  const Product& before = *read;
  printWarnings(before);
  if (const Total violations = before.run->metrics.events[EventKind::Violation]; violations > 0) {
    std::cerr << "this plan has " << counted(violations, "violation")
              << ", and only a valid one can be changed. Run check on it\n";
    return ExitCode::NoValidPlan;
  }
  if (changes.empty() && flips.empty() && !delays) warn("no change is given, such as --hold or --block");
  if (seed != 0 && !delays) warn("--seed is used only with --delays");
  std::vector<Change> fixed;
  fixed.reserve(changes.size() + flips.size());
  for (const std::string& text : changes) fixed.push_back(parseChange(text, before.run->instance.map()));
  for (const EventId id : flips) fixed.emplace_back(flipOf(*before.run, id));
  ForkSource source{before.run, fixed};
  const Delays first{.probability = delays.value_or(0), .seed = seed};
  if (delays) source.changes.emplace_back(first);

  const CtrlC ctrlC;
  Outcome after{.status = Status::Cancelled, .reason = "stopped"};
  try {
    after = produce(source, {ctrlC.token()});
  } catch (const Interrupted&) {
    after.run.reset();
  }
  Trials tried;
  if (after.run && trials) {
    const ProgressLine line;
    Watch watch(ctrlC.token(), {}, [&](const Progress& progress) { line.show("trials", progress.fraction); });
    try {
      tried = {makespansUnder(*before.run, fixed, first, *trials, threads, watch),
               costliestDelays(*before.run, threads, watch)};
    } catch (const Interrupted&) {
      after = {.status = Status::Cancelled, .reason = "the trials were stopped"};
    } catch (const Stranded& stranded) {
      after = {.status = Status::Unsolvable,
               .reason = std::string("in one of the trials, ") + stranded.what()};
    }
  }
  for (const std::string& warning : after.warnings) warn(warning);
  if (after.status == Status::Stalled) std::cerr << "work is left undone: " << after.reason << '\n';
  if (after.run) {
    plan.write(*after.run);
    writeOutput(session, [&](std::ostream& out) {
      Session both{.runs = {{before.run}, {after.run}}, .a = 1, .b = 0};
      both.view.layers.emplace_back("ghosts");
      writeSession(out, both);
    });
  } else {
    std::cerr << "no plan is left: " << after.reason << '\n';
  }
  if (json) {
    printJson(whatIfJson(before, after, tried));
  } else if (after.run) {
    printWhatIf(*before.run, *after.run, tried);
  }
  return after.run && after.status != Status::Stalled ? ExitCode::Success : ExitCode::NoValidPlan;
}

Command addWhatIf(CLI::App& app) {
  const auto state = std::make_shared<WhatIfCommand>();
  WhatIfCommand& whatIf = *state;
  CLI::App* command = addRunCommand(app, "whatif", "Change a run at any step, and see what follows",
                                    whatIf.input, &whatIf.json);
  for (const auto& [name, form, help] :
       {std::tuple{"hold", "A@T+N", "Agent A stands still from step T to step T+N"},
        {"block", "X,Y@T[+N]",
         "No agent enters the cell after step T, for ever or for N steps. X,Y:X,Y is a region. On a roadmap, "
         "give a vertex's name for X,Y"},
        {"close", "A:B@T[+N]",
         "No agent enters the edge between two vertices, or two cells X,Y, after step T"},
        {"move-goal", "X,Y:X,Y@T", "The goal moves at step T"},
        {"give-goal", "X,Y:A@T", "CMAPF: the goal goes into the tour of agent A at step T"},
        {"add-goal", "X,Y@T", "CMAPF: a new goal appears at step T"},
        {"add-task", "X,Y:X,Y@T",
         "A fleet gets an urgent task, from the one place to the other, at step T"}}) {
    const auto store = [&whatIf, word = std::string(name)](const std::vector<std::string>& values) {
      for (const std::string& value : values)
        whatIf.changes.push_back(std::string(word).append(" ").append(value));
    };
    command->add_option_function<std::vector<std::string>>(std::string("--") + name, store, help)
        ->allow_extra_args(false)
        ->type_name(form);
  }
  addWhole(*command, "--flip", "EVENT", whatIf.flips, 0, limits::kEvents,
           "The loser of this node conflict wins it. EVENT is an id in the file that solve --events writes")
      ->allow_extra_args(false);
  CLI::Option* delays =
      command
          ->add_option("--delays", whatIf.delays,
                       "After each move, an agent is held with this probability, step after step")
          ->type_name("P");
  addWhole(*command, "--trials", "N", whatIf.trials, 1, limits::kTrials,
           "Try the delays with N seeds, and sum up the makespans, which --json lists")
      ->needs(delays);
  addSeed(*command, whatIf.seed, "The seed of the first trial");
  addThreads(*command, whatIf.threads, "For the trials");
  whatIf.plan.addTo(*command, "Write the fork's plan");
  addText(*command, "--session", "OUT.antstick", whatIf.session,
          "Write a session of the fork and its parent");
  return {command, [state] { return state->run(); }};
}

}  // namespace antstick::app
