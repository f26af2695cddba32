#include "solver/study/findings.hpp"

#include "solver/formats/text/csv.hpp"
#include "solver/model/words.hpp"

namespace antstick {
namespace {

std::string_view sampleNounOf(const Results& results) {
  std::set<std::pair<std::string_view, std::string_view>> scenarios;
  std::set<std::uint64_t> seeds;
  for (const Results::Result& result : results.all()) {
    const SweepJob job = withFlagsOf(result.cells);
    if (job.scatters) return "random placement";
    scenarios.emplace(cellOf(result.cells, "scenario"), result.map);
    seeds.insert(job.options.seed);
  }
  return scenarios.size() == 1 && seeds.size() > 1 ? "seed" : "scenario";
}

std::string nameInQuotes(const Results::Curve& curve) { return "“" + curve.name + "”"; }

std::string verdictOn(const Results& results, const Results::Curve& curve, const Results::Curve& base,
                      const Measure& measure) {
  const Results::Difference difference = results.differenceOf(curve, base, measure);
  const Estimate& estimate = difference.estimate;
  const std::string both = nameInQuotes(curve) + " and " + nameInQuotes(base);
  if (!estimate.hasInterval())
    return both + " have " + counted(estimate.count, "independent sample") +
           " in common, which is too few to tell.";
  // The interval ends within a third of the difference from 0.
  const bool isClose =
      3 * std::min(std::abs(estimate.low), std::abs(estimate.high)) < std::abs(estimate.mean);
  return (estimate.isClear()
              ? nameInQuotes(curve) +
                    ((estimate.mean > 0) == measure.isMoreBetter() ? " is better than " : " is worse than ") +
                    nameInQuotes(base)
              : "No clear difference between " + both) +
         (curve.rows.size() > 1 ? ", over the whole curve: " : ": ") +
         describe(difference, measure, sampleNounOf(results)) +
         (difference.unpaired > 0 ? ". Left out for want of a plan: " + grouped(difference.unpaired) : "") +
         (estimate.isClear() && isClose ? ". That is a close call, which more samples would settle." : ".");
}

std::string courseOf(const std::vector<Results::Mean>& means, Axis axis, const Measure& measure) {
  const auto at = [&](const Results::Mean& mean) {
    return rounded(mean.estimate.mean, 4) + " at " + rounded(mean.place) + "%";
  };
  if (axis == Axis::Delays)
    return "under delays, the mean " + lowercase(measure.name) + " goes from " + at(means.front()) + " to " +
           at(means.back()) + ".";
  if (!measure.countsTasks()) return {};
  const auto enough = sizeThatSuffices(means);
  return enough ? "a fleet of " + grouped(std::llround(*enough)) + " is enough: more agents gain at most 3%."
                : "more agents still help at " + grouped(std::llround(means.back().place)) + ".";
}

}  // namespace

std::string describe(const Results::Difference& difference, const Measure& measure, std::string_view noun) {
  const Estimate& estimate = difference.estimate;
  const bool isRelative = difference.base > 0 && !measure.isShare();
  const double scale = (isRelative ? 100 / difference.base : 1) * (estimate.mean < 0 ? -1 : 1);
  const auto text = [&](double value) {
    // No figure falls by more than all of it, though a wide interval may say so.
    const double shown = (isRelative ? std::max(value, -difference.base) : value) * scale;
    return shown == 0 ? "0" : std::abs(shown) < 0.1 ? rounded(shown, 1) : decimal(shown, 1);
  };
  const auto [near, far] =
      estimate.mean < 0 ? std::pair(estimate.high, estimate.low) : std::pair(estimate.low, estimate.high);
  return text(estimate.mean) +
         (isRelative          ? "% "
          : measure.isShare() ? " percentage points "
                              : " ") +
         std::string(estimate.mean < 0 ? measure.less : measure.more) + " (" + text(near) + " to " +
         text(far) + ", " + counted(estimate.count, noun) + ")";
}

std::optional<double> sizeThatSuffices(const std::vector<Results::Mean>& means) {
  double best = 0;
  for (const Results::Mean& mean : means) best = std::max(best, mean.estimate.mean);
  const auto first = std::ranges::find_if(
      means, [&](const Results::Mean& mean) { return mean.estimate.mean * 1.03 >= best; });
  return means.end() - first > 1 ? std::optional(first->place) : std::nullopt;
}

std::vector<std::string> findingsOf(const Results& results, Axis axis, const Measure& measure,
                                    const std::optional<std::string>& map) {
  const std::vector<Results::Curve> curves = results.curves(axis, map);
  std::vector<std::string> sentences;
  for (int index = 1; index < countOf(curves); ++index)
    sentences.push_back(verdictOn(results, curves[index], curves.front(), measure));
  for (const Results::Curve& curve : curves) {
    const std::vector<Results::Mean> means = results.meansAlong(curve, measure);
    if (const std::string course = means.size() > 1 ? courseOf(means, axis, measure) : ""; !course.empty())
      sentences.push_back("For " + nameInQuotes(curve) + ", " + course);
  }
  return sentences;
}

void writeSummary(std::ostream& out, const Results& results) {
  const auto cellsOf = [](const Estimate& estimate) {
    if (estimate.count == 0) return std::string(",,");
    return rounded(estimate.mean, 10) +
           (estimate.hasInterval() ? "," + rounded(estimate.low, 10) + "," + rounded(estimate.high, 10)
                                   : ",,");
  };
  out << "variant,figure,count,mean,low,high,difference,difference_low,difference_high\n";
  const std::vector<Results::Curve> variants = results.curves(Axis::None);
  for (const Results::Curve& variant : variants) {
    for (const Measure& measure : kMeasures) {
      const bool isFirst = &variant == &variants.front();
      for (const Results::Mean& mean : results.meansAlong(variant, measure))
        out << csvCell(variant.name) << ',' << measure.key << ',' << mean.estimate.count << ','
            << cellsOf(mean.estimate) << ','
            << cellsOf(isFirst ? Estimate()
                               : results.differenceOf(variant, variants.front(), measure).estimate)
            << '\n';
    }
  }
}

}  // namespace antstick
