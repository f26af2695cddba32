#include "solver/planners/fleet/chains.hpp"

#include <algorithm>

namespace antstick {

namespace {

/// In a full map, a chain has to find its way round to where it began.
constexpr int kSearchesPerChain = 200;
constexpr int kAttempts = 3;

}  // namespace

Chains::Chains(Window& window, std::uint64_t seed)
    : window_(window),
      floor_(window.floor()),
      random_(seed),
      shields_(window.agentCount()),
      labels_(kMostLabels),
      closed_(floor_.poseCount()) {
  buckets_.fill(-1);
}

void Chains::tryFrom(AgentId id, Total allowance) {
  const Window::Agent& agent = window_[id];
  shields_[id] = {++chain_, Window::kLongest};
  searchesLeft_ = kSearchesPerChain;
  shyness_ = 1 + random_.below(2 * kStepPrice);
  window_.lift(id);
  // It must gain, or it would only find its own walk again.
  if (!settle(id, allowance + Total{agent.weight} * agent.loss, agent.loss - 1)) window_.lay(id);
}

bool Chains::settle(AgentId id, Total allowance, int mostLoss) {
  Window::Agent& agent = window_[id];
  const Window::Walk former = agent.walk;
  for (int attempt = 0; attempt < kAttempts && searchesLeft_-- > 0; ++attempt) {
    const Label* const last = search(agent, mostLoss);
    if (last == nullptr) return false;
    const Label found = *last;
    const AgentId other = found.pushed;
    if (other != kNoAgent) window_.lift(other);
    agent.walk = walkOf(found);
    window_.lay(id);
    if (other != kNoAgent) {
      const Window::Agent& pushed = window_[other];
      const Total left = allowance - Total{agent.weight} * found.loss + Total{pushed.weight} * pushed.loss;
      shields_[other] = {chain_, Window::kLongest};
      if (!settle(other, left, static_cast<int>(std::min<Total>(left / pushed.weight, 1000)))) {
        shields_[other].until = found.pushedAt;
        window_.lift(id);
        agent.walk = former;
        window_.lay(other);
        continue;
      }
    }
    agent.loss = found.loss;
    return true;
  }
  return false;
}

inline AgentId Chains::oncoming(Node here, Node there, int time) const {
  const auto moverOf = [&](Node from, Node to) {
    const AgentId other = window_.occupant(from, time);
    return window_.occupant(to, time + 1) == other ? other : kNoAgent;
  };
  const AgentId other = moverOf(there, here);
  if (floor_.graph().degree() != 8) [[likely]]
    return other;
  const std::optional<NodeMove> across = floor_.graph().across(here, there);
  return across ? std::max(
                      {other, moverOf(across->first, across->second), moverOf(across->second, across->first)})
                : other;
}

inline bool Chains::canPush(AgentId other, Node from, int time) const {
  if (territory_.ofAgent[other] != territory_.own ||
      (shields_[other].chain == chain_ && time <= shields_[other].until))
    return false;
  // One that has to leave at once must face a way out.
  const Node node = window_.nodeOf(other);
  if (time > 1 || !floor_.turns() || window_.nodeOf(other, 1) != node) return true;
  const Node ahead = floor_.aheadOf(window_[other].walk[0]);
  return ahead != node && ahead != from;
}

inline void Chains::extend(const Window::Agent& agent, int parent, int key, Pose to, int price,
                           int mostLoss) {
  const Label& from = labels_[parent];
  const int time = from.time;
  if ((closed_[to] >> (time + 1) & 1U) != 0 || labelCount_ == kMostLabels) return;
  Window::Headway headway = from.headway;
  const int loss = time < agent.pinned ? 0 : window_.lossOf(agent.aim, headway, from.pose, to, price, time);
  if (from.loss + loss > mostLoss) return;
  const Node here = floor_.nodeOf(from.pose);
  const Node there = floor_.nodeOf(to);
  AgentId against = kNoAgent;
  if (there != here) {
    if (territory_.ofNode[there] != territory_.own) return;
    // Only its errands lead an agent where there is no way back.
    if (!window_.hasWayBack(here, there) && loss > 0) return;
    against = oncoming(here, there, time);
  }
  const AgentId ahead = window_.occupant(there, time + 1);
  if (ahead != kNoAgent && against != kNoAgent) return;
  const AgentId other = std::max(ahead, against);
  const bool pushes = other != kNoAgent && other != from.pushed;
  if (pushes) {
    if (from.pushed != kNoAgent || !canPush(other, here, time + 1)) return;
    key += std::min(kMostHarm, 1 + shyness_ * window_[other].weight / agent.weight);
  }
  key += loss;
  labels_[labelCount_] = {to,
                          headway,
                          pushes ? other : from.pushed,
                          static_cast<std::int16_t>(from.loss + loss),
                          static_cast<std::int16_t>(parent),
                          buckets_[key],
                          static_cast<std::uint8_t>(time + 1),
                          pushes ? static_cast<std::uint8_t>(time + 1) : from.pushedAt};
  buckets_[key] = static_cast<std::int16_t>(labelCount_++);
  lastBucket_ = std::max(lastBucket_, key);
}

[[gnu::flatten]] const Chains::Label* Chains::search(const Window::Agent& agent, int mostLoss) {
  labels_[0] = {.pose = agent.walk[0], .headway = Window::headwayOf(agent)};
  labelCount_ = 1;
  buckets_[0] = 0;
  lastBucket_ = 0;
  const Label* found = nullptr;
  int key = 0;
  while (key <= lastBucket_) {
    const int index = buckets_[key];
    if (index < 0) {
      ++key;
      continue;
    }
    const Label& label = labels_[index];
    buckets_[key] = label.next;
    if ((closed_[label.pose] >> label.time & 1U) != 0) continue;
    closed_[label.pose] |= 1U << label.time;
    ++work_;
    if (label.time == window_.length()) {
      found = &label;
      break;
    }
    const auto visit = [&](Pose to, int price) { extend(agent, index, key, to, price, mostLoss); };
    // Of equal labels the last comes first, so a wait is the last resort.
    visit(label.pose, kStepPrice);
    if (std::cmp_greater_equal(label.time, agent.pinned))
      floor_.forEachMove(label.pose, visit, chain_ + label.time * (chain_ >> 2U));
  }
  for (; key <= lastBucket_; ++key) buckets_[key] = -1;
  for (int index = 0; index < labelCount_; ++index) closed_[labels_[index].pose] = 0;
  return found;
}

Window::Walk Chains::walkOf(const Label& last) const {
  Window::Walk walk{};
  for (const Label* label = &last;; label = &labels_[label->parent]) {
    walk[label->time] = label->pose;
    if (label->time == 0) return walk;
  }
}

}  // namespace antstick
