#pragma once

#include <optional>
#include <string>
#include <vector>

#include "solver/model/plan.hpp"

namespace antstick {

/// A column of the user's own: a value for each agent and step, or for each place.
struct Quantity {
  std::string name;
  /// Rising. Empty for a quantity of agents.
  std::vector<Cell> places;
  /// A row per agent, by step, or one row along `places`. A value that is not given is no number.
  std::vector<std::vector<double>> values;
  /// Of a column of text. Its values are positions in this list.
  std::vector<std::string> words;
  /// Set by `measure`.
  double least = 0;
  double most = 0;

  bool isOfPlaces() const { return !places.empty(); }
  void measure();

  std::optional<double> at(Cell place) const;
  /// An agent has the value of the place that it is on.
  std::optional<double> of(const Plan& plan, AgentId agent, Step step) const;
  /// From 0 at the least to 1 at the most.
  double shareOf(double value) const {
    return most > least ? (value / 2 - least / 2) / (most / 2 - least / 2) : 0.5;
  }
  std::string text(double value) const;
};

}  // namespace antstick
