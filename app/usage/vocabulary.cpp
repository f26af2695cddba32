#include "app/usage/vocabulary.hpp"

#include <algorithm>

#include "solver/formats/text/text.hpp"
#include "solver/model/cell.hpp"

namespace antstick::app {
namespace {

/// The words that may follow `before`, for one that begins as `word` does.
std::vector<std::string> wordsAfter(const CLI::App& app, std::span<const std::string> before,
                                    const std::string& word) {
  std::vector<std::string> known;
  const CLI::App* command = &app;
  for (const CLI::App* each : app.get_subcommands({})) {
    if (before.empty() && !word.starts_with('-')) known.push_back(each->get_name());
    if (!before.empty() && before.front() == each->get_name()) command = each;
  }
  if (const CLI::Option* option = !before.empty() && before.back().starts_with("--")
                                      ? command->get_option_no_throw(before.back())
                                      : nullptr;
      option != nullptr && option->get_items_expected_max() > 0)
    return choicesOf(*option);
  for (const CLI::Option* option : command->get_options()) {
    if (!word.starts_with('-') && option->get_positional() && before.size() == 1)
      std::ranges::move(choicesOf(*option), std::back_inserter(known));
    if (word.starts_with('-') && option->nonpositional()) known.push_back(option->get_name());
  }
  return known;
}

/// A letter that is added, dropped or changed is one slip, and so are two neighbours that change places.
int slipsBetween(const std::string& a, const std::string& b) {
  std::vector slips(a.size() + 1, std::vector<int>(b.size() + 1));
  for (int i = 0; i <= countOf(a); ++i) {
    for (int j = 0; j <= countOf(b); ++j) {
      slips[i][j] = i == 0 || j == 0 ? i + j
                                     : std::min({slips[i - 1][j] + 1, slips[i][j - 1] + 1,
                                                 slips[i - 1][j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1)});
      if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
        slips[i][j] = std::min(slips[i][j], slips[i - 2][j - 2] + 1);
    }
  }
  return slips.back().back();
}

std::string nearest(const std::string& typed, const std::vector<std::string>& known) {
  constexpr std::size_t kLongest = 40;
  const std::string word = lowercase(typed.substr(0, kLongest));
  std::string best;
  int fewest = std::clamp(countOf(word) / 3, 1, 2) + 1;
  for (const std::string& each : known) {
    const int slips =
        word != each && word.size() > 3 && each.starts_with(word) ? 1 : slipsBetween(word, each);
    if (slips >= fewest || each.size() == 1) continue;
    best = each;
    fewest = slips;
  }
  return best;
}

}  // namespace

std::vector<std::string> choicesOf(const CLI::Option& option) {
  // CLI11 tells them only as part of the type's name: NAME:{first,second}.
  const std::string type = option.get_type_name();
  const std::size_t start = type.find(":{");
  if (start == std::string::npos) return {};
  return CLI::detail::split(type.substr(start + 2, type.find('}', start) - start - 2), ',');
}

std::vector<std::string> completionsOf(const CLI::App& app, std::span<const std::string> words) {
  if (words.empty()) return {};
  std::vector<std::string> known = wordsAfter(app, words.first(words.size() - 1), words.back());
  std::erase_if(known, [&](const std::string& each) { return !each.starts_with(words.back()); });
  return known;
}

std::string suggestionFor(const CLI::App& app, std::span<const std::string> words) {
  std::vector<std::string> before;
  for (const std::string& whole : words) {
    const std::size_t equals = whole.starts_with("--") ? whole.find('=') : std::string::npos;
    std::vector<std::string> parts{whole.substr(0, equals)};
    if (equals != std::string::npos) parts.push_back(whole.substr(equals + 1));
    for (const std::string& word : parts) {
      const std::vector<std::string> known = wordsAfter(app, before, word);
      if (const std::string meant = nearest(word, known);
          !meant.empty() && std::ranges::count(known, word) == 0)
        return excerpt(word) + " is not known. Did you mean '" + meant + "'?";
      before.push_back(word);
    }
  }
  return {};
}

}  // namespace antstick::app
