#include "solver/explain/summary.hpp"

#include <algorithm>
#include <cmath>
#include <ranges>

#include "solver/check/circling.hpp"
#include "solver/check/standstill.hpp"
#include "solver/check/verdict.hpp"
#include "solver/explain/motion_summary.hpp"
#include "solver/explain/narrate.hpp"
#include "solver/explain/quantity_words.hpp"
#include "solver/explain/sections.hpp"
#include "solver/explain/task_words.hpp"
#include "solver/formats/text/text.hpp"
#include "solver/model/figures.hpp"
#include "solver/model/words.hpp"

namespace antstick {
namespace {

using Kind = Subject::Kind;

Phrase hotCellLink(const Map& map, Cell cell) { return {map.nameOf(cell), Subject{Kind::HotCell, 0, cell}}; }

/// The two runners-up of a ranking, after `lead`.
template <class Item, class Words>
Phrase runnersUp(const std::string& lead, const std::vector<Item>& ranking, Words words) {
  std::vector<Phrase> items;
  for (int place = 1; place < std::min(3, countOf(ranking)); ++place) items.push_back(words(ranking[place]));
  return items.empty() ? Phrase() : " " + lead + " " + listed(items) + ".";
}

Section troubleOf(const History& history) {
  const Run& run = history.run();
  Section section{"What goes wrong"};
  const auto tell = [&](const std::string& lead, EventId id) {
    section.lines.push_back(eventLink(lead + " at step " + std::to_string(history.event(id).step), id) +
                            ": " + narrate(history, id) + ".");
  };
  // The words before the first of these marks become the link.
  const auto tellStandstill = [&](const std::string& sentence, const char* marks) {
    const std::size_t lead = sentence.find_first_of(marks);
    section.lines.push_back(linkTo(Kind::Standstill, sentence.substr(0, lead)) + sentence.substr(lead));
  };
  if (run.circling) {
    tellStandstill(describeCircling(run) + ".", ":");
    section.lines.emplace_back("It looks only one step ahead, so this does not prove that there is no plan.");
    return section;
  }
  if (std::string sentence = describeImpasse(run); !sentence.empty()) {
    if (sentence.front() >= 'a') sentence.front() -= 'a' - 'A';
    tellStandstill(sentence + ".", ":");
    return section;
  }
  if (const std::string unfinished = describeIfOnlyUnfinished(run); !unfinished.empty()) {
    section.lines.push_back("The plan is " +
                            eventLink("unfinished", history.firstEventOf(EventKind::Violation)) + ": " +
                            unfinished + ".");
  } else if (const int count = history.eventCount(EventKind::Violation); count > 0) {
    tell(count == 1 ? "One violation," : grouped(count) + " violations, the first",
         history.firstEventOf(EventKind::Violation));
  }
  if (!run.stuck().empty()) {
    tellStandstill(describeStuck(run), ":,");
    if (const EventId blame = errorAtStandstill(history); blame != kNoEvent) {
      tell("The first error about them,", blame);
    }
  }
  if (const int count = history.eventCount(EventKind::Report); count > 0)
    tell(count == 1 ? "One recorded error," : grouped(count) + " recorded errors, the first",
         history.firstEventOf(EventKind::Report));
  return section;
}

Phrase prospectOf(const Run& run, const Prospect& prospect) {
  if (run.hasTours()) {
    if (run.objectiveBound <= 0 || run.fork) return {};
    const double objective =
        objectiveOf(run.metrics.assignedLongest, run.metrics.assignedDistance, run.instance.agentCount());
    return "The objective, which is the longest tour plus the mean tour, is " + decimal(objective, 1) +
           ". That is at most " + decimal(100 * (objective / run.objectiveBound - 1), 1) +
           "% worse than the best.";
  }
  const auto proven = [&](const std::string& claim) {
    return (prospect.proof ? linkTo(Kind::Bound, claim) : claim) + ".";
  };
  const Phrase bound = proven("No plan takes fewer than " + counted(prospect.atLeast, "step"));
  // A plan that breaks a rule can beat any bound, and is not the best for that.
  if (run.metrics.events[EventKind::Violation] == 0 && run.metrics.makespan == prospect.atLeast)
    return proven("No plan is faster");
  if (prospect.possible &&
      (*prospect.possible < run.metrics.makespan || run.metrics.events[EventKind::Violation] > 0)) {
    return linkTo(Kind::BestPlan, "A plan of " + counted(*prospect.possible, "step") + " is possible") +
           (prospect.possible == prospect.atLeast ? ", and " + proven("no plan is faster") : ". " + bound);
  }
  if (!prospect.proof) return prospect.searching ? "Working out what is possible…" : Phrase();
  return bound + (prospect.searching ? " Looking for a faster plan…" : "");
}

Phrase limitOf(const History& history, const Profile& profile) {
  const Bottleneck& limit = *profile.bottleneck;
  const auto percent = [](double share) { return decimal(100 * share, 0) + "%"; };
  const std::string loss = percent(limit.delay) + " of their working time";
  switch (limit.kind) {
    case Bottleneck::Kind::Tasks:
      return "The supply of tasks is the limit: while they last, the agents are without one for " +
             percent(limit.idle) + " of the time.";
    case Bottleneck::Kind::Agents:
      return "There are too few agents: while tasks last, they are busy for " + percent(1 - limit.idle) +
             " of the time, and lose only " + loss + " to each other.";
    case Bottleneck::Kind::Station:
      return "A station is the limit: the agents lose " + loss + ", most of all on the way to " +
             cellLink(history.map(), limit.station) + ", which serves " + decimal(limit.errandsPerStep, 2) +
             " errands a step.";
    case Bottleneck::Kind::Delays:
      return "The delays are the limit: the agents are held for " + percent(limit.held) +
             " of their working time, and lose another " + percent(limit.delay) + " to each other.";
    case Bottleneck::Kind::Jam: break;
  }
  return "A jam is the limit: the agents lose " + loss + " to waits and detours" +
         (profile.hotCells.empty()
              ? ""
              : ", and wait most around " + hotCellLink(history.map(), profile.hotCells.front().cell)) +
         ".";
}

Section tasksOf(const History& history) {
  const Run& run = history.run();
  if (!run.plansOn() || run.instance.tasks.empty()) return {};
  const std::vector<Task>& tasks = run.instance.tasks;
  const auto endOf = [&](TaskId task) {
    return std::min(history.cargo().lifeOf(task).finished, history.lastStep());
  };
  const std::vector<TaskId> all = numbersBelow(countOf(tasks));
  const TaskId slowest =
      std::ranges::max(all, {}, [&](TaskId task) { return endOf(task) - tasks[task].release; });
  Section section{"Tasks",
                  {"The slowest is " + taskLink(history, slowest) +
                   (history.cargo().lifeOf(slowest).finished == kNever ? ", unfinished after " : ", with ") +
                   counted(endOf(slowest) - tasks[slowest].release, "step") + "."}};
  if (const TaskId latest =
          std::ranges::min(all, {}, [&](TaskId task) { return tasks[task].due - endOf(task); });
      endOf(latest) > tasks[latest].due)
    section.lines.back() += " The most overdue is " + taskLink(history, latest) + ", by " +
                            counted(endOf(latest) - tasks[latest].due, "step") + ".";
  for (const TaskId task : all) {
    if (!tasks[task].urgent || countOf(section.lines) > kListed) continue;
    section.lines.push_back(
        "The urgent " + taskLink(history, task) +
        (history.cargo().lifeOf(task).finished == kNever ? " is unfinished after " : " takes ") +
        counted(endOf(task) - tasks[task].release, "step") + ".");
  }
  section.lines.push_back(
      (run.instance.handover ? "Agents that meet head on exchange their tasks. "
                             : "Agents that meet head on have to pass each other. ") +
      linkTo(Kind::Handovers, run.instance.handover ? "Compare without handover" : "Compare with handover") +
      ".");
  return section;
}

Section throughputOf(const History& history, const Profile& profile) {
  const Run& run = history.run();
  const auto tasks = run.tasksFinished();
  Section section{(tasks ? counted(*tasks, "task") + " in " : "") + counted(run.plan.lastStep(), "step")};
  if (profile.bottleneck && !run.impasse) section.lines.push_back(limitOf(history, profile));
  Per<Activity, Total> steps;
  for (Step step = 0; step < history.lastStep(); ++step) {
    for (const Activity activity : valuesOf<Activity>())
      steps[activity] += history.tallies()[step].agents[activity];
  }
  std::vector<Phrase> shares;
  for (const Activity activity : valuesOf<Activity>()) {
    const double percent = 100.0 * static_cast<double>(steps[activity]) / std::max(1, history.lastStep()) /
                           std::max(1, history.agentCount());
    if (percent > 0)
      shares.emplace_back((percent < 1 ? "under 1" : decimal(percent, 0)) + "% " +
                          std::string(activity == Activity::Done ? "idle" : nameOf(activity)));
  }
  if (!shares.empty())
    section.lines.push_back("Over the whole run, the agents spend their time " + listed(shares) + ".");
  return section;
}

Section lengthOf(const History& history, const Profile& profile, const Prospect& prospect) {
  const Run& run = history.run();
  if (run.isLifelong()) return throughputOf(history, profile);
  if (run.circling) return {};
  if (profile.criticalPath.empty())
    return {"No steps", {history.agentCount() == 0 ? "There are no agents." : "No agent moves."}};
  const auto arrivalLink = [](const Journey& journey) {
    return linkTo(Kind::Arrival, std::to_string(journey.agent), journey.agent);
  };
  const AgentId last = profile.lastAgents.front().agent;
  const bool arrives =
      !run.instance.rules().holdsGoals() || run.instance.goals.empty() || arrivalsIn(run)[last];
  Section section{"Why " + counted(run.metrics.makespan, "step") + "?",
                  {"Agent " + arrivalLink(profile.lastAgents.front()) +
                   (arrives ? " arrives last. Its " : " moves last, and does not arrive. Its ") +
                   linkTo(Kind::CriticalPath, "critical path") + " " + makeUpOf(profile.criticalPath) + "." +
                   runnersUp("The next latest:", profile.lastAgents, [&](const Journey& journey) {
                     return "agent " + arrivalLink(journey) + " at step " + std::to_string(journey.arrival);
                   })}};
  int moves = 0;
  int rests = 0;
  for (const Leg& leg : profile.criticalPath) {
    if (leg.what == Activity::Moving) moves += leg.to - leg.from;
    if (leg.what == Activity::Waiting && restsOnGoal(history, leg.agent, leg.from))
      rests += leg.to - leg.from;
  }
  if (rests > 0)
    section.lines.emplace_back("For " + counted(rests, "step") +
                               " of that, it rests on a goal that it leaves again.");
  if (const Phrase best = prospectOf(run, prospect); !best.pieces().empty()) section.lines.push_back(best);
  if (run.instance.rules().pairsFreely() && prospect.possible && moves > 2 * *prospect.possible)
    section.lines.emplace_back("The moves alone take far longer, so look at who takes which goal.");
  if (!prospect.doorway.empty() && prospect.proof) {
    section.lines.push_back(linkTo(Kind::Proof, "By distance alone") + " " +
                            counted(prospect.proof->makespanAtLeast, "step") + " would do, but " +
                            linkTo(Kind::Doorway, "a doorway") + " at " +
                            cellLink(history.map(), prospect.doorway.front().cell) + " is too narrow.");
  }
  return section;
}

/// What a labelled plan minimises, and the way to see what its labels cost.
Section costOf(const Run& run, const Prospect& prospect) {
  if (run.instance.rules().objective != kSumOfCosts || run.instance.goals.empty() ||
      run.metrics.sumOfCosts == 0)
    return {};
  Section section{"What it costs"};
  if (run.hasCostBound() && !run.circling) {
    const double excess = 100.0 * static_cast<double>(run.metrics.sumOfCosts - run.costBound) /
                          static_cast<double>(std::max<Total>(1, run.costBound));
    section.lines.emplace_back(
        "The sum of costs is " + grouped(run.metrics.sumOfCosts) +
        (isProvenOptimal(run)
             ? ", and no plan has a lower one."
             : ", at most " + decimal(std::ceil(excess * 10) / 10, 1) + "% above the least."));
  }
  if (!prospect.cost.empty()) section.lines.emplace_back(prospect.cost);
  section.lines.push_back("Each agent has its own goal. In the " + linkTo(Kind::Twin, "anonymous twin") +
                          ", any goal will do.");
  return section;
}

/// A queue that stands for long is in the ranking once for each step.
std::vector<Queue> distinctQueues(const History& history, const std::vector<Queue>& ranking) {
  std::vector<Queue> queues;
  for (const Queue& queue : ranking) {
    const auto isSame = [&](const Queue& other) {
      return other.head == queue.head ||
             history.cellOf(other.head, other.step) == history.cellOf(queue.head, queue.step);
    };
    if (queue.length > 1 && std::ranges::none_of(queues, isSame)) queues.push_back(queue);
  }
  return queues;
}

Section waitingOf(const History& history, const Profile& profile) {
  if (profile.hotCells.empty())
    return profile.criticalPath.empty() ? Section() : Section{"Waiting", {"No agent ever waits."}};
  const HotCell& worst = profile.hotCells.front();
  Section section{"Where agents wait",
                  {"The worst " + history.map().noun() + " is " + hotCellLink(history.map(), worst.cell) +
                   ", with " + counted(worst.waits, "wait") + "." +
                   runnersUp("Agents also wait on", profile.hotCells,
                             [&](const HotCell& hot) { return hotCellLink(history.map(), hot.cell); })}};

  const std::vector<Queue> queues = distinctQueues(history, profile.queues);
  if (queues.empty()) {
    section.lines.emplace_back("No queue forms.");
    return section;
  }
  const Queue& longest = queues.front();
  section.lines.push_back(
      "The " +
      eventLink(history.observesCauses() ? "longest queue observed" : "longest queue", longest.tail) +
      " has " + counted(longest.length, "agent") + " at step " + std::to_string(longest.step) + "." +
      runnersUp("Elsewhere, a queue has", queues, [](const Queue& queue) {
        return eventLink(grouped(queue.length) + " at step " + std::to_string(queue.step), queue.tail);
      }));
  if (profile.jam) section.lines.push_back(narrate(history, *profile.jam));
  return section;
}

Section dearestOf(const History& history, const std::vector<DearGoal>& goals) {
  if (goals.empty()) return {};
  return {kDearestGoals,
          {"The longest tour is that of agent " + agentLink(goals.front().agent) + ". It would be " +
           grouped(goals.front().price) + " shorter without the goal " +
           cellLink(history.map(), goals.front().cell) + "." +
           runnersUp("Others shorten it too:", goals, [&](const DearGoal& goal) {
             return cellLink(history.map(), goal.cell) + " by " + grouped(goal.price);
           })}};
}

Section hearsayOf(const History& history) {
  const std::optional<int> range = history.run().range();
  if (!range) return {};
  const int turns = history.eventCount(EventKind::Reroute);
  return {"No planner",
          {"Agents hear only those within a range of " + grouped(*range) + ". " +
           (turns == 0 ? Phrase("None has to change its goal.")
                       : "News makes them " +
                             eventLink("change their goals", history.firstEventOf(EventKind::Reroute)) + " " +
                             counted(turns, "time") + ". A wider range may save those moves.")}};
}

}  // namespace

Dossier summaryOf(const History& history, const Profile& profile, const Prospect& prospect) {
  if (history.run().details().motion) {
    Dossier dossier = motionSummaryOf(history);
    dossier.insert(dossier.begin(), troubleOf(history));
    return withoutEmpty(dossier);
  }
  return withoutEmpty({troubleOf(history), quantitiesOf(history.run()), hearsayOf(history),
                       lengthOf(history, profile, prospect), dearestOf(history, profile.dearGoals),
                       tasksOf(history), waitingOf(history, profile), costOf(history.run(), prospect)});
}

std::optional<Subject> causeOf(std::string_view figure, const History& history, const Profile& profile) {
  const std::vector<Route>& routes = history.run().routes;
  if (routes.empty()) return std::nullopt;
  if (figure == "makespan") return Subject{Kind::CriticalPath};
  if (figure == "makespan_lower_bound") return Subject{Kind::Bound};
  if (figure == "stuck_count") return Subject{Kind::Standstill};
  if (figure == "steps") return Subject{Kind::Time, history.lastStep()};
  if (figure == "sum_of_costs") return Subject{Kind::Arrival, profile.lastAgents.front().agent};
  if (figure == "distance")
    return Subject{Kind::Agent, std::ranges::max(profile.journeys, {}, &Journey::moves).agent};
  if (figure == "queue" && !profile.queues.empty()) return Subject{Kind::Event, profile.queues.front().tail};
  if (figure == "waits" && !profile.hotCells.empty())
    return Subject{Kind::HotCell, 0, profile.hotCells.front().cell};
  if (figure.starts_with("assigned_") || figure == "objective") {
    const auto longest =
        std::ranges::max_element(routes, {}, [](const Route& route) { return route.cells.size(); });
    return Subject{Kind::Route, static_cast<RouteId>(longest - routes.begin())};
  }
  for (const auto& [key, kind] : {std::pair{"swaps", EventKind::Swap},
                                  {"cuckoos", EventKind::Cuckoo},
                                  {"crossings", EventKind::Crossing},
                                  {"pushes", EventKind::Push},
                                  {"back_offs", EventKind::BackOff},
                                  {"handovers", EventKind::Handover},
                                  {"node_conflicts", EventKind::NodeConflict},
                                  {"violation_count", EventKind::Violation},
                                  {"recorded_errors", EventKind::Report},
                                  {"tasks_finished", EventKind::Task},
                                  {"throughput", EventKind::Task}}) {
    if (figure == key && history.eventCount(kind) > 0)
      return Subject{Kind::Event, history.firstEventOf(kind)};
  }
  if (figure == "potential_conflicts" && !eventsOf(history.run()).empty()) return Subject{Kind::Event, 0};
  return std::nullopt;
}

}  // namespace antstick
