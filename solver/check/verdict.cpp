#include "solver/check/verdict.hpp"

namespace antstick {

void judgeImported(Run& run, const std::function<void(Step)>& atEachStep) {
  run.events.clear();
  for (const Violation& violation : checkPlan(run.instance, run.plan, atEachStep)) {
    const auto agent = [&](std::size_t index) {
      return index < violation.agents.size() ? violation.agents[index] : kNoAgent;
    };
    run.events.push_back(
        {.step = violation.step,
         .agent = agent(0),
         .other = agent(1),
         .cell = violation.cell,
         .kind = EventKind::Violation,
         .verdict = static_cast<Verdict>(ordinal(Verdict::Vertex) + ordinal(violation.kind))});
  }
  for (const Report& report : run.imported->reports) {
    const Cell cell = report.agent == kNoAgent ? kNowhere : run.plan.at(report.agent, report.step);
    run.events.push_back({.step = report.step,
                          .agent = report.agent,
                          .other = report.other,
                          .cell = cell,
                          .kind = EventKind::Report});
  }
  std::ranges::stable_sort(run.events, {}, &Event::step);
  run.routes = routesOf(run.plan);
  run.metrics = measure(*run.instance.grid, {}, run.plan, run.events);
}

Violation violationOf(const Event& event) {
  Violation violation{static_cast<ViolationKind>(ordinal(event.verdict) - ordinal(Verdict::Vertex)),
                      event.step,
                      {event.agent, event.other},
                      event.cell};
  std::erase(violation.agents, kNoAgent);
  return violation;
}

std::vector<Violation> violationsOf(const Run& run) {
  std::vector<Violation> violations;
  for (const Event& event : run.events) {
    if (event.kind == EventKind::Violation) violations.push_back(violationOf(event));
  }
  return violations;
}

}  // namespace antstick
