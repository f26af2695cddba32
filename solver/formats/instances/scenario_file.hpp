#pragma once

#include <ostream>
#include <string>
#include <vector>

#include "solver/formats/text/text.hpp"
#include "solver/model/instance.hpp"

namespace antstick {

/// A list of agents as written, not yet held against any map.
struct Scenario {
  /// Wider than `Cell`, so that a message can quote any number.
  struct Endpoint {
    int x = 0;
    int y = 0;
    int line = 0;
  };

  std::string name;
  /// The map that the first row names, and its size there, or 0 where the format has none.
  std::string map;
  int width = 0;
  int height = 0;
  /// The line of the first row that names another map or size, or 0.
  int strayLine = 0;
  /// A file has one of each per row.
  std::vector<Endpoint> starts;
  std::vector<Endpoint> goals;
  /// What the file says its agents must achieve, if it says so.
  std::optional<Mode> mode;
  /// Whether a plan may be for its first rows only. Otherwise it lists exactly its agents.
  bool isPool = false;
  /// Whether its own pairs, and so those of a schedule for it, are row first.
  bool schedulesRowFirst = false;
  std::vector<MovingObstacle> obstacles;
  /// Of a lifelong problem, with the file and for each errand the line that they come from, if they do.
  std::vector<Task> tasks;
  std::string taskFile;
  std::vector<Endpoint> errands;
  Supply supply;
  bool turns = false;
  /// Where a fleet without tasks draws some, if not between the goals. If it is empty, anywhere.
  std::optional<std::vector<Cell>> stations;
  /// What a fleet cannot honour of the file.
  std::vector<std::string> fleetDoubts;
  /// The most steps that it allows a solver.
  std::optional<Total> stepLimit;
  /// What the file says and this does not hold.
  std::vector<std::string> doubts;
  /// From YAML: the agents' names, and the goals that each may take.
  std::vector<std::string> agentNames;
  std::vector<std::vector<Cell>> potentialGoals;

  /// What its endpoints hold. Names, positions and places are for a roadmap.
  enum class Naming : std::uint8_t {
    Coordinates,
    Names,      ///< `x` is a position in `names`.
    Positions,  ///< `x` is the position of a vertex in the map's file.
    Places,     ///< A `Cell` of one roadmap, as it was cut into steps.
    Stations,   ///< Only for errands: `x` is a position among the stations of the map.
  };
  Naming naming = Naming::Coordinates;
  std::vector<std::string> names;
  /// Whether its goals are only on offer, so that as many are taken as there are agents.
  bool offersGoals = false;

  bool hasTasks() const { return !tasks.empty() || supply.list; }
  /// Whether it is a file of tasks alone, which `withTasks` joins to some agents.
  bool isOnlyTasks() const { return starts.empty() && !tasks.empty(); }

  /// To the last task. Throws `Error` past the limit.
  void addErrand(Endpoint errand);
  // Both throw `Error` past the limit on agents.
  void add(Endpoint start, Endpoint goal);
  void addNamed(std::vector<Endpoint>& list, std::string_view vertex, int line);
};

/// The starts and goals of an instance, on the lines that `writeScenario` would give them.
Scenario scenarioOf(const Instance& instance);

/// Pairs each start with the goal of the same index. There must be as many of each.
void writeScenario(std::ostream& out, const Instance& instance);

}  // namespace antstick
