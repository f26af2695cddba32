#include "solver/explain/narrate.hpp"

#include "solver/check/discs.hpp"
#include "solver/check/verdict.hpp"
#include "solver/explain/causes.hpp"
#include "solver/explain/task_words.hpp"
#include "solver/model/words.hpp"

namespace antstick {
namespace {

struct Term {
  std::string_view title;
  std::string_view meaning;
};

constexpr Per<Activity, Term> kStates{{
    {"Moving", "An agent on its way"},
    {"Waiting", "An agent that does not move in this step"},
    {"Done", "A parked agent, with nothing left to do"},
    {"Turning", "An agent that turns on its cell"},
    {"Held", "An agent held by a change, or by a delay that its plan's file records"},
    {"Stuck", "An agent that never moves again, and has a goal left"},
}};

/// The change that an event is the work of.
Phrase changeLink(const History& history, EventId id) {
  const Event& event = history.event(id);
  const std::span<const Change> changes = history.run().changes();
  for (int index = countOf(changes) - 1; index >= 0; --index) {
    const Change& change = changes[index];
    const Interference alone(changes.subspan(index, 1));
    if (event.kind == EventKind::Held ? history.isHeldBy(alone, event.agent, event.step)
        : event.kind == EventKind::Barred
            ? alone.blockOn(history.map(), {history.cellOf(event.agent, event.step), event.cell},
                            event.step) != nullptr
            : breaksRoutes(change) && stepOf(change) == event.step)
      return "the change “" + linkTo(Subject::Kind::ChangeToSee, describe(change, history.map()), index) +
             "”";
  }
  return "a change";
}

/// Why an agent that acts alone has changed its goal.
Phrase newsBehind(const History& history, const Event& event) {
  const Step before = std::max(0, event.step - 1);
  const auto goalOf = [&](Carry carry) { return history.run().routes[carry.route].cells.back(); };
  const Cell former = goalOf(history.carryAfter(event.agent, before));
  for (const AgentId other : history.hearing().groupOf(event.agent, event.step)) {
    if (other != event.agent && goalOf(history.carryBefore(other, event.step)) == former)
      return ": its group leaves " + cellLink(history.map(), former) + " to agent " + agentLink(other);
  }
  return ": it has heard that another has a better claim to " + cellLink(history.map(), former);
}

std::string violationHeadline(const Event& event) {
  if (event.agent == kNoAgent) return "a goal is left over";
  const std::string agent = std::to_string(event.agent);
  const std::string both = agent + " and " + std::to_string(event.other);
  switch (event.verdict) {
    case Verdict::Vertex: return both + " collide";
    case Verdict::Edge: return both + " pass through each other";
    case Verdict::Crossing: return both + " cross";
    case Verdict::Jump: return agent + " jumps";
    case Verdict::Blocked: return agent + " hits an obstacle";
    case Verdict::Heading: return agent + " faces wrong";
    case Verdict::Following: return agent + " follows " + std::to_string(event.other) + " too closely";
    case Verdict::Errand: return agent + " does a false errand";
    case Verdict::Start: return agent + " begins off its start";
    default: return agent + " ends off its goal";
  }
}

std::string verdictWords(const History& history, const Event& event) {
  const auto left = [&](AgentId agent) {
    return grouped(countOf(history.ahead(history.carryAfter(agent, event.step), event.step)));
  };
  switch (event.verdict) {
    case Verdict::Cycle:
      return "the winner is in a ring of agents that follow each other, and a ring can only move all at once";
    case Verdict::LongerRoute:
      return "the longer route wins, " + left(event.other) + " moves against " + left(event.agent);
    case Verdict::LowerNumber: return "both have " + left(event.agent) + " to go, and the lower number wins";
    case Verdict::Flipped: return "a change lets that one win";
    default: return "no reason is recorded";
  }
}

/// Why `first` chose before `second` in PIBT.
std::string precedenceWords(const History& history, const Event& event, AgentId first, AgentId second) {
  const std::string name = std::to_string(first);
  if (event.verdict == Verdict::Window)
    return "of all that was tried for the next steps, the fleet loses least if " + name + " has its way";
  if (event.verdict == Verdict::Inherited)
    return name + " was pushed itself, and so has its pusher's priority";
  const auto timeAway = [&](AgentId agent) {
    Step step = event.step;
    while (step >= 0 && history.cellOf(agent, step) != history.run().instance.goals[agent]) --step;
    return event.step - step;
  };
  if (timeAway(second) == 0 && timeAway(first) > 0)
    return name + " has priority, because " + std::to_string(second) + " is on its goal";
  if (timeAway(first) == timeAway(second))
    return name + " has priority: both have been away equally long, and its way was no shorter";
  return name + " has priority, having been off its goal for longer";
}

std::string whyItYields(const History& history, const Event& event) {
  if (event.kind != EventKind::Yield) return verdictWords(history, event);
  if (event.verdict == Verdict::None) return "that one was pushed, and found no place to go to";
  return precedenceWords(history, event, event.other, event.agent);
}

Phrase narrateViolation(const History& history, const Event& event) {
  const Phrase cell = cellLink(history.map(), event.cell);
  if (event.agent == kNoAgent)
    return "No agent " + Phrase(history.run().instance.rules().holdsGoals() ? "ends on" : "visits") +
           " the goal " + cell;
  const Phrase agent = agentLink(event.agent);
  const Phrase both = agent + " and " + agentLink(event.other);
  const Cell before = history.cellOf(event.agent, std::max(0, event.step - 1));
  const Phrase from = cellLink(history.map(), before);
  const std::optional<Motion>& motion = history.run().details().motion;
  if (motion && event.verdict == Verdict::Jump) {
    return agent + " leaves the edges, or goes too fast, on its way to " + cell;
  }
  if (const auto overlap = motion ? overlapAt(*motion, violationOf(event)) : std::nullopt) {
    return both + " overlap near " + cell + ". At time " + decimal(overlap->time, 2) + " they are " +
           decimal(overlap->distance, 3) + " apart, and need " + decimal(2 * motion->radius, 3);
  }
  switch (event.verdict) {
    case Verdict::Vertex:
      return both +
             (history.cellOf(event.other, event.step) == event.cell ? " are both on " : " collide beside ") +
             cell;
    case Verdict::Edge: return both + " pass through each other between " + from + " and " + cell;
    case Verdict::Crossing: return both + " cross on diagonals, on the way to " + cell;
    case Verdict::Jump:
      return agent +
             (history.map().areNeighbours(before, event.cell) ? " goes the wrong way from "
                                                              : " jumps from ") +
             from + " to " + cell;
    case Verdict::Blocked:
      for (const MovingObstacle& obstacle : history.run().instance.obstacles) {
        if (obstacle.at(event.step) == event.cell || obstacle.at(event.step - 1) == event.cell)
          return agent + " meets a moving obstacle on " + cell;
      }
      return agent +
             (history.map().isFree(event.cell)     ? " cuts a corner to "
              : history.map().contains(event.cell) ? " is on the wall "
                                                   : " is off the map, on ") +
             cell;
    case Verdict::Heading: return agent + " does not face the way it goes, or turns too far, on " + cell;
    case Verdict::Following:
      return agent + " enters " + cell + " too soon after " + agentLink(event.other) + " has left it";
    case Verdict::Errand:
      return agent + " is credited with an errand that its instance does not set, on " + cell;
    case Verdict::Start:
      return agent + " begins on " + cell + ", not on its start " +
             cellLink(history.map(), history.run().instance.starts[event.agent]);
    default:
      return agent + " ends on " + cellLink(history.map(), history.cellOf(event.agent, event.step)) +
             ", not on its goal " + cell;
  }
}

Phrase narrateReport(const History& history, EventId id) {
  const Report& report = reportOf(history, id);
  Phrase words = "The file records “" + report.text + "”";
  if (report.agent != kNoAgent) words += " for " + agentLink(report.agent);
  if (report.other != kNoAgent) words += " and " + agentLink(report.other);
  for (const auto& [agent, target] :
       {std::pair{report.agent, report.target}, {report.other, report.otherTarget}}) {
    if (target != kNowhere && agent != kNoAgent)
      words += ". Agent " + agentLink(agent) + " wanted to move to " + cellLink(history.map(), target);
  }
  return words;
}

/// A bare path gives no reasons, and perhaps no goal.
Phrase narrateFromPath(const History& history, AgentId agent, Step step) {
  if (history.isGone(agent, step)) return "has left the map";
  const auto goal = history.goalOf({agent}, step);
  const Phrase purpose = goal ? ", with the goal " + cellLink(history.map(), *goal) : Phrase();
  const Cell next = history.cellOf(agent, step + 1);
  const Activity activity = history.activityOf(agent, step);
  if (step == history.lastStep() && activity != Activity::Done && activity != Activity::Stuck)
    return (history.run().hasDecisions() ? "is here at the last step shown" : "is here when the file ends") +
           purpose;
  switch (activity) {
    case Activity::Moving:
      return (next != history.cellOf(agent, step) ? "moves to " + cellLink(history.map(), next)
                                                  : Phrase("is on its way to the next place")) +
             purpose;
    case Activity::Turning: return "turns" + purpose;
    case Activity::Held:
      return (history.isHeld(agent, step) ? "is held by a change"
                                          : "is held by a delay that the file records") +
             purpose;
    case Activity::Stuck: return "is stuck" + purpose + ": it never moves again";
    case Activity::Done:
      return history.run().plansOn() ? "is idle, and waits for a task" : "has made its last move" + purpose;
    case Activity::Waiting: break;
  }
  if (isHandingOver(history, agent, step)) return "stands for a handover" + purpose;
  if (restsOnGoal(history, agent, step)) return "rests on its goal, and will leave it again";
  return "stays" + purpose;
}

}  // namespace

std::string_view titleOf(Activity activity) { return kStates[activity].title; }
std::string_view meaningOf(Activity activity) { return kStates[activity].meaning; }

Phrase narrate(const History& history, EventId id) {
  const Event& event = history.event(id);
  const Phrase cell = cellLink(history.map(), event.cell);
  const Phrase agent = agentLink(event.agent);
  const Phrase other = agentLink(event.other);
  switch (event.kind) {
    case EventKind::Swap:
      return agent + " and " + other + " " + eventLink("swap", id) + " routes: each wanted the other's place";
    case EventKind::Cuckoo:
      return agent + " " + eventLink("pushes", id) + " " + other + " off " + cell +
             ", where it was parked, and hands it the rest of its route";
    case EventKind::Crossing:
      return agent + " and " + other + " " + eventLink("trade", id) + " routes: their diagonals would cross";
    case EventKind::Held:
    case EventKind::Barred:
    case EventKind::Yield:
    case EventKind::NodeConflict: return agent + " " + narrateLoss(history, id);
    case EventKind::Push:
      return agent + " " + eventLink("pushes", id) + " " + other + " off " + cell + ": " +
             precedenceWords(history, event, event.agent, event.other);
    case EventKind::BackOff:
      return agent + " " + eventLink("backs off", id) + " from " + cell + ": " + other +
             " has found no place to go to";
    case EventKind::Reroute:
      return agent + " gets a " + eventLink("new route", id) + " to " + cell +
             (history.run().range() ? newsBehind(history, event) : ", because of " + changeLink(history, id));
    case EventKind::ObservedWait: return "Observed: " + agent + " " + narrateLoss(history, id);
    case EventKind::Delay:
      return agent + " " + eventLink("waits", id) + " for " + other + ", which is held up on " + cell;
    case EventKind::Violation: return narrateViolation(history, event);
    case EventKind::Report: return narrateReport(history, id);
    case EventKind::Task:
    case EventKind::Dispatch:
    case EventKind::Handover: return narrateTaskEvent(history, id);
  }
  return {};
}

Phrase narrateLoss(const History& history, EventId id) {
  const Event& event = history.event(id);
  const Phrase cell = cellLink(history.map(), event.cell);
  if (event.kind == EventKind::Held) return "is " + eventLink("held", id) + " by " + changeLink(history, id);
  if (event.kind == EventKind::Barred)
    return "finds " + cell + " " + eventLink("blocked", id) + " by " + changeLink(history, id);
  if (event.kind == EventKind::ObservedWait) {
    return eventLink("waits", id) + " while " + agentLink(event.other) +
           (history.cellOf(event.other, event.step) == event.cell ? " holds " : " enters ") + cell +
           ", the next place on its path";
  }
  return eventLink("yields", id) + " to " + agentLink(event.other) + " at " + cell + ": " +
         whyItYields(history, event);
}

const Report& reportOf(const History& history, EventId id) {
  // A step's reports stand together among its events, in the file's order.
  const Step step = history.event(id).step;
  const EventRange range = history.eventsAt(step);
  const auto earlier =
      std::ranges::count_if(history.events().begin() + range.first, history.events().begin() + id,
                            [](const Event& event) { return event.kind == EventKind::Report; });
  return *(std::ranges::lower_bound(history.run().details().reports, step, {}, &Report::step) + earlier);
}

std::string headline(const History& history, EventId id) {
  const Event event = history.event(id);
  const std::string agent = std::to_string(event.agent);
  const std::string other = std::to_string(event.other);
  switch (event.kind) {
    case EventKind::Swap: return agent + " swaps with " + other;
    case EventKind::Push:
    case EventKind::Cuckoo: return agent + " pushes " + other;
    case EventKind::BackOff: return agent + " backs off from " + other;
    case EventKind::Crossing: return agent + " crosses " + other;
    case EventKind::Yield:
    case EventKind::NodeConflict: return agent + " yields to " + other;
    case EventKind::Delay: return agent + " waits for " + other;
    case EventKind::ObservedWait: return agent + " waits behind " + other;
    case EventKind::Held: return agent + " is held";
    case EventKind::Barred: return agent + " waits at a block";
    case EventKind::Reroute: return agent + " gets a new route";
    case EventKind::Task: return agent + " finishes " + taskOf(history, event).plain();
    case EventKind::Dispatch: return agent + " gets " + taskOf(history, event).plain();
    case EventKind::Handover: return agent + " hands over with " + other;
    case EventKind::Violation: return violationHeadline(event);
    case EventKind::Report:
      return std::string("recorded error") + (event.agent == kNoAgent ? "" : ": " + agent) +
             (event.other == kNoAgent ? "" : " and " + other);
  }
  return {};
}

bool isHandingOver(const History& history, AgentId agent, Step step) {
  const Step steps = history.run().instance.handover.value_or(0);
  return steps > 0 && std::ranges::any_of(history.eventsOf(agent, step - steps + 1, step), [&](EventId id) {
           return history.event(id).kind == EventKind::Handover;
         });
}

bool restsOnGoal(const History& history, AgentId agent, Step step) {
  const Run& run = history.run();
  if ((run.hasPlannedRoutes() && !history.observesCauses()) || !run.instance.rules().holdsGoals())
    return false;
  const bool hasOwn = run.instance.rules().labelled && agent < run.instance.goalCount();
  return history.activityOf(agent, step) == Activity::Waiting &&
         history.cellOf(agent, step) == (hasOwn ? run.instance.goals[agent] : run.plan.paths[agent].back());
}

Phrase narrateActivity(const History& history, AgentId agent, Step step) {
  if (!history.run().hasPlannedRoutes()) return narrateFromPath(history, agent, step);
  const auto ahead = history.ahead(history.carryAfter(agent, step), step);
  if (ahead.empty()) return "is done, and parked";
  const Activity activity = history.activityOf(agent, step);
  const Phrase action = activity == Activity::Moving ? "moves to "
                        : activity == Activity::Held ? "is held before "
                                                     : "waits to enter ";
  if (history.hasErrands()) {
    return action + cellLink(history.map(), ahead.front()) + ", on its way to the goal " +
           cellLink(history.map(), *history.goalOf(history.carryAfter(agent, step), step));
  }
  if (ahead.size() == 1) return action + "its goal " + cellLink(history.map(), ahead.front());
  return action + cellLink(history.map(), ahead.front()) + ", with " + counted(countOf(ahead), "move") +
         " left to its goal " + cellLink(history.map(), ahead.back());
}

std::string describeAgentAt(const History& history, AgentId agent, Step step) {
  const EventId wait = waitOf(history, agent, step);
  return "At step " + std::to_string(step) + ", agent " + std::to_string(agent) + " on " +
         history.map().nameOf(history.cellOf(agent, step)) + " " +
         (wait != kNoEvent && history.event(wait).other != kNoAgent
              ? "waits for agent " + std::to_string(history.event(wait).other)
              : narrateActivity(history, agent, step).plain());
}

}  // namespace antstick
