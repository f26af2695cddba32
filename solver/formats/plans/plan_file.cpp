#include "solver/formats/plans/plan_file.hpp"

#include <utility>

#include "solver/formats/roadmaps/tables.hpp"
#include "solver/formats/text/cursor.hpp"
#include "solver/formats/text/input.hpp"
#include "solver/model/limits.hpp"
#include "solver/model/roadmap.hpp"
#include "solver/model/words.hpp"

namespace antstick {

namespace {

constexpr int kPackedRow = 1 << 14;

int indexOf(Cell packed) { return packed.y * kPackedRow + packed.x; }

Cell cellOn(const Roadmap& roadmap, const NamedPlace& place, const std::string& file, int line) {
  const auto vertexOf = [&](const std::string& name) {
    if (const auto vertex = findVertex(roadmap, name)) return *vertex;
    throw Error(file, line, "the map has no vertex " + excerpt(name));
  };
  const int vertex = vertexOf(place.vertex);
  if (place.along == 0) return Roadmap::cellOf(vertex);
  const int toward = vertexOf(place.toward);
  const std::optional<int> edge = roadmap.edgeJoining(vertex, toward);
  if (!edge)
    throw Error(file, line, "no edge joins " + excerpt(place.vertex) + " and " + excerpt(place.toward));
  if (place.along > roadmap.stepsOf(*edge))
    throw Error(file, line,
                "'along' is " + grouped(place.along) + ", but that edge takes " +
                    counted(roadmap.stepsOf(*edge), "step") +
                    ". Was the plan made with another step length?");
  return Roadmap::cellOf(
      roadmap.placeOn(*edge, vertex < toward ? place.along : roadmap.stepsOf(*edge) - place.along));
}

}  // namespace

void PlanFile::addPath(Path path, int line) {
  lines.note(plan.agentCount(), 0, line);
  if (path.empty()) pathless.push_back(plan.agentCount());
  plan.paths.push_back(path.empty() ? Path(1) : std::move(path));
}

Cell PlanFile::cellFor(NamedPlace place, int line) {
  return packedIndex(places.try_emplace(std::move(place), countOf(places), line).first->second.first);
}

std::string spellPair(Cell cell) { return "(" + std::to_string(cell.x) + "," + std::to_string(cell.y) + ")"; }

Cell packedIndex(int index) {
  if (index < 0 || index > 2 * limits::kMapCells)
    throw Error("the cell " + std::to_string(index) + " lies far off any map");
  return {index % kPackedRow, index / kPackedRow};
}

std::string spellIndex(Cell packed) { return std::to_string(indexOf(packed)); }

void placeOn(PlanFile& file, const Grid& grid) {
  const Roadmap* roadmap = grid.roadmap();
  if (file.isForRoadmap() != (roadmap != nullptr))
    throw Error(file.details.fileName, roadmap == nullptr
                                           ? "this plan is for a roadmap, but the map is a grid"
                                           : "this plan is for a grid, but the map is a roadmap. A plan for "
                                             "that is a table with the columns agent, step and vertex");
  if (roadmap != nullptr) {
    std::vector<Cell> cells(std::max(1, countOf(file.places)));
    for (const auto& [place, entry] : file.places)
      cells[entry.first] = cellOn(*roadmap, place, file.details.fileName, entry.second);
    for (Path& path : file.plan.paths) {
      for (Cell& cell : path) cell = cells[indexOf(cell)];
    }
  }
  if (!std::exchange(file.indexed, false)) return;
  const auto place = [&](std::vector<Cell>& cells) {
    for (Cell& cell : cells)
      cell = {indexOf(cell) % grid.width(), std::min(indexOf(cell) / grid.width(), Cursor::kFurthest)};
  };
  std::ranges::for_each(file.plan.paths, place);
  place(file.starts);
  if (file.goals) place(*file.goals);
}

Error summaryOnly(const Text& text, const std::string& cure) {
  return {text.name, "this is a summary of a run, without its paths. " + cure};
}

PlanFile parsePlan(const Text& text, const Format* format, int choice) {
  if (format == nullptr) {
    requireKind(text, FileKind::Plan);
    format = detectFormat(text);
  }
  if (format == nullptr) throw unknownFormat(text);
  Input input(text);
  PlanFile file = format->readPlan(input, choice);
  if (input.hasDocumentsLeft())
    throw Error(
        text.name,
        "the file holds a second document, which would go unjudged. Give each plan a file of its own");
  if (const std::string left = input.leftovers(); !left.empty())
    file.details.warnings.push_back("The file also has " + left + ", which the verdict does not use.");
  if (file.plan.paths.empty() && detectFormat(text) != format)
    throw Error(text.name, "this does not read as a plan in the format '" + std::string(format->name) + "'");
  if (file.plan.paths.empty())
    throw EmptyPlan(text.name, "the file has no steps. Its solver seems to have found no plan");
  if (choice != file.choice) throw Error(text.name, "the file holds only one plan");
  file.format = format;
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
