#include "solver/planners/tours/length_cost.hpp"

#include <algorithm>
#include <cmath>

namespace antstick {

void LengthCost::fit(std::span<const Total> lengths, double width, double stress) {
  constexpr Total kMostEntries = 1024;
  const Total longest = std::ranges::max(lengths);
  double sum = 0;
  for (const Total length : lengths) sum += std::exp(static_cast<double>(length - longest) / width);

  // The slope grows until it is the true objective's, where one tour alone is the longest.
  const auto agents = static_cast<double>(lengths.size());
  topSlope_ = stress * agents;
  const auto slopeAt = [&](double length) {
    return topSlope_ * std::min(1.0, std::exp((length - static_cast<double>(longest)) / width) / sum);
  };
  first_ = std::max<Total>(0, longest - std::llround(width * (6 + std::log(agents))) - 1);
  const Total span = longest + std::llround(width * std::log(sum)) + 1 - first_;
  for (shift_ = 0; (span >> shift_) >= kMostEntries;) ++shift_;
  last_ = (span >> shift_) + 1;
  const auto stride = static_cast<double>(Total{1} << shift_);
  table_.resize(last_ + 1);
  for (Total i = 0; i < last_; ++i)
    table_[i + 1] =
        table_[i] + stride * slopeAt(static_cast<double>(first_) + (static_cast<double>(i) + 0.5) * stride);
}

}  // namespace antstick
