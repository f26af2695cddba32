#include "solver/formats/plans/plan_file.hpp"

#include "solver/formats/format.hpp"
#include "solver/model/limits.hpp"
#include "solver/model/words.hpp"

namespace antstick {

PlanFile parsePlan(const Text& text, const Format* format, int choice) {
  if (format == nullptr) {
    requireKind(text, FileKind::Plan);
    format = detectFormat(text);
  }
  if (format == nullptr) {
    std::string known;
    for (const Format* each : formatsOf(FileKind::Plan))
      known.append(known.empty() ? "" : ", ").append(each->title);
    throw Error(text.name, 1, "this is no plan that antstick knows: " + known);
  }
  PlanFile file = format->readPlan(text, choice);
  if (file.plan.paths.empty() && detectFormat(text) != format)
    throw Error(text.name, "this does not read as a plan in the format '" + std::string(format->name) + "'");
  if (file.plan.paths.empty())
    throw EmptyPlan(text.name, "the file has no steps. Its solver seems to have found no plan");
  if (choice != file.choice) throw Error(text.name, "the file holds only one plan");
  file.format = format;
  file.details.fileName = text.name;
  return file;
}

void PlanBudget::spend(Total count, std::size_t length) {
  if (length == 0 && ++paths_ > limits::kAgents)
    throw Error("the plan passes the limit of " + counted(limits::kAgents, "agent"));
  if (count + static_cast<Total>(length) > limits::kSteps + 1)
    throw Error("the plan passes the limit of " + counted(limits::kSteps, "step"));
  cells_ += count;
  if (cells_ > limits::kPlanCells)
    throw Error("the plan passes the limit of " + grouped(limits::kPlanCells) + " agent-steps");
}

}  // namespace antstick
