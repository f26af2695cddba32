#include "solver/formats/plans/plan_file.hpp"

#include "solver/formats/file_kind.hpp"
#include "solver/model/limits.hpp"
#include "solver/model/words.hpp"

namespace antstick {

std::optional<PlanFormat> detectPlanFormat(const Text& text) {
  constexpr int kLinesToLookAt = 200;
  constexpr std::size_t kEnoughOfALine = 400;
  Lines lines(text);
  for (int count = 0; count < kLinesToLookAt; ++count) {
    const auto whole = lines.next();
    if (!whole) break;
    const std::string line = lowercase(whole->substr(0, kEnoughOfALine));
    if (count == 0 && line.starts_with('{')) {
      return text.content.find("\"actualPaths\"") != std::string::npos ? std::optional(PlanFormat::League)
                                                                       : std::nullopt;
    }
    const auto words = split(line, " \t=:,;\"");
    if (words.empty()) continue;
    const bool hasCell = line.find('(') != std::string::npos;
    if (words[0] == "solution" || words[0] == "solved" ||
        (words[0] == "0" && hasCell && line.find(':') < line.find('(')))
      return PlanFormat::Result;
    if (words[0].starts_with("agent") && hasCell && line.find(':') < line.find('(')) return PlanFormat::Paths;
    if (words[0] == "schedule" || words[0] == "statistics") return PlanFormat::Schedule;
    if (std::ranges::count(words, "solution_plan") + std::ranges::count(words, "path") > 0 &&
        line.find_first_of("=#") == std::string::npos)
      return PlanFormat::Tracker;
  }
  return std::nullopt;
}

PlanFile parsePlan(const Text& text, std::optional<PlanFormat> format, int choice) {
  if (!format) {
    requireKind(text, FileKind::Plan);
    format = detectPlanFormat(text);
  }
  if (!format)
    throw Error(text.name, 1,
                "this is no plan that antstick knows: result.txt, paths.txt, League JSON, tracker CSV, or a "
                "YAML schedule");
  PlanFile file;
  switch (*format) {
    case PlanFormat::Result: file = parseResult(text); break;
    case PlanFormat::Paths: file = parsePaths(text); break;
    case PlanFormat::League: file = parseLeague(text); break;
    case PlanFormat::Tracker: file = parseTracker(text, choice); break;
    case PlanFormat::Schedule: file = parseSchedule(text); break;
  }
  if (file.plan.paths.empty() && detectPlanFormat(text) != format)
    throw Error(text.name,
                "this does not read as a plan in the format '" + std::string(nameOf(*format)) + "'");
  if (file.plan.paths.empty())
    throw EmptyPlan(text.name, "the file has no steps. Its solver seems to have found no plan");
  if (choice != file.choice) throw Error(text.name, "the file holds only one plan");
  file.format = *format;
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
