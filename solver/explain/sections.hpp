#pragma once

#include <algorithm>
#include <string>

#include "solver/explain/dossier.hpp"
#include "solver/model/words.hpp"

namespace antstick {

/// The most entries that a section lists.
inline constexpr int kListed = 7;

/// "a", "a and b", "a, b and c".
inline Phrase listed(const std::vector<Phrase>& items) {
  Phrase words;
  for (std::size_t i = 0; i < items.size(); ++i)
    words += (i == 0 ? "" : i + 1 == items.size() ? " and " : ", ") + items[i];
  return words;
}

/// The entries of a list in the order of time that lie around `step`, between links to the rest.
template <class Entries, class StepOf, class Words>
Section around(std::string title, const Entries& entries, Step step, StepOf stepOf, Words words) {
  const int count = countOf(entries);
  const auto now = static_cast<int>(std::ranges::upper_bound(entries, step, {}, stepOf) - entries.begin());
  const int first = std::clamp(now - kListed / 2 - 1, 0, std::max(0, count - kListed));
  const int last = std::min(count, first + kListed);
  const auto rest = [&](std::string text, int index) {
    return linkTo(Subject::Kind::Time, std::move(text), stepOf(entries[index]));
  };
  Section section{std::move(title)};
  if (first > 0) section.lines.push_back(rest(grouped(first) + " earlier", first - 1));
  for (int i = first; i < last; ++i) section.lines.push_back(words(entries[i]));
  if (last < count) section.lines.push_back(rest(grouped(count - last) + " more", last));
  return section;
}

inline Dossier withoutEmpty(Dossier dossier) {
  std::erase_if(dossier, [](const Section& section) { return section.lines.empty(); });
  return dossier;
}

}  // namespace antstick
