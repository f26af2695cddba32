#include "solver/page/page_words.hpp"

#include <cmath>

#include "solver/experiment/diff_words.hpp"
#include "solver/experiment/fork_words.hpp"
#include "solver/explain/moments.hpp"
#include "solver/model/error.hpp"
#include "solver/model/fingerprint.hpp"

namespace antstick {
namespace {

using nlohmann::json;

bool needsTheWindow(Subject::Kind kind) {
  using enum Subject::Kind;
  return std::ranges::count(std::array{EventToShrink, BestPlan, ChangeToEdit, ChangeToDrop, Handovers,
                                       ValueOnAgents, ValueOnFloor, ValueToBreakOn},
                            kind) > 0;
}

void dropOpenSentence(json& pieces) {
  for (; !pieces.empty(); pieces.erase(pieces.size() - 1)) {
    auto* text = pieces.back().get_ptr<std::string*>();
    if (text == nullptr) continue;
    constexpr std::string_view kBetweenLinks = " · ";
    const std::size_t end = text->ends_with(kBetweenLinks)           ? text->size() - kBetweenLinks.size()
                            : text->rfind(". ") != std::string::npos ? text->rfind(". ") + 1
                                                                     : std::string::npos;
    if (end == std::string::npos) continue;
    text->resize(end);
    return;
  }
}

}  // namespace

void addPoint(json& points, Position position) {
  points.push_back(std::llround(100 * position.x));
  points.push_back(std::llround(100 * position.y));
}

PageWords::PageWords(const History& history, StepRange steps, const Watch& watch)
    : history_(history), steps_(steps), watch_(watch), profile_(profileOf(history, watch)) {
  Watch patience(watch.stopToken(), Proof::kUsualSeconds);
  try {
    if (history.run().hasGoalsAsPosed()) prospect_.proof = proofFor(history.run().instance, 0, patience);
  } catch (const Interrupted&) {
    watch.check();
  } catch (const Error&) {
    prospect_.proof.reset();  // The instance is too large for one.
  }
  prospect_.atLeast =
      std::max(history.run().makespanBound, prospect_.proof ? prospect_.proof->makespanAtLeast : 0);
}

json PageWords::of(const Phrase& phrase) const {
  json pieces = json::array();
  for (const auto& [text, link] : phrase.pieces()) {
    if (link && link->kind == Subject::Kind::Twin) return json::array();
    if (link && needsTheWindow(link->kind)) {
      dropOpenSentence(pieces);
      break;
    }
    if (json target = link ? targetOf(*link) : json(); !target.is_null()) {
      pieces.push_back(json::array({text, std::move(target)}));
    } else if (!pieces.empty() && pieces.back().is_string()) {
      pieces.back().get_ref<std::string&>() += text;
    } else {
      pieces.push_back(text);
    }
  }
  return pieces;
}

json PageWords::of(const Dossier& dossier) const {
  json sections = json::array();
  for (const Section& section : dossier) {
    json lines = json::array();
    for (const Phrase& line : section.lines) {
      if (json pieces = of(line); !pieces.empty()) lines.push_back(std::move(pieces));
    }
    if (!lines.empty()) sections.push_back({{"title", section.title}, {"lines", std::move(lines)}});
  }
  return sections;
}

json PageWords::summaryAgainst(const Run* rival) {
  const Run& run = history_.run();
  Dossier dossier = summaryOf(history_, profile_, prospect_);
  diff_ = rival != nullptr ? diff(run, *rival, watch_) : Diff();
  const Run* parent =
      rival != nullptr && run.fork && run.fork->parent == fingerprintOf(*rival) ? rival : nullptr;
  if (rival != nullptr && parent == nullptr) {
    for (Section& section : dossier) section.title.insert(0, "A: ");
    dossier.insert(dossier.begin(), comparisonSection(run, *rival, diff_));
  }
  if (run.fork) dossier.insert(dossier.begin(), changesSection(run, parent, &diff_));
  return of(dossier);
}

json PageWords::findingNamed(std::string_view name) const {
  return name == "critical_path" ? criticalPath() : name == "proof" && prospect_.proof ? proof() : json();
}

json PageWords::at(std::optional<Step> step, json target) const {
  if (step && (*step < steps_.first || *step > steps_.last)) return {};
  if (step) target["step"] = *step;
  return target;
}

json PageWords::placesOf(std::span<const Cell> cells) const {
  json points = json::array();
  for (const Cell cell : cells) addPoint(points, history_.map().positionOf(cell));
  return points;
}

json PageWords::criticalPath() const {
  std::vector<Cell> line;
  for (const Leg& leg : profile_.criticalPath) {
    for (Step step = leg.from; step <= leg.to; ++step) line.push_back(history_.cellOf(leg.agent, step));
  }
  return {{"line", placesOf(line)}, {"says", of(criticalPathDossier(history_, profile_, steps_.first))}};
}

json PageWords::proof() const {
  constexpr int kMostShaded = 300'000;
  const Field reach = reachField(history_.run().instance, *prospect_.proof);
  std::vector<Cell> shaded;
  for (int index = 0; index < countOf(reach); ++index) {
    if (reach[index] != kNoValue) shaded.push_back(history_.map().placeAt(index));
  }
  if (countOf(shaded) > kMostShaded) return {};
  return at(0, {{"agents", prospect_.proof->agents},
                {"shade", placesOf(shaded)},
                {"says", of(proofDossier(history_, prospect_))}});
}

json PageWords::targetOf(const Subject& subject) const {
  using Kind = Subject::Kind;
  const auto agents = [](const std::vector<AgentId>& all) { return json{{"agents", all}}; };
  const auto place = [&] { return json{{"at", placesOf({&subject.cell, 1})}}; };
  switch (subject.kind) {
    case Kind::Agent: return subject.id == kNoAgent ? json() : agents({subject.id});
    case Kind::Cell: return place();
    case Kind::HotCell: return at(longestWaitOn(history_, subject.cell), place());
    case Kind::Time:
    case Kind::Leg: return at(subject.id, {});
    case Kind::ChangeToSee: return at(stepOf(history_.run().changes()[subject.id]), {});
    case Kind::Event:
      if (at(history_.event(subject.id).step, {}).is_null()) return {};
      return {{"event", subject.id - history_.eventsAt(steps_.first).first}};
    case Kind::Arrival:
      return at(std::max(0, lastMoveOf(history_.run().plan.paths[subject.id]) - 1), agents({subject.id}));
    case Kind::CriticalPath: return criticalPath();
    case Kind::Bound: return proof();
    case Kind::Standstill: {
      const Moment moment = standstillIn(history_);
      return at(moment.step, agents(moment.agents));
    }
    case Kind::Affected: {
      std::vector<AgentId> affected;
      for (const AgentChange& change : diff_.agents) {
        if (change.arrivalA) affected.push_back(change.agent);
      }
      return agents(affected);
    }
    default: return {};
  }
}

}  // namespace antstick
