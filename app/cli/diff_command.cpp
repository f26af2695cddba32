#include <iostream>

#include "app/cli/commands.hpp"
#include "app/cli/judging.hpp"
#include "app/cli/outputs.hpp"
#include "app/cli/summary.hpp"
#include "solver/check/verdict.hpp"
#include "solver/experiment/diff.hpp"
#include "solver/formats/instances/find_files.hpp"
#include "solver/formats/instances/instance_files.hpp"
#include "solver/formats/instances/setup.hpp"
#include "solver/model/figures.hpp"
#include "solver/model/limits.hpp"
#include "solver/model/words.hpp"

namespace antstick::app {
namespace {

struct DiffCommand {
  struct Operand {
    /// A plan or a session.
    std::string file;
    /// Which of its plans, if it holds many.
    std::optional<int> index;
  };

  Operand a;
  Operand b;
  std::string map;
  std::string scenario;
  MapReading mapReading;
  bool json = false;

  ExitCode run() const;
};

/// One of the two files, and once it is judged, its run.
struct Compared {
  Compared(const DiffCommand::Operand& operand, std::string flag)
      : file(preloaded(operand.file)), index(operand.index), indexFlag(std::move(flag)) {}

  bool isSession() const { return detectKind(*file.text) == FileKind::Session; }

  std::optional<std::filesystem::path> mapNearby() const {
    if (isSession()) return std::nullopt;
    return findMapNamed(file.path, parsePlan(*file.text, nullptr, index.value_or(0)).mapName);
  }

  InputFile file;
  std::optional<int> index;
  std::string indexFlag;
  Product product;
};

/// The map that is given wins. Then comes the one that the plan names, and then the other side's.
PlanSource planSourceOf(const Compared& own, const Compared& other, const InputFile& map,
                        const DiffCommand& command) {
  const std::string& scenario = command.scenario;
  const Reading reading{.choice = own.index};
  if (map.text) return planSource(own.file, *map.text, command.mapReading, scenario, reading);
  if (const auto path = own.mapNearby())
    return planSource(own.file, readText(*path), command.mapReading, scenario, reading);
  if (const auto& run = other.product.run) {
    PlanSource source{
        .file = own.file, .map = {run->instance.mapName, run->instance.grid}, .reading = reading};
    if (!scenario.empty())
      source.scenario = std::make_shared<const Scenario>(parseAgents(readText(pathFromUtf8(scenario))));
    return source;
  }
  if (const auto path = other.mapNearby())
    return planSource(own.file, readText(*path), command.mapReading, scenario, reading);
  throw Error(own.file.text->name, "no map was found for this plan. Name it with --map");
}

nlohmann::ordered_json diffJson(const Diff& found, const Product& a, const Product& b,
                                const std::vector<std::string>& doubts) {
  const auto orNull = [](std::optional<Step> step) { return step ? nlohmann::ordered_json(*step) : nullptr; };
  nlohmann::ordered_json json{
      {"first_difference",
       orNull(found.agents.empty() ? std::nullopt : std::optional(found.first()->parting))},
      {"agents_differing", found.agents.size()},
      {"a", verdictJson(a)},
      {"b", verdictJson(b)},
      {"warnings", doubts},
      {"by_agent", nlohmann::ordered_json::array()}};
  for (const AgentChange& change : found.agents) {
    json["by_agent"].push_back({{"agent", change.agent},
                                {"arrival_a", orNull(change.arrivalA)},
                                {"arrival_b", orNull(change.arrivalB)},
                                {"first_difference", change.parting}});
  }
  return json;
}

void printDiff(const Diff& found, const Run& a, const Run& b) {
  constexpr int kMostListed = 10;
  std::cout << describe(found);
  if (const AgentChange* first = found.first())
    std::cout << " The first to part is agent " << first->agent << ", at step " << first->parting << '.';
  std::cout << "\n\n";
  printFigureRow("", {"A", "B"});
  for (const auto& [inA, inB] : sharedFigures(a, b)) printFigureRow(inA.label, {inA.text(), inB.text()});
  if (found.agents.empty()) return;
  std::cout << '\n';
  printFigureRow("Arrival of", {"A", "B", "Parts at"});
  const auto orDash = [](std::optional<Step> step) { return step ? grouped(*step) : "-"; };
  for (const AgentChange& change :
       std::span(found.agents).first(std::min(kMostListed, countOf(found.agents))))
    printFigureRow("agent " + std::to_string(change.agent),
                   {orDash(change.arrivalA), orDash(change.arrivalB), grouped(change.parting)});
  printRest(countOf(found.agents), kMostListed);
}

}  // namespace

ExitCode DiffCommand::run() const {
  Compared first(a, "--index-a");
  Compared second(b, "--index-b");
  const InputFile givenMap = map.empty() ? InputFile() : preloaded(map);
  for (Compared* side : {&first, &second}) {
    if (side->isSession()) side->product = judge(sessionSource(side->file, side->index), side->indexFlag);
  }
  if (first.product.run && second.product.run && !(map.empty() && scenario.empty()))
    warn("sessions hold their own map and agents, so --map and --scen are not used");
  for (const auto& [side, other] : {std::pair{&first, &second}, {&second, &first}}) {
    if (!side->product.run)
      side->product = judge(planSourceOf(*side, *other, givenMap, *this), side->indexFlag);
  }
  const Run& runA = *first.product.run;
  const Run& runB = *second.product.run;
  if (!isMapOrVariant(runA.instance, runB.instance)) {
    const auto steps = differentSteps(runA.instance, runB.instance);
    throw Error(a.file + " and " + b.file + " lie on different maps, " + excerpt(runA.instance.mapName) +
                " and " + excerpt(runB.instance.mapName) + ", so they cannot be compared" +
                (steps ? ". " + *steps : ""));
  }

  const Diff found = diff(runA, runB);
  const std::vector<std::string> doubts = doubtsAboutComparing(runA.instance, runB.instance);
  if (json) {
    printJson(diffJson(found, first.product, second.product, doubts));
  } else {
    std::cout << "A: " << printable(a.file) << ", " << verdictOf(runA) << "\nB: " << printable(b.file) << ", "
              << verdictOf(runB) << '\n';
    printDiff(found, runA, runB);
  }
  printWarnings(first.product, "A: ");
  printWarnings(second.product, "B: ");
  for (const std::string& doubt : doubts) warn(doubt);
  return found.agents.empty() ? ExitCode::Success : ExitCode::PlansDiffer;
}

Command addDiff(CLI::App& app) {
  const auto state = std::make_shared<DiffCommand>();
  DiffCommand& diff = *state;
  CLI::App* command = app.add_subcommand("diff", "Compare two plans or sessions on one map");
  addText(*command, "a", "A", diff.a.file, "A plan or a session")->required();
  addText(*command, "b", "B", diff.b.file, "The one to compare it with")->required();
  addText(*command, "--map", "MAP", diff.map,
          "The plans' map (default: the one that either file names or holds)");
  addText(*command, "--scen", "SCEN", diff.scenario,
          "The plans' starts and goals (default: those in each file)");
  for (const auto& [flag, operand] : {std::pair{"--index-a", &diff.a}, {"--index-b", &diff.b}}) {
    addWhole(*command, flag, "N", operand->index, 0, limits::kEvents,
             "Which plan of a file or session that holds many, from 0");
  }
  addMapFlags(*command, diff.mapReading);
  command->add_flag("--json", diff.json, "Print one JSON object instead of the summary");
  return {command, [state] { return state->run(); }};
}

}  // namespace antstick::app
