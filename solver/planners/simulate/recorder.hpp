#pragma once

#include <cstdint>
#include <memory>
#include <span>
#include <utility>
#include <vector>

#include "solver/planners/simulate/simulate.hpp"

namespace antstick {

/// Takes down a run step by step, in little room, and lays it out once its size is known.
class Recorder {
 public:
  Recorder(const Map& map, std::span<const Cell> starts)
      : starts_(starts), lengths_(starts.size(), 1), paths_(map.isRoadmap() ? starts.size() : 0) {}

  /// The id of the next event, and that of the first one of the step.
  EventId next() const { return firstOfStep() + countOf(current_); }
  EventId firstOfStep() const { return events_->size(); }
  /// Only those of the current step can be reached.
  Event& operator[](EventId id) { return current_[id - firstOfStep()]; }
  /// Both throw `Error` past the limits.
  EventId add(const Event& event);
  void endStep();

  /// From `step` to the next, to a neighbour.
  void move(AgentId agent, Step step, Cell from, Cell to) {
    cells_ += step + 2 - std::exchange(lengths_[agent], step + 2);
    if (!paths_.empty()) {
      paths_[agent].resize(step + 1, from);
      paths_[agent].push_back(to);
      return;
    }
    if (step / kPageSteps >= countOf(pages_)) turnPage(step);
    Page& page = pages_.back();
    if (slots_[agent] == kNoSlot) {
      slots_[agent] = countOf(page.agents);
      page.agents.push_back(agent);
      page.moves.push_back(0);
    }
    page.moves[slots_[agent]] |= std::uint64_t{Map::codeOf(from, to)}
                                 << (Map::kMoveBits * (step % kPageSteps));
  }

  Recording finish(const Watch& watch);

 private:
  static constexpr int kPageSteps = 64 / Map::kMoveBits;
  static constexpr int kNoSlot = -1;

  /// For each agent that moves within some steps, the code of each move.
  struct Page {
    std::vector<AgentId> agents;
    std::vector<std::uint64_t> moves;
  };

  void turnPage(Step step);

  std::span<const Cell> starts_;
  std::vector<int> lengths_;
  /// The moves on a roadmap have no short codes, and are kept here instead of in pages.
  std::vector<Path> paths_;
  Total cells_ = 0;
  std::vector<Page> pages_;
  /// Each agent's place in the last page.
  std::vector<int> slots_ = std::vector<int>(starts_.size(), kNoSlot);
  std::vector<Event> current_;
  std::shared_ptr<PackedEvents> events_ = std::make_shared<PackedEvents>();
};

}  // namespace antstick
