#pragma once

#include <span>
#include <variant>

#include "solver/control/watch.hpp"
#include "solver/model/run.hpp"
#include "solver/paths/components.hpp"
#include "solver/planners/solve.hpp"

namespace antstick {

/// What a method works on. It fills in the run's routes, plan and events.
struct Planning {
  const Graph& graph;
  std::vector<Component> components;
  Run& run;
  Watch& watch;
  std::vector<std::string> warnings;
};

/// Why a method gives no plan, and what would help.
inline Outcome refusal(std::string reason) {
  return {.status = Status::Unsolvable, .reason = std::move(reason)};
}

/// What a method can take into account.
struct Support {
  bool weights = false;
  bool turns = false;
  bool tasks = false;
  bool spares = false;
  /// Whether it draws random numbers, and whether more time can give a better plan.
  bool seed = false;
  bool time = false;
};

/// One way to solve. The window's list, the names in reports and `solve` itself all come from `methods()`.
struct Method {
  Mode mode;
  /// The option that chooses it, and its value there.
  std::variant<Assignment, Planner, Router, Coordinator, Steering, Rapport> choice;
  /// For the window: a few words, and a sentence.
  std::string_view label;
  std::string_view sentence;
  std::optional<Outcome> (*plan)(Planning&);
  Support supports;
  Contents contents;

  /// As in flags and files: "sum".
  std::string_view name() const;
  /// "assignment sum".
  std::string title() const;
  /// The same options, but for this method.
  Options applyTo(Options options) const;
  /// What it would have to ignore of an instance, if anything.
  std::optional<std::string> whyUnfit(const Instance& instance) const;
};

std::span<const Method> methods();

/// The method that these options choose.
const Method& methodFor(Mode mode, const Options& options);

}  // namespace antstick
