#pragma once

#include <charconv>
#include <limits>
#include <memory>
#include <string_view>

#include "solver/formats/text/text.hpp"
#include "solver/model/cell.hpp"
#include "solver/model/names.hpp"

namespace antstick {

/// Reads small tokens off a line, with any blanks between them. Throws an `Error` that says what it expected.
class Cursor {
 public:
  static constexpr int kFurthest = 32'000;

  explicit Cursor(std::string_view text) : rest_(text) {}

  bool atEnd() { return peek() == 0; }
  bool atDigit() { return peek() >= '0' && peek() <= '9'; }
  /// The next character that is no blank, or 0.
  char peek() {
    while (!rest_.empty() && isBlank(rest_.front())) rest_.remove_prefix(1);
    return rest_.empty() ? '\0' : rest_.front();
  }

  bool skip(char wanted) {
    if (peek() != wanted) return false;
    rest_.remove_prefix(1);
    return true;
  }
  bool skip(std::string_view wanted) {
    if (peek() != wanted.front() || !rest_.starts_with(wanted)) return false;
    rest_.remove_prefix(wanted.size());
    return true;
  }
  void expect(char wanted) {
    if (!skip(wanted)) miss(wanted);
  }
  /// Takes one of the characters, and returns its position among them.
  std::size_t oneOf(std::string_view letters) {
    const std::size_t found = letters.find(peek());
    if (found == std::string_view::npos) fail("one of " + excerpt(letters));
    rest_.remove_prefix(1);
    return found;
  }

  int integer() {
    // Plans and traces hold millions of short numbers.
    peek();
    int value = 0;
    for (std::size_t size = 0; size < std::min<std::size_t>(rest_.size(), 9) && rest_[size] != '.'; ++size) {
      if (rest_[size] >= '0' && rest_[size] <= '9') {
        value = 10 * value + (rest_[size] - '0');
        continue;
      }
      if (size == 0) break;
      rest_.remove_prefix(size);
      return value;
    }
    return anyInteger();
  }
  /// "x,y".
  Cell cell() {
    const int x = integer();
    expect(',');
    return checkedCell(x, integer());
  }
  /// Letters and underscores, perhaps none.
  std::string_view word() {
    peek();
    std::size_t size = 0;
    const auto isLetter = [](char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_'; };
    while (size < rest_.size() && isLetter(rest_[size])) ++size;
    const std::string_view found = rest_.substr(0, size);
    rest_.remove_prefix(size);
    return found;
  }
  /// One value of JSON, as it is spelled. Only its quotes and its count of brackets are checked.
  std::string_view jsonValue() {
    peek();
    std::size_t size = 0;
    for (int depth = 0; size < rest_.size() || depth > 0; ++size) {
      if (size == rest_.size()) throw Error("a bracket is not closed");
      const char c = rest_[size];
      if (depth == 0 && (c == ',' || c == ':' || c == ']' || c == '}' || isBlank(c))) break;
      if (c == '"') size = closingQuoteAfter(size);
      depth += static_cast<int>(c == '[' || c == '{') - static_cast<int>(c == ']' || c == '}');
      if (depth > 0 || (c != '"' && c != ']' && c != '}')) continue;
      ++size;
      break;
    }
    if (size == 0) fail("a value");
    const std::string_view found = rest_.substr(0, size);
    rest_.remove_prefix(size);
    return found;
  }
  template <class Enum>
  Enum name() {
    const std::string_view text = word();
    if (const auto value = named<Enum>(text)) return *value;
    throw Error(excerpt(text) + " is no name that this version knows");
  }

  /// A cell may lie off the map, but must fit its type.
  static Cell checkedCell(std::int64_t x, std::int64_t y) {
    if (std::min(x, y) < -kFurthest || std::max(x, y) > kFurthest) {
      throw Error("(" + std::to_string(x) + ", " + std::to_string(y) + ") lies far off any map");
    }
    return {static_cast<int>(x), static_cast<int>(y)};
  }

  [[noreturn]] void fail(const std::string& wanted) const {
    throw Error("expected " + wanted + ", but found " +
                (rest_.empty() ? "the end of the line" : excerpt(rest_)));
  }

 private:
  [[noreturn, gnu::cold, gnu::noinline]] void miss(char wanted) const { fail(excerpt({&wanted, 1})); }
  static bool isBlank(char c) { return c == ' ' || c == '\t'; }

  [[gnu::noinline]] int anyInteger() {
    skip('+');
    int value = 0;
    const auto [end, error] =
        std::from_chars(std::to_address(rest_.begin()), std::to_address(rest_.end()), value);
    if (error != std::errc()) fail("a whole number of at most nine digits");
    rest_.remove_prefix(end - rest_.data());
    // A program may write 3 as "3.0" or "3.".
    if (rest_.starts_with('.')) {
      const std::size_t past = std::min(rest_.find_first_not_of('0', 1), rest_.size());
      if (past < rest_.size() && rest_[past] >= '1' && rest_[past] <= '9')
        throw Error("expected a whole number, but found " +
                    excerpt(std::to_string(value).append(rest_.substr(0, past + 1))));
      rest_.remove_prefix(past);
    }
    return value;
  }

  std::size_t closingQuoteAfter(std::size_t at) const {
    for (++at; at < rest_.size(); at += rest_[at] == '\\' ? 2 : 1) {
      if (rest_[at] == '"') return at;
    }
    throw Error("a quote is not closed");
  }

  std::string_view rest_;
};

}  // namespace antstick
