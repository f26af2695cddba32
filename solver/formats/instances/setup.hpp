#pragma once

#include <optional>

#include "solver/formats/instances/scenario_file.hpp"

namespace antstick {

/// What some formats leave to the user.
struct MapReading {
  /// In a file of several maps, the name of one. By default the first.
  std::string choice;
  /// For an image, the side of a cell in metres. By default that of a pixel.
  std::optional<double> cellSize;
  /// For a roadmap, the length of a step in its own unit, or 0 for a step per edge.
  std::optional<double> stepLength;
  /// So many agents and goals, placed by the seed, in place of any that the file brings.
  std::optional<int> scatter;
  std::uint64_t seed = 0;
};

/// A map with the name that messages call it by.
struct NamedMap {
  std::string name;
  std::shared_ptr<const Grid> grid;
  /// As it was read: the choice is set if the file holds several maps, and the cell size for an image.
  MapReading reading;
  std::vector<std::string> choices;
  /// What the file says and the grid does not hold.
  std::vector<std::string> doubts;
  /// The cells that a grid marks as such, in reading order.
  std::vector<Cell> starts;
  std::vector<Cell> stations;
  /// By cell, whether its wall is written as a tree, which not every tool takes for one. Null if none is.
  std::shared_ptr<const std::vector<bool>> trees;
};

/// Which instance to take from a scenario.
struct Setup {
  Mode mode = kOurMode;
  Connectivity connectivity = Connectivity::Four;
  /// The first rows. By default all in AMAPF, and `kCmapfAgents` in CMAPF.
  std::optional<int> agents;
  /// In CMAPF, the rows whose goals count; all by default.
  std::optional<int> goals;
  /// In CMAPF, the paper's set-up: the agents stand on the first goals.
  bool startOnGoals = false;
  /// For a fleet. By default its agents turn if the scenario says so.
  std::optional<bool> turns;
  int capacity = 1;
  std::optional<Step> handover;
  /// The tasks that are drawn in a step, where the scenario has none. By default enough to keep all agents
  /// busy.
  std::optional<double> rate;

  static constexpr int kCmapfAgents = 10;
  /// With labels or tasks it has the same agents. Tours have counts of their own.
  Setup inMode(Mode other) const {
    if (other == mode) return *this;
    return {other, connectivity,
            !rulesOf(other).hasTours() && !rulesOf(mode).hasTours() ? agents : std::nullopt};
  }
  int agentCountIn(const Scenario& scenario) const;
  int goalCountIn(const Scenario& scenario) const;
  const std::vector<Scenario::Endpoint>& startsIn(const Scenario& scenario) const {
    return rulesOf(mode).hasTours() && startOnGoals ? scenario.goals : scenario.starts;
  }

  friend bool operator==(const Setup&, const Setup&) = default;
};

/// A row that cannot be used, although those before it can.
class UnusableRow : public Error {
 public:
  UnusableRow(const std::string& file, int line, const std::string& cause, int usableRows)
      : Error(file, line, cause), usableRows_(usableRows) {}
  int usableRows() const { return usableRows_; }

 private:
  int usableRows_;
};

/// With cells for the vertices that it names. Throws `Error` for one that the map lacks, or a scenario for
/// the other kind of map.
Scenario placedOn(const NamedMap& map, Scenario scenario);

/// Holds the chosen rows against the map. Throws `Error`, and never skips a row.
Instance makeInstance(const NamedMap& map, const Scenario& scenario, const Setup& setup);

/// A warning if the scenario was written for a map of another size.
std::optional<std::string> sizeMismatch(const NamedMap& map, const Scenario& scenario);
/// What the two files say that is not used, or on which they disagree.
std::vector<std::string> doubtsOfFiles(const NamedMap& map, const Scenario& scenario);
/// All warnings about solving the two together, without capitals or full stops.
std::vector<std::string> doubtsAbout(const NamedMap& map, const Scenario& scenario, Mode mode = kOurMode);

}  // namespace antstick
