#include "solver/formats/head.hpp"

namespace antstick {

Head::Head(const Text& text) : text_(&text) {
  constexpr std::size_t kMostLines = 200;
  constexpr std::size_t kEnoughOfALine = 1000;
  Lines lines(text);
  for (auto line = lines.next(); line && lines_.size() < kMostLines; line = lines.next()) {
    if (lines_.empty() && (line->starts_with('#') || line->starts_with("---") || line->starts_with('%')))
      continue;
    // A spreadsheet writes an empty row as its separators.
    if (line->find_first_not_of(",;\t ") == std::string_view::npos) continue;
    const std::string_view start = line->substr(0, kEnoughOfALine);
    Line& added = lines_.emplace_back(
        Line{lowercase(trimmed(withPlainPunctuation(start).value_or(std::string(start))))});
    for (const std::string_view word : split(added.text, " \t=:,;\"")) added.words.emplace_back(word);
  }
  if (lines_.empty()) lines_.emplace_back();
}

Head::Clue Head::find(const std::function<bool(const Line&)>& fits) const {
  const auto found = std::ranges::find_if(lines_, fits);
  return isJson() || found == lines_.end() ? std::nullopt : Clue(found - lines_.begin());
}

bool Head::Line::hasCellAfterItsColon() const {
  const std::size_t colon = text.find(':');
  const std::string_view rest =
      colon == std::string::npos ? "" : trimmed(std::string_view(text).substr(colon + 1));
  return rest.starts_with('(') && !rest.starts_with("((") && !rest.starts_with("([");
}

bool Head::Line::isNumbers(std::size_t count) const {
  return words.size() == count && !has(":") &&
         std::ranges::all_of(words, [](const std::string& word) { return parseWhole(word).has_value(); });
}

const Head::Line& Head::line(std::size_t index) const {
  static const Line kNone;
  return index < lines_.size() ? lines_[index] : kNone;
}

}  // namespace antstick
