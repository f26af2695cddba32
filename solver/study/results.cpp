#include "solver/study/results.hpp"

#include <numeric>
#include <ranges>

#include "solver/formats/text/csv.hpp"
#include "solver/model/words.hpp"
#include "solver/planners/methods.hpp"

namespace antstick {
namespace {

using Traits = std::vector<std::string>;

/// What a row is called, and then all that can tell two of that name apart.
Traits methodTraits(const Results::Result& result) {
  const auto cell = [&](std::string_view column) { return printable(cellOf(result.cells, column)); };
  std::string flags;
  for (const std::string_view flag : split(cellOf(result.cells, "options"))) {
    if (!flag.starts_with("agents=") && !flag.starts_with("seed=") && !flag.starts_with("delays="))
      flags.append(flags.empty() ? "" : " ").append(printable(flag));
  }
  std::string name = cell("method").empty() ? "unnamed" : cell("method");
  std::ranges::replace(name, '_', ' ');
  if (result.rules().hasTours()) name += " tours";
  return {cell("variant").empty() ? name : cell("variant"),
          name,
          cell("mode"),
          cell("connectivity") + "-connected",
          flags,
          cell("solver")};
}

template <class Key>
int numberFor(std::map<Key, int>& numbers, const Key& key) {
  return numbers.emplace(key, countOf(numbers)).first->second;
}

std::optional<double> askedOn(const Results::Result& result, Axis axis) {
  return axis == Axis::Agents ? result.agents : axis == Axis::Delays ? result.delays : std::nullopt;
}

}  // namespace

const Measure& measureNamed(std::string_view key) {
  return *std::ranges::find(kMeasures, key, &Measure::key);
}

std::optional<double> Results::Result::number(std::string_view column) const {
  const auto value = parseDecimal(cellOf(cells, column));
  return value && *value >= 0 && *value < 1e15 ? value : std::nullopt;
}

std::optional<double> Results::Result::valueOf(const Measure& measure) const {
  if (measure.isShare() && status() != "error") return isSolved() ? 100 : 0;
  if (!isSolved()) return std::nullopt;
  if (measure.key == "over_bound") return overBound;
  // The column has only three decimals.
  if (const auto steps = number("steps");
      measure.key == "throughput" && steps > 0 && number("tasks_finished"))
    return *number("tasks_finished") / *steps;
  return number(measure.key);
}

Results::Results(const std::vector<SweepRow>& rows) {
  const bool hasVariants =
      std::ranges::any_of(rows, [](const SweepRow& row) { return !cellOf(row, "variant").empty(); });
  for (const SweepRow& row : rows) {
    const SweepJob job = withFlagsOf(row);
    results_.push_back(
        {.cells = row,
         .agents = job.setup.agents,
         .delays = job.delays ? std::optional(100 * *job.delays) : std::nullopt,
         .map = hasVariants ? "" : printable(toUtf8(pathFromUtf8(cellOf(row, "map_file")).stem()))});
  }
  nameMethods();
  numberSamples();
  weighCosts();
}

void Results::numberSamples() {
  // Folders move between sweeps. So a path that is gone only tells apart the namesakes that one method has
  // met.
  std::map<std::tuple<int, std::string_view, std::string_view>, std::map<std::filesystem::path, int>>
      namesakes;
  std::map<std::tuple<std::string_view, std::string_view, int, bool, std::uint64_t>, int> instances;
  std::map<std::pair<int, std::uint64_t>, int> samples;
  for (Result& result : results_) {
    const SweepJob job = jobOf(result.cells);
    const std::string_view name = cellOf(result.cells, "scenario");
    std::error_code isGone;
    const std::filesystem::path real = canonical(job.scenario, isGone);
    const bool isByMethod = isGone || SweepJob::isSession(real);
    const int namesake = numberFor(namesakes[{isByMethod ? result.method : -1, name, result.map}],
                                   isGone ? job.scenario : real);
    const int instance = numberFor(
        instances, {name, result.map, namesake, job.setup.startOnGoals, job.scatters ? job.options.seed : 0});
    result.sample = numberFor(samples, {instance, job.options.seed});
    instances_.resize(samples.size(), instance);
    isRandom_ = isRandom_ || job.delays || cellOf(result.cells, "method") == kUserMethod ||
                methodFor(job.setup.mode, job.options).supports.seed;
  }
}

std::vector<double> Results::independent(const std::map<int, double>& bySample) const {
  std::map<int, std::vector<double>> byInstance;
  for (const auto& [sample, value] : bySample) byInstance[instances_[sample]].push_back(value);
  if (byInstance.size() == 1 && isRandom_) return byInstance.begin()->second;
  std::vector<double> means;
  for (const std::vector<double>& values : byInstance | std::views::values)
    means.push_back(std::accumulate(values.begin(), values.end(), 0.0) / countOf(values));
  return means;
}

void Results::nameMethods() {
  std::map<Traits, int> kinds;
  for (Result& result : results_) result.method = numberFor(kinds, methodTraits(result));
  methods_.resize(kinds.size());
  for (const auto& [kind, number] : kinds) {
    methods_[number] = kind.front();
    for (std::size_t trait = 1; trait < kind.size(); ++trait) {
      const auto differs = [&, &own = kind](const Traits& other) {
        return other.front() == own.front() && other[trait] != own[trait];
      };
      if (!kind[trait].empty() && std::ranges::any_of(kinds | std::views::keys, differs))
        methods_[number] += " · " + kind[trait];
    }
  }
}

void Results::weighCosts() {
  std::map<std::vector<std::string_view>, double> bounds;
  const auto boundOf = [&](const Result& result) -> double& {
    std::vector<std::string_view> key;
    for (const char* column : {"scenario", "map_file", "agents", "goals", "connectivity", "mode"})
      key.push_back(cellOf(result.cells, column));
    // These have other starts than their scenario.
    const std::string_view flags = cellOf(result.cells, "options");
    key.push_back(flags.find("scatter") != std::string_view::npos          ? flags
                  : flags.find("start-on-goals") != std::string_view::npos ? "on goals"
                                                                           : "");
    return bounds[key];
  };
  for (const Result& result : results_)
    boundOf(result) = std::max(boundOf(result), result.number(result.rules().objective.boundKey).value_or(0));
  for (Result& result : results_) {
    if (const auto cost = result.number(result.rules().objective.key);
        cost && result.isSolved() && boundOf(result) > 0)
      result.overBound = *cost / boundOf(result);
  }
}

std::string Results::titleOf(int row) const {
  const Result& result = results_[row];
  const SweepJob job = withFlagsOf(result.cells);
  return printable(cellOf(result.cells, "scenario")) +
         (job.options.seed != 0 ? ", seed " + std::to_string(job.options.seed) : "") + ", " +
         counted(std::llround(result.number("agents").value_or(0)), "agent") + ", " + methods_[result.method];
}

bool Results::varies(Axis axis) const {
  std::map<int, std::optional<double>> firsts;
  return std::ranges::any_of(results_, [&](const Result& result) {
    return firsts.emplace(result.method, askedOn(result, axis)).first->second != askedOn(result, axis);
  });
}

const Measure& Results::mainMeasure() const {
  const auto first = std::ranges::find_if(results_, &Result::isSolved);
  if (first == results_.end()) return measureNamed("success");
  if (!first->rules().hasTasks())
    return measureNamed(first->delays ? kMakespan.key : first->rules().objective.key);
  const auto allAgreeOn = [&](std::string_view column) {
    return std::ranges::all_of(results_, [&](const Result& result) {
      return !result.isSolved() || result.number(column) == first->number(column);
    });
  };
  if (allAgreeOn("steps")) return measureNamed("tasks_finished");
  return measureNamed(allAgreeOn("tasks_finished") && !varies(Axis::Agents) ? "service_time" : "throughput");
}

std::vector<Results::Curve> Results::curves(Axis axis, const std::optional<std::string>& map) const {
  const bool namesAgents = axis != Axis::Agents && varies(Axis::Agents);
  const bool namesDelays = axis != Axis::Delays && varies(Axis::Delays);
  std::map<std::string, int> numbers;
  std::vector<Curve> curves;
  for (int row = 0; row < countOf(results_); ++row) {
    const Result& result = results_[row];
    const std::string name =
        methods_[result.method] +
        (namesAgents && result.agents ? ", " + counted(std::llround(*result.agents), "agent") : "") +
        (namesDelays && result.delays ? ", " + rounded(*result.delays) + "% delays" : "");
    // Every map has every curve, so that a curve keeps its colour.
    const int number = numberFor(numbers, name);
    if (number == countOf(curves)) curves.push_back({name});
    const std::optional<double> place =
        axis == Axis::Agents && !result.agents ? result.number("agents") : askedOn(result, axis).value_or(0);
    if (place && (!map || result.map == *map)) curves[number].rows[*place][result.sample] = row;
  }
  return curves;
}

std::vector<Results::Mean> Results::meansAlong(const Curve& curve, const Measure& measure) const {
  std::set<int> population;
  std::size_t atFirst = 0;
  std::vector<Mean> means;
  for (const auto& [place, rows] : curve.rows) {
    std::set<int> left;
    for (const auto& [sample, row] : rows) {
      if (results_[row].valueOf(measure) && (means.empty() || population.contains(sample)))
        left.insert(sample);
    }
    if (means.empty()) atFirst = left.size();
    if (2 * left.size() < atFirst) break;
    if (!left.empty()) means.push_back({place});
    population = std::move(left);
  }
  for (Mean& mean : means) {
    const std::map<int, int>& rows = curve.rows.at(mean.place);
    const auto valueIn = [&](int sample) { return *results_[rows.at(sample)].valueOf(measure); };
    std::map<int, double> bySample;
    for (const int sample : population) bySample[sample] = valueIn(sample);
    const std::vector<double> values = independent(bySample);
    mean.estimate = measure.isShare() ? estimateOfShare(values) : estimateOf(values);
    const double aim = measure.isShare() ? 0 : mean.estimate.mean;
    mean.row = rows.at(
        std::ranges::min(population, {}, [&](int sample) { return std::abs(valueIn(sample) - aim); }));
  }
  return means;
}

Results::Difference Results::differenceOf(const Curve& curve, const Curve& base,
                                          const Measure& measure) const {
  struct Sums {
    double own = 0;
    double base = 0;
    int count = 0;
  };
  std::map<int, Sums> samples;
  for (const auto& [place, rows] : curve.rows) {
    const auto others = base.rows.find(place);
    for (const auto& [sample, row] : rows) {
      if (others == base.rows.end() || !others->second.contains(sample)) continue;
      Sums& sums = samples[sample];
      const auto own = results_[row].valueOf(measure);
      if (const auto other = results_[others->second.at(sample)].valueOf(measure); own && other)
        sums = {sums.own + *own, sums.base + *other, sums.count + 1};
    }
  }
  std::map<int, double> differences;
  std::map<int, double> bases;
  for (const auto& [sample, sums] : samples) {
    if (sums.count == 0) continue;
    differences[sample] = (sums.own - sums.base) / sums.count;
    bases[sample] = sums.base / sums.count;
  }
  return {estimateOf(independent(differences)), estimateOf(independent(bases)).mean,
          countOf(samples) - countOf(differences)};
}

}  // namespace antstick
