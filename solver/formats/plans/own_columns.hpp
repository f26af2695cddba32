#pragma once

#include <unordered_map>

#include "solver/formats/text/csv.hpp"
#include "solver/model/run.hpp"

namespace antstick {

/// Gathers the columns of a table that mean nothing to antstick, row by row.
class OwnColumns {
 public:
  /// All but the `known` ones, up to the limit. The others stay left over.
  OwnColumns(const CsvTable& table, std::span<const std::string_view> known);

  void read(const CsvTable& table, const CsvTable::Row& row);
  /// Each has one row of values, in the order of the table. A column without any value is dropped, and
  /// all are if they would pass the limit with so many `entries` each.
  std::vector<Quantity> finish(std::vector<std::string>& warnings, Total entries) &&;

 private:
  struct Column {
    Quantity quantity;
    /// Each text has a position in `quantity.words`.
    std::unordered_map<std::string, int> texts;
    /// The rows that hold a text, and the first such line.
    std::vector<int> textRows;
    int textLine = 0;
    int numbers = 0;
  };

  std::vector<Column> columns_;
  Total values_ = 0;
};

/// A table with `x` and `y`, or `vertex`, and any columns of values. Throws `Error`.
std::vector<Quantity> parseValueTable(const Text& text, const Map& map, std::vector<std::string>& warnings);
/// Each column replaces the run's values of places that have its name. Returns the name of the first.
std::string addValueTables(Run& run, std::span<const Text> tables, std::vector<std::string>& warnings);

}  // namespace antstick
