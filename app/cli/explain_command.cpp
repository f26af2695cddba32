#include <future>
#include <iomanip>
#include <iostream>

#include "app/cli/commands.hpp"
#include "app/cli/judging.hpp"
#include "app/cli/summary.hpp"
#include "solver/check/verdict.hpp"
#include "solver/explain/proof.hpp"
#include "solver/explain/summary.hpp"
#include "solver/model/words.hpp"

namespace antstick::app {
namespace {

struct ExplainCommand {
  RunArguments input;
  bool json = false;
  double proofSeconds = Proof::kUsualSeconds;

  ExitCode run() const;
};

using nlohmann::ordered_json;

ordered_json profileJson(const History& history, const Profile& profile, const std::optional<Proof>& proof) {
  const Run& run = history.run();
  const auto cellJson = [&](Cell cell) { return placeJson(history.map(), cell); };
  ordered_json json{{"valid", history.eventCount(EventKind::Violation) == 0},
                    {"mode", nameOf(run.instance.mode)},
                    {"makespan", run.metrics.makespan},
                    {"causes", history.observesCauses() ? "observed" : "recorded"}};
  json["last_agents"] = listJson(profile.lastAgents, [](const Journey& each) {
    return ordered_json{
        {"agent", each.agent}, {"arrival", each.arrival}, {"moves", each.moves}, {"waits", each.waits}};
  });
  json["critical_path"] = listJson(profile.criticalPath, [](const Leg& leg) {
    return ordered_json{{"from", leg.from}, {"to", leg.to}, {"agent", leg.agent}, {"what", nameOf(leg.what)}};
  });
  json["hot_cells"] = listJson(profile.hotCells, [&](const HotCell& hot) {
    return ordered_json{{"cell", cellJson(hot.cell)}, {"waits", hot.waits}};
  });
  json["queues"] = listJson(profile.queues, [](const Queue& queue) {
    return ordered_json{{"step", queue.step}, {"length", queue.length}, {"head", queue.head}};
  });
  if (profile.bottleneck) json["limit"] = nameOf(profile.bottleneck->kind);
  json["stuck"] = listJson(run.stuck(), &Standstill::agent);
  json["proof"] = nullptr;
  if (proof) json["makespan_lower_bound"] = std::max(proof->makespanAtLeast, run.makespanBound);
  if (proof && run.instance.rules().pairsFreely())
    json["proof"] = {{"makespan_at_least", proof->makespanAtLeast},
                     {"agents", proof->agents},
                     {"goals", listJson(proof->goals, cellJson)}};
  return json;
}

/// Prints nothing for no items. `cells` gives the columns of one.
template <class Items, class Cells>
void printTable(const std::string& title, const std::vector<std::string>& header, const Items& items,
                Cells cells) {
  constexpr int kMostRows = 20;
  const auto printRow = [](const std::vector<std::string>& row) {
    for (const std::string& cell : row) std::cout << ' ' << std::setw(13) << std::right << cell;
    std::cout << '\n';
  };
  if (items.empty()) return;
  std::cout << '\n' << title << '\n';
  printRow(header);
  for (int index = 0; index < std::min(kMostRows, countOf(items)); ++index) printRow(cells(items[index]));
  printRest(countOf(items), kMostRows);
}

void printProfile(const History& history, const Profile& profile, const Prospect& prospect) {
  using Row = std::vector<std::string>;
  using std::to_string;
  std::cout << counted(history.agentCount(), "agent") << ", " << verdictOf(history.run()) << '\n';
  for (const Section& section : summaryOf(history, profile, prospect)) {
    std::cout << '\n' << section.title << '\n';
    for (const Phrase& line : section.lines) std::cout << "  " << printable(line.plain()) << '\n';
  }
  // The tables count steps, which are only snapshots of a motion.
  if (history.run().details().motion) return;
  printTable(
      "The last agents", {"Agent", "Arrival", "Moves", "Waits"}, profile.lastAgents, [](const Journey& each) {
        return Row{to_string(each.agent), to_string(each.arrival), grouped(each.moves), grouped(each.waits)};
      });
  printTable("The critical path", {"From step", "To step", "Agent", "What"}, profile.criticalPath,
             [](const Leg& leg) {
               return Row{to_string(leg.from), to_string(leg.to), to_string(leg.agent),
                          std::string(nameOf(leg.what))};
             });
  printTable("The worst " + history.map().noun() + "s",
             {history.map().isRoadmap() ? "Place" : "Cell", "Waits"}, profile.hotCells,
             [&](const HotCell& hot) { return Row{history.map().nameOf(hot.cell), grouped(hot.waits)}; });
  printTable("The longest queues", {"Step", "Length", "Head"}, profile.queues, [](const Queue& queue) {
    return Row{to_string(queue.step), grouped(queue.length), to_string(queue.head)};
  });
}

}  // namespace

ExitCode ExplainCommand::run() const {
  std::optional<Product> read = judgeOrReport(input.source("explain"), json);
  if (!read) return ExitCode::NoValidPlan;
  Product& product = *read;
  auto proof = std::async(std::launch::async, [this, run = product.run] {
    Watch watch({}, proofSeconds);
    return run->hasGoalsAsPosed() ? proofFor(run->instance, 0, watch) : std::nullopt;
  });
  const History history(product.run);
  const Profile profile = profileOf(history);
  Prospect prospect;
  try {
    prospect.proof = proof.get();
  } catch (const Error& error) {
    product.warnings.push_back(std::string("There is no proof, because ") + error.what() + ".");
  } catch (const Interrupted&) {
    product.warnings.push_back("The search for a proof was given up after " + duration(proofSeconds) +
                               ". --time-limit allows more.");
  }
  prospect.atLeast =
      std::max(history.run().makespanBound, prospect.proof ? prospect.proof->makespanAtLeast : 0);
  if (json) {
    printJson(profileJson(history, profile, prospect.proof));
  } else {
    printProfile(history, profile, prospect);
  }
  printWarnings(product);
  return ExitCode::Success;
}

Command addExplain(CLI::App& app) {
  const auto state = std::make_shared<ExplainCommand>();
  ExplainCommand& explain = *state;
  CLI::App* command = addRunCommand(app, "explain", "Tell where a run's time goes, and why no plan is faster",
                                    explain.input, &explain.json);
  addPositive(
      *command, "--time-limit", "seconds", [&explain](double seconds) { explain.proofSeconds = seconds; },
      "How long to search for the proof (default: 2)");
  return {command, [state] { return state->run(); }};
}

}  // namespace antstick::app
