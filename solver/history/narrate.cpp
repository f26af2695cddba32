#include "solver/history/narrate.hpp"

#include "solver/model/words.hpp"

namespace antstick {
namespace {

struct Term {
  std::string_view title;
  std::string_view meaning;
};

constexpr Per<EventKind, Term> kTerms{{{
    {"Swap", "Two neighbours want each other's cell. They trade routes and turn back, like ants on a stick."},
    {"Cuckoo", "A parked agent is in the way. It is pushed on along the newcomer's route."},
    {"Crossing", "Two diagonal moves would cross. The agents trade routes and move straight."},
    {"Node conflict", "Several agents want one cell. One gets it, and the others wait."},
    {"Delay", "An agent wants the cell of one that waits, so it waits too."},
}}};

std::string verdictWords(const History& history, const Event& event) {
  const auto left = [&](AgentId agent) {
    return grouped(countOf(history.ahead(history.carryAfter(agent, event.step), event.step)));
  };
  switch (event.verdict) {
    case Verdict::Cycle: return "the winner turns in a cycle, which must move as a whole";
    case Verdict::LongerRoute:
      return "its route was shorter, " + left(event.agent) + " against " + left(event.other);
    case Verdict::LowerNumber: return "both had " + left(event.agent) + " to go, and the lower number wins";
    case Verdict::None: break;
  }
  return "no reason is recorded";
}

}  // namespace

std::string_view titleOf(EventKind kind) { return kTerms[kind].title; }
std::string_view meaningOf(EventKind kind) { return kTerms[kind].meaning; }

Phrase narrate(const History& history, EventId id) {
  const Event& event = history.event(id);
  const Phrase agent = agentLink(event.agent);
  const Phrase other = agentLink(event.other);
  switch (event.kind) {
    case EventKind::Swap:
      return agent + " and " + other + " " + eventLink("swap", id) + " routes: each wanted the other's cell";
    case EventKind::Cuckoo:
      return agent + " " + eventLink("pushes", id) + " " + other + " off " + cellLink(event.cell) +
             ", where it was parked, and hands it the rest of its route";
    case EventKind::Crossing:
      return agent + " and " + other + " " + eventLink("trade", id) + " routes: their diagonals would cross";
    case EventKind::NodeConflict: return agent + " " + narrateLoss(history, id);
    case EventKind::Delay:
      return agent + " " + eventLink("waits", id) + " for " + other + ", which is held up on " +
             cellLink(event.cell);
  }
  return {};
}

Phrase narrateLoss(const History& history, EventId id) {
  const Event& event = history.event(id);
  return eventLink("lost", id) + " " + cellLink(event.cell) + " to " + agentLink(event.other) + ": " +
         verdictWords(history, event);
}

std::string headline(const Event& event) {
  const std::string agent = std::to_string(event.agent);
  const std::string other = std::to_string(event.other);
  switch (event.kind) {
    case EventKind::Swap: return agent + " swaps with " + other;
    case EventKind::Cuckoo: return agent + " pushes " + other;
    case EventKind::Crossing: return agent + " crosses " + other;
    case EventKind::NodeConflict: return agent + " yields to " + other;
    case EventKind::Delay: return agent + " waits for " + other;
  }
  return {};
}

Phrase narrateActivity(const History& history, AgentId agent, Step step) {
  const auto ahead = history.ahead(history.carryAfter(agent, step), step);
  if (ahead.empty()) return "is done, and parked on " + cellLink(history.cellOf(agent, step));
  const Phrase action = history.activityOf(agent, step) == Activity::Moving ? "moves to " : "waits to enter ";
  if (history.hasErrands()) {
    return action + cellLink(ahead.front()) + ", on its way to the goal " +
           cellLink(history.goalOf(history.carryAfter(agent, step), step));
  }
  return action + cellLink(ahead.front()) + ", " + counted(countOf(ahead), "cell") + " from its goal " +
         cellLink(ahead.back());
}

}  // namespace antstick
