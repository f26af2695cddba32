#include <map>

#include "solver/io/cursor.hpp"
#include "solver/io/plans/plan_file.hpp"
#include "solver/io/yaml.hpp"
#include "solver/model/limits.hpp"

namespace antstick {
namespace {

std::optional<Total> statisticOf(const nlohmann::json& root, const char* key) {
  if (!root.contains("statistics") || !root["statistics"].contains(key) ||
      !root["statistics"][key].is_number_integer())
    return std::nullopt;
  return root["statistics"][key].get<Total>();
}

}  // namespace

PlanFile parseSchedule(const Text& text) {
  PlanFile file{.details = {.format = "libMultiRobotPlanning schedule"}, .usualAxes = Axes::Xy};
  std::map<std::string, AgentId> agents;
  // A gap in `t` is a wait, and a few bytes can ask for a long one. So gaps are filled only once all is
  // counted.
  std::vector<std::vector<Step>> times;
  PlanBudget budget;
  bool warned = false;
  const nlohmann::json root = parseYaml(text, [&](const std::string& name, const JsonValue& entry) {
    const auto [known, isNew] = agents.emplace(name, file.plan.agentCount());
    if (isNew) {
      file.agentNames.push_back(name);
      file.plan.paths.emplace_back();
      times.emplace_back();
    }
    Path& path = file.plan.paths[known->second];
    std::vector<Step>& steps = times[known->second];
    const Cell cell{entry["x"].integer(-Cursor::kFurthest, Cursor::kFurthest),
                    entry["y"].integer(-Cursor::kFurthest, Cursor::kFurthest)};
    const Step step = entry["t"].integer(0, limits::kSteps);
    const Step last = steps.empty() ? -1 : steps.back();
    if (step == last && cell == path.back()) {
      if (!std::exchange(warned, true))
        file.details.warnings.push_back(excerpt(name) + " repeats t: " + std::to_string(step) +
                                        ". Repeats are read as one step.");
      return;
    }
    if (step <= last || (isNew && step > 0))
      throw Error("t: " + std::to_string(step) + " is out of order for " + excerpt(name) +
                  ". It must begin at 0, and rise");
    budget.spend(step - last, last + 1);
    steps.push_back(step);
    path.push_back(cell);
  });
  for (AgentId agent = 0; agent < file.plan.agentCount(); ++agent) {
    const Path listed = std::exchange(file.plan.paths[agent], {});
    for (std::size_t i = 0; i < listed.size(); ++i) {
      file.plan.paths[agent].resize(i + 1 < listed.size() ? times[agent][i + 1] : times[agent][i] + 1,
                                    listed[i]);
    }
  }
  if (root.contains("schedule") && root["schedule"].is_object()) {
    for (const auto& item : root["schedule"].items()) {
      if (item.key() != JsonValue::kLineKey && !agents.contains(item.key()))
        throw Error(text.name, "the schedule has no list of steps for " + excerpt(item.key()));
    }
  }
  file.makespan = statisticOf(root, "makespan");
  file.sumOfCosts = statisticOf(root, "cost");
  return file;
}

}  // namespace antstick
