#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <ostream>
#include <stop_token>

#include "solver/formats/text/text.hpp"
#include "solver/model/notes.hpp"
#include "solver/model/run.hpp"

namespace antstick {

struct SessionRun {
  std::shared_ptr<const Run> run;
  Notes notes;
  /// The user's own name for it, if any.
  std::string name;
  bool pinned = false;
};

/// The content of an .antstick file, which docs/sessions.md describes.
struct Session {
  static constexpr int kVersion = 7;

  /// At least one.
  std::vector<SessionRun> runs;
  /// Positions in `runs`: the run on screen, and the one that it is compared with.
  int a = 0;
  std::optional<int> b;
  SessionView view;
  /// After reading: what the file says that this does not hold.
  std::vector<std::string> doubts;

  static Session of(std::shared_ptr<const Run> run) { return {{SessionRun{std::move(run)}}}; }
  const SessionRun& shown() const { return runs[a]; }
};

/// Makes the run at a position again. Such runs are held one at a time.
using RunSupplier = std::function<std::shared_ptr<const Run>(int position)>;

/// `supply` is asked for each run that is null. Throws `Error` rather than write more than could be opened.
void writeSession(std::ostream& out, const Session& session, const RunSupplier& supply = {});

/// Takes the runs as recorded, and never solves again. Throws `Error` for a file that is cut off, damaged or
/// newer.
Session parseSession(const Text& text, const std::stop_token& stop = {});

}  // namespace antstick
