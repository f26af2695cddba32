#include <map>

#include "solver/formats/format.hpp"
#include "solver/formats/plans/plan_file.hpp"
#include "solver/formats/plans/schedule_skim.hpp"
#include "solver/formats/text/cursor.hpp"
#include "solver/model/limits.hpp"

namespace antstick {
namespace {

std::optional<Total> statisticOf(const nlohmann::json& root, const char* key) {
  if (!root.contains("statistics") || !root["statistics"].contains(key) ||
      !root["statistics"][key].is_number_integer())
    return std::nullopt;
  return root["statistics"][key].get<Total>();
}

class ScheduleBuilder {
 public:
  explicit ScheduleBuilder(PlanFile& file) : file_(file) {}

  bool knows(const std::string& name) const { return agents_.contains(name); }

  void add(const std::string& name, ScheduleStep entry) {
    if (file_.agentNames.empty() || name != file_.agentNames[current_]) turnTo(name);
    Path& path = file_.plan.paths[current_];
    Step& last = lastSteps_[current_];
    const Cell cell = Cursor::checkedCell(entry.x, entry.y);
    if (!path.empty() && entry.t == last && cell == path.back()) {
      if (file_.details.warnings.empty())
        file_.details.warnings.push_back(excerpt(name) + " repeats t: " + std::to_string(entry.t) +
                                         ". Repeats are read as one step.");
      return;
    }
    if (entry.t <= last || (path.empty() && entry.t > 0))
      throw Error("t: " + std::to_string(entry.t) + " is out of order for " + excerpt(name) +
                  ". It must begin at 0, and rise");
    budget_.spend(Total{entry.t} - last, last + 1);
    if (entry.t > last + 1) waits_[current_].push_back({countOf(path), entry.t - last - 1});
    last = entry.t;
    path.push_back(cell);
  }

  /// A gap in `t` is a wait, and a few bytes can ask for a long one. So gaps are filled only once all is
  /// counted.
  void fillGaps() {
    for (const auto& [agent, waits] : waits_) {
      Path& path = file_.plan.paths[agent];
      const Path listed = std::exchange(path, {});
      path.reserve(lastSteps_[agent] + 1);
      auto from = listed.begin();
      for (const Wait wait : waits) {
        const auto to = listed.begin() + wait.before;
        path.insert(path.end(), std::exchange(from, to), to);
        path.insert(path.end(), wait.steps, *(to - 1));
      }
      path.insert(path.end(), from, listed.end());
    }
  }

 private:
  struct Wait {
    int before;  ///< The position of the entry that ends it.
    Step steps;
  };

  void turnTo(const std::string& name) {
    const auto [known, isNew] = agents_.emplace(name, file_.plan.agentCount());
    current_ = known->second;
    if (!isNew) return;
    file_.agentNames.push_back(name);
    file_.plan.paths.emplace_back();
    lastSteps_.push_back(-1);
  }

  PlanFile& file_;
  std::map<std::string, AgentId> agents_;
  AgentId current_ = 0;
  std::vector<Step> lastSteps_;
  std::map<AgentId, std::vector<Wait>> waits_;
  PlanBudget budget_;
};

PlanFile parseSchedule(const Text& text, int /*choice*/) {
  PlanFile file{.details = {.format = "libMultiRobotPlanning schedule"}, .usualAxes = Axes::Xy};
  ScheduleBuilder builder(file);
  const auto onEntry = [&](const std::string& name, const JsonValue& entry) {
    builder.add(name, {entry["x"].integer(-Cursor::kFurthest, Cursor::kFurthest),
                       entry["y"].integer(-Cursor::kFurthest, Cursor::kFurthest),
                       entry["t"].integer(0, limits::kSteps)});
  };
  const auto rest =
      skimSchedule(text, [&](const std::string& name, ScheduleStep step) { builder.add(name, step); });
  const nlohmann::json root = rest ? parseYaml(rest->text, onEntry, rest->gap) : parseYaml(text, onEntry);
  builder.fillGaps();
  if (root.contains("schedule") && root["schedule"].is_object()) {
    for (const auto& item : root["schedule"].items()) {
      if (item.key() != JsonValue::kLineKey && !builder.knows(item.key()))
        throw Error(text.name, "the schedule has no list of steps for " + excerpt(item.key()));
    }
  }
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
                                   return head.find([](const Head::Line& line) {
                                     return line.beginsWith("schedule") || line.beginsWith("statistics");
                                   });
                                 },
                             .readPlan = parseSchedule};

}  // namespace antstick
