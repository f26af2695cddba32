#include "solver/experiment/diff_words.hpp"

#include "solver/explain/narrate.hpp"
#include "solver/explain/profile.hpp"
#include "solver/model/counterpart.hpp"
#include "solver/model/words.hpp"

namespace antstick {
namespace {

/// Words about B, with links that lead somewhere in A. Events, routes and changes are numbered within their
/// own run.
Phrase withLinksInto(const History& a, const History& b, const Phrase& phrase) {
  Phrase shared;
  for (auto [text, link] : phrase.pieces()) {
    const auto isOf = [&link = link](Subject::Kind kind) { return link && link->kind == kind; };
    const auto place = isOf(Subject::Kind::Cell) ? counterpartOf(link->cell, b.map(), a.map()) : std::nullopt;
    if (place) link->cell = *place;
    const bool holds =
        place || isOf(Subject::Kind::Time) || (isOf(Subject::Kind::Agent) && link->id < a.agentCount());
    shared += Phrase(text, holds ? link : std::nullopt);
  }
  return shared;
}

Phrase narrateJourney(const History& history, AgentId agent) {
  const Path& path = history.run().plan.paths[agent];
  const char* ending =
      history.activityOf(agent, history.lastStep()) == Activity::Stuck ? ", and there it is stuck." : ".";
  const Journey journey = journeyOf(history, agent);
  if (journey.arrival == 0) return Phrase("it never moves") + ending;
  if (const auto tasks = tasksByAgent(history.run()))
    return Phrase("it finishes " + counted(tasks->at(agent), "task") + ", with " +
                  counted(journey.moves, "move")) +
           ending;
  return "its last move takes it to " + cellLink(history.map(), path.back()) + " at " +
         stepLink(journey.arrival) + ", after " + counted(journey.moves, "move") + " and " +
         counted(journey.arrival - journey.moves, "step") + " on the spot" + ending;
}

/// Where the runs part, and who loses and gains most, unless another seed would name others.
Section diffSection(const Diff& diff, bool variesBySeed) {
  Section section{"A against B", {describe(diff)}};
  if (diff.agents.empty()) return section;
  const auto named = [](const AgentChange& change) {
    return change.arrivalA ? agentLink(change.agent) : Phrase(std::to_string(change.agent));
  };
  section.lines.push_back(
      "The first to part is agent " + named(*diff.first()) + ", at " + stepLink(diff.first()->parting) +
      (diff.first()->arrivalA && diff.first()->arrivalB ? "." : ": only one run has it."));
  if (variesBySeed) return section;
  const AgentChange& loser = *std::ranges::max_element(diff.agents, {}, &AgentChange::delay);
  const AgentChange& winner = *std::ranges::min_element(diff.agents, {}, &AgentChange::delay);
  if (loser.delay() > 0)
    section.lines.push_back("Agent " + named(loser) + " loses most in A: " + counted(loser.delay(), "step") +
                            ".");
  if (winner.delay() < 0)
    section.lines.push_back("Agent " + named(winner) +
                            " gains most in A: " + counted(-winner.delay(), "step") + ".");
  return section;
}

}  // namespace

Section comparisonSection(const Run& a, const Run& b, const Diff& diff) {
  if (!a.isLifelong() || !b.isLifelong() || !a.tasksFinished() || !b.tasksFinished()) {
    Section section = diffSection(diff, a.hasCostBound() && b.hasCostBound());
    if (a.metrics.makespan != b.metrics.makespan && !a.details().motion)
      section.lines.front() = "A takes " + counted(a.metrics.makespan, "step") + ", and B " +
                              grouped(b.metrics.makespan) + ". " + section.lines.front();
    return section;
  }
  const auto wordsFor = [](const Run& run) {
    return counted(*run.tasksFinished(), "task") + " in " + counted(run.plan.lastStep(), "step");
  };
  const auto throughputOf = [](const Run& run) {
    return static_cast<double>(*run.tasksFinished()) / std::max(1, run.plan.lastStep());
  };
  Section section{"A against B", {"A finishes " + wordsFor(a) + ", and B " + wordsFor(b) + "."}};
  if (throughputOf(a) > 0 && throughputOf(a) != throughputOf(b)) {
    const double gain = 100 * (throughputOf(b) / throughputOf(a) - 1);
    section.lines.back() += " So B's throughput is " + decimal(std::abs(gain), 1) +
                            (gain > 0 ? "% higher" : "% lower") + ", in this one pair of runs.";
  }
  return section;
}

Section storyInBoth(const History& a, const History& b, AgentId agent, Step step) {
  Section section{"In A and B"};
  if (agent >= b.agentCount()) return {section.title, {"B has no such agent."}};
  const auto change = changeOf(agent, a.run(), b.run());
  if (!change) return {section.title, {"Its path is the same in both: " + narrateJourney(a, agent)}};
  section.lines = {"Its paths part at " + stepLink(change->parting) + ", on " +
                       cellLink(a.map(), a.cellOf(agent, change->parting)) + " in A and " +
                       withLinksInto(a, b, cellLink(b.map(), b.cellOf(agent, change->parting))) + " in B.",
                   "In A " + narrateJourney(a, agent),
                   "In B " + withLinksInto(a, b, narrateJourney(b, agent))};
  step = std::min(step, b.lastStep());
  Phrase now = "Now in B it is on " + cellLink(b.map(), b.cellOf(agent, step)) + ", and " +
               narrateActivity(b, agent, step) + ".";
  if (const auto events = b.eventsOf(agent, step); !events.empty())
    now += " " + narrate(b, events.front()) + ".";
  section.lines.push_back(withLinksInto(a, b, now));
  return section;
}

}  // namespace antstick
