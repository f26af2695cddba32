#include "app/cli/advise_command.hpp"

#include <iostream>

#include "app/cli/summary.hpp"
#include "app/cli/terminal.hpp"
#include "solver/formats/text/change_text.hpp"

namespace antstick::app {
namespace {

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
  const Product read = judge(sessionSource(preloaded(session), index), "--index");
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
    printJson(std::cout, counselJson(counsel));
  } else {
    for (const Phrase& line : counsel.section().lines) std::cout << printable(line.plain()) << '\n';
  }
  return ExitCode::Success;
}

}  // namespace antstick::app
