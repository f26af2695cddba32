#include "solver/formats/format.hpp"

namespace antstick {

// Sweeps are read and written together with their jobs, in study/.
const Format kSweepFormat{
    .name = "sweep",
    .title = "benchmark sweep",
    .patterns = "*.csv",
    .kind = FileKind::Sweep,
    .recognise = [](const Head& head) {
      const Head::Line& line = head.first();
      return Head::atOnce(line.beginsWith("scenario") && line.words.size() > 1 && line.words[1] == "status");
    }};

std::span<const Format* const> formats() {
  // Of two formats with equally early clues, the first wins.
  static constexpr std::array kFormats{
      &kSessionFormat,       &kGraphMlFormat,       &kOpenTcsFormat,       &kCcbsTaskFormat,
      &kCcbsLogFormat,       &kNav2Format,          &kLifFormat,           &kMpfFormat,
      &kMapFormat,           &kScenarioFormat,      &kSweepFormat,         &kResultFormat,
      &kPathsFormat,         &kLeagueFormat,        &kTableFormat,         &kTrackerFormat,
      &kScheduleFormat,      &kRhcrFormat,          &kCourseFormat,        &kRhcrMapFormat,
      &kEecbsMapFormat,      &kEecbsAgentsFormat,   &kLeagueProblemFormat, &kCobraFormat,
      &kMapdTasksFormat,     &kGoalSequencesFormat, &kPathPlanningFormat,  &kRhcrGridFormat,
      &kLeagueSummaryFormat, &kEdgeTableFormat,     &kAgentTableFormat,    &kTaskTableFormat,
      &kCbsRoadmapFormat,    &kRmfFormat,           &kRosFormat,           &kYamlInstanceFormat,
      &kPibtDeliveryFormat,  &kTswapFormat,         &kPogemaMapsFormat,    &kTraceFormat,
      &kPosthocFormat,       &kValueTableFormat,    &kPythonFormat,        &kPogemaFormat};
  return kFormats;
}

std::vector<const Format*> formatsOf(FileKind kind) {
  std::vector<const Format*> found;
  std::ranges::copy_if(formats(), std::back_inserter(found),
                       [&](const Format* format) { return format->kind == kind; });
  return found;
}

const Format* formatNamed(std::string_view name) {
  const auto found = std::ranges::find(formats(), name, &Format::name);
  return found == formats().end() ? nullptr : *found;
}

const Format* detectFormat(const Text& text) {
  const Head head(text);
  const Format* best = nullptr;
  Head::Clue earliest;
  for (const Format* format : formats()) {
    // Its clue is weak, and takes a pass over the whole text.
    if (format == &kPythonFormat && earliest) continue;
    const Head::Clue clue = format->recognise(head);
    if (!clue || (earliest && *earliest <= *clue)) continue;
    best = format;
    earliest = clue;
    if (*clue == 0) break;
  }
  return best;
}

std::optional<FileKind> detectKind(const Text& text) {
  const Format* format = detectFormat(text);
  return format != nullptr ? std::optional(format->kind) : std::nullopt;
}

Error unknownFormat(const Text& text) {
  return {text.name, 1,
          "this file is in no format that antstick knows. Any solver's plan can be given as a plain table: a "
          "CSV with the columns agent, step, x and y. A map begins with 'type octile', a scenario with "
          "'version 1', and a table of a roadmap's edges with from,to"};
}

void requireKind(const Text& text, FileKind expected) {
  if (!Lines(text).next()) throw Error(text.name, "the file is empty");
  const Format* format = detectFormat(text);
  if (format != nullptr && format->kind == FileKind::Refused)
    throw Error(text.name, "this is " + std::string(format->title) + ". " + std::string(format->refusal));
  if (format != nullptr && format->kind != expected) {
    throw Error(text.name, "this is a " + std::string(nameOf(format->kind)) + ", where a " +
                               std::string(nameOf(expected)) + " is expected");
  }
}

}  // namespace antstick
