#include "ui/study/results.hpp"

#include <set>

#include "solver/formats/text/csv.hpp"
#include "solver/formats/text/text.hpp"
#include "solver/model/words.hpp"
#include "ui/strings.hpp"

namespace antstick::ui {
namespace {

/// The method's name, and then all that can tell two uses of it apart.
QStringList methodTraits(const Results::Result& result) {
  const auto cell = [&](std::string_view column) { return qt(printable(cellOf(result.cells, column))); };
  QStringList flags = cell("options").split(' ', Qt::SkipEmptyParts);
  flags.removeIf([](const QString& flag) { return flag.startsWith("agents="); });
  const QString name = cell("method").replace('_', ' ') + (result.rules().hasTours() ? " tours" : "");
  return {name.isEmpty() ? "unnamed" : name, cell("mode"), cell("connectivity") + "-connected",
          flags.join(' '), cell("solver")};
}

}  // namespace

std::optional<double> Results::Result::number(std::string_view column) const {
  const auto value = parseDecimal(cellOf(cells, column));
  return value && *value >= 0 && *value < 1e15 ? value : std::nullopt;
}

Results::Results(const std::vector<SweepRow>& rows) {
  std::map<std::vector<std::string_view>, int> instances;
  for (const SweepRow& row : rows) {
    std::vector<std::string_view> key;
    for (const char* column : {"scenario", "map_file", "agents", "goals", "connectivity"})
      key.push_back(cellOf(row, column));
    // Tours that begin on the goals have other starts.
    key.emplace_back(cellOf(row, "options").find("start-on-goals") == std::string_view::npos ? ""
                                                                                             : "on goals");
    results_.push_back({.cells = row, .instance = instances.emplace(key, countOf(instances)).first->second});
  }
  nameMethods();
  weighCosts();
}

void Results::nameMethods() {
  QList<QStringList> kinds;
  for (Result& result : results_) {
    const QStringList traits = methodTraits(result);
    if (!kinds.contains(traits)) kinds.append(traits);
    result.method = static_cast<int>(kinds.indexOf(traits));
  }
  for (const QStringList& kind : kinds) {
    QStringList name{kind.front()};
    for (int trait = 1; trait < kind.size(); ++trait) {
      const auto differs = [&](const QStringList& other) {
        return other.front() == kind.front() && other[trait] != kind[trait];
      };
      if (!kind[trait].isEmpty() && std::ranges::any_of(kinds, differs)) name.append(kind[trait]);
    }
    methods_.append(name.join(" · "));
  }
}

void Results::weighCosts() {
  std::map<std::pair<int, std::string_view>, double> bounds;
  const auto boundOf = [&](const Result& result) -> double& {
    return bounds[{result.instance, cellOf(result.cells, "mode")}];
  };
  for (const Result& result : results_)
    boundOf(result) =
        std::max(boundOf(result), result.number(std::string(result.rules().objective.boundKey)).value_or(0));
  for (Result& result : results_) {
    if (const auto cost = result.number(std::string(result.rules().objective.key));
        cost && result.isSolved() && boundOf(result) > 0)
      result.overBound = *cost / boundOf(result);
  }
}

QString Results::titleOf(int row) const {
  const Result& result = results_[row];
  return qt(printable(cellOf(result.cells, "scenario")) + ", " +
            counted(std::llround(result.number("agents").value_or(0)), "agent")) +
         ", " + methods_[result.method];
}

}  // namespace antstick::ui
