#include <cmath>
#include <iostream>
#include <set>
#include <sstream>

#include "app/cli/commands.hpp"
#include "app/cli/judging.hpp"
#include "app/cli/outputs.hpp"
#include "app/cli/summary.hpp"
#include "app/cli/terminal.hpp"
#include "app/cli/user_solver_flags.hpp"
#include "app/solver_flags.hpp"
#include "solver/experiment/shrink/small_case.hpp"
#include "solver/formats/instances/find_files.hpp"
#include "solver/formats/instances/instance_files.hpp"
#include "solver/formats/instances/map_file.hpp"
#include "solver/formats/instances/setup.hpp"
#include "solver/formats/reports/result_file.hpp"
#include "solver/formats/roadmaps/handing_over.hpp"
#include "solver/formats/roadmaps/tables.hpp"
#include "solver/formats/session/session.hpp"
#include "solver/model/limits.hpp"
#include "solver/model/words.hpp"
#include "solver/planners/methods.hpp"

namespace antstick::app {
namespace {

/// `shrink` and `hunt`, which differ only in where the first failure comes from.
class ShrinkCommand {
 public:
  CLI::App* addShrink(CLI::App& app);
  CLI::App* addHunt(CLI::App& app);
  ExitCode run() const;

 private:
  void addSharedFlags(CLI::App& command);
  std::optional<SmallCase> find(const Pursuit& pursuit) const;
  /// Empty unless the solver reads a format other than MovingAI's.
  std::string ownFormatPath() const;
  std::vector<std::string> possibleOutputs() const;
  /// Returns the file that holds the case in the solver's own format, if that is another.
  std::string write(const SmallCase& found) const;

