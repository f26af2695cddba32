#include "solver/formats/plans/plan_file.hpp"
#include "solver/formats/plans/schedule_skim.hpp"
#include "solver/formats/plans/timed_paths.hpp"
#include "solver/formats/text/cursor.hpp"
#include "solver/model/limits.hpp"
#include "solver/model/words.hpp"

namespace antstick {
namespace {

std::optional<Total> statisticOf(const nlohmann::json& root, const char* key) {
  if (!root.contains("statistics") || !root["statistics"].contains(key) ||
      !root["statistics"][key].is_number_integer())
    return std::nullopt;
  return root["statistics"][key].get<Total>();
}

/// Numbers the agents as they come.
class ScheduleBuilder {
 public:
  explicit ScheduleBuilder(PlanFile& file) : file_(file), paths_(file) {}

  void turnTo(const std::string& name) {
    if (!file_.agentNames.empty() && name == file_.agentNames[current_]) return;
    const auto known = agents_.find(name);
    current_ = known != agents_.end() ? known->second : agents_[name] = paths_.addAgent(name);
  }

  void add(const std::string& name, ScheduleStep entry) {
    turnTo(name);
    paths_.add(current_, entry.t, Cursor::checkedCell(entry.x, entry.y), entry.line);
  }

  void finish() { paths_.finish(); }

 private:
  PlanFile& file_;
  TimedPaths paths_;
  std::map<std::string, AgentId> agents_;
  AgentId current_ = 0;
};

PlanFile parseSchedule(const Text& text, int /*choice*/) {
  PlanFile file{.details = {.format = "libMultiRobotPlanning schedule"}, .usualAxes = Axes::Xy};
  file.spell = [](Cell cell) { return "x: " + std::to_string(cell.x) + ", y: " + std::to_string(cell.y); };
  ScheduleBuilder builder(file);
  std::set<std::string> unused;
  const auto noteUnused = [&](const std::vector<std::string>& keys) {
    unused.insert(keys.begin(), keys.end());
  };
  const auto onEntry = [&](const std::string& name, const JsonValue& entry, int line) {
    builder.add(name, {entry["x"].integer(-Cursor::kFurthest, Cursor::kFurthest),
                       entry["y"].integer(-Cursor::kFurthest, Cursor::kFurthest),
                       entry["t"].integer(0, limits::kSteps), line});
    noteUnused(entry.keysOtherThan({"x", "y", "t"}));
  };
  const auto rest =
      skimSchedule(text, [&](const std::string& name, ScheduleStep step) { builder.add(name, step); });
  const nlohmann::json root = rest ? parseYaml(rest->text, onEntry, rest->gap) : parseYaml(text, onEntry);
  if (!root.is_object()) return file;
  const nlohmann::json statistics = root.value("statistics", nlohmann::json());
  const bool failed =
      statistics.contains("success") &&
      (statistics["success"] == 0 || statistics["success"] == false || statistics["success"] == "false");
  if (!root.contains("schedule") && root.contains("statistics") && !failed)
    throw summaryOnly(text, "It has statistics, but no 'schedule'");
  if (root.contains("schedule") && root["schedule"].is_object()) {
    for (const std::string& name : JsonValue(root["schedule"]).keysOtherThan({})) {
      const nlohmann::json& steps = root["schedule"][name];
      if (!steps.is_array() && !steps.is_null())
        throw Error(text.name, "the schedule has no list of steps for " + excerpt(name));
      builder.turnTo(name);
    }
  } else if (root.contains("schedule") && !root["schedule"].empty()) {
    throw Error(text.name, "'schedule' must give each agent's name with its list of steps");
  }
  builder.finish();
  if (file.plan.paths.empty() && !failed &&
      std::max(statisticOf(root, "cost"), statisticOf(root, "makespan")) > 0)
    throw summaryOnly(text, "It has statistics, but its 'schedule' is empty");
  for (const auto& item : statistics.items()) {
    if (item.key() != "success") file.passOver(item.key(), spelledOut(item.value()));
  }
  noteUnused(JsonValue(root).keysOtherThan({"schedule", "statistics", "cost"}));
  if (!unused.empty())
    file.details.warnings.push_back("The file also has " + excerpts(unused) +
                                    ", which the verdict does not use.");
  if (failed) file.details.warnings.emplace_back("The file says that the solver had no success.");
  file.makespan = statisticOf(root, "makespan");
  file.sumOfCosts = statisticOf(root, "cost");
  return file;
}

}  // namespace

const Format kScheduleFormat{.name = "schedule",
                             .title = "YAML schedule",
                             .patterns = "*.yaml *.yml",
                             .kind = FileKind::Plan,
                             .recognise =
                                 [](const Head& head) {
                                   if (head.isJson()) return Head::weakly(head.mentions("\"schedule\""));
                                   return head.find([](const Head::Line& line) {
                                     return (line.beginsWith("schedule") || line.beginsWith("statistics")) &&
                                            line.has(":");
                                   });
                                 },
                             .readPlan = parseSchedule};

}  // namespace antstick
