#include "solver/formats/instances/setup.hpp"

#include <unordered_map>

#include "solver/formats/instances/find_files.hpp"
#include "solver/formats/instances/tasks.hpp"
#include "solver/formats/roadmaps/tables.hpp"
#include "solver/model/roadmap.hpp"
#include "solver/model/words.hpp"

namespace antstick {
namespace {

bool isFreePoint(const Grid& grid, int x, int y) { return grid.contains(x, y) && grid.isFree({x, y}); }

std::string sizeText(int width, int height) { return std::to_string(width) + " x " + std::to_string(height); }

/// Collects the starts or the goals of a scenario's rows, one row at a time.
class Endpoints {
 public:
  Endpoints(const NamedMap& map, const Scenario& scenario, std::string role,
            const std::vector<Scenario::Endpoint>& column)
      : map_(map), scenario_(scenario), role_(std::move(role)), column_(column) {}

  void take(int row) {
    const Grid& grid = *map_.grid;
    const auto [x, y, line] = column_[row];
    if (!grid.contains(x, y))
      fail(row, "is off the " + sizeText(grid.width(), grid.height()) + " map" + likelyCause());
    if (!grid.isFree({x, y})) fail(row, "is on a wall of " + baseName(map_.name) + likelyCause());
    const auto [first, isNew] = lineOf_.emplace(grid.indexOf({x, y}), line);
    if (!isNew) {
      fail(row, "is also the " + role_ + " on line " + std::to_string(first->second) +
                    (grid.roadmap() != nullptr ? "" : ", as happens in single-agent scenarios") +
                    ". Only the first " + counted(row, "row") + " can be used together");
    }
    cells_.emplace_back(x, y);
  }
  const std::vector<Cell>& cells() const { return cells_; }

 private:
  [[noreturn]] void fail(int row, const std::string& fault) const {
    const auto [x, y, line] = column_[row];
    throw UnusableRow(
        scenario_.name, line,
        "the " + role_ + " " +
            (map_.grid->roadmap() != nullptr ? Map(*map_.grid).nameOf(Cell(x, y))
                                             : "(" + std::to_string(x) + ", " + std::to_string(y) + ")") +
            " " + fault,
        row);
  }

  std::string likelyCause() const {
    const auto fitsExchanged = [&](Scenario::Endpoint point) {
      return isFreePoint(*map_.grid, point.y, point.x);
    };
    if (std::ranges::all_of(scenario_.starts, fitsExchanged) &&
        std::ranges::all_of(scenario_.goals, fitsExchanged))
      return ". The whole file fits with x and y exchanged: x is the column, and comes first";
    if (baseName(scenario_.map) == baseName(map_.name)) return "";
    return ". The scenario was written for " + excerpt(baseName(scenario_.map));
  }

