#include "app/cli/plan_output.hpp"

#include "app/cli/outputs.hpp"
#include "app/solver_flags.hpp"
#include "solver/formats/reports/league_file.hpp"
#include "solver/formats/reports/result_file.hpp"
#include "solver/formats/text/text.hpp"
#include "solver/model/error.hpp"

namespace antstick::app {

void PlanOutput::addTo(CLI::App& command, const std::string& help) {
  CLI::Option* plan = addText(command, "--plan", "OUT.txt", path, help);
  addChoice<PlanLayout>(
      command, "--plan-format", layout,
      "The layout of --plan: result.txt, a CSV table, or the League's JSON (default: by the problem)")
      ->needs(plan);
}

void PlanOutput::requireFitting(const Instance& instance) const {
  if (const auto reason = layout == PlanLayout::League ? whyNoLeagueResult(instance) : std::nullopt)
    throw Error("--plan-format league cannot hold this run: " + *reason);
}

void PlanOutput::write(const Run& run) const {
  if (layout == PlanLayout::League || (!layout && isLeagueResult(run))) {
    writeOutput(path, [&](std::ostream& out) { writeLeagueResult(out, run); });
    return;
  }
  if (!layout && run.plansOn()) {
    if (!path.empty() && run.instance.supply.list)
      warn(whyNoLeagueResult(run).value_or("") + ", so the plan is a table");
    writeOutput(path, [&](std::ostream& out) { writePlanTable(out, run); });
    return;
  }
  const bool isRoadmap = run.instance.map().isRoadmap();
  if (isRoadmap && layout == PlanLayout::Result)
    warn("result.txt cannot name vertices, so the plan is a table");
  writeOutput(path, [&](std::ostream& out) {
    layout == PlanLayout::Table ? writePlanTable(out, run) : writeResult(out, run);
  });
  const std::string ending = lowercase(toUtf8(pathFromUtf8(path).extension()));
  if (!layout && !isRoadmap &&
      (ending == ".csv" || ending == ".json" || ending == ".yaml" || ending == ".yml"))
    warn(path + " has the layout of result.txt, whatever its name. --plan-format chooses another");
}

}  // namespace antstick::app
