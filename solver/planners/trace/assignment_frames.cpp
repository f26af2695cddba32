#include "solver/planners/trace/assignment_frames.hpp"

#include <map>
#include <utility>

#include "solver/model/words.hpp"
#include "solver/paths/search.hpp"

namespace antstick {
namespace {

constexpr int kMostTableRows = 2048;
/// In a larger table, the moves of the prices between two augmenting paths get no frames.
constexpr int kFewRows = 24;

std::string goalWords(int goal) { return "goal " + std::to_string(goal); }
std::string agentWords(AgentId agent) { return "agent " + std::to_string(agent); }

}  // namespace

AssignmentFrames::AssignmentFrames(Tracer& tracer, const Graph& graph)
    : tracer_(tracer),
      graph_(graph),
      instance_(tracer.instance()),
      goalOf_(instance_.agentCount(), -1),
      agentPrices_(instance_.agentCount()),
      goalPrices_(instance_.goalCount()) {
  tracer.beginStage();
  if (tracer.trace().frameCount() > 0) return;
  tracer.beginChapter("Problem");
  tracer.addFrame("Each of the " + counted(instance_.agentCount(), "agent") +
                  " needs a goal of its own, and any goal will do. Which should it be?");
}

std::pair<RowObserver, MatchingObserver> AssignmentFrames::observersFor(const Component& part,
                                                                        Assignment method) {
  if (instance_.goalCount() > kMostTableRows) {
    tracer_.coarsen();
  } else if (std::vector<Distance>& table = tracer_.trace().table; table.empty()) {
    table.assign(instance_.goals.size() * instance_.starts.size(), kUnreached);
  }
  return {[this, &part](int row, std::span<const Distance> distances) { addWave(part, row, distances); },
          [this, &part, method](const MatchingMove& move) {
            tracer_.beginChapter(method == Assignment::Jv ? "Jonker-Volgenant" : "Hungarian method");
            addMove(part, move);
          }};
}

AssignmentFrames::Reached AssignmentFrames::reachedWithin(std::span<const Distance> distances,
                                                          Distance reach) {
  constexpr int kMostNumbers = 150'000;
  Reached reached;
  for (Node node = 0; node < countOf(distances); ++node) {
    if (distances[node] <= reach) reached.emplace_back(distances[node], node);
  }
  if (countOf(reached) > kMostNumbers) {
    std::ranges::nth_element(reached, reached.begin() + kMostNumbers);
    reached.resize(kMostNumbers);
    tracer_.coarsen();
  }
  std::ranges::sort(reached);
  return reached;
}

void AssignmentFrames::addNumbers(std::span<const std::pair<Distance, Node>> reached) {
  for (const auto& [distance, node] : reached)
    tracer_.trace().add({.kind = Mark::Kind::Number, .cell = graph_.cellOf(node), .value = 1.0 * distance});
}

void AssignmentFrames::addWaiting() {
  for (const Mark& mark : std::exchange(waiting_, {})) tracer_.trace().add(mark);
}

void AssignmentFrames::setPair(AgentId agent, int goal) {
  if (std::exchange(goalOf_[agent], goal) != goal)
    waiting_.push_back({.kind = Mark::Kind::Pair, .agent = agent, .other = goal});
}

void AssignmentFrames::addWave(const Component& part, int row, std::span<const Distance> distances) {
  constexpr int kMostRings = 10;
  constexpr int kTinyTable = 4;
  const int goal = part.goals[row];
  Trace& trace = tracer_.trace();
  for (const AgentId agent : trace.table.empty() ? std::span<const AgentId>() : std::span(part.agents))
    trace.table[goal * instance_.starts.size() + agent] = distances[graph_.nodeAt(instance_.starts[agent])];
  waiting_.push_back({.kind = Mark::Kind::Row, .other = goal});
  const bool isLast = row + 1 == countOf(part.goals);
  if (!tracer_.isDue() && !isLast) return;

  tracer_.beginChapter("Distances");
  const Reached reached = reachedWithin(distances, kUnreached - 1);
  const Mark wave{.kind = Mark::Kind::Wave, .other = goal, .cell = instance_.goals[goal]};
  // The first wave is seen to spread, and in a tiny table each.
  const bool spreads = !std::exchange(hasRings_, true) || instance_.goalCount() <= kTinyTable;
  const Distance furthest = reached.back().first;
  const int rings = spreads ? std::clamp(furthest, 1, kMostRings) : 1;
  auto shown = reached.begin();
  for (int ring = 1; ring <= rings; ++ring) {
    const auto reach = static_cast<Distance>(Total{furthest} * ring / rings);
    const auto end = std::ranges::upper_bound(reached, reach, {}, &Reached::value_type::first);
    tracer_.addFrame(ring < rings
                         ? "A wave spreads from " + goalWords(goal) + ", and gives each " +
                               instance_.map().noun() + " its distance. It has come as far as " +
                               grouped(reach) + "."
                         : "The wave from " + goalWords(goal) +
                               " has spread. Its numbers under the agents are this goal's row of the table.");
    if (ring == 1) trace.add(wave);
    addNumbers({std::exchange(shown, end), end});
  }
  addWaiting();
  if (isLast) tracer_.beginStage();
}

std::string AssignmentFrames::describeRepricing(const Component& part, const MatchingMove& move) const {
  const std::string cause =
      "No tight pairs led from " + goalWords(part.goals[move.row]) + " to a free agent. ";
  if (!isUnbroken_) return cause + "So the prices have moved, until a new pair is tight.";
  std::vector<int> goals;
  std::vector<AgentId> agents;
  for (int index = 0; index < countOf(move.rowOf); ++index) {
    if (move.rowPrice(index) != goalPrices_[part.goals[index]]) goals.push_back(part.goals[index]);
    if (move.columnPrice(index) != agentPrices_[part.agents[index]]) agents.push_back(part.agents[index]);
  }
  const std::string rise = grouped(move.rowPrice(move.row) - goalPrices_[part.goals[move.row]]);
  if (agents.empty()) return cause + "So its price rises by " + rise + ", just enough to make a pair tight.";
  return cause + "So goals " + listedNumbers(goals, 6) + ", which it reaches, rise in price by " + rise +
         ", just enough to make a new pair tight. " + (agents.size() > 1 ? "Agents " : "Agent ") +
         listedNumbers(agents, 6) + (agents.size() > 1 ? " fall" : " falls") +
         " as much, so the old pairs stay tight.";
}

std::string AssignmentFrames::describe(const Component& part, const MatchingMove& move) const {
  using Kind = MatchingMove::Kind;
  const auto pairs = countOf(move.rowOf) - std::ranges::count(move.rowOf, -1);
  const std::string progress =
      " That makes " + grouped(pairs) + " of " + counted(countOf(move.rowOf), "pair") + ".";
  if (move.kind == Kind::Reduction)
    return "Each agent is priced at the distance of its nearest goal, and takes that goal if it is still "
           "free." +
           progress;
  const int goal = part.goals[move.row];
  if (move.kind == Kind::Repricing) return describeRepricing(part, move);
  if (!isUnbroken_)
    return "More goals have found their agents, the last of them " + goalWords(goal) + "." + progress;

  std::map<int, AgentId> takenBy;
  for (int column = 0; column < countOf(move.rowOf); ++column) {
    if (move.rowOf[column] >= 0) takenBy[part.goals[move.rowOf[column]]] = part.agents[column];
  }
  constexpr int kMostNamed = 4;
  std::string chain = goalWords(goal);
  int length = 0;
  for (int taker = goal; takenBy.contains(taker) && length <= countOf(move.rowOf);) {
    const AgentId agent = takenBy[taker];
    taker = goalOf_[agent];
    if (++length <= kMostNamed)
      chain += (length > 1 ? ", which takes " : " takes ") + agentWords(agent) +
               (taker >= 0 ? " from " + goalWords(taker) : "");
  }
  if (length > kMostNamed) chain += ", and so on for " + counted(length, "pair");
  return (move.kind == Kind::Bid
              ? "A goal bids for the agent whose distance minus price is least, and may lower that price: "
              : "An augmenting path along tight pairs: ") +
         chain + "." + progress;
}

void AssignmentFrames::addMove(const Component& part, const MatchingMove& move) {
  if (move.kind == MatchingMove::Kind::Repricing && countOf(move.rowOf) > kFewRows) {
    tracer_.coarsen();
    return;
  }
  if (!tracer_.isDue() && std::ranges::count(move.rowOf, -1) > 0) {
    isUnbroken_ = false;
    return;
  }
  tracer_.addFrame(describe(part, move));
  isUnbroken_ = true;
  waiting_.push_back({.kind = Mark::Kind::Wave, .other = move.row < 0 ? -1 : part.goals[move.row]});
  for (int index = 0; index < countOf(move.rowOf); ++index) {
    const AgentId agent = part.agents[index];
    const int goal = part.goals[index];
    setPair(agent, move.rowOf[index] < 0 ? -1 : part.goals[move.rowOf[index]]);
    if (const Total price = move.columnPrice(index); std::exchange(agentPrices_[agent], price) != price)
      waiting_.push_back(
          {.kind = Mark::Kind::AgentPrice, .agent = agent, .value = static_cast<double>(price)});
    if (const Total price = move.rowPrice(index); std::exchange(goalPrices_[goal], price) != price)
      waiting_.push_back({.kind = Mark::Kind::GoalPrice, .other = goal, .value = static_cast<double>(price)});
  }
  addWaiting();
}

void AssignmentFrames::addChoice(AgentId agent, int goal, std::span<const Distance> distances) {
  setPair(agent, goal);
  if (!tracer_.isDue()) return;
  const Distance distance = distances[graph_.nodeAt(instance_.goals[goal])];
  tracer_.beginChapter("Nearest goals");
  tracer_.addFrame("A wave spreads from " + agentWords(agent) + " until it meets a free goal. That is " +
                   goalWords(goal) + ", at a distance of " + grouped(distance) + ".");
  waiting_.push_back({.kind = Mark::Kind::Wave, .agent = agent, .cell = instance_.starts[agent]});
  addWaiting();
  addNumbers(reachedWithin(distances, distance));
}

void AssignmentFrames::addFlow(std::span<const Distance> potential) {
  if (potential.empty()) return;
  tracer_.beginChapter("Flow");
  tracer_.addFrame(
      "A flow on the map needs no table. It gives each " + instance_.map().noun() +
      " a price, and sends the agents along ways on which the price rises by the length of every move. "
      "No way rises faster, so no other pairs have a lower total.");
  tracer_.trace().add({.kind = Mark::Kind::Wave});
  Reached priced = reachedWithin(potential, std::numeric_limits<Distance>::max());
  for (const Distance least = priced.front().first; auto& [price, node] : priced) price -= least;
  addNumbers(priced);
}

void AssignmentFrames::addResult(std::span<const Route> routes, Assignment method) {
  constexpr Per<Assignment, const char*> kReasons{
      {"The flow falls apart into pairs", "Every pair is tight, so no other pairs have a lower total",
       "Every pair is tight, so no other pairs have a lower total",
       "Each agent has the nearest goal that was left for it",
       "The scenario lists a goal for each agent, and these pairs are taken as they are",
       "Ever longer routes are allowed until each agent can have a goal. Among those, these pairs have the "
       "least total"}};
  std::map<Cell, int> goalAt;
  for (int goal = 0; goal < instance_.goalCount(); ++goal) goalAt[instance_.goals[goal]] = goal;
  Total total = 0;
  for (AgentId agent = 0; agent < countOf(routes); ++agent) {
    setPair(agent, goalAt[routes[agent].cells.back()]);
    total += lengthOf(routes[agent], instance_.map());
  }
  tracer_.beginChapter("Pairs");
  tracer_.addFrame(std::string(kReasons[method]) + ". Their distances add up to " + grouped(total) + ".");
  waiting_.push_back({.kind = Mark::Kind::Wave});
  addWaiting();
  tracer_.addRoutes(
      "Each agent gets a shortest route to its goal, as if it were alone. Where routes meet, the step rule "
      "decides.",
      routes);
}

}  // namespace antstick
