#include "solver/formats/session/quantities.hpp"

#include "solver/formats/text/csv.hpp"
#include "solver/model/limits.hpp"
#include "solver/model/words.hpp"

namespace antstick {
namespace {

std::vector<double> readValueRow(const JsonValue& json, int words) {
  std::vector<double> row;
  for (const std::string_view text : split(json.text())) {
    const std::optional<double> value = parseDecimal(text);
    if (text != "-" &&
        (!value || (words > 0 && (*value < 0 || *value >= words || *value != std::floor(*value)))))
      json.fail("has " + excerpt(text) + ", which is no value of this column");
    row.push_back(value.value_or(std::nan("")));
  }
  return row;
}

}  // namespace

nlohmann::ordered_json quantityJson(const Quantity& quantity) {
  nlohmann::ordered_json json{
      {"name", quantity.name}, {"words", quantity.words}, {"values", nlohmann::json::array()}};
  for (const Cell place : quantity.places) json["places"].push_back({place.x, place.y});
  for (const std::vector<double>& row : quantity.values) {
    std::string text;
    for (const double value : row)
      text.append(text.empty() ? "" : " ").append(std::isnan(value) ? "-" : exact(value));
    json["values"].push_back(std::move(text));
  }
  return json;
}

std::vector<Quantity> readQuantities(const JsonValue& json, const Run& run) {
  if (json.size() > 2 * limits::kQuantities) json.fail("pass the limit");
  return json.map([&](const JsonValue& each) {
    Quantity quantity{.name = each["name"].text(), .words = each["words"].map(&JsonValue::text)};
    if (const auto places = each.find("places")) quantity.places = places->map(&JsonValue::cell);
    quantity.values =
        each["values"].map([&](const JsonValue& row) { return readValueRow(row, countOf(quantity.words)); });
    const bool fits =
        quantity.isOfPlaces()
            ? quantity.values.size() == 1 && quantity.values.front().size() == quantity.places.size() &&
                  std::ranges::is_sorted(quantity.places) &&
                  std::ranges::all_of(quantity.places,
                                      [&](Cell place) { return run.instance.map().contains(place); })
            : countOf(quantity.values) == run.plan.agentCount();
    if (!fits) each.fail("does not fit the run");
    quantity.measure();
    return quantity;
  });
}

}  // namespace antstick
