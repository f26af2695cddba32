#include <exception>
#include <iostream>

#include "app/cli/advise_command.hpp"
#include "app/cli/bench_command.hpp"
#include "app/cli/check_command.hpp"
#include "app/cli/diff_command.hpp"
#include "app/cli/explain_command.hpp"
#include "app/cli/generate_command.hpp"
#include "app/cli/page_command.hpp"
#include "app/cli/shrink_command.hpp"
#include "app/cli/solve_command.hpp"
#include "app/cli/trace_command.hpp"
#include "app/cli/user_solver_flags.hpp"
#include "app/cli/whatif_command.hpp"
#include "app/solver_flags.hpp"
#include "app/usage/arguments.hpp"
#include "solver/control/failure.hpp"
#include "solver/formats/text/change_text.hpp"
#include "solver/model/limits.hpp"

namespace antstick::app {
namespace {

CLI::App* addSolve(CLI::App& app, SolveCommand& solve) {
  CLI::App* command = app.add_subcommand("solve", "Solve an instance and check the plan");
  command
      ->add_option("map", solve.map,
                   "A map in any format that antstick knows; or a scenario alone, if its map lies near it")
      ->required()
      ->type_name("MAP");
  command
      ->add_option("scenario", solve.scenario,
                   "The agents, unless the map's file holds them; or a fleet's tasks")
      ->type_name("SCEN");
  command->add_option("--tasks", solve.tasks, "For a fleet: a file of tasks, beside the scenario's agents")
      ->type_name("TASKS");
  solve.plan.addTo(*command, "Write the plan");
  command->add_option("--task-log", solve.taskLog, "Write when a fleet opens and finishes each task")
      ->type_name("OUT.csv");
  command->add_option("--events", solve.events, "Write every swap, cuckoo, crossing and wait")
      ->type_name("OUT.csv");
  command->add_option("--session", solve.session, "Write a session, which the window opens")
      ->type_name("OUT.antstick");
  command->add_flag("--json", solve.json, "Print one JSON object instead of the summary");
  addMapFlags(*command, solve.mapReading);
  addScatter(*command, solve.mapReading);
  addSolverFlags(*command, solve.setup, solve.options);
  addUserSolverFlags(*command, solve.solver, solve.setup.mode);
  command->add_option("--trace", solve.trace, "Keep what your solver writes to {trace}")
      ->needs("--solver")
      ->type_name("OUT.jsonl");
  return command;
}

/// For the commands that name a run alike.
CLI::App* addRunCommand(CLI::App& app, const std::string& word, const std::string& purpose,
                        RunArguments& input, bool* json) {
  CLI::App* command = app.add_subcommand(word, purpose);
  command->add_option("map", input.first, "A map, with or without its agents; or a session, alone")
      ->required()
      ->type_name("MAP");
  command->add_option("planfile", input.plan, "A plan in any format that antstick knows")->type_name("PLAN");
  command->add_option("--scen", input.scenario, "The starts and goals (default: those in the plan's file)")
      ->type_name("SCEN");
  addChoice<Mode>(*command, "--mode", input.reading.mode,
                  "What the plan must achieve (default: what the file implies, else mapf)");
  command
      ->add_option("--connectivity", input.reading.connectivity,
                   "Neighbours per cell (default: the file's, else 4)")
      ->check(CLI::IsMember({"4", "8"}))
      ->type_name("N");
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
  command
      ->add_option("--index", input.reading.choice, "Which plan of a file or session that holds many, from 0")
      ->transform(wholeNumber(0, limits::kEvents))
      ->type_name("N");
  addMapFlags(*command, input.mapReading);
  command->add_flag("--vanish", input.reading.vanishAtGoal, "Agents leave the map after their last move");
  if (json != nullptr) command->add_flag("--json", *json, "Print one JSON object instead of the summary");
  return command;
}

CLI::App* addWhatIf(CLI::App& app, WhatIfCommand& whatIf) {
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
  command
      ->add_option(
          "--flip", whatIf.flips,
          "The loser of this node conflict wins it. EVENT is an id in the file that solve --events writes")
      ->transform(wholeNumber(0, limits::kEvents))
      ->allow_extra_args(false)
      ->type_name("EVENT");
  CLI::Option* delays =
      command
          ->add_option("--delays", whatIf.delays,
                       "After each move, an agent is held with this probability, step after step")
          ->type_name("P");
  command
      ->add_option("--trials", whatIf.trials,
                   "Try the delays with N seeds, and sum up the makespans, which --json lists")
      ->transform(wholeNumber(1, limits::kTrials))
      ->needs(delays)
      ->type_name("N");
  addSeed(*command, whatIf.seed, "The seed of the first trial");
  addThreads(*command, whatIf.threads, "For the trials");
  whatIf.plan.addTo(*command, "Write the fork's plan");
  command->add_option("--session", whatIf.session, "Write a session of the fork and its parent")
      ->type_name("OUT.antstick");
  return command;
}

CLI::App* addDiff(CLI::App& app, DiffCommand& diff) {
  CLI::App* command = app.add_subcommand("diff", "Compare two plans or sessions on one map");
  command->add_option("a", diff.a.file, "A plan or a session")->required()->type_name("A");
  command->add_option("b", diff.b.file, "The one to compare it with")->required()->type_name("B");
  command->add_option("--map", diff.map, "The plans' map (default: the one that either file names or holds)")
      ->type_name("MAP");
  command->add_option("--scen", diff.scenario, "The plans' starts and goals (default: those in each file)")
      ->type_name("SCEN");
  for (const auto& [flag, operand] : {std::pair{"--index-a", &diff.a}, {"--index-b", &diff.b}}) {
    command->add_option(flag, operand->index, "Which plan of a file or session that holds many, from 0")
        ->transform(wholeNumber(0, limits::kEvents))
        ->type_name("N");
  }
  addMapFlags(*command, diff.mapReading);
  command->add_flag("--json", diff.json, "Print one JSON object instead of the summary");
  return command;
}

CLI::App* addBench(CLI::App& app, BenchCommand& bench) {
  CLI::App* command = app.add_subcommand("bench", "Solve many scenarios, and write a CSV row for each");
  command
      ->add_option("scenarios", bench.scenarios,
                   ".scen files, or folders of them; or a fleet's problems or tasks")
      ->required()
      ->type_name("SCEN");
  command
      ->add_option("--maps", bench.maps,
                   "The folder of the maps, or the one map for all (default: near each scenario)")
      ->check(CLI::ExistingPath)
      ->type_name("");
  command->add_option("--csv", bench.csv, "The file to write")->required()->type_name("OUT.csv");
  command
      ->add_option("--summary", bench.summary,
                   "Write each variant's means and differences, with their 95% intervals")
      ->type_name("OUT.csv");
  command
      ->add_option("--variant", bench.variants,
                   "Solve each scenario on this map too, and compare. Can be repeated")
      ->check(CLI::Validator(CLI::ExistingFile).description(""))
      ->allow_extra_args(false)
      ->type_name("MAP");
  command->add_option("--seeds", bench.seeds, "Solve each scenario with N seeds, from --seed on")
      ->transform(wholeNumber(1, limits::kTrials))
      ->type_name("N");
  const auto storeShard = [&bench](const std::string& text) {
    const auto parts = split(text, "/");
    bench.shard = parts.size() == 2 ? parseInteger(parts[0]).value_or(-1) : -1;
    bench.shards = parts.size() == 2 ? parseInteger(parts[1]).value_or(0) : 0;
    if (bench.shard < 0 || bench.shards < std::max(1, bench.shard) || bench.shards > limits::kAgents) {
      throw CLI::ValidationError("--shard", "expected I/N, such as 3/8, not " + excerpt(text));
    }
  };
  command
      ->add_option_function<std::string>("--shard", storeShard,
                                         "Take part I of N. Count from 0 or from 1: part 0 is part N")
      ->type_name("I/N");
  command->add_flag("--resume", bench.resume, "Keep the file's rows, and solve only what it lacks");
  addSolverFlags(*command, bench.setup, bench.options);
  command->remove_option(command->get_option("--agents"));
  command
      ->add_option("--agents", bench.agentCounts,
                   "Take each scenario's first N rows, for each N (default: all, but 10 in cmapf)")
      ->delimiter(',')
      ->allow_extra_args(false)
      ->transform(wholeNumber(1, limits::kAgents))
      ->type_name("N,N,...")
      ->group(kSolverGroup);
  addUserSolverFlags(*command, bench.solver, bench.setup.mode);
  return command;
}

CLI::App* addPage(CLI::App& app, PageCommand& page) {
  CLI::App* command =
      addRunCommand(app, "page", "Write a run, a comparison or slides as one web page", page.input, nullptr);
  command->add_option("--out", page.out, "The file to write")->required()->type_name("OUT.html");
  command->add_option("--compare", page.rival, "Show this session's run as B")->type_name("SESSION");
  const auto storeSteps = [&page](const std::string& text) {
    const auto parts = split(text, ":");
    if (parts.size() != 2 || !parseInteger(parts[0]) || !parseInteger(parts[1]))
      throw CLI::ValidationError("--steps", "write it as FIRST:LAST, such as 0:500");
    page.steps = {*parseInteger(parts[0]), *parseInteger(parts[1])};
  };
  command->add_option_function<std::string>("--steps", storeSteps, "Only these steps")
      ->type_name("FIRST:LAST");
  return command;
}

CLI::App* addAdvise(CLI::App& app, AdviseCommand& advise) {
  CLI::App* command = app.add_subcommand("advise", "Try changes on a run, and list those that help");
  command->add_option("session", advise.session, "A session with a run of antstick's")
      ->required()
      ->type_name("SESSION");
  command->add_option("--index", advise.index, "Which run of a session that holds many, from 0")
      ->transform(wholeNumber(0, limits::kEvents))
      ->type_name("N");
  addPositive(
      *command, "--time-limit", "seconds",
      [&advise](double seconds) { advise.consultation.seconds = seconds; },
      "How long to try (default: 8, and 45 for a fleet)");
  addThreads(*command, advise.consultation.threads, "For the trials");
  command->add_flag("--json", advise.json, "Print one JSON object instead of the sentences");
  return command;
}

CLI::App* addGenerate(CLI::App& app, GenerateCommand& generate) {
  CLI::App* command = app.add_subcommand("generate", "Make a map and a scenario from a seed");
  addChoice<Terrain>(*command, "terrain", generate.terrain, "The kind of map")->required();
  command
      ->add_option("--out", generate.stem,
                   "Write STEM.map and STEM.scen, or STEM.graphml and STEM.agents.csv")
      ->required()
      ->type_name("STEM");
  command->add_option("--width", generate.width, "Columns (default: 64)")
      ->transform(wholeNumber(1, limits::kMapSide))
      ->type_name("N");
  command->add_option("--height", generate.height, "Rows (default: 64)")
      ->transform(wholeNumber(1, limits::kMapSide))
      ->type_name("N");
  command->add_option("--vertices", generate.vertices, "Of a roadmap (default: the columns times the rows)")
      ->transform(wholeNumber(1, limits::kPlaces))
      ->type_name("N");
  command->add_option("--agents", generate.agents, "Rows of the scenario (default: 100)")
      ->transform(wholeNumber(1, limits::kAgents))
      ->type_name("N");
  addChoice<Placement>(*command, "--placement", generate.placement,
                       "Where starts and goals lie (default: scattered)");
  addSeed(*command, generate.seed, "The same seed gives the same files");
  return command;
}

int dispatch(int argc, char** argv) {
  CLI::App app("Multi-agent path finding by ants on a stick.", "antstick-cli");
  app.require_subcommand(1);
  SolveCommand solve;
  GenerateCommand generate;
  const CLI::App* solving = addSolve(app, solve);
  CheckCommand check;
  CLI::App* checking = addRunCommand(
      app, "check", "Judge any solver's plan, the one in a session, or the answers to its exercises",
      check.input, &check.json);
  checking->add_option("--handout", check.handout, "Mark a student's session by the exercises of this one")
      ->type_name("SESSION");
  check.plan.addTo(*checking, "Write the plan as it was read");
  checking->add_option("--session", check.session, "Write it as a session")->type_name("OUT.antstick");
  checking->add_flag("--optimum", check.optimum,
                     "Also search, for a few seconds, for the best that any plan can do");
  ExplainCommand explain;
  CLI::App* explaining =
      addRunCommand(app, "explain", "Tell where a run's time goes, and why no plan is faster", explain.input,
                    &explain.json);
  addPositive(
      *explaining, "--time-limit", "seconds", [&](double seconds) { explain.proofSeconds = seconds; },
      "How long to search for the proof (default: 2)");
  WhatIfCommand whatIf;
  const CLI::App* forking = addWhatIf(app, whatIf);
  AdviseCommand advise;
  const CLI::App* advising = addAdvise(app, advise);
  PageCommand page;
  const CLI::App* paging = addPage(app, page);
  DiffCommand diff;
  const CLI::App* diffing = addDiff(app, diff);
  BenchCommand bench;
  const CLI::App* benching = addBench(app, bench);
  ShrinkCommand shrink;
  const CLI::App* shrinking = shrink.addShrink(app);
  const CLI::App* hunting = shrink.addHunt(app);
  TraceCommand trace;
  const CLI::App* tracing = trace.addTo(app);
  addGenerate(app, generate);
  if (const auto code = parseArguments(app, argc, argv)) return *code;
  if (shrinking->parsed() || hunting->parsed()) return static_cast<int>(shrink.run());
  if (tracing->parsed()) return static_cast<int>(trace.run());
  if (benching->parsed()) return static_cast<int>(bench.run());
  if (explaining->parsed()) return static_cast<int>(explain.run());
  if (forking->parsed()) return static_cast<int>(whatIf.run());
  if (advising->parsed()) return static_cast<int>(advise.run());
  if (paging->parsed()) return static_cast<int>(page.run());
  if (diffing->parsed()) return static_cast<int>(diff.run());
  if (solving->parsed()) return static_cast<int>(solve.run());
  return static_cast<int>(checking->parsed() ? check.run() : generate.run());
}

}  // namespace
}  // namespace antstick::app

int main(int argc, char** argv) {
  try {
    const int code = antstick::app::dispatch(argc, argv);
    if (!std::cout.flush()) throw antstick::Error("standard output cannot be written");
    return code;
  } catch (const std::exception&) {
    std::cerr << "error: " << antstick::printable(antstick::messageOf(std::current_exception())) << '\n';
    return static_cast<int>(antstick::app::ExitCode::BadInput);
  }
}
