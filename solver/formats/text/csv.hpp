#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "solver/formats/text/text.hpp"

namespace antstick {

class Input;

/// A CSV file with a header, as programs and spreadsheets write it: split by commas, semicolons or tabs,
/// with quoted cells that may span lines. Blank rows are passed over, and rows above the header are left
/// over.
class CsvTable {
 public:
  struct Row {
    std::vector<std::string> cells;
    int line = 0;
  };

  /// The header is the first row that has one of `keyColumns`. Throws `Error` if none does.
  /// Rows go to `onRow`, if given, and are not kept: there may be millions.
  CsvTable(Input& input, const std::vector<std::string_view>& keyColumns,
           const std::function<void(const CsvTable&, const Row&)>& onRow = {});

  /// In lower case.
  const std::vector<std::string>& columns() const { return columns_; }
  const std::vector<Row>& rows() const { return rows_; }
  bool has(std::string_view column) const;
  /// Takes that column. Empty if there is no such column, or the row is too short.
  std::string_view cell(const Row& row, std::string_view column) const;

  /// The same as a whole number. Throws an `Error` with the row's line if it is none in that range.
  int whole(const Row& row, std::string_view column, int least, int most) const;

 private:
  std::string file_;
  std::vector<std::string> columns_;
  std::vector<Row> rows_;
  std::vector<bool>* taken_ = nullptr;
};

/// Text as one cell. Where a spreadsheet would take it for a formula, an apostrophe goes in front.
std::string csvCell(std::string_view text);
/// Takes that apostrophe off again.
std::string_view withoutFormulaGuard(std::string_view cell);

/// Accepts a decimal point or a decimal comma.
std::optional<double> parseDecimal(std::string_view text);

}  // namespace antstick
