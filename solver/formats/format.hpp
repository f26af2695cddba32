#pragma once

#include <span>

#include "solver/formats/head.hpp"
#include "solver/model/grid.hpp"
#include "solver/model/names.hpp"

namespace antstick {

class Input;
struct MapReading;
struct NamedMap;
struct PlanFile;
struct Scenario;

/// What a file holds. An instance is a map and a scenario in one.
enum class FileKind : std::uint8_t { Map, Scenario, Instance, Plan, Session, Sweep, Trace, Values, Refused };
template <>
inline constexpr auto kNames<FileKind> =
    nameList("map", "scenario", "map with its agents", "plan", "session", "benchmark sweep", "trace",
             "table of values", "format that is not read");

/// One row of `formats()`. Detection, `--format`, file dialogs, fuzzing and messages all come from that
/// table.
struct Format {
  /// In flags and JSON.
  std::string_view name;
  /// For people.
  std::string_view title;
  /// For file dialogs, such as "*.yaml *.yml". The content alone decides the format.
  std::string_view patterns;
  FileKind kind;
  Head::Clue (*recognise)(const Head&);

  // The readers that its kind calls for. They throw `Error`.
  NamedMap (*readMap)(Input&, const MapReading&) = nullptr;
  Scenario (*readAgents)(Input&, const MapReading&) = nullptr;
  /// `choice` picks one plan of a file that holds many.
  PlanFile (*readPlan)(Input&, int choice) = nullptr;
  /// For a format that is known but not read: why, and what to do instead.
  std::string_view refusal;
};

// Each stands in the file of its reader.
extern const Format kMapFormat, kScenarioFormat, kTswapFormat, kYamlInstanceFormat, kResultFormat,
    kPathsFormat, kLeagueFormat, kTrackerFormat, kScheduleFormat, kSessionFormat, kSweepFormat, kCourseFormat,
    kEecbsMapFormat, kEecbsAgentsFormat, kRhcrMapFormat, kPogemaFormat, kPogemaMapsFormat, kRosFormat,
    kLeagueProblemFormat, kPythonFormat, kRhcrFormat, kTableFormat, kCobraFormat, kEdgeTableFormat,
    kAgentTableFormat, kGraphMlFormat, kCcbsTaskFormat, kCcbsLogFormat, kCbsRoadmapFormat, kRmfFormat,
    kOpenTcsFormat, kNav2Format, kRhcrGridFormat, kMapdTasksFormat, kTaskTableFormat, kTraceFormat,
    kPosthocFormat, kValueTableFormat;
// These stand together in refused.cpp.
extern const Format kPathPlanningFormat, kPibtDeliveryFormat, kLifFormat, kMpfFormat, kLeagueSummaryFormat,
    kGoalSequencesFormat;

std::span<const Format* const> formats();
std::vector<const Format*> formatsOf(FileKind kind);
/// Null if there is none.
const Format* formatNamed(std::string_view name);

/// Judges by the content, not by the file's name. Null if nothing fits.
const Format* detectFormat(const Text& text);
std::optional<FileKind> detectKind(const Text& text);

/// For a file that fits no format.
Error unknownFormat(const Text& text);

/// Throws `Error` for a file that is empty, of a refused format, or plainly of another kind.
void requireKind(const Text& text, FileKind expected);

}  // namespace antstick
