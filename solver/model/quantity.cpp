#include "solver/model/quantity.hpp"

#include "solver/model/words.hpp"

namespace antstick {
namespace {

std::optional<double> valueIn(const std::vector<double>& row, std::size_t index) {
  return index < row.size() && !std::isnan(row[index]) ? std::optional(row[index]) : std::nullopt;
}

}  // namespace

void Quantity::measure() {
  bool isFirst = true;
  for (const std::vector<double>& row : values) {
    for (const double value : row) {
      if (std::isnan(value)) continue;
      least = isFirst ? value : std::min(least, value);
      most = isFirst ? value : std::max(most, value);
      isFirst = false;
    }
  }
}

std::optional<double> Quantity::at(Cell place) const {
  const auto found = std::ranges::lower_bound(places, place);
  return found != places.end() && *found == place ? valueIn(values.front(), found - places.begin())
                                                  : std::nullopt;
}

std::optional<double> Quantity::of(const Plan& plan, AgentId agent, Step step) const {
  if (isOfPlaces()) return at(plan.at(agent, step));
  return agent < countOf(values) ? valueIn(values[agent], step) : std::nullopt;
}

std::string Quantity::text(double value) const {
  return value >= 0 && value < countOf(words) ? words[static_cast<std::size_t>(value)] : rounded(value);
}

}  // namespace antstick
