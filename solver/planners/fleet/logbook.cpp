#include "solver/planners/fleet/logbook.hpp"

#include "solver/model/limits.hpp"

namespace antstick {

namespace {

/// The node that an agent would enter now if it were alone, or its own.
Node wantedBy(const Window& window, AgentId id) {
  const Window::Agent& agent = window[id];
  return window.floor().nodeOf(
      agent.aim.count == 0 ? agent.walk[0] : agent.aim.tables[0]->nextFrom(window.floor(), agent.walk[0]));
}

/// Whether an agent leaves its node for another's sake.
bool givesWay(const Window& window, AgentId id) {
  const Window::Agent& agent = window[id];
  return agent.aim.count == 0 ||
         agent.aim.tables[0]->priceOf(agent.walk[1]) > agent.aim.tables[0]->priceOf(agent.walk[0]);
}

}  // namespace

Logbook::Logbook(const Instance& instance, const Run* past, Step step)
    : instance_(instance), step_(step), duties_(instance.agentCount(), -1) {
  if (past != nullptr) {
    takeOver(*past);
    return;
  }
  for (const Cell start : instance.starts) plan_.paths.push_back({start});
  plan_.headings.assign(instance.turns ? instance.agentCount() : 0, {Heading::East});
}

void Logbook::takeOver(const Run& past) {
  for (const Path& path : past.plan.paths) plan_.paths.emplace_back(path.begin(), path.begin() + step_ + 1);
  for (const std::vector<Heading>& headings : past.plan.headings)
    plan_.headings.emplace_back(headings.begin(), headings.begin() + step_ + 1);
  for (Duty duty : past.taskLog) {
    if (duty.from >= step_) continue;
    if (duty.until > step_ || (duty.until == step_ && !duty.done)) {
      duty.until = kNever;
      duty.done = false;
      duties_[duty.agent] = countOf(log_);
    }
    sent_.resize(std::max(countOf(sent_), duty.task + 1), kNoAgent);
    if (duty.errand == 0) sent_[duty.task] = duty.agent;
    log_.push_back(duty);
  }
  for (const Event& event : eventsOf(past)) {
    if (!news_.empty() && news_.back().step < event.step) events_.append(std::exchange(news_, {}));
    // A step's finished tasks come before its decisions.
    if (event.step > step_ || (event.step == step_ && event.kind != EventKind::Task)) break;
    news_.push_back(event);
  }
  if (!news_.empty() && news_.back().step < step_) events_.append(std::exchange(news_, {}));
}

void Logbook::reserve(Step steps) {
  for (Path& path : plan_.paths) path.reserve(steps + 1);
  for (std::vector<Heading>& headings : plan_.headings) headings.reserve(steps + 1);
}

bool Logbook::hasRoom() const {
  return countOf(log_) + 2 * countOf(duties_) <= limits::kErrands &&
         events_.size() + 5 * countOf(duties_) <= limits::kEvents;
}

bool Logbook::send(AgentId agent, Stop stop) {
  int& row = duties_[agent];
  if (stop == (row < 0 ? Stop() : Stop{log_[row].task, log_[row].errand})) return false;
  if (row >= 0) log_[std::exchange(row, -1)].until = step_;
  if (stop.task == kNoTask) return false;

  const std::vector<Cell>& errands = instance_.tasks[stop.task].errands;
  row = countOf(log_);
  log_.push_back({.agent = agent,
                  .cell = errands[stop.errand],
                  .from = step_,
                  .isLast = stop.errand + 1 == countOf(errands),
                  .task = stop.task,
                  .errand = stop.errand});
  sent_.resize(instance_.tasks.size(), kNoAgent);
  if (stop.errand == 0) sent_[stop.task] = agent;
  return true;
}

void Logbook::arrive(AgentId agent) {
  Duty& duty = log_[std::exchange(duties_[agent], -1)];
  duty.until = step_;
  duty.done = true;
  if (duty.isLast) note({.agent = agent, .cell = duty.cell, .kind = EventKind::Task});
}

void Logbook::note(Event event) {
  event.step = step_;
  news_.push_back(event);
}

void Logbook::explainMoves(const Window& window, std::span<const AgentId> held) {
  const Graph& graph = window.floor().graph();
  std::vector<Event> waits(window.agentCount());
  for (AgentId agent = 0; agent < window.agentCount(); ++agent) {
    const Node here = window.nodeOf(agent);
    if (window.nodeOf(agent, 1) != here) {
      if (const AgentId pusher = window.occupant(here, 1); pusher != kNoAgent && givesWay(window, agent))
        note({.agent = pusher,
              .other = agent,
              .cell = graph.cellOf(here),
              .kind = EventKind::Push,
              .verdict = Verdict::Window});
    } else if (window[agent].walk[1] == window[agent].walk[0] && window[agent].pinned == 0) {
      const Node wanted = wantedBy(window, agent);
      if (const AgentId other = window.occupant(wanted, 1); other != kNoAgent && other != agent)
        waits[agent] = {.agent = agent,
                        .other = other,
                        .cell = graph.cellOf(wanted),
                        .kind = EventKind::Yield,
                        .verdict = Verdict::Window};
    }
  }
  for (const AgentId agent : held)
    waits[agent] = {.agent = agent, .cell = graph.cellOf(wantedBy(window, agent)), .kind = EventKind::Held};
  // A queue is listed from its head. A ring of waits is cut where it closes.
  std::vector<EventId> listedAs(window.agentCount(), kNoEvent);
  std::vector<Event> queue;
  for (AgentId tail = 0; tail < window.agentCount(); ++tail) {
    for (AgentId agent = tail; agent != kNoAgent && waits[agent].agent != kNoAgent;
         agent = queue.back().other)
      queue.push_back(std::exchange(waits[agent], {}));
    for (; !queue.empty(); queue.pop_back()) {
      Event& wait = queue.back();
      if (wait.other != kNoAgent) wait.cause = listedAs[wait.other];
      if (wait.cause != kNoEvent)
        std::tie(wait.kind, wait.verdict) = std::pair(EventKind::Delay, Verdict::None);
      listedAs[wait.agent] = events_.size() + countOf(news_);
      note(wait);
    }
  }
}

void Logbook::move(const Window& window, std::span<const AgentId> held) {
  explainMoves(window, held);
  endStep();
  ++step_;
  const Floor& floor = window.floor();
  for (AgentId agent = 0; agent < window.agentCount(); ++agent) {
    plan_.paths[agent].push_back(floor.graph().cellOf(window.nodeOf(agent, 1)));
    if (floor.turns()) plan_.headings[agent].push_back(floor.headingOf(window[agent].walk[1]));
  }
}

void Logbook::endStep() {
  events_.append(news_);
  news_.clear();
}

void Logbook::moveTo(Run& run) && {
  endStep();
  run.plan = std::move(plan_);
  run.taskLog = std::move(log_);
  run.packedEvents = std::make_shared<const PackedEvents>(std::move(events_));
  run.routes = routesOf(run.plan);
}

}  // namespace antstick
