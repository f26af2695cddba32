#include "ui/state/problem.hpp"

#include "solver/io/find_files.hpp"

namespace antstick::ui {

Instance Problem::instance() const {
  if (scenario) return makeInstance(map, *scenario, setup);
  return {.grid = map.grid,
          .mode = setup.mode,
          .connectivity = setup.connectivity,
          .mapName = baseName(map.name)};
}

}  // namespace antstick::ui
