#pragma once

#include <span>

namespace antstick {

/// A mean with its 95% interval. One value alone has no interval.
struct Estimate {
  int count = 0;
  double mean = 0;
  double low = 0;
  double high = 0;

  bool hasInterval() const { return count > 1; }
  /// Of a difference: whether 0 lies outside its interval.
  bool isClear() const { return hasInterval() && (low > 0 || high < 0); }
};

/// By Student's t.
Estimate estimateOf(std::span<const double> values);
/// The same for values that are 0 or 100, by Wilson's interval, which stays between the two.
Estimate estimateOfShare(std::span<const double> values);

}  // namespace antstick
