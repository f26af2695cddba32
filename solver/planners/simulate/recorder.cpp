#include "solver/planners/simulate/recorder.hpp"

#include "solver/model/error.hpp"
#include "solver/model/limits.hpp"
#include "solver/model/words.hpp"
#include "solver/paths/shortest_routes.hpp"

namespace antstick {

EventId Recorder::add(const Event& event) {
  if (next() == limits::kEvents)
    throw Error("the run would pass the limit of " + grouped(limits::kEvents) + " events. Take fewer agents");
  if (!current_.empty() && current_.front().step != event.step) endStep();
  current_.push_back(event);
  return next() - 1;
}

void Recorder::endStep() {
  events_->append(current_);
  current_.clear();
  requirePlanFits(cells_);
}

void Recorder::turnPage(Step step) {
  if (!pages_.empty()) {
    for (const AgentId agent : pages_.back().agents) slots_[agent] = kNoSlot;
    pages_.back().agents.shrink_to_fit();
    pages_.back().moves.shrink_to_fit();
  }
  pages_.resize(step / kPageSteps + 1);
}

Recording Recorder::finish(const Watch& watch) {
  endStep();
  Plan plan{std::move(paths_)};
  plan.paths.resize(starts_.size());
  for (AgentId agent = 0; agent < plan.agentCount(); ++agent) {
    plan.paths[agent].reserve(lengths_[agent]);
    if (plan.paths[agent].empty()) plan.paths[agent].push_back(starts_[agent]);
  }
  for (int number = 0; number < countOf(pages_); ++number) {
    const Page page = std::move(pages_[number]);
    for (std::size_t slot = 0; slot < page.agents.size(); ++slot) {
      if (slot % 1024 == 0) watch.check();
      Path& path = plan.paths[page.agents[slot]];
      Cell cell = path.back();
      path.resize(number * kPageSteps + 1, cell);
      for (std::uint64_t moves = page.moves[slot]; moves != 0; moves >>= Map::kMoveBits) {
        cell = Map::after(cell, moves % (1U << Map::kMoveBits));
        path.push_back(cell);
      }
    }
  }
  return {std::move(plan), events_};
}

}  // namespace antstick
