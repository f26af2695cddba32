#pragma once

#include "solver/study/estimate.hpp"
#include "solver/study/sweep.hpp"

namespace antstick {

/// What variants can be compared by.
struct Measure {
  /// A column, but for `success` and `over_bound`.
  std::string_view key;
  std::string_view name;
  /// As in "6% more tasks".
  std::string_view more;
  std::string_view less;

  bool isShare() const { return key == "success"; }
  bool countsTasks() const { return key == "throughput" || key == "tasks_finished"; }
  bool isMoreBetter() const { return isShare() || countsTasks(); }
};
inline constexpr auto kMeasures = std::to_array<Measure>(
    {{"makespan", "Makespan", "more steps", "fewer steps"},
     {"sum_of_costs", "Sum of costs", "more cost", "less cost"},
     {"objective", "Objective of the tours", "longer tours", "shorter tours"},
     {"throughput", "Throughput per step", "more tasks a step", "fewer tasks a step"},
     {"tasks_finished", "Tasks finished", "more tasks", "fewer tasks"},
     {"service_time", "Service time", "longer service time", "shorter service time"},
     {"distance", "Distance", "more moves", "fewer moves"},
     {"waits", "Waits", "more waits", "fewer waits"},
     {"over_bound", "Cost over its lower bound", "more cost over the bound", "less cost over the bound"},
     {"success", "Percent with a valid plan", "more valid plans", "fewer valid plans"},
     {"seconds", "Seconds", "more time to solve", "less time to solve"}});
/// There must be one.
const Measure& measureNamed(std::string_view key);

/// What varies along a curve.
enum class Axis : std::uint8_t { None, Agents, Delays };

/// The rows of a study, sorted into variants and samples.
class Results {
 public:
  struct Result {
    SweepRow cells;
    /// A position in `methods`.
    int method = 0;
    /// Rows that share this number are of the same scenario and seed.
    int sample = 0;
    /// As they were asked for. The delays are in percent.
    std::optional<double> agents;
    std::optional<double> delays;
    /// Empty where maps are variants.
    std::string map;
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
    /// Only a valid plan has one. An instance that could not be read is no failure either.
    std::optional<double> valueOf(const Measure& measure) const;
  };
  struct Curve {
    std::string name;
    /// The rows, by their place on the axis, and by their sample.
    std::map<double, std::map<int, int>> rows;
  };
  struct Mean {
    double place = 0;
    Estimate estimate;
    /// The one that lies nearest, or for a share one that failed.
    int row = 0;
  };
  /// One curve less another, in the samples that both have.
  struct Difference {
    Estimate estimate;
    /// The other's mean in those.
    double base = 0;
    /// Samples that both were run on, and that lack a value.
    int unpaired = 0;
  };

  Results() = default;
  explicit Results(const std::vector<SweepRow>& rows);

  const std::vector<Result>& all() const { return results_; }
  /// One name for each way of solving and each map that is a variant, in the order of their first rows.
  const std::vector<std::string>& methods() const { return methods_; }
  /// "room-1, 50 agents, lacam".
  std::string titleOf(int row) const;
  /// Whether some method was run at several places of an axis.
  bool varies(Axis axis) const;
  /// The mode's own objective; but where every fleet finishes all its tasks, how soon.
  const Measure& mainMeasure() const;

  /// Along no axis, each variant is a curve of one point.
  std::vector<Curve> curves(Axis axis, const std::optional<std::string>& map = {}) const;
  /// All are of the same samples, so no curve rises because some drop out. It ends where half of them have.
  std::vector<Mean> meansAlong(const Curve& curve, const Measure& measure) const;
  /// A sample counts once, with its mean over the axis.
  Difference differenceOf(const Curve& curve, const Curve& base, const Measure& measure) const;

 private:
  /// One value for each sample that is independent of the others. The seeds of a scenario are not, if there
  /// are other scenarios, or if nothing is drawn from them.
  std::vector<double> independent(const std::map<int, double>& bySample) const;
  void numberSamples();
  void nameMethods();
  void weighCosts();

  std::vector<Result> results_;
  std::vector<std::string> methods_;
  /// For each sample, a number for its starts and goals.
  std::vector<int> instances_;
  bool isRandom_ = false;
};

}  // namespace antstick
