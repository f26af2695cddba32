#include "ui/viewing/focus.hpp"

#include "solver/model/counterpart.hpp"

namespace antstick::ui {

Focus Focus::carriedOver(const History& from, const History& to) const {
  Focus other{.agents = agents, .finding = finding};
  std::erase_if(other.agents, [&](AgentId agent) { return agent >= to.agentCount(); });
  const auto there = [&](std::optional<Cell> place) {
    return place ? counterpartOf(*place, from.map(), to.map()) : std::nullopt;
  };
  if (!from.map().isRoadmap() || from.map().roadmap() == to.map().roadmap()) {
    other.region = region;
  } else if (const std::optional<Cell> place = there(cell())) {
    other.region = Region{*place, *place};
  } else if (region && !cell() && haveOneLayout(from.map(), to.map())) {
    other.region = counterpartOf(*region, from.map(), to.map());
  }
  if (other.region) other.farCell = there(farCell);
  return other;
}

}  // namespace antstick::ui
