#pragma once

#include "solver/planners/solve.hpp"
#include "solver/sources/source.hpp"

namespace antstick {

/// How a caller follows the work and ends it, as with `solve`.
struct Supervision {
  std::stop_token stop;
  ProgressCallback progress;
  std::stop_token enough;
  /// For the user's solver.
  Listener listener;
  /// Where that solver is to write its trace. By default the trace is thrown away.
  std::filesystem::path trace;
};

/// A run, or the reason why there is none.
struct Product : Attempt {
  Interpretation interpretation;
};

/// A file of many plans, of which none was chosen.
class ChoiceMissing : public Error {
 public:
  ChoiceMissing(const std::string& file, std::vector<std::string> labels);

  std::vector<std::string> choices;
};

/// Turns any source into a run, for both programs. Throws `Error` for bad input, and `Interrupted` if a read
/// is stopped.
Product produce(const Source& source, const Supervision& supervision = {});

}  // namespace antstick