  const NamedMap& map_;
  const Scenario& scenario_;
  std::string role_;
  const std::vector<Scenario::Endpoint>& column_;
  std::unordered_map<int, int> lineOf_;
  std::vector<Cell> cells_;
};

void requireRows(const Scenario& scenario, int wanted, int available, std::string_view noun) {
  if (wanted >= 0 && wanted <= available) return;
  throw Error(scenario.name,
              "cannot give " + counted(wanted, noun) + ": the scenario has only " + grouped(available));
}

}  // namespace

int Setup::agentCountIn(const Scenario& scenario) const {
  const int rows = countOf(startsIn(scenario));
  return agents.value_or(rulesOf(mode).hasTours() ? std::min(kCmapfAgents, rows) : rows);
}

int Setup::goalCountIn(const Scenario& scenario) const {
  if (rulesOf(mode).hasTasks()) return 0;
  if (scenario.offersGoals && rulesOf(mode).holdsGoals()) return agentCountIn(scenario);
  return (rulesOf(mode).hasTours() ? goals : agents).value_or(countOf(scenario.goals));
}

Scenario placedOn(const NamedMap& map, Scenario scenario) {
  using Naming = Scenario::Naming;
  const Roadmap* roadmap = map.grid->roadmap();
  if ((roadmap == nullptr) != (scenario.naming == Naming::Coordinates))
    throw Error(scenario.name,
                roadmap == nullptr
                    ? "its agents stand on vertices, but " + baseName(map.name) + " is a grid"
                    : "its agents stand on cells, but " + baseName(map.name) +
                          " is a roadmap. Give them as a table with the columns start and goal");
  if (roadmap == nullptr || scenario.naming == Naming::Places) return scenario;
  for (auto* list : {&scenario.starts, &scenario.goals}) {
    for (auto& [x, y, line] : *list) {
      const bool isNamed = scenario.naming == Naming::Names;
      const std::optional<int> vertex = isNamed ? findVertex(*roadmap, scenario.names[x]) : x;
      if (!vertex || !roadmap->isVertex(*vertex))
        throw Error(scenario.name, line,
                    baseName(map.name) + " has no vertex " +
                        (isNamed ? excerpt(scenario.names[x]) : "number " + std::to_string(x)));
      const Cell cell = Roadmap::cellOf(*vertex);
      std::tie(x, y) = std::pair(cell.x, cell.y);
    }
  }
  scenario.naming = Naming::Places;
  return scenario;
}

Instance makeInstance(const NamedMap& map, const Scenario& scenario, const Setup& setup) {
  if (scenario.isOnlyTasks())
    return makeInstance(map, withTasks(map, ownAgentsFor(map, scenario, setup.agents), scenario), setup);
  if (scenario.naming !=
      (map.grid->roadmap() != nullptr ? Scenario::Naming::Places : Scenario::Naming::Coordinates))
    return makeInstance(map, placedOn(map, scenario), setup);
  const int agentCount = setup.agentCountIn(scenario);
  const int goalCount = setup.goalCountIn(scenario);
  requireRows(scenario, agentCount, countOf(setup.startsIn(scenario)), "agent");
  requireRows(scenario, goalCount, countOf(scenario.goals), "goal");
  Endpoints starts(map, scenario, "start", setup.startsIn(scenario));
  Endpoints goals(map, scenario, "goal", scenario.goals);
  // Row by row, so that the first fault in the file is the one reported.
  for (int row = 0; row < std::max(agentCount, goalCount); ++row) {
    if (row < agentCount) starts.take(row);
    if (row < goalCount) goals.take(row);
  }
  Instance instance{.grid = map.grid,
                    .starts = starts.cells(),
                    .goals = goals.cells(),
                    .mode = setup.mode,
                    .connectivity = Map(*map.grid, setup.connectivity).connectivity(),
                    .mapName = baseName(map.name),
                    .scenarioName = baseName(scenario.name)};
  if (instance.rules().hasTasks()) supplyTasks(instance, scenario, setup);
  return instance;
}

std::optional<std::string> sizeMismatch(const NamedMap& map, const Scenario& scenario) {
  if (scenario.width == 0 || (scenario.width == map.grid->width() && scenario.height == map.grid->height()))
    return std::nullopt;
  return baseName(scenario.name) + " was written for a map of " + sizeText(scenario.width, scenario.height) +
         ", but " + baseName(map.name) + " is " + sizeText(map.grid->width(), map.grid->height());
}

std::vector<std::string> doubtsOfFiles(const NamedMap& map, const Scenario& scenario) {
  std::vector<std::string> doubts = map.doubts;
  // The two may be one file.
  std::ranges::copy_if(scenario.doubts, std::back_inserter(doubts),
                       [&](const std::string& doubt) { return std::ranges::count(map.doubts, doubt) == 0; });
  if (const auto mismatch = sizeMismatch(map, scenario)) doubts.push_back(*mismatch);
  return doubts;
}

std::vector<std::string> doubtsAbout(const NamedMap& map, const Scenario& scenario, Mode mode) {
  std::vector<std::string> doubts = doubtsOfFiles(map, scenario);
  if (scenario.strayLine > 0) {
    doubts.push_back(baseName(scenario.name) + " names another map on line " +
                     std::to_string(scenario.strayLine) + " than in its first row");
  }
  if (rulesOf(mode).hasTasks()) {
    std::ranges::copy(scenario.fleetDoubts, std::back_inserter(doubts));
  } else if (!scenario.taskFile.empty() && scenario.mode != Mode::Lifelong) {
    doubts.push_back("the tasks of " + baseName(scenario.taskFile) +
                     " are not used. The mode lifelong runs them");
  }
  if (!scenario.potentialGoals.empty())
    doubts.emplace_back(mode == Mode::Mapf
                            ? "agents and goals are paired as listed, whatever the potentialGoals"
                            : "any agent may take any goal here, whatever its potentialGoals");
  if (scenario.mode == Mode::Mapf && mode != Mode::Mapf && mode != Mode::Lifelong)
    doubts.push_back(baseName(scenario.name) +
                     " gives each agent its own goal, but here any agent may take any goal. The mode mapf "
                     "keeps them apart");
  if (scenario.mode == Mode::Lifelong && mode != Mode::Lifelong)
    doubts.push_back(baseName(scenario.name) +
                     " is a lifelong problem. The goals are the first errands of its first tasks, leaving "
                     "out cells that repeat. Later tasks, turns and delays are not solved for. The mode "
                     "lifelong runs it as a fleet");
  if (!scenario.obstacles.empty())
    doubts.push_back("the plan does not avoid the " +
                     counted(countOf(scenario.obstacles), "moving obstacle") + " of " +
                     baseName(scenario.name));
  return doubts;
}

}  // namespace antstick
