#pragma once

#include <span>
#include <vector>

#include "solver/model/cell.hpp"

namespace antstick {

/// What annealing minimises: a cost per tour that depends on its length alone.
///
/// Times the agents, the objective is the total plus agents × the longest. The longest changes with hardly
/// any move, so it is replaced by a soft maximum, w log Σ exp(length / w), taken along its tangent at the
/// current lengths. That is a sum over the tours, and it tends to the true objective as the width w shrinks.
class LengthCost {
 public:
  /// A `stress` above 1 makes the longest count for more than it does.
  void fit(std::span<const Total> lengths, double width, double stress = 1);

  double operator()(Total length) const {
    if (length <= first_) return static_cast<double>(length);
    const Total index = (length - first_) >> shift_;
    if (index >= last_)
      return static_cast<double>(length) + table_[last_] +
             static_cast<double>(length - first_ - (last_ << shift_)) * topSlope_;
    if (shift_ == 0) return static_cast<double>(length) + table_[index];
    const double between =
        static_cast<double>(length - first_ - (index << shift_)) / static_cast<double>(Total{1} << shift_);
    return static_cast<double>(length) + table_[index] + (table_[index + 1] - table_[index]) * between;
  }

 private:
  /// The surcharge for lengths from `first_` on, in strides of 2^`shift_`. Beyond the table it is a straight
  /// line.
  std::vector<double> table_{0};
  Total first_ = 0;
  Total last_ = 0;
  int shift_ = 0;
  double topSlope_ = 0;
};

}  // namespace antstick