  /// Empty for a hunt.
  std::string first_;
  std::string scenario_;
  std::string stem_;
  std::optional<EventId> event_;
  std::optional<int> index_;
  std::optional<UserSolver> solver_;
  MapReading mapReading_;
  Setup setup_;
  Options options_;
  int trials_ = HuntingGround().trials;
  bool json_ = false;
};

nlohmann::ordered_json caseJson(const SmallCase& found) {
  const Instance& instance = found.sighting.instance;
  nlohmann::ordered_json json{{"failure", found.name},
                              {"agents", instance.agentCount()},
                              {"free_cells", instance.grid->freeCells().size()},
                              {"runs", found.runs},
                              {"mode", nameOf(instance.mode)},
                              {"flaky", found.isFlaky()},
                              {"minimal", found.isMinimal()},
                              {"solvable", found.isSolvable()}};
  if (found.event != kNoEvent) json["step"] = found.sighting.step;
  if (!found.sighting.attempt.reason.empty()) json["reason"] = found.sighting.attempt.reason;
  return json;
}

/// A tiny case is quicker seen than opened.
void printCase(const Instance& instance) {
  constexpr int kLargestSide = 16;
  const Grid& grid = *instance.grid;
  if (std::max({grid.width(), grid.height(), instance.agentCount()}) > kLargestSide) return;
  std::ostringstream map;
  grid.roadmap() != nullptr ? writeEdgeTable(map, *grid.roadmap()) : writeMap(map, grid);
  const std::string text = map.str();
  const std::vector<std::string_view> lines = split(text, "\n");
  for (const std::string_view line :
       std::span(lines).last(grid.roadmap() != nullptr ? lines.size() : grid.height()))
    std::cout << "\n  " << line;
  std::cout << "\n\n";
  for (AgentId agent = 0; agent < std::min(instance.agentCount(), instance.goalCount()); ++agent)
    std::cout << "  Agent " << agent << " starts on " << instance.map().nameOf(instance.starts[agent])
              << ", and goal " << agent << " is " << instance.map().nameOf(instance.goals[agent]) << ".\n";
  std::cout << '\n';
}

}  // namespace

CLI::App* ShrinkCommand::addShrink(CLI::App& app) {
  CLI::App* command =
      app.add_subcommand("shrink", "Cut down an instance on which your solver fails, or one of our events");
  addText(*command, "map", "MAP", first_, "A map; or a session, with --event")->required();
  addText(*command, "scenario", "SCEN", scenario_, "The agents, unless the map's file holds them");
  CLI::Option* agents = addWhole(*command, "--agents", "N", setup_.agents, 1, limits::kAgents,
                                 "Take the scenario's first N rows (default: all)");
  addMapFlags(*command, mapReading_);
  addScatter(*command, mapReading_);
  addSharedFlags(*command);
  CLI::Option* event = addWhole(*command, "--event", "ID", event_, 0, limits::kEvents,
                                "An id in the file that solve --events writes")
                           ->excludes(agents);
  for (const char* flag : {"--solver", "--mode", "--connectivity", "--seed", "--time-limit", "scenario"})
    event->excludes(flag);
  addWhole(*command, "--index", "N", index_, 0, limits::kRuns,
           "Which run of a session that holds many, from 0")
      ->needs(event);
  return command;
}

CLI::App* ShrinkCommand::addHunt(CLI::App& app) {
  CLI::App* command =
      app.add_subcommand("hunt", "Try small instances until your solver fails, and cut that one down");
  addWhole(*command, "--trials", "N", trials_, 1, limits::kTrials,
           "The most instances to draw (default: 500)");
  addSharedFlags(*command);
  command->get_option("--solver")->required();
  return command;
}

void ShrinkCommand::addSharedFlags(CLI::App& command) {
  addText(command, "--out", "STEM", stem_,
          "Write the case as STEM.map and STEM.scen, or STEM.graphml and STEM.agents.csv, and its "
          "plan as STEM.txt")
      ->required();
  command.add_flag("--json", json_, "Print one JSON object instead of the summary");
  addChoice<Mode>(command, "--mode", setup_.mode,
                  "What the plan must achieve (default: mapf, unless the plan says amapf)");
  addSearchFlags(command, setup_, options_);
  addUserSolverFlags(command, solver_, setup_.mode);
}

std::optional<SmallCase> ShrinkCommand::find(const Pursuit& pursuit) const {
  if (event_)
    return shrinkEvent(History(judge(sessionSource(preloaded(first_), index_)).run), *event_, pursuit);
  if (!solver_) throw Error("shrink needs --solver after a map and a scenario, or --event after a session");
  if (rulesOf(setup_.mode).hasTasks())
    throw Error("a solver can be tried only under --mode mapf, amapf and cmapf");
  if (first_.empty()) return hunt({setup_.mode, setup_.connectivity, trials_}, *solver_, options_, pursuit);
  SolveSource source = solveSource(first_, scenario_, mapReading_, setup_, options_.seed);
  source.solver = solver_;
  return shrinkFailure(source.instance(), source.solverOnItsFiles(), options_, pursuit);
}

std::string ShrinkCommand::ownFormatPath() const {
  if (!solver_ || solver_->input == InputFormat::MovingAi) return {};
  return stem_ + "-" + std::string(nameOf(solver_->input)) + std::string(extensionOf(solver_->input));
}

std::vector<std::string> ShrinkCommand::possibleOutputs() const {
  std::set<std::string> paths{ownFormatPath()};
  for (const char* ending : {".map", ".scen", ".graphml", ".agents.csv", ".txt"})
    paths.insert(stem_ + ending);
  if (solver_ && solver_->expectsOptimal) paths.insert(stem_ + ".antstick");
  if (solver_) {
    for (const std::string& ending : roadmapEndings(pathFromUtf8(first_)))
      paths.insert(stem_ + "-solver" + ending);
  }
  return {paths.begin(), paths.end()};
}

std::string ShrinkCommand::write(const SmallCase& found) const {
  const auto [mapEnding, agentsEnding] = endingsFor(*found.sighting.instance.grid);
  saveInstance(found.sighting.instance, pathFromUtf8(stem_ + mapEnding), pathFromUtf8(stem_ + agentsEnding));
  const InstanceFiles originals{pathFromUtf8(first_), pathFromUtf8(scenario_.empty() ? first_ : scenario_)};
  const bool isRoadmap = found.sighting.instance.map().isRoadmap();
  std::string own = isRoadmap ? "" : ownFormatPath();
  writeOutput(own, [&](std::ostream& out) {
    Instance instance = found.sighting.instance;
    instance.mapName = baseName(stem_ + ".map");
    writeAgentsAs(out, instance, solver_->input, originals);
  });
  if (isRoadmap && solver_)
    own = toUtf8(
        writeRoadmapInto({}, stem_ + "-solver", found.sighting.instance, solver_->input, originals, false)
            .map);
  const Attempt& attempt = found.sighting.attempt;
  if (attempt.optimum) {
    writeOutput(stem_ + ".antstick", [&](std::ostream& out) {
      writeSession(out, {.runs = {{attempt.run}, {attempt.optimum->ours}}, .b = 1});
    });
  }
  writeOutput(stem_ + ".txt", [&](std::ostream& out) {
    if (!attempt.run || attempt.run->details().motion) {
      out << attempt.reason << '\n' << attempt.output;
      return;
    }
    Run run = *attempt.run;
    run.instance.mapName = baseName(stem_ + ".map");
    writeResult(out, run);
  });
  return own;
}

ExitCode ShrinkCommand::run() const {
  const std::vector<std::string> outputs = possibleOutputs();
  requireUnnamed({first_, scenario_}, outputs);
  const CtrlC ctrlC;
  std::optional<SmallCase> found;
  try {
    const ProgressLine line;
    std::optional<double> firstSize;
    const auto show = [&](const Sighting& seen) {
      const double size =
          std::log(2.0 * seen.instance.agentCount() * countOf(seen.instance.grid->freeCells()));
      firstSize = firstSize.value_or(size);
      line.show("down to " + sizeInWords(seen.instance), std::clamp(1 - size / *firstSize, 0.0, 1.0));
    };
    found = find({ctrlC.token(), options_.threads, show, [&](int tried, int planned) {
                    line.show("no failure in " + counted(tried, "instance"), 1.0 * tried / planned);
                  }});
  } catch (const Interrupted&) {
    found.reset();
  }
  if (!found) {
    const std::string reason =
        ctrlC.token().stop_requested() ? "stopped before anything failed"
        : first_.empty()
            ? "the solver did not fail in " + counted(trials_, "trial")
            : "the solver does not fail here: its plan is valid, or antstick finds no plan either";
    std::cerr << reason << '\n';
    if (json_) printJson({{"failure", nullptr}, {"reason", reason}});
    return ExitCode::NothingFails;
  }
  std::string own;
  replaceKeepingBackups(outputs, [&] { own = write(*found); });
  if (json_) {
    if (!found->isMinimal()) warn(found->describe());
    nlohmann::ordered_json json = caseJson(*found);
    if (!own.empty()) json["solver_input"] = own;
    printJson(json);
    return ExitCode::Success;
  }
  const Attempt& attempt = found->sighting.attempt;
  std::cout << found->describe() << '\n';
  printCase(found->sighting.instance);
  if (!attempt.reason.empty()) std::cout << "Here " << attempt.reason << ".\n";
  if (event_)
    std::cout << "It happens at step " << found->sighting.step << " under the "
              << methodFor(attempt.run->instance.mode, attempt.run->options).title() << ".\n";
  const auto [mapEnding, agentsEnding] = endingsFor(*found->sighting.instance.grid);
  std::cout << "It took " << counted(found->runs, "run") << ". Wrote " << stem_ << mapEnding << ", " << stem_
            << agentsEnding << " and " << stem_ << ".txt, which holds "
            << (attempt.run && !attempt.run->details().motion ? "the plan" : "what the solver printed")
            << ".\n";
  if (attempt.optimum) std::cout << stem_ << ".antstick compares it with the best plan.\n";
  if (!own.empty()) std::cout << "Your solver reads the case as " << own << ".\n";
  return ExitCode::Success;
}

Command addShrink(CLI::App& app) {
  const auto state = std::make_shared<ShrinkCommand>();
  return {state->addShrink(app), [state] { return state->run(); }};
}

Command addHunt(CLI::App& app) {
  const auto state = std::make_shared<ShrinkCommand>();
  return {state->addHunt(app), [state] { return state->run(); }};
}

}  // namespace antstick::app
