#include "solver/formats/instances/rows.hpp"
#include "solver/formats/plans/plan_file.hpp"
#include "solver/formats/text/cursor.hpp"

namespace antstick {

// The paths of COBRA and the other programs for Ma's pickup and delivery: per agent a count, and then a line
// of x and y for each step.
namespace {

PlanFile parseCobraPaths(Input& input, int /*choice*/) {
  PlanFile file{.details = {.format = "COBRA paths"}, .usualAxes = Axes::Xy};
  file.spell = [](Cell cell) { return std::to_string(cell.x) + " " + std::to_string(cell.y); };
  PlanBudget budget;
  Lines lines = input.lines();
  for (Lines ahead = lines; nextDataLine(ahead); ahead = lines) {
    const AgentId agent = file.plan.agentCount();
    const std::string who = "agent " + std::to_string(agent);
    const int count = readNumbers(lines, 1, "the number of cells of " + who).front();
    if (count < 1) lines.fail("a path needs at least one cell");
    lines.atThisLine([&] { budget.spend(count, 0); });
    Path& path = file.plan.paths.emplace_back();
    const std::string wanted = "x and y of " + who + ", which has " + std::to_string(count) + " cells";
    for (Step step = 0; step < count; ++step) {
      const std::vector<int> pair = readNumbers(lines, 2, wanted);
      path.push_back(lines.atThisLine([&] { return Cursor::checkedCell(pair[0], pair[1]); }));
      file.lines.note(agent, step, lines.number());
    }
  }
  return file;
}

}  // namespace

const Format kCobraFormat{
    .name = "cobra",
    .title = "COBRA paths",
    .patterns = "*_path *.txt",
    .kind = FileKind::Plan,
    .recognise =
        [](const Head& head) { return Head::atOnce(head.first().isNumbers(1) && head.line(1).isNumbers(2)); },
    .readPlan = parseCobraPaths};

}  // namespace antstick
