#pragma once

#include "solver/formats/session/session.hpp"
#include "ui/runs/shelf.hpp"

namespace antstick::ui {

/// The shelf at one moment, for a job to write as a session. A drawing that has no plan is left out.
struct ShelfCopy {
  std::vector<Entry> entries;
  /// With a run for each entry, which is null where that has left memory.
  Session session;

  /// The shelf must have a run.
  ShelfCopy(const Shelf& shelf, SessionView view);

  /// Makes the missing runs again, one at a time. Throws `Error`.
  void write(std::ostream& out, const std::stop_token& stop) const;
};

}  // namespace antstick::ui
