#include "solver/planners/optimal/timed_flow.hpp"

#include <limits>

#include "solver/paths/shortest_routes.hpp"

namespace antstick {
namespace {

constexpr Step kNever = std::numeric_limits<Step>::max() / 2;

/// Calls `visit(node, first, last)` for each stay of a trace within the steps from `first` to `last`.
template <class Visit>
bool anyStay(const TimedFlow::Trace& trace, Step first, Step last, Visit visit) {
  for (Step end = first; first <= last; first = ++end) {
    while (end < last && trace[end + 1] == trace[first]) ++end;
    if (visit(trace[first], first, end)) return true;
  }
  return false;
}

}  // namespace

TimedFlow::TimedFlow(const Graph& graph, std::span<const Node> goals, Step horizon)
    : graph_(graph), horizon_(horizon), isGoal_(graph.nodeCount()), visits_(graph.nodeCount()) {
  requirePlanFits(Total{horizon} * countOf(goals));
  for (const Node goal : goals) isGoal_[goal] = true;
}

std::vector<TimedFlow::Visit>& TimedFlow::visitsOf(Node node) {
  if (visits_[node].empty()) visits_[node].push_back({kNever, kNever, kNoTrace});
  return visits_[node];
}

void TimedFlow::add(Trace trace) {
  traces_.push_back(std::move(trace));
  index(countOf(traces_) - 1);
}

void TimedFlow::index(int trace) {
  anyStay(traces_[trace], 0, horizon_, [&](Node node, Step first, Step last) {
    std::vector<Visit>& visits = visitsOf(node);
    visits.insert(std::ranges::upper_bound(visits, first, {}, &Visit::first), {first, last, trace});
    return false;
  });
}

void TimedFlow::unindex(int trace) {
  anyStay(traces_[trace], 0, horizon_, [&](Node node, Step first, Step) {
    visits_[node].erase(std::ranges::lower_bound(visits_[node], first, {}, &Visit::first));
    return false;
  });
}

void TimedFlow::extendHorizon() {
  ++horizon_;
  requirePlanFits(Total{horizon_} * countOf(traces_));
  for (Trace& trace : traces_) {
    trace.push_back(trace.back());
    std::prev(visits_[trace.back()].end(), 2)->last = horizon_;
  }
}

bool TimedFlow::augment(Node start, const Watch& watch) {
  constexpr int kStatesBetweenChecks = 1024;
  ++search_;
  states_.clear();
  enteredAt_.assign(traces_.size(), 0);
  bool found = arrive(start, 0, 0, -1);
  // Breadth first, so that the way found changes little.
  for (int index = 0; index < countOf(states_) && !found; ++index) {
    if (index % kStatesBetweenChecks == 0) watch.check();
    const State state = states_[index];
    const auto leaveStay = [&](Node node, Step first, Step last) { return leave(node, first, last, index); };
    found = state.trace == kNoTrace ? leaveStay(state.node, state.first, state.last)
                                    : anyStay(traces_[state.trace], state.first, state.last, leaveStay);
  }
  if (found) reroute();
  return found;
}

bool TimedFlow::leave(Node node, Step first, Step last, int state) {
  if (first == horizon_) return false;
  const auto arriveAt = [&](Node next) {
    return arrive(next, first + 1, std::min(last + 1, horizon_), state);
  };
  return arriveAt(node) || std::ranges::any_of(graph_.neighbours(node),
                                               [&](Node next) { return next != node && arriveAt(next); });
}

bool TimedFlow::arrive(Node node, Step first, Step last, int parent) {
  std::vector<Visit>& visits = visitsOf(node);
  for (auto visit = std::ranges::lower_bound(visits, first, {}, &Visit::last); first <= last;
       first = visit++->last + 1) {
    if (visit->search != search_) {
      visit->search = search_;
      visit->earliest = visit->first;
    }
    // Arriving in the gap before the visit, one can wait there for the rest of it.
    if (first < visit->earliest) {
      states_.push_back({node, kNoTrace, first, std::min(visit->earliest - 1, horizon_), parent, first - 1});
      visit->earliest = first;
      if (visit->trace == kNoTrace && isGoal_[node]) return true;
    }
    // Arriving during the visit, one takes over the rest of that trace, and its agent is free to go elsewhere
    // before.
    if (const Step latest = std::min(last, visit->last);
        latest >= visit->first && latest > enteredAt_[visit->trace]) {
      states_.push_back({node, visit->trace, enteredAt_[visit->trace], latest - 1, parent, latest - 1});
      enteredAt_[visit->trace] = latest;
    }
  }
  return false;
}

/// Follows the states from the start to the last one. `head` is the beginning of a trace that still lacks an
/// end.
void TimedFlow::reroute() {
  std::vector<int> way;
  for (int index = countOf(states_) - 1; index >= 0; index = states_[index].parent) way.push_back(index);
  std::ranges::reverse(way);
  std::vector<int> changed;
  for (const int index : way) {
    const int trace = states_[index].trace;
    if (trace == kNoTrace || std::ranges::count(changed, trace) > 0) continue;
    changed.push_back(trace);
    unindex(trace);
  }
  Trace head;
  for (std::size_t i = 0; i < way.size(); ++i) {
    const State& state = states_[way[i]];
    if (state.trace != kNoTrace) {
      Trace& trace = traces_[state.trace];
      head.insert(head.end(), trace.begin() + countOf(head), trace.end());
      head.swap(trace);
    }
    head.resize((i + 1 < way.size() ? states_[way[i + 1]].left : horizon_) + 1, state.node);
  }
  for (const int trace : changed) index(trace);
  add(std::move(head));
}

}  // namespace antstick
