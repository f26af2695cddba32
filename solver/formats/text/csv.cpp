#include "solver/formats/text/csv.hpp"

#include <algorithm>
#include <charconv>
#include <cmath>

#include "solver/formats/text/input.hpp"
#include "solver/model/words.hpp"

namespace antstick {
namespace {

bool needsGuard(std::string_view text) {
  const std::size_t first = text.find_first_not_of(" '");
  return first != std::string_view::npos &&
         std::string_view("=+-@\t\r\n").find(text[first]) != std::string_view::npos;
}

class CsvReader {
 public:
  CsvReader(const Text& text, std::string_view rest, int line, char separator)
      : name_(text.name), rest_(rest), line_(line), separator_(separator) {}

  bool atEnd() const { return rest_.empty(); }

  CsvTable::Row row() {
    CsvTable::Row row{.line = line_};
    do {
      row.cells.push_back(cell());
    } while (take(separator_));
    take('\r');
    take('\n');
    ++line_;
    return row;
  }

 private:
  bool take(char wanted) {
    if (!rest_.starts_with(wanted)) return false;
    rest_.remove_prefix(1);
    return true;
  }

  std::string cell() {
    while (take(' ')) continue;
    std::string text;
    for (bool first = true; take('"'); first = false) {
      const std::size_t end = rest_.find('"');
      if (end == std::string_view::npos)
        throw Error(name_, line_, "a quoted cell begins here, and never ends");
      if (!first) text += '"';
      text += rest_.substr(0, end);
      line_ += static_cast<int>(std::ranges::count(rest_.substr(0, end), '\n'));
      rest_.remove_prefix(end + 1);
    }
    const auto end =
        std::ranges::find_if(rest_, [&](char c) { return c == separator_ || c == '\r' || c == '\n'; });
    text += trimmed({rest_.begin(), end});
    rest_ = {end, rest_.end()};
    return text;
  }

  const std::string& name_;
  std::string_view rest_;
  int line_;
  char separator_;
};

}  // namespace

CsvTable::CsvTable(Input& input, const std::vector<std::string_view>& keyColumns,
                   const std::function<void(const CsvTable&, const Row&)>& onRow)
    : file_(input.name()) {
  const Text& text = input.text();
  Lines lines(text);
  for (auto line = lines.next(); line; line = lines.next()) {
    const auto isKey = [&](std::string_view name) {
      return std::ranges::count(keyColumns, lowercase(name)) > 0;
    };
    if (std::ranges::none_of(split(*line, ",;\t\""), isKey)) continue;
    const char separator =
        std::ranges::max({',', ';', '\t'}, {}, [&](char c) { return std::ranges::count(*line, c); });
    // The header's line is trimmed, and an empty first cell must not be lost with its tab.
    std::size_t start = line->data() - text.content.data();
    while (start > 0 && text.content[start - 1] == '\t') --start;
    CsvReader reader(text, std::string_view(text.content).substr(start), lines.number(), separator);
    for (const std::string& name : reader.row().cells) columns_.push_back(lowercase(trimmed(name)));
    taken_ = &input.openTable(lines.number(), columns_);
    while (!reader.atEnd()) {
      Row row = reader.row();
      if (std::ranges::all_of(row.cells, &std::string::empty)) continue;
      // A first column without a name is an index, as pandas and R write it.
      for (std::size_t index = 1; index < row.cells.size(); ++index) {
        if (!row.cells[index].empty() && (index >= columns_.size() || columns_[index].empty()))
          input.leave("cells in column " + std::to_string(index + 1) + ", which has no name");
      }
      onRow ? onRow(*this, row) : rows_.push_back(std::move(row));
    }
    return;
  }
  throw Error(text.name, 1, "this CSV has no column " + excerpt(keyColumns.front()));
}

bool CsvTable::has(std::string_view column) const { return std::ranges::count(columns_, column) > 0; }

std::string_view CsvTable::cell(const Row& row, std::string_view column) const {
  const auto index = static_cast<std::size_t>(std::ranges::find(columns_, column) - columns_.begin());
  if (index < columns_.size()) (*taken_)[index] = true;
  return index < std::min(columns_.size(), row.cells.size()) ? std::string_view(row.cells[index])
                                                             : std::string_view();
}

int CsvTable::whole(const Row& row, std::string_view column, int least, int most) const {
  const std::string_view text = cell(row, column);
  auto number = parseWhole(text);
  if (!number) number = parseWhole(trimmed(withPlainPunctuation(text).value_or("")));
  if (number && *number >= least && *number <= most) return *number;
  throw Error(file_, row.line,
              excerpt(column) + " must be a whole number from " + grouped(least) + " to " + grouped(most) +
                  ", but is " + excerpt(text));
}

std::string csvCell(std::string_view text) {
  std::string cell = needsGuard(text) ? "'" : "";
  for (const char c : text) cell.append(c == '"' ? 2 : 1, c);
  return cell.find_first_of(",;\t\"\r\n") == std::string::npos && trimmed(cell) == cell ? cell
                                                                                        : '"' + cell + '"';
}

std::string_view withoutFormulaGuard(std::string_view cell) {
  return cell.starts_with('\'') && needsGuard(cell) ? cell.substr(1) : cell;
}

std::optional<double> parseDecimal(std::string_view text) {
  std::string number(trimmed(text));
  std::ranges::replace(number, ',', '.');
  double value = 0;
  const auto [end, error] = std::from_chars(number.data(), number.data() + number.size(), value);
  if (error != std::errc() || end != number.data() + number.size() || !std::isfinite(value))
    return std::nullopt;
  return value;
}

}  // namespace antstick
