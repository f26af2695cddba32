#include "solver/experiment/diff.hpp"

#include "solver/model/counterpart.hpp"
#include "solver/model/roadmap.hpp"
#include "solver/model/words.hpp"

namespace antstick {
namespace {

/// The editor's copy of "city.map" is "city-edited.map".
std::string_view originalStem(std::string_view name) {
  for (const std::string_view ending : {".map", "-edited"}) {
    if (name.ends_with(ending)) name.remove_suffix(ending.size());
  }
  return name;
}

int cellsDiffering(const Map& a, const Map& b) {
  int count = 0;
  for (int index = 0; index < a.placeCount() && &a.grid() != &b.grid(); ++index)
    count += differsAt(a.placeAt(index), a, b) ? 1 : 0;
  return count;
}

}  // namespace

const AgentChange* Diff::first() const {
  const auto earliest = std::ranges::min_element(
      agents, {}, [](const AgentChange& change) { return std::pair(change.parting, change.agent); });
  return earliest == agents.end() ? nullptr : &*earliest;
}

std::optional<AgentChange> changeOf(AgentId agent, const Run& a, const Run& b) {
  const auto arrivalIn = [&](const Plan& plan) {
    return agent < plan.agentCount() ? std::optional(lastMoveOf(plan.paths[agent])) : std::nullopt;
  };
  AgentChange change{agent, arrivalIn(a.plan), arrivalIn(b.plan)};
  if (!change.arrivalA || !change.arrivalB) return change;
  const Map mapA = a.instance.map();
  const Map mapB = b.instance.map();
  const bool samePlaces = mapA.hasPlacesOf(mapB);
  for (; change.parting <= std::max(*change.arrivalA, *change.arrivalB); ++change.parting) {
    const Cell place = a.plan.at(agent, change.parting);
    if ((samePlaces ? place : counterpartOf(place, mapA, mapB)) != b.plan.at(agent, change.parting))
      return change;
  }
  return std::nullopt;
}

Diff diff(const Run& a, const Run& b, const Watch& watch) {
  Diff found;
  for (AgentId agent = 0; agent < std::max(a.plan.agentCount(), b.plan.agentCount()); ++agent) {
    watch.check();
    if (const auto change = changeOf(agent, a, b)) found.agents.push_back(*change);
  }
  std::ranges::stable_sort(found.agents, std::greater(),
                           [](const AgentChange& change) { return std::abs(change.delay()); });
  return found;
}

std::optional<std::vector<int>> tasksByAgent(const Run& run) {
  if (!run.isLifelong() || run.taskLog.empty()) return std::nullopt;
  std::vector<int> tasks(run.plan.agentCount());
  for (const Duty& duty : run.taskLog) tasks[duty.agent] += duty.done && duty.isLast ? 1 : 0;
  return tasks;
}

bool isSameMapOrCopy(const Instance& a, const Instance& b) {
  constexpr int kAFew = 4;
  return areNumberedAlike(a.map(), b.map()) &&
         (originalStem(a.mapName) == originalStem(b.mapName) ||
          cellsDiffering(a.map(), b.map()) <= std::max(kAFew, a.map().placeCount() / 20));
}

bool isMapOrVariant(const Instance& a, const Instance& b) {
  return a.map().hasPlacesOf(b.map()) ? isSameMapOrCopy(a, b) : areComparable(a.map(), b.map());
}

std::optional<std::string> differentSteps(const Instance& a, const Instance& b) {
  const Roadmap* one = a.grid->roadmap();
  const Roadmap* other = b.grid->roadmap();
  if (one == nullptr || other == nullptr || one->network().stepLength == other->network().stepLength)
    return std::nullopt;
  return "A takes " + one->network().stepInWords() + ", and B " + other->network().stepInWords();
}

std::vector<std::string> doubtsAboutComparing(const Instance& a, const Instance& b) {
  std::vector<std::string> doubts;
  if (!a.map().hasPlacesOf(b.map())) {
    if (!areAlike(a.map(), b.map())) doubts.emplace_back("The roadmaps differ in their vertices or edges.");
  } else if (const int cells = cellsDiffering(a.map(), b.map()); cells > 0) {
    doubts.push_back("The maps differ in " + counted(cells, a.map().noun()) + ".");
  }
  if (const auto steps = differentSteps(a, b)) doubts.push_back(*steps + ".");
  if (a.agentCount() != b.agentCount())
    doubts.push_back("A has " + counted(a.agentCount(), "agent") + ", and B has " + grouped(b.agentCount()) +
                     ".");
  int elsewhere = 0;
  for (AgentId agent = 0; agent < std::min(a.agentCount(), b.agentCount()); ++agent)
    elsewhere += counterpartOf(a.starts[agent], a.map(), b.map()) != b.starts[agent] ? 1 : 0;
  if (elsewhere > 0) doubts.push_back("The start differs for " + counted(elsewhere, "agent") + ".");
  if (a.mode != b.mode && !a.goals.empty() && !b.goals.empty()) {
    doubts.push_back("A is " + std::string(titleOf(a.mode)) + ", and B is " + std::string(titleOf(b.mode)) +
                     ".");
  }
  if (a.goals.empty() != b.goals.empty())
    doubts.push_back(std::string("The goals of ") + (a.goals.empty() ? "A" : "B") +
                     " are unknown, so only its moves are judged.");
  return doubts;
}

std::string describe(const Diff& diff) {
  if (diff.agents.empty()) return "Every agent is on the same place at every step.";
  const auto earlier =
      std::ranges::count_if(diff.agents, [](const AgentChange& change) { return change.delay() < 0; });
  const auto later =
      std::ranges::count_if(diff.agents, [](const AgentChange& change) { return change.delay() > 0; });
  return "The paths differ for " + counted(countOf(diff.agents), "agent") + ". In A, " +
         counted(earlier, "agent") + (earlier == 1 ? " arrives" : " arrive") + " earlier and " +
         grouped(later) + " later.";
}

}  // namespace antstick
