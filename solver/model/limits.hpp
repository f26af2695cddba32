#pragma once

#include <cstdint>

/// Input past these is refused before anything large is allocated. docs/formats.md lists them.
namespace antstick::limits {

inline constexpr int kMapSide = 16'384;
inline constexpr std::int64_t kMapCells = 25'000'000;
/// A roadmap's vertices and the places inside its edges; the edges at one vertex; the corners of one edge;
/// levels; and the size of any coordinate or length.
inline constexpr int kPlaces = 10'000'000;
inline constexpr int kDegree = 50'000;
inline constexpr int kBends = 1'000;
inline constexpr int kLevels = 200;
inline constexpr double kCoordinate = 1e12;
inline constexpr int kAgents = 1'000'000;
inline constexpr std::int64_t kFileBytes = std::int64_t{1} << 30;
/// A file that another one names, and the pixels of a map's image.
inline constexpr std::int64_t kNamedFileBytes = std::int64_t{1} << 28;
inline constexpr std::int64_t kImagePixels = 100'000'000;
/// Rows of a square distance matrix: 1 GiB.
inline constexpr int kMatrixRows = 16'384;
/// Pairs of a start and a goal that the bottleneck assignment keeps: 1 GiB.
inline constexpr std::int64_t kPairs = 128'000'000;
/// Tiles of 8 by 8 cells, times steps, that the optimal planner searches: about 4 GiB if it fills them all.
inline constexpr std::int64_t kTileSteps = 30'000'000;
/// Agents times free cells in labelled MAPF, which keeps a byte for each.
inline constexpr std::int64_t kAgentCells = 2'000'000'000;
/// A fleet keeps four bytes per free cell for each place that an agent is heading for: 3 GiB.
inline constexpr std::int64_t kGoalCells = 800'000'000;
/// Errands in a list of tasks, and rows of a task log.
inline constexpr int kErrands = 10'000'000;
/// A load, a capacity, and the steps of a handover.
inline constexpr int kLoad = 1'000'000;
inline constexpr int kHandoverSteps = 1'000;
/// Cells in all routes together, and agent-steps in a plan.
inline constexpr std::int64_t kPlanCells = 250'000'000;
inline constexpr int kEvents = 100'000'000;
/// Steps in a plan that is read from a file.
inline constexpr int kSteps = 1'000'000;
/// How far agents hear each other, and how many do. Two that want one place must be in range.
inline constexpr int kLeastRange = 2;
inline constexpr int kRange = 1'000'000;
inline constexpr int kRangeAgents = 5'000;
/// Frames in a trace.
inline constexpr int kFrames = 10'000'000;
/// The user's own columns of a table, and the values in all of them.
inline constexpr int kQuantities = 32;
inline constexpr std::int64_t kQuantityValues = 100'000'000;
/// Runs in a session.
inline constexpr int kRuns = 1'000;
/// Changes in one fork, seeds to try, and runs in one study.
inline constexpr int kChanges = 10'000;
inline constexpr int kTrials = 100'000;
inline constexpr int kStudyRuns = 1'000'000;
/// Agent-steps on a web page, where an event counts as 25.
inline constexpr std::int64_t kPageAgentSteps = 8'000'000;
inline constexpr int kNrpaLevel = 8;
inline constexpr int kNrpaIterations = 1'000'000;
/// Violations that a check lists before it gives up.
inline constexpr int kViolations = 100'000;
/// Values in a YAML file outside its schedule, counting each use of an alias in full.
inline constexpr int kYamlValues = 5'000'000;
/// What the user's solver may print in one run.
inline constexpr std::int64_t kPrintedBytes = std::int64_t{1} << 27;
/// Levels of brackets in JSON and YAML, and of elements in XML.
inline constexpr int kNesting = 64;

}  // namespace antstick::limits
