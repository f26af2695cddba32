#include "solver/formats/plans/plan_file.hpp"
#include "solver/formats/plans/python_values.hpp"
#include "solver/formats/text/input.hpp"
#include "solver/model/words.hpp"

namespace antstick {

// Paths as Python prints them, among whatever else the program printed.
namespace {

void orderByLabels(std::vector<PrintedPath>& paths, PlanFile& file) {
  if (!std::ranges::all_of(paths, [](const PrintedPath& path) { return path.label.has_value(); })) return;
  std::ranges::stable_sort(paths, {}, &PrintedPath::label);
  if (Total{*paths.back().label} - *paths.front().label + 1 != countOf(paths))
    file.details.warnings.emplace_back(
        "The agents' numbers have gaps. Here they are numbered from 0 without any.");
}

/// The course's code prints this after its search.
void readStatedCost(Input& input, PlanFile& file) {
  Lines lines = input.lines();
  while (const auto line = lines.next()) {
    constexpr std::string_view kClaim = "Sum of costs:";
    const auto cost =
        line->starts_with(kClaim) ? parseWhole(trimmed(line->substr(kClaim.size()))) : std::nullopt;
    if (!cost || file.sumOfCosts) continue;
    file.sumOfCosts = cost;
    lines.take();
  }
}

PlanFile parsePrintedPaths(Input& input, int choice) {
  PlanFile file{.details = {.format = "a Python list of paths"}, .usualAxes = Axes::RowCol, .choice = choice};
  file.spell = [](Cell cell) { return toString(cell); };
  std::vector<PrintedPlan> plans = findPrintedPlans(input.plain(), kMostPrintedPlans + 1);
  if (plans.empty()) return file;
  if (plans.size() > kMostPrintedPlans)
    throw Error(input.name(), "it prints more than " + counted(kMostPrintedPlans, "list") +
                                  " of paths. Print only the last");
  if (choice >= countOf(plans))
    throw Error(input.name(), "the file holds only " + counted(countOf(plans), "plan") + ", numbered from 0");
  for (const PrintedPlan& plan : plans) {
    file.choices.push_back("the list on line " + std::to_string(plan.firstLine));
    if (plan.paths.empty() || !plan.paths[0].label) input.takeLines(plan.firstLine, plan.lastLine);
    // Other lines may stand between paths that have labels.
    for (const PrintedPath& path : plan.paths)
      input.takeLines(path.lines.front().second, path.lines.back().second);
  }
  PrintedPlan& plan = plans[choice];
  if (!plan.fault.empty()) throw Error(input.name(), plan.faultLine, plan.fault);
  input.takeLines(plan.firstLine, plan.firstLine);
  input.takeLines(plan.lastLine, plan.lastLine);
  orderByLabels(plan.paths, file);
  for (PrintedPath& path : plan.paths) {
    file.addPath(std::move(path.cells), path.lines.front().second);
    for (const auto& [step, line] : std::span(path.lines).subspan(1))
      file.lines.note(file.plan.agentCount() - 1, step, line);
  }
  if (plans.size() == 1) readStatedCost(input, file);
  return file;
}

Head::Clue recognisePrintedPaths(const Head& head) {
  if (!head.mentions("[") && !head.mentions("((")) return std::nullopt;
  const std::optional<std::string> plain = withPlainPunctuation(head.whole().content);
  try {
    return Head::weakly(
        !(plain ? findPrintedPlans({"", *plain}, 1) : findPrintedPlans(head.whole(), 1)).empty());
  } catch (const Error&) {
    return Head::weakly(true);  // Reading it says which limit it passes.
  }
}

}  // namespace

const Format kPythonFormat{.name = "python",
                           .title = "Python list",
                           .patterns = "*.txt",
                           .kind = FileKind::Plan,
                           .recognise = recognisePrintedPaths,
                           .readPlan = parsePrintedPaths};

}  // namespace antstick
