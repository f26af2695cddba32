#include "solver/formats/plans/schedule_skim.hpp"

#include <charconv>

namespace antstick {
namespace {

struct YamlLine {
  /// Without the spaces around it. Empty only at the end of the text.
  std::string_view words;
  int indent = 0;
  int number = 0;
  std::size_t offset = 0;
};

/// Steps through the lines that are neither blank nor a comment.
class YamlLines {
 public:
  explicit YamlLines(std::string_view text) : text_(text) {}

  YamlLine next() {
    while (offset_ < text_.size()) {
      const std::size_t begin = offset_;
      std::size_t end = std::min(text_.find('\n', begin), text_.size());
      offset_ = end + 1;
      ++number_;
      if (end > begin && text_[end - 1] == '\r') --end;
      while (end > begin && text_[end - 1] == ' ') --end;
      std::size_t first = begin;
      while (first < end && text_[first] == ' ') ++first;
      if (first < end && text_[first] != '#')
        return {text_.substr(first, end - first), static_cast<int>(first - begin), number_, begin};
    }
    return {};
  }

 private:
  std::string_view text_;
  std::size_t offset_ = 0;
  int number_ = 0;
};

/// Gives up at a quote or a second document, after which a line that reads "schedule:" may not be the key.
std::optional<YamlLine> findScheduleKey(YamlLines& lines) {
  YamlLine line = lines.next();
  if (line.words == "---") line = lines.next();
  for (; !line.words.empty(); line = lines.next()) {
    if (line.words == "schedule:" && line.indent == 0) return line;
    if (line.words.find_first_of("\"'") != std::string_view::npos || line.words.starts_with("---") ||
        line.words.starts_with("..."))
      break;
  }
  return std::nullopt;
}

/// The name in a line such as "agent7:", if YAML takes it letter for letter.
std::optional<std::string> plainKeyOf(std::string_view words) {
  constexpr std::size_t kLongest = 100;
  if (words.size() < 2 || words.size() > kLongest || !words.ends_with(':')) return std::nullopt;
  words.remove_suffix(1);
  const std::string lower = lowercase(words);
  if (lower.find_first_not_of("abcdefghijklmnopqrstuvwxyz0123456789_") != std::string::npos ||
      lower == "null" || (lower.starts_with('0') && lower != "0"))
    return std::nullopt;
  return std::string(words);
}

bool dropPrefix(std::string_view& words, std::string_view prefix) {
  if (!words.starts_with(prefix)) return false;
  words.remove_prefix(prefix.size());
  return true;
}

/// Reads "- {x: 1, y: 2, t: 3}", or the same on three lines, with the keys in any order.
std::optional<ScheduleStep> plainEntryAt(const YamlLine& line, YamlLines& lines) {
  std::string_view words = line.words;
  if (!dropPrefix(words, "- ")) return std::nullopt;
  const bool inBraces = dropPrefix(words, "{");
  std::optional<int> x;
  std::optional<int> y;
  std::optional<int> t;
  for (int field = 0; field < 3; ++field) {
    if (field > 0 && !inBraces) {
      const YamlLine below = lines.next();
      if (!words.empty() || below.indent != line.indent + 2) return std::nullopt;
      words = below.words;
    } else if (field > 0 && !dropPrefix(words, ", ")) {
      return std::nullopt;
    }
    std::optional<int>* value = dropPrefix(words, "x: ")   ? &x
                                : dropPrefix(words, "y: ") ? &y
                                : dropPrefix(words, "t: ") ? &t
                                                           : nullptr;
    if (value == nullptr) return std::nullopt;
    const auto [end, error] =
        std::from_chars(std::to_address(words.begin()), std::to_address(words.end()), value->emplace());
    if (error != std::errc()) return std::nullopt;
    words.remove_prefix(end - words.data());
  }
  if (!x || !y || !t || words != (inBraces ? "}" : "")) return std::nullopt;
  return ScheduleStep{*x, *y, *t, line.number};
}

}  // namespace

std::optional<Abridged> skimSchedule(const Text& text, const StepSink& take) {
  YamlLines lines(text.content);
  const std::optional<YamlLine> key = findScheduleKey(lines);
  if (!key) return std::nullopt;

  // An entry is taken only once a plain one follows. The last is left for yaml-cpp, which so sees what comes
  // next in its true context.
  std::string agent;
  int agentIndent = 0;
  YamlLine heldLine;
  std::optional<ScheduleStep> held;
  for (;;) {
    YamlLine line = lines.next();
    const std::optional<std::string> nextAgent = plainKeyOf(line.words);
    if (nextAgent) {
      if (!held) agentIndent = line.indent;
      if (line.indent == 0 || line.indent != agentIndent) break;
      line = lines.next();
    }
    if (nextAgent ? line.indent < agentIndent : !held || line.indent != heldLine.indent) break;
    const std::optional<ScheduleStep> step = plainEntryAt(line, lines);
    if (!step) break;
    if (held) atLine(text.name, heldLine.number, [&] { take(agent, *held); });
    if (nextAgent) agent = *nextAgent;
    held = step;
    heldLine = line;
  }
  if (!held) return std::nullopt;

  std::string rest = text.content.substr(0, key->offset);
  rest.append("schedule:\n")
      .append(agentIndent, ' ')
      .append(agent)
      .append(":\n")
      .append(text.content, heldLine.offset);
  return Abridged{{text.name, std::move(rest)},
                  {.after = key->number, .lines = heldLine.number - key->number - 2}};
}

}  // namespace antstick
