#pragma once

#include <span>
#include <stdexcept>
#include <vector>

#include "solver/control/watch.hpp"
#include "solver/model/change.hpp"
#include "solver/model/instance.hpp"
#include "solver/model/route.hpp"

namespace antstick {

/// A change has left no plan. The message says why.
class Stranded : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// The steps at which changes can break routes, rising.
std::vector<Step> replanningSteps(std::span<const Change> changes);

/// Mends what the changes of `step` break. `routes` has what each agent has left, from where it stands. Goals
/// change agents only where they must. Throws `Stranded`, or `Error` for a goal that is not there to be
/// moved.
std::vector<Route> replan(const Instance& instance, std::vector<Route> routes,
                          std::span<const Change> changes, Step step, const Watch& watch);

}  // namespace antstick
