#pragma once

#include <algorithm>
#include <iterator>
#include <ostream>
#include <string>
#include <vector>

#include "solver/formats/text/text.hpp"
#include "solver/model/events.hpp"
#include "solver/planners/solve.hpp"

namespace antstick {

inline void PrintTo(Cell cell, std::ostream* out) { *out << toString(cell); }

}  // namespace antstick

namespace antstick::test {

/// An instance from a picture, as `instanceFromPicture` reads it.
Instance drawn(const std::vector<std::string>& rows, Connectivity connectivity = Connectivity::Four);

inline Instance labelled(Instance instance) {
  instance.mode = Mode::Mapf;
  return instance;
}

/// Throws if there is no plan.
std::shared_ptr<const Run> solved(const Instance& instance, const Options& options);
inline std::shared_ptr<const Run> solved(const Instance& instance,
                                         Assignment assignment = Assignment::Given) {
  return solved(instance, Options{.assignment = assignment});
}

/// A plan as if another solver had made it, judged against `instance`.
std::shared_ptr<const Run> asImported(const Instance& instance, Plan plan);

/// A seeded instance on generated rooms.
Instance generated(int width, int height, int agents, std::uint64_t seed = 1);

/// The message of the `Error` that `action` throws.
template <class Action>
std::string errorOf(Action action) {
  try {
    action();
  } catch (const Error& error) {
    return error.what();
  }
  return "no error was thrown";
}

inline std::vector<Event> eventsIn(const antstick::Run& run) {
  const Events events = eventsOf(run);
  std::vector<Event> all;
  std::ranges::copy(events, std::back_inserter(all));
  return all;
}

}  // namespace antstick::test
