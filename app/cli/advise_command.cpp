#include <iostream>

#include "app/cli/commands.hpp"
#include "app/cli/judging.hpp"
#include "app/cli/summary.hpp"
#include "app/cli/terminal.hpp"
#include "solver/formats/text/change_text.hpp"
#include "solver/model/limits.hpp"
#include "solver/study/advice.hpp"

namespace antstick::app {
namespace {

struct AdviseCommand {
  std::string session;
  std::optional<int> index;
  Consultation consultation;
  bool json = false;

  ExitCode run() const;
};

nlohmann::ordered_json counselJson(const Counsel& counsel) {
  using Json = nlohmann::ordered_json;
  const Map map = counsel.base->instance.map();
  const auto valueOf = [](const Figure& figure) {
    return std::visit([](auto value) { return Json(value); }, figure.value);
  };
  Json json{{"figure", counsel.before.key}, {"before", valueOf(counsel.before)}, {"advice", Json::array()}};
  for (int index = 0; index < countOf(counsel.advice); ++index) {
    const auto& [proposal, after, onOtherSeeds] = counsel.advice[index];
    Json entry{{"kind", nameOf(proposal.kind)},
               {"cells", Json::array()},
               {"after", valueOf(after)},
               {"text", counsel.sentenceOf(index).plain()}};
    for (const Cell cell : proposal.cells) entry["cells"].push_back(placeJson(map, cell));
    if (proposal.kind == Proposal::Kind::OneWay) entry["heading"] = nameOf(proposal.heading);
    if (proposal.block) entry["change"] = spellChange(*proposal.block, map);
    if (proposal.method != nullptr) entry["method"] = proposal.method->name();
    if (proposal.agents > 0) entry["agents"] = proposal.agents;
    if (onOtherSeeds) {
      const auto& [count, mean, low, high] = onOtherSeeds->estimate;
      entry["other_seeds"] = {
          {"count", count}, {"difference", mean}, {"difference_low", low}, {"difference_high", high}};
    }
    json["advice"].push_back(entry);
  }
  for (const Proposal::Kind kind : valuesOf<Proposal::Kind>())
    json["tried"][std::string(nameOf(kind))] = counsel.tried[kind];
  return json;
}

}  // namespace

ExitCode AdviseCommand::run() const {
  const Product read = judge(sessionSource(preloaded(session), index));
  printWarnings(read);
  const CtrlC ctrlC;
  Counsel counsel;
  try {
    const ProgressLine line;
    Consultation asked = consultation;
    asked.stop = ctrlC.token();
    asked.progress = [&](int, double fraction) { line.show("trying changes", fraction); };
    counsel = advise(*read.run, asked);
  } catch (const Interrupted&) {
    std::cerr << "Stopped before any change was tried.\n";
    return ExitCode::NoValidPlan;
  }
  if (json) {
    printJson(counselJson(counsel));
  } else {
    for (const Phrase& line : counsel.section().lines) std::cout << printable(line.plain()) << '\n';
  }
  return ExitCode::Success;
}

Command addAdvise(CLI::App& app) {
  const auto state = std::make_shared<AdviseCommand>();
  AdviseCommand& advise = *state;
  CLI::App* command = app.add_subcommand("advise", "Try changes on a run, and list those that help");
  addText(*command, "session", "SESSION", advise.session, "A session with a run of antstick's")->required();
  addWhole(*command, "--index", "N", advise.index, 0, limits::kEvents,
           "Which run of a session that holds many, from 0");
  addPositive(
      *command, "--time-limit", "seconds",
      [&advise](double seconds) { advise.consultation.seconds = seconds; },
      "How long to try (default: 8, and 45 for a fleet)");
  addThreads(*command, advise.consultation.threads, "For the trials");
  command->add_flag("--json", advise.json, "Print one JSON object instead of the sentences");
  return {command, [state] { return state->run(); }};
}

}  // namespace antstick::app
