#pragma once

#include <vector>

#include "solver/model/cell.hpp"

namespace antstick {

/// On which line of its file each cell of a plan stands. Lines that follow each other evenly take no room.
class LineIndex {
 public:
  /// Per agent by rising step. `kNoAgent` stands for all of them.
  void note(AgentId agent, Step step, int line);
  /// That of the last step noted up to `step`, or 0.
  int lineOf(AgentId agent, Step step) const;
  /// Agent `i` is the former agent `formerly[i]`, or a new one for `kNoAgent`.
  void renumber(const std::vector<AgentId>& formerly);

 private:
  struct Stretch {
    Step first;
    Step last;
    int line;
    int stride;
  };

  std::vector<Stretch> shared_;
  std::vector<std::vector<Stretch>> byAgent_;
};

}  // namespace antstick
