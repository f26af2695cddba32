#include "solver/explain/moments.hpp"

#include "solver/check/circling.hpp"
#include "solver/check/standstill.hpp"
#include "solver/explain/causes.hpp"
#include "solver/explain/lineage.hpp"

namespace antstick {

Moment standstillIn(const History& history) {
  const Run& run = history.run();
  Moment moment;
  if (run.impasse) {
    moment = {run.impasse->since, {run.impasse->agent}};
  } else if (!run.stuck().empty()) {
    moment.step = frozenAt(run).value_or(std::ranges::min(run.stuck(), {}, &Standstill::since).since);
    for (const Standstill& each : run.stuck()) {
      if (each.since <= moment.step) moment.agents.push_back(each.agent);
    }
    if (const EventId blame = errorAtStandstill(history); blame != kNoEvent)
      moment.agents = {history.event(blame).agent, history.event(blame).other};
  } else if (run.circling) {
    moment = {run.circling->from, circlersOf(run)};
  }
  std::erase(moment.agents, kNoAgent);
  return moment;
}

std::optional<Step> longestWaitOn(const History& history, Cell cell) {
  std::vector<Stay> stays = historyOf(history, cell).stays;
  std::erase_if(stays, [&](const Stay& stay) {
    return !isStalled(history.activityOf(stay.agent, stay.first)) &&
           !isStalled(history.activityOf(stay.agent, std::max(stay.first, stay.last - 1)));
  });
  if (stays.empty()) return std::nullopt;
  return std::ranges::max(stays, {}, [](const Stay& stay) { return stay.last - stay.first; }).first;
}

}  // namespace antstick
