#include "solver/check/trace_faults.hpp"

#include <bit>
#include <map>
#include <set>

#include "solver/control/parallel.hpp"
#include "solver/model/metrics.hpp"

namespace antstick {
namespace {

/// The constraints on one agent, from the root down to a frame. A tree can be a million deep, so a path is
/// not held against each in turn.
class Constraints {
 public:
  /// The step and the frame of a constraint.
  using Breach = std::optional<std::pair<Step, FrameId>>;

  void push(const Mark& mark, FrameId frame) { stockOf(mark).emplace(keyOf(mark), frame); }
  void pop(const Mark& mark) { stockOf(mark).erase(std::prev(stockOf(mark).upper_bound(keyOf(mark)))); }

  /// `mayBeBanned(cell)` spares most look-ups.
  template <class Filter>
  Breach brokenBy(std::span<const Cell> path, Filter mayBeBanned) const {
    const Breach ban = brokenBan(path, mayBeBanned);
    return ban ? ban : brokenDemand(path);
  }

 private:
  /// From where, to where, and when.
  using Key = std::tuple<Cell, Cell, Step>;
  using Stock = std::multimap<Key, FrameId>;

  static Key keyOf(const Mark& mark) { return {mark.from, mark.cell, mark.step}; }
  Stock& stockOf(const Mark& mark) { return mark.kind == Mark::Kind::Demand ? demands_ : bans_; }

  template <class Filter>
  Breach brokenBan(std::span<const Cell> path, Filter mayBeBanned) const {
    // One step past the path stands for all the time that the agent rests.
    for (Step step = 0; step <= countOf(path) && !bans_.empty(); ++step) {
      const Cell cell = cellOn(path, step);
      if (!mayBeBanned(cell)) continue;
      for (const Cell from : {kNowhere, step > 0 ? path[step - 1] : kNowhere}) {
        const auto ban = bans_.lower_bound({from, cell, step});
        if (ban != bans_.end() && ban->first <= Key(from, cell, step < countOf(path) ? step : kNever))
          return std::pair(std::get<Step>(ban->first), ban->second);
      }
    }
    return std::nullopt;
  }

  /// A path meets two different demands a step at most, and those that it meets at rest lie together.
  Breach brokenDemand(std::span<const Cell> path) const {
    for (auto demand = demands_.begin(); demand != demands_.end();) {
      const auto [from, cell, step] = demand->first;
      if (!touches(path, {.step = step, .cell = cell, .from = from})) return std::pair(step, demand->second);
      demand = demands_.upper_bound({from, cell, step < countOf(path) ? step : kNever});
    }
    return std::nullopt;
  }

  Stock bans_;
  Stock demands_;
};

/// Walks the tree, and holds what is in force at the frame that it is on.
class TraceChecker {
 public:
  explicit TraceChecker(const Trace& trace)
      : trace_(trace),
        map_(trace.instance.map()),
        goals_(trace.instance.goals.begin(), trace.instance.goals.end()),
        agents_(trace.walkerCount()),
        constraints_(trace.walkerCount()) {}

  /// Of any stretch of the preorder.
  TraceVerdict run(std::span<const Trace::Visit> order, const Watch& watch) {
    std::vector<FrameId> above;
    for (FrameId frame = order.empty() ? kNoFrame : trace_.parentOf(order.front().frame); frame != kNoFrame;
         frame = trace_.parentOf(frame))
      above.push_back(frame);
    for (; !above.empty(); above.pop_back()) enter(above.back());
    for (std::size_t index = 0; index < order.size(); ++index) {
      if (constexpr std::size_t kAhead = 64; index % kAhead == 0) {
        watch.check();
        for (const Trace::Visit next : order.subspan(index, std::min(kAhead, order.size() - index)))
          trace_.prefetch(next.frame);
      }
      const auto [frame, depth] = order[index];
      while (countOf(branch_) > depth) leave();
      enter(frame);
      if (!trace_.isExpansion(frame)) judge(frame);
    }
    std::ranges::stable_sort(verdict_.faults, {}, &TraceFault::frame);
    return std::move(verdict_);
  }

 private:
  using Kind = TraceFault::Kind;
  using Flaw = TraceFault::Flaw;

  struct Agent {
    std::span<const Cell> path;
    Step cost = 0;
    Constraints::Breach broken;
  };

