#include "solver/formats/plans/plan_file.hpp"
#include "solver/formats/plans/schedule_skim.hpp"
#include "solver/formats/plans/timed_paths.hpp"
#include "solver/formats/text/csv.hpp"
#include "solver/formats/text/cursor.hpp"
#include "solver/formats/text/input.hpp"
#include "solver/model/limits.hpp"

namespace antstick {
namespace {

std::optional<Total> statisticOf(const std::optional<JsonValue>& statistics,
                                 std::initializer_list<const char*> names) {
  for (const char* name : names) {
    if (!statistics || !statistics->raw().contains(name)) continue;
    const nlohmann::json& value = statistics->raw()[name];
    const auto number = value.is_number() ? value.get<double>()
                                          : parseDecimal(value.is_string() ? value.get<std::string>() : "");
    if (number && std::abs(*number) < 1e15 && statistics->find(name)) return static_cast<Total>(*number);
  }
  return std::nullopt;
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
    hasCells_ = true;
    paths_.add(current_, entry.t, Cursor::checkedCell(entry.x, entry.y), entry.line);
  }

  void add(const std::string& name, const std::string& vertex, Step step, int line) {
    turnTo(name);
    paths_.add(current_, step, file_.cellFor({cleanName(vertex)}, line), line);
    file_.usualAxes.reset();
    file_.spell = nullptr;
  }

  bool isMixed() const { return hasCells_ && file_.isForRoadmap(); }

  void finish() { paths_.finish(); }

 private:
  PlanFile& file_;
  TimedPaths paths_;
  std::map<std::string, AgentId> agents_;
  AgentId current_ = 0;
  bool hasCells_ = false;
};

bool admitsFailure(const std::optional<JsonValue>& statistics) {
  const auto success = statistics ? statistics->find("success") : std::nullopt;
  return success && (success->raw() == 0 || lowercase(spelledOut(success->raw())) == "\"false\"");
}

void readFigures(const JsonValue& root, const std::optional<JsonValue>& statistics, PlanFile& file) {
  file.makespan = statisticOf(statistics, {"makespan"});
  file.sumOfCosts = statisticOf(statistics, {"cost", "flowtime", "sum_of_costs"});
  // The Python port writes it at the top, and counts the cells of each path, which is one more than its
  // steps.
  if (const auto cost = file.sumOfCosts ? std::nullopt : statisticOf(root, {"cost"})) {
    Total cells = 0;
    for (const Path& path : file.plan.paths) cells += countOf(path);
    file.sumOfCosts = cost == cells ? cells - file.plan.agentCount() : *cost;
  }
}

void takeEntry(Input& input, ScheduleBuilder& builder, const std::string& name, const JsonValue& entry,
               int line) {
  const bool isNamed = entry.raw().contains("v") && !entry.raw().contains("x");
  if (isNamed) {
    builder.add(name, entry["v"].spelling(), entry["t"].integer(0, limits::kSteps), line);
  } else {
    builder.add(name, {entry["x"].coordinate(), entry["y"].coordinate(),
                       entry["t"].integer(0, limits::kSteps), line});
  }
  if (entry.raw().size() == (isNamed ? 2 : 3)) return;
  for (const std::string& key : entry.keys()) {
    if (key != "t" && (isNamed ? key != "v" : key != "x" && key != "y")) input.leave(excerpt(key));
  }
}

PlanFile parseSchedule(Input& input, int /*choice*/) {
  const Text& text = input.text();
  PlanFile file{.details = {.format = "libMultiRobotPlanning schedule"}, .usualAxes = Axes::Xy};
  file.spell = [](Cell cell) { return "x: " + std::to_string(cell.x) + ", y: " + std::to_string(cell.y); };
  ScheduleBuilder builder(file);

  const auto onEntry = [&](const std::string& name, const JsonValue& entry, int line) {
    takeEntry(input, builder, name, entry, line);
  };
  const auto rest =
      skimSchedule(text, [&](const std::string& name, ScheduleStep step) { builder.add(name, step); });
  input.adopt(rest ? parseYaml(rest->text, onEntry, rest->gap) : parseYaml(text, onEntry));
  const JsonValue root = input.yaml();
  if (!root.raw().is_object()) return file;
  std::optional<JsonValue> statistics = root.find("statistics");
  if (statistics && !statistics->raw().is_object()) statistics.reset();
  const bool failed = admitsFailure(statistics);
  if (!root.raw().contains("schedule") && root.raw().contains("statistics") && !failed)
    throw summaryOnly(text, "It has statistics, but no 'schedule'");
  const auto schedule = root.find("schedule");
  if (schedule && schedule->raw().is_object()) {
    for (const std::string& name : schedule->keys()) {
      if (const auto steps = schedule->find(name); steps && !steps->raw().is_array())
        throw Error(text.name, "the schedule has no list of steps for " + excerpt(name));
      builder.turnTo(name);
    }
  } else if (schedule && !schedule->raw().empty()) {
    throw Error(text.name, "'schedule' must give each agent's name with its list of steps");
  }
  if (builder.isMixed()) throw Error(text.name, "some entries have a vertex 'v', and others 'x' and 'y'");
  builder.finish();
  readFigures(root, statistics, file);
  if (file.plan.paths.empty() && !failed && std::max(file.sumOfCosts, file.makespan) > 0)
    throw summaryOnly(text, "It has statistics, but its 'schedule' is empty");
  if (statistics)
    statistics->dismiss({"runtime", "highLevelExpanded", "lowLevelExpanded", "numTaskAssignments"},
                        "they are about the search");
  if (failed) file.details.warnings.emplace_back("The file says that the solver had no success.");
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
