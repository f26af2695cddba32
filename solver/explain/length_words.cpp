#include "solver/explain/length_words.hpp"

#include <ranges>
#include <set>

#include "solver/explain/causes.hpp"
#include "solver/explain/narrate.hpp"
#include "solver/explain/sections.hpp"

namespace antstick {
namespace {

Phrase narrateLeg(const History& history, const Leg& leg) {
  const int steps = leg.to - leg.from;
  Phrase words =
      linkTo(Subject::Kind::Leg, "Step " + std::to_string(leg.from), leg.from) + ": " + agentLink(leg.agent);
  if (leg.what == Activity::Moving)
    return words + " moves for " + counted(steps, "step") + ", to " +
           cellLink(history.map(), history.cellOf(leg.agent, leg.to));
  if (restsOnGoal(history, leg.agent, leg.from))
    return words + " rests on its goal for " + counted(steps, "step") + ", and then leaves it again";
  words += " is " + std::string(leg.what == Activity::Done ? "parked" : nameOf(leg.what)) + " for " +
           counted(steps, "step");
  const EventId wait = waitOf(history, leg.agent, leg.from);
  return wait == kNoEvent || history.event(wait).other == kNoAgent
             ? words
             : words + ", " + eventLink("behind", wait) + " " + agentLink(history.event(wait).other);
}

}  // namespace

std::string makeUpOf(const std::vector<Leg>& legs) {
  constexpr Per<Activity, const char*> kNouns{
      {"move", "wait", "parked step", "turn", "held step", "stuck step"}};
  Per<Activity, int> steps;
  std::set<AgentId> agents;
  for (const Leg& leg : legs) {
    steps[leg.what] += leg.to - leg.from;
    agents.insert(leg.agent);
  }
  std::vector<Phrase> parts;
  for (const Activity activity : valuesOf<Activity>()) {
    if (steps[activity] > 0) parts.emplace_back(counted(steps[activity], kNouns[activity]));
  }
  if (parts.size() == 1) parts.emplace_back("no wait");
  return "is " + listed(parts).plain() +
         (agents.size() > 1 ? ", by " + grouped(countOf(agents)) + " agents in turn" : "");
}

Dossier criticalPathDossier(const History& history, const Profile& profile, Step step) {
  const std::vector<Leg>& legs = profile.criticalPath;
  if (legs.empty()) return {{"The critical path", {"No agent moves."}}};
  return {{"The critical path",
           {std::string(history.observesCauses() || !history.run().hasPlannedRoutes()
                            ? "This is the path of the agent that arrives last"
                            : "This is the work that ends last, traced back through every swap and cuckoo") +
            ". It " + makeUpOf(legs) + ", so the run takes " + counted(legs.back().to, "step") + "."}},
          around(
              "Its legs", legs, step, [](const Leg& leg) { return leg.from; },
              [&](const Leg& leg) { return narrateLeg(history, leg); })};
}

Dossier proofDossier(const History& history, const Prospect& prospect) {
  if (!prospect.proof) return {{"No proof", {"None is known for this run."}}};
  const Proof& proof = *prospect.proof;
  const std::string moves = counted(std::max(0, proof.makespanAtLeast - 1), "move");
  Section section{"Why no plan takes fewer than " + counted(proof.makespanAtLeast, "step")};
  if (proof.agents.size() == 1) {
    const AgentId agent = proof.agents.front();
    const Instance& instance = history.run().instance;
    section.lines.push_back(
        "In " + moves + ", agent " + agentLink(agent) + " gets no further than the shaded " +
        history.map().noun() + "s. " +
        (instance.rules().labelled
             ? "Its goal " + cellLink(history.map(), instance.goals[agent]) + " is not among them."
             : Phrase("No goal is among them.")));
  } else {
    section.lines.emplace_back("In " + moves + ", the " + counted(countOf(proof.agents), "marked agent") +
                               " get no further than the shaded " + history.map().noun() +
                               "s. Those hold only " + counted(countOf(proof.goals), "goal") +
                               ", so one of the agents has none yet, whichever way they go.");
    if (const int others = history.agentCount() - countOf(proof.agents); others < countOf(proof.agents)) {
      section.lines.emplace_back("Seen from the other side: the " + counted(others + 1, "goal") +
                                 " beyond the shade " + (others == 0 ? "is" : "are") + " left to " +
                                 counted(others, "other agent") + ".");
    }
  }
  if (prospect.atLeast > proof.makespanAtLeast) {
    section.lines.push_back(
        "The agents also get in each other's way" +
        (prospect.doorway.empty() ? Phrase() : ", at " + linkTo(Subject::Kind::Doorway, "a doorway")) +
        ". The optimal planner has ruled out every plan of fewer than " + counted(prospect.atLeast, "step") +
        ".");
  }
  return {section};
}

Dossier doorwayDossier(const Map& map, const Prospect& prospect) {
  const bool isOne = prospect.doorway.size() == 1;
  Section cells{isOne ? "The doorway" : "The busiest of them"};
  for (const Strait strait : prospect.doorway | std::views::take(kListed))
    cells.lines.push_back(cellLink(map, strait.cell) + " holds up " + counted(strait.agents, "agent") + ".");
  return {{"Why no plan takes fewer than " + counted(prospect.atLeast, "step"),
           {"A " + map.noun() + " holds one agent at a time, so the agents must take turns at the " +
            map.noun() + (isOne ? "" : "s") +
            " framed in red. Even if no turn is wasted, too few get through and on to a goal in " +
            counted(prospect.atLeast - 1, "step") + ". A wider way there can help."}},
          cells};
}

}  // namespace antstick