  bool hasPath(AgentId agent) const { return agent < countOf(agents_) && !agents_[agent].path.empty(); }
  bool binds(const Mark& mark) const { return mark.isConstraint() && mark.agent < countOf(agents_); }

  /// The constraints in force on this agent and place, and on others that share their hash.
  int& tallyOf(AgentId agent, Cell cell) {
    const std::uint64_t key = (std::uint64_t{std::bit_cast<std::uint32_t>(cell)} << 20U) + agent;
    return tallies_[key * 0x9E37'79B9'7F4A'7C15U >> (64 - kHashBits)];
  }

  void assign(AgentId agent, const Agent& state) {
    cost_ += state.cost - agents_[agent].cost;
    walkers_ += static_cast<int>(!state.path.empty()) - static_cast<int>(hasPath(agent));
    agents_[agent] = state;
    if (state.broken) {
      breakers_.insert(agent);
    } else {
      breakers_.erase(agent);
    }
  }

  void change(AgentId agent, const Agent& state) {
    undo_.emplace_back(agent, agents_[agent]);
    assign(agent, state);
  }

  void enter(FrameId frame) {
    branch_.emplace_back(frame, undo_.size());
    for (const Mark& mark : trace_.marksOf(frame)) {
      if (!binds(mark)) continue;
      constraints_[mark.agent].push(mark, frame);
      ++tallyOf(mark.agent, mark.cell);
    }
    for (const Trace::Walk walk : trace_.walksOf(frame)) {
      const std::span<const Cell> path = trace_.cellsOf(walk);
      const auto mayBeBanned = [&](Cell cell) { return tallyOf(walk.agent, cell) > 0; };
      change(walk.agent, {path, lastMoveOf(path), constraints_[walk.agent].brokenBy(path, mayBeBanned)});
    }
    // A frame's own constraint is the one to name.
    for (const Mark& mark : trace_.marksOf(frame)) {
      if (binds(mark) && hasPath(mark.agent) &&
          touches(agents_[mark.agent].path, mark) == (mark.kind == Mark::Kind::Ban))
        change(mark.agent, {agents_[mark.agent].path, agents_[mark.agent].cost, std::pair(mark.step, frame)});
    }
  }

  void leave() {
    const auto [frame, kept] = branch_.back();
    branch_.pop_back();
    for (; undo_.size() > kept; undo_.pop_back()) assign(undo_.back().first, undo_.back().second);
    for (const Mark& mark : trace_.marksOf(frame)) {
      if (!binds(mark)) continue;
      constraints_[mark.agent].pop(mark);
      --tallyOf(mark.agent, mark.cell);
    }
  }

  void judge(FrameId frame) {
    bool lacksPaths = trace_.costOf(frame) && walkers_ == 0;
    bool isNode = !trace_.walksOf(frame).empty();
    for (const Mark& mark : trace_.marksOf(frame)) {
      isNode = isNode || mark.isConstraint();
      lacksPaths = lacksPaths || (mark.isConstraint() && !hasPath(mark.agent));
    }
    if (isNode && !breakers_.empty()) {
      const AgentId agent = breakerFor(frame);
      const auto [step, source] = *agents_[agent].broken;
      verdict_.faults.push_back({frame, Kind::Constraint, Flaw::None, agent, step, source});
    }
    if (const Mark* conflict = trace_.find(frame, Mark::Kind::Conflict)) {
      if (!hasPath(conflict->agent) || !hasPath(conflict->other)) {
        lacksPaths = true;
      } else if (!occurs(*conflict)) {
        verdict_.faults.push_back({frame, Kind::Conflict, Flaw::None, conflict->agent, conflict->step});
      }
    }
    if (const auto stated = trace_.costOf(frame);
        stated && walkers_ > 0 && *stated != static_cast<double>(cost_))
      verdict_.faults.push_back({.frame = frame, .kind = Kind::Cost, .cost = cost_});
    for (const Trace::Walk walk : trace_.walksOf(frame)) {
      const auto [flaw, step] = flawOf(walk.agent, trace_.cellsOf(walk));
      if (flaw == Flaw::None) continue;
      verdict_.faults.push_back({frame, Kind::BadPath, flaw, walk.agent, step});
      break;
    }
    verdict_.unchecked += static_cast<int>(lacksPaths);
  }

  /// One whose path or constraint is new in this frame, if there is one.
  AgentId breakerFor(FrameId frame) const {
    for (const Mark& mark : trace_.marksOf(frame)) {
      if (mark.isConstraint() && breakers_.contains(mark.agent)) return mark.agent;
    }
    for (const Trace::Walk walk : trace_.walksOf(frame)) {
      if (breakers_.contains(walk.agent)) return walk.agent;
    }
    return *breakers_.begin();
  }

  bool occurs(const Mark& conflict) const {
    const auto at = [&](AgentId agent, Step ago) {
      return cellOn(agents_[agent].path, std::max(0, conflict.step - ago));
    };
    const Cell one = at(conflict.agent, 0);
    const Cell other = at(conflict.other, 0);
    const bool collide = one == other || (one == at(conflict.other, 1) && other == at(conflict.agent, 1)) ||
                         (map_.connectivity() == Connectivity::Eight && crosses(conflict));
    return conflict.agent != conflict.other && collide &&
           (conflict.cell == kNowhere || conflict.cell == one || conflict.cell == other);
  }

  bool crosses(const Mark& conflict) const {
    const auto moveOf = [&](AgentId agent) {
      const std::span<const Cell> path = agents_[agent].path;
      return PlaceMove(cellOn(path, std::max(0, conflict.step - 1)), cellOn(path, conflict.step));
    };
    const auto [from, to] = moveOf(conflict.agent);
    const auto across = map_.areNeighbours(from, to) ? map_.across(from, to) : std::nullopt;
    return across && (*across == moveOf(conflict.other) ||
                      PlaceMove(across->second, across->first) == moveOf(conflict.other));
  }

  std::pair<Flaw, Step> flawOf(AgentId agent, std::span<const Cell> path) const {
    const Instance& instance = trace_.instance;
    const bool isKnown = agent < instance.agentCount();
    if (isKnown && path.front() != instance.starts[agent]) return {Flaw::Start, 0};
    for (Step step = 0; step < countOf(path); ++step) {
      if (!map_.isFree(path[step])) return {Flaw::Wall, step};
      if (step > 0 && path[step] != path[step - 1] && !map_.allows(path[step - 1], path[step]))
        return {Flaw::Jump, step};
    }
    if (isKnown && instance.rules().holdsGoals() &&
        (instance.rules().labelled ? path.back() != instance.goals[agent] : !goals_.contains(path.back())))
      return {Flaw::Goal, countOf(path) - 1};
    return {Flaw::None, 0};
  }

  const Trace& trace_;
  const Map map_;
  const std::set<Cell> goals_;
  std::vector<Agent> agents_;
  std::vector<Constraints> constraints_;
  static constexpr unsigned kHashBits = 14;
  std::vector<int> tallies_ = std::vector<int>(1U << kHashBits);
  std::set<AgentId> breakers_;
  Total cost_ = 0;
  int walkers_ = 0;
  /// The frames from the root on, each with the length that `undo_` had before it.
  std::vector<std::pair<FrameId, std::size_t>> branch_;
  std::vector<std::pair<AgentId, Agent>> undo_;
  TraceVerdict verdict_;
};

}  // namespace

bool touches(std::span<const Cell> path, const Mark& constraint) {
  return cellOn(path, constraint.step) == constraint.cell &&
         (constraint.from == kNowhere ||
          (constraint.step > 0 && cellOn(path, constraint.step - 1) == constraint.from));
}

TraceVerdict checkTrace(const Trace& trace, std::span<const Trace::Visit> order, const Watch& watch) {
  std::array<TraceVerdict, 2> halves;
  forEachInParallel(countOf(halves), 0, [&](int half) {
    halves.at(half) = TraceChecker(trace).run(
        half == 0 ? order.first(order.size() / 2) : order.subspan(order.size() / 2), watch);
  });
  TraceVerdict verdict;
  verdict.unchecked = halves[0].unchecked + halves[1].unchecked;
  verdict.faults.resize(halves[0].faults.size() + halves[1].faults.size());
  std::ranges::merge(halves[0].faults, halves[1].faults, verdict.faults.begin(), {}, &TraceFault::frame,
                     &TraceFault::frame);
  return verdict;
}

}  // namespace antstick
