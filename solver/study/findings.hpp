#pragma once

#include <ostream>

#include "solver/study/results.hpp"

/// What a study has found, in words and as a table.
namespace antstick {

/// "6.1% more tasks (4.8 to 7.4, 20 seeds)". `noun` is what a sample is.
std::string describe(const Results::Difference& difference, const Measure& measure, std::string_view noun);

/// The least size of a fleet that comes within 3% of the best. None if that is the largest.
std::optional<double> sizeThatSuffices(const std::vector<Results::Mean>& means);

/// Each curve against the first, and what the axis does to a lone fleet or under delays.
std::vector<std::string> findingsOf(const Results& results, Axis axis, const Measure& measure,
                                    const std::optional<std::string>& map = {});

/// A CSV row for each variant and measure.
void writeSummary(std::ostream& out, const Results& results);

}  // namespace antstick
