#pragma once

#include <algorithm>
#include <functional>

#include "solver/formats/text/text.hpp"

namespace antstick {

/// The beginning of a text, prepared for telling its format.
class Head {
 public:
  struct Line {
    /// In lower case, and cut short.
    std::string text;
    /// Split at blanks, quotes and `,;:=`.
    std::vector<std::string> words;

    bool beginsWith(std::string_view word) const { return !words.empty() && words.front() == word; }
    bool has(std::string_view part) const { return text.find(part) != std::string::npos; }
    bool hasWord(std::string_view word) const { return std::ranges::count(words, word) > 0; }
    bool hasAnyWord(std::initializer_list<std::string_view> wanted) const {
      return std::ranges::find_first_of(words, wanted) != words.end();
    }
    /// As YAML and logs do, and the header of a table does not.
    bool setsAKey() const { return has(":") || has("="); }
    /// As in "0: (1,2)", and not in a list or a remark.
    bool hasCellAfterItsColon() const;
    /// Whether it is so many whole numbers, and nothing else.
    bool isNumbers(std::size_t count) const;
  };
  /// The position among `lines` of the one that gives a format away. The earliest clue wins.
  using Clue = std::optional<int>;
  /// A clue that counts only if there is no other.
  static constexpr int kWeak = 1000;

  /// The text must outlive it.
  explicit Head(const Text& text);

  /// Without blank lines and leading comments.
  const std::vector<Line>& lines() const { return lines_; }
  const Line& first() const { return lines_.front(); }
  /// An empty line past the end.
  const Line& line(std::size_t index) const;
  const Text& whole() const { return *text_; }
  bool isJson() const { return first().text.starts_with('{'); }
  bool isXml() const { return first().text.starts_with('<'); }
  /// Whether a line of the whole text begins with this key of YAML.
  bool hasTopKey(const std::string& key) const {
    return first().text.starts_with(key + ":") || mentions("\n" + key + ":") || mentions("\r" + key + ":");
  }
  /// Searches the whole text.
  bool mentions(std::string_view part) const { return text_->content.find(part) != std::string::npos; }

  static Clue atOnce(bool fits) { return fits ? Clue(0) : std::nullopt; }
  static Clue weakly(bool fits) { return fits ? Clue(kWeak) : std::nullopt; }
  /// The first line that fits. JSON has no lines to speak of.
  Clue find(const std::function<bool(const Line&)>& fits) const;

 private:
  const Text* text_;
  /// Never empty.
  std::vector<Line> lines_;
};

}  // namespace antstick
