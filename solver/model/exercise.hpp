#pragma once

#include "solver/model/change.hpp"
#include "solver/model/figures.hpp"

namespace antstick {

/// What a student may do to an instance.
enum class Means : std::uint8_t { Pair, Walls, Move, Hold };
template <>
inline constexpr auto kNames<Means> = nameList("pair", "walls", "move", "hold");

/// What one figure of a run is to be.
struct Target {
  enum class Side : std::uint8_t { AtMost, Exactly, AtLeast };

  /// Its key, as in JSON.
  std::string figure = "makespan";
  Side side = Side::AtMost;
  double value = 0;

  /// None if the run has no such figure.
  std::optional<Figure> figureIn(const Run& run) const;
  /// Rounded as it is shown.
  std::optional<double> valueIn(const Run& run) const;
  bool isMetBy(const Run& run) const;
  /// "Makespan at most 9", with the name that the figure has in this run.
  std::string describe(const Run& run) const;

  friend bool operator==(const Target&, const Target&) = default;
};
template <>
inline constexpr auto kNames<Target::Side> = nameList("at most", "exactly", "at least");

/// What a student has made of an instance. It holds no plan and no figure, so there is none to trust.
struct Answer {
  std::vector<Cell> starts;
  std::vector<Cell> goals;
  /// The cells that have become walls, and those that have become plain floor.
  std::vector<Cell> walled;
  std::vector<Cell> cleared;
  std::vector<Hold> holds;

  static Answer between(const Instance& posed, const Instance& changed, std::vector<Hold> holds);
  /// Throws `Error` if it does not fit.
  Instance appliedTo(const Instance& posed) const;

  friend bool operator==(const Answer&, const Answer&) = default;
};

/// A task on the instance and the method of a run. Its bookmark has the question.
struct Exercise {
  Per<Means, bool> means;
  Target target;
  std::optional<Answer> answer;

  /// Whether the run can be made again from its instance and options alone.
  static bool canBeSetOn(const Run& run);
  static bool suits(Means means, const Run& run);
  static Instance posedBy(const Run& run);
  /// No clock ends its search, so that all get the same plan. Where the student pairs, the solver does not.
  Options optionsFor(const Run& run) const;

  friend bool operator==(const Exercise&, const Exercise&) = default;
};

}  // namespace antstick
