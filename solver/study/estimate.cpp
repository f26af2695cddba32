#include "solver/study/estimate.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

#include <boost/math/distributions/normal.hpp>
#include <boost/math/distributions/students_t.hpp>

namespace antstick {
namespace {

/// Long doubles would add digits that nobody reads, and much time to the build.
using InDoubles = boost::math::policies::policy<boost::math::policies::promote_double<false>>;
constexpr double kUpperQuantile = 0.975;

}  // namespace

Estimate estimateOf(std::span<const double> values) {
  const auto count = static_cast<int>(values.size());
  const double mean = std::accumulate(values.begin(), values.end(), 0.0) / std::max(1, count);
  if (count < 2) return {count, mean, mean, mean};
  double squares = 0;
  for (const double value : values) squares += (value - mean) * (value - mean);
  const double margin =
      quantile(boost::math::students_t_distribution<double, InDoubles>(count - 1), kUpperQuantile) *
      std::sqrt(squares / (count - 1) / count);
  return {count, mean, mean - margin, mean + margin};
}

Estimate estimateOfShare(std::span<const double> values) {
  const Estimate plain = estimateOf(values);
  if (!plain.hasInterval()) return plain;
  const double z = quantile(boost::math::normal_distribution<double, InDoubles>(), kUpperQuantile);
  const double share = plain.mean / 100;
  const double pull = z * z / plain.count;
  const double middle = (share + pull / 2) / (1 + pull);
  const double margin = std::sqrt(pull * share * (1 - share) + pull * pull / 4) / (1 + pull);
  return {plain.count, plain.mean, 100 * std::max(0.0, middle - margin),
          100 * std::min(1.0, middle + margin)};
}

}  // namespace antstick
