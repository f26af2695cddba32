#include "solver/planners/confirm_bounds.hpp"

#include "solver/control/watch.hpp"
#include "solver/model/error.hpp"
#include "solver/model/words.hpp"
#include "solver/planners/optimum.hpp"
#include "solver/planners/solve_packed.hpp"

namespace antstick {
namespace {

/// A run has one kind of bound at most.
double boundOf(const Run& run) {
  return run.makespanBound + static_cast<double>(run.costBound) + run.objectiveBound;
}

}  // namespace

std::optional<std::string> confirmBounds(Run& run, const std::stop_token& stop) {
  constexpr double kRounding = 1e-6;
  const double stated = boundOf(run);
  Run proven;
  const auto holds = [&] { return boundOf(proven) + kRounding >= stated; };
  Options options = run.options;
  options.timeLimit = Optimum::kUsualSeconds;
  // The bound that comes with the first plan mostly does.
  for (const bool searches : {false, true}) {
    if (holds()) break;
    std::stop_source enough;
    if (!searches) enough.request_stop();
    const auto watchBound = [&](const Progress& progress) {
      if (progress.draft && progress.draft->objectiveBound + kRounding >= stated) enough.request_stop();
    };
    try {
      const auto again = solvePacked(run.instance, options, stop, watchBound, enough.get_token()).run;
      if (again && boundOf(*again) > boundOf(proven))
        std::tie(proven.makespanBound, proven.costBound, proven.objectiveBound) =
            std::tie(again->makespanBound, again->costBound, again->objectiveBound);
    } catch (const Error&) {
      break;
    }
    Watch(stop).check();
  }
  if (holds()) return std::nullopt;
  std::tie(run.makespanBound, run.costBound, run.objectiveBound) =
      std::tie(proven.makespanBound, proven.costBound, proven.objectiveBound);
  run.search.clear();
  run.straits.clear();
  const int digits = run.hasTours() ? 1 : 0;
  return "the session states a lower bound of " + decimal(stated, digits) + ", but only " +
         decimal(boundOf(run), digits) + " could be proven again, so that is used";
}

}  // namespace antstick
