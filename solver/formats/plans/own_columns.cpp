#include "solver/formats/plans/own_columns.hpp"

#include "solver/formats/format.hpp"
#include "solver/formats/roadmaps/tables.hpp"
#include "solver/formats/text/cursor.hpp"
#include "solver/formats/text/input.hpp"
#include "solver/model/limits.hpp"
#include "solver/model/words.hpp"

namespace antstick {
namespace {

/// As spreadsheets, pandas and R write that there is no value. No scale holds an infinite one.
bool isNoValue(std::string_view text) {
  constexpr std::array kSpellings{"",     "nan", "na",   "n/a",      "#n/a",     "null",
                                  "none", "inf", "-inf", "infinity", "-infinity"};
  return std::ranges::count(kSpellings, lowercase(text)) > 0;
}

Cell placeIn(const CsvTable& table, const CsvTable::Row& row, const Map& map, const std::string& file) {
  if (map.isRoadmap()) {
    if (const auto place = map.placeNamed(nameIn(table.cell(row, "vertex")))) return *place;
    throw Error(file, row.line, "the map has no vertex " + excerpt(table.cell(row, "vertex")));
  }
  const bool hasXy = table.has("x");
  const Cell cell(table.whole(row, hasXy ? "x" : "col", 0, Cursor::kFurthest),
                  table.whole(row, hasXy ? "y" : "row", 0, Cursor::kFurthest));
  if (!map.contains(cell))
    throw Error(file, row.line, toString(cell) + " is off the map, which is " + map.sizeInWords());
  return cell;
}

}  // namespace

OwnColumns::OwnColumns(const CsvTable& table, std::span<const std::string_view> known) {
  for (const std::string& name : table.columns()) {
    const auto isTwin = [&](const Column& other) { return other.quantity.name == name; };
    if (!name.empty() && std::ranges::count(known, name) == 0 && std::ranges::none_of(columns_, isTwin) &&
        countOf(columns_) < limits::kQuantities)
      columns_.push_back({{.name = name, .values = {{}}}});
  }
}

void OwnColumns::read(const CsvTable& table, const CsvTable::Row& row) {
  values_ += countOf(columns_);
  if (values_ > limits::kQuantityValues) columns_.clear();
  for (Column& column : columns_) {
    const std::string_view text = trimmed(table.cell(row, column.quantity.name));
    std::vector<double>& values = column.quantity.values.front();
    if (const auto number = parseDecimal(text.starts_with('+') ? text.substr(1) : text);
        number || isNoValue(text)) {
      values.push_back(number.value_or(std::nan("")));
      column.numbers += static_cast<int>(number.has_value());
      continue;
    }
    if (column.textRows.empty()) column.textLine = row.line;
    column.textRows.push_back(countOf(values));
    const auto [word, isNew] = column.texts.emplace(text, countOf(column.texts));
    if (isNew) column.quantity.words.push_back(cleanName(text));
    values.push_back(word->second);
  }
}

std::vector<Quantity> OwnColumns::finish(std::vector<std::string>& warnings, Total entries) && {
  if (std::max(values_, entries * countOf(columns_)) > limits::kQuantityValues) {
    warnings.push_back("The further columns are not used, because they pass the limit of " +
                       counted(limits::kQuantityValues, "value") + ".");
    return {};
  }
  std::vector<Quantity> quantities;
  for (auto& [quantity, texts, textRows, textLine, numbers] : columns_) {
    std::vector<double>& values = quantity.values.front();
    if (numbers == 0 && textRows.empty()) {
      warnings.push_back("The column " + excerpt(quantity.name) + " has no values.");
      continue;
    }
    if (numbers > countOf(textRows) && !textRows.empty()) {
      warnings.push_back("The column " + excerpt(quantity.name) + " holds numbers, so its " +
                         counted(countOf(textRows), "text") + " cannot be used, such as " +
                         excerpt(quantity.words.front()) + " on line " + std::to_string(textLine) + ".");
      for (const int row : textRows) values[row] = std::nan("");
      quantity.words.clear();
    }
    // Among texts, a number is one too.
    for (int row = 0; !quantity.words.empty() && numbers > 0 && row < countOf(values); ++row) {
      if (std::isnan(values[row]) || std::ranges::binary_search(textRows, row)) continue;
      const auto [word, isNew] = texts.emplace(exact(values[row]), countOf(texts));
      if (isNew) quantity.words.push_back(word->first);
      values[row] = word->second;
    }
    quantity.name = cleanName(quantity.name);
    quantity.measure();
    quantities.push_back(std::move(quantity));
  }
  return quantities;
}

std::vector<Quantity> parseValueTable(const Text& text, const Map& map, std::vector<std::string>& warnings) {
  Input input(text);
  std::optional<OwnColumns> own;
  /// Each place, its row, and its line.
  std::vector<std::tuple<Cell, int, int>> rows;
  const CsvTable table(input, {"x", "col", "vertex"}, [&](const CsvTable& header, const CsvTable::Row& row) {
    if (!own && !header.has("vertex") && map.isRoadmap())
      throw Error(text.name, "this table is for a grid. On a roadmap it needs the column 'vertex'");
    using Names = std::vector<std::string_view>;
    if (!own)
      own.emplace(header, map.isRoadmap()   ? Names{"vertex"}
                          : header.has("x") ? Names{"x", "y"}
                                            : Names{"col", "row"});
    rows.emplace_back(placeIn(header, row, map, text.name), countOf(rows), row.line);
    own->read(header, row);
  });
  if (!own) throw Error(text.name, 1, "the table has no rows");
  std::ranges::sort(rows);
  std::vector<Cell> places;
  for (const auto& [place, row, line] : rows) {
    if (!places.empty() && places.back() == place)
      throw Error(text.name, line,
                  map.nameOf(place) + " has a row already. A table of values has one for each place");
    places.push_back(place);
  }
  std::vector<Quantity> quantities = std::move(*own).finish(warnings, countOf(rows));
  if (quantities.empty())
    throw Error(text.name, "this table names places, but has no column of values that can be used");
  for (Quantity& quantity : quantities) {
    const std::vector<double> listed = std::exchange(quantity.values.front(), {});
    for (const auto& [place, row, line] : rows) quantity.values.front().push_back(listed[row]);
    quantity.places = places;
  }
  if (const std::string left = input.leftovers(); !left.empty())
    warnings.push_back("The table also has " + left + ", which antstick does not use.");
  return quantities;
}

std::string addValueTables(Run& run, std::span<const Text> tables, std::vector<std::string>& warnings) {
  std::string first;
  for (const Text& table : tables) {
    for (Quantity& quantity : parseValueTable(table, run.instance.map(), warnings)) {
      if (const Quantity* namesake = run.quantityNamed(quantity.name);
          namesake != nullptr && !namesake->isOfPlaces())
        quantity.name += " of the place";
      if (first.empty()) first = quantity.name;
      std::erase_if(run.quantities,
                    [&](const Quantity& held) { return held.isOfPlaces() && held.name == quantity.name; });
      run.quantities.push_back(std::move(quantity));
    }
    if (countOf(run.quantities) > limits::kQuantities)
      throw Error(table.name, "with this table the run would pass the limit of " +
                                  counted(limits::kQuantities, "column") + " of your own");
  }
  return first;
}

const Format kValueTableFormat{
    .name = "value_table",
    .title = "table of values per place",
    .patterns = "*.csv",
    .kind = FileKind::Values,
    .recognise = [](const Head& head) {
      const auto isHeader = [](const Head::Line& line) {
        return ((line.hasWord("x") && line.hasWord("y")) || (line.hasWord("col") && line.hasWord("row")) ||
                line.hasWord("vertex")) &&
               !line.hasAnyWord({"agent", "agent_id", "robot", "task"}) && !line.setsAKey() &&
               line.text.find_first_of(",;\t") != std::string::npos;
      };
      return Head::weakly(head.find(isHeader).has_value());
    }};

}  // namespace antstick
