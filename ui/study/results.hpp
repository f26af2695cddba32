#pragma once

#include <QStringList>

#include "solver/planners/methods.hpp"
#include "solver/study/sweep.hpp"

namespace antstick::ui {

/// The rows of a sweep, read for charts and tables.
class Results {
 public:
  struct Result {
    SweepRow cells;
    /// A position in `methods`.
    int method = 0;
    /// Rows that share this number are of the same scenario, with the same agents and moves.
    int instance = 0;
    /// The objective of its mode, over the best bound that any row has for that. None without a valid plan.
    std::optional<double> overBound;

    std::string_view status() const { return cellOf(cells, "status"); }
    bool isSolved() const { return status() == "solved"; }
    bool isInvalid() const { return status() == "invalid"; }
    const ModeRules& rules() const {
      return rulesOf(named<Mode>(cellOf(cells, "mode")).value_or(Setup().mode));
    }
    /// None for a cell that is empty or past all reason.
    std::optional<double> number(std::string_view column) const;
  };

  Results() = default;
  explicit Results(const std::vector<SweepRow>& rows);

  const std::vector<Result>& all() const { return results_; }
  /// One name for each way of solving, in the order of their first rows.
  const QStringList& methods() const { return methods_; }
  /// "room-1, 50 agents, lacam".
  QString titleOf(int row) const;

 private:
  void nameMethods();
  void weighCosts();

  std::vector<Result> results_;
  QStringList methods_;
};

}  // namespace antstick::ui
