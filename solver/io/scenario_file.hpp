#pragma once

#include <ostream>
#include <string>
#include <vector>

#include "solver/io/text.hpp"
#include "solver/model/instance.hpp"

namespace antstick {

/// A MovingAI scenario as written, not yet held against any map.
struct Scenario {
  /// Wider than `Cell`, so that a message can quote any number.
  struct Endpoint {
    int x = 0;
    int y = 0;
    int line = 0;
  };

  std::string name;
  /// The map that the first row names, and its size there.
  std::string map;
  int width = 0;
  int height = 0;
  /// A file has one of each per row.
  std::vector<Endpoint> starts;
  std::vector<Endpoint> goals;
};

/// The starts and goals of an instance, on the lines that `writeScenario` would give them.
Scenario scenarioOf(const Instance& instance);

/// Throws `Error`.
Scenario parseScenario(const Text& text);

/// Pairs each start with the goal of the same index. There must be as many of each.
void writeScenario(std::ostream& out, const Instance& instance);

}  // namespace antstick
