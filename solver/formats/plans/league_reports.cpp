#include <utility>

#include "solver/formats/plans/league.hpp"
#include "solver/model/limits.hpp"
#include "solver/model/words.hpp"

namespace antstick {
namespace {

/// A row is `[agent, other, step, text]`, and one of the schedule has its task in front.
int readErrorRows(const JsonValue& root, const std::string& key, PlanFile& file, const WantedCell& wanted) {
  const auto rows = root.find(key);
  if (!rows) return 0;
  const Step lastStep = file.plan.lastStep();
  for (int index = 0; index < rows->size(); ++index) {
    const JsonValue row = (*rows)[index];
    const int first = !wanted && row.size() > 4 ? 1 : 0;
    const auto agentAt = [&](int at) {
      return row[first + at].integer(kNoAgent, file.plan.agentCount() - 1);
    };
    const Step step = row[first + 2].integer(0, limits::kSteps);
    Report report{std::min(lastStep, step), agentAt(0), agentAt(1),
                  first == 1
                      ? "task " + std::to_string(row[0].integer(-1, std::numeric_limits<int>::max())) + ":"
                      : ""};
    for (int at = first + 3; at < row.size(); ++at) {
      if (row[at].raw().is_string())
        report.text.append(report.text.empty() ? "" : " ").append(printable(row[at].text()));
    }
    if (report.agent == kNoAgent || report.agent == report.other)
      report.agent = std::exchange(report.other, kNoAgent);
    if (wanted && report.agent != kNoAgent) report.target = wanted(report.agent, step);
    if (wanted && report.other != kNoAgent) report.otherTarget = wanted(report.other, step);
    file.details.reports.push_back(std::move(report));
  }
  return rows->size();
}

/// Per agent, a list of `[first, last]`. Only a step in which it stands still can be one in which it is held.
void readDelays(const JsonValue& delays, PlanFile& file) {
  for (AgentId agent = 0; agent < std::min(delays.size(), file.plan.agentCount()); ++agent) {
    std::vector<Activity>& activities = file.details.activities[agent];
    auto spans = delays[agent].map([](const JsonValue& span) {
      return std::pair(span[0].integer(0, std::numeric_limits<int>::max()),
                       span[1].integer(0, std::numeric_limits<int>::max()));
    });
    std::ranges::sort(spans);
    Step step = 0;
    for (const auto& [first, last] : spans) {
      for (step = std::max(step, first); step <= last && step < countOf(activities) - 1; ++step) {
        if (activities[step] == Activity::Waiting) activities[step] = Activity::Held;
      }
    }
  }
}

/// What the paths themselves say of trouble, where the file lists no error.
void notePathDoubts(const JsonValue& root, PlanFile& file) {
  if (!file.details.reports.empty()) return;
  const auto planned = root.find("delayIntervals") ? std::nullopt : root.find("plannerPaths");
  for (AgentId agent = 0; agent < file.plan.agentCount(); ++agent) {
    const auto& actual = root.raw()["actualPaths"][agent].get_ref<const std::string&>();
    const bool timedOut = actual.find('T') != std::string::npos;
    const bool disobeyed = planned && agent < planned->size() && (*planned)[agent].raw().is_string() &&
                           !(*planned)[agent].text().starts_with(actual);
    if (!timedOut && !disobeyed) continue;
    file.details.warnings.push_back("Agent " + std::to_string(agent) +
                                    (timedOut
                                         ? " has a timeout (T) among its actions, which is read as a wait."
                                         : " did not do what plannerPaths asked, though the file lists no "
                                           "error. The verdict is about the moves that were made."));
    return;
  }
}

}  // namespace

void readLeagueReports(const JsonValue& root, PlanFile& file, const WantedCell& wanted) {
  std::vector<std::string>& warnings = file.details.warnings;
  if (const auto flag = root.find("AllValid");
      flag && flag->raw() != true && !(flag->raw().is_string() && lowercase(flag->text()) == "yes"))
    warnings.emplace_back(
        "The file's AllValid says that the simulator rejected some of the planner's moves. The verdict is "
        "about the moves that were made.");
  const auto count = [&](const char* key) {
    return root.find(key) ? root[key].integer(0, std::numeric_limits<int>::max()) : 0;
  };
  const auto compare = [&](const char* key, const char* noun, int listed) {
    if (count(key) > listed)
      warnings.push_back("The file counts " + counted(count(key), noun) + " (" + key + "), but lists " +
                         (listed == 0 ? "none" : grouped(listed)) + ".");
  };
  compare("numPlannerErrors", "planner error", readErrorRows(root, "errors", file, wanted));
  compare("numScheduleErrors", "schedule error", readErrorRows(root, "scheduleErrors", file, {}));
  if (count("numEntryTimeouts") > 0)
    warnings.push_back("The file counts " + counted(count("numEntryTimeouts"), "timeout") +
                       " of the planner (numEntryTimeouts).");
  std::ranges::stable_sort(file.details.reports, {}, &Report::step);
  notePathDoubts(root, file);

  if (const auto delays = root.find("delayIntervals")) readDelays(*delays, file);
}

}  // namespace antstick
