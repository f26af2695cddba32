#include "solver/formats/text/text.hpp"

#include <algorithm>
#include <array>
#include <cerrno>
#include <charconv>
#include <fstream>
#include <system_error>
#include <utility>

#include <nlohmann/json.hpp>

#include "solver/model/limits.hpp"
#include "solver/model/words.hpp"

namespace antstick {
namespace {

void appendUtf8(std::string& out, char32_t code) {
  const auto put = [&](char32_t byte) { out.push_back(static_cast<char>(byte)); };
  if (code < 0x80) {
    put(code);
    return;
  }
  const unsigned following = 1U + (code >= 0x800 ? 1U : 0U) + (code >= 0x10000 ? 1U : 0U);
  put(((0xFF80U >> following) & 0xFFU) | (code >> (6 * following)));
  for (unsigned i = following; i > 0; --i) put(0x80U | ((code >> (6 * (i - 1))) & 0x3FU));
}

std::string fromUtf16(std::string_view bytes, bool bigEndian) {
  const auto unit = [&](std::size_t at) -> char32_t {
    const char32_t first = static_cast<unsigned char>(bytes[at]);
    const char32_t second = static_cast<unsigned char>(bytes[at + 1]);
    return bigEndian ? (first << 8U) | second : (second << 8U) | first;
  };
  std::string out;
  for (std::size_t at = 0; at + 1 < bytes.size(); at += 2) {
    char32_t code = unit(at);
    if (code >= 0xD800 && code < 0xDC00 && at + 3 < bytes.size()) {
      at += 2;
      code = 0x10000 + ((code & 0x3FFU) << 10U) + (unit(at) & 0x3FFU);
    }
    appendUtf8(out, code);
  }
  return out;
}

}  // namespace

Text decodeText(std::string name, std::string bytes) {
  if (bytes.starts_with("\x89PNG") || bytes.starts_with("P5\n") || bytes.starts_with("P2\n"))
    throw Error(name, "this is an image. If it belongs to a ROS map, open the YAML file that names it");
  // Every format begins with ASCII, so a zero among the first two bytes gives away UTF-16 without a mark.
  if (bytes.size() >= 2) {
    if (bytes.starts_with("\xFE\xFF") || bytes[0] == 0) {
      bytes = fromUtf16(bytes, true);
    } else if (bytes.starts_with("\xFF\xFE") || bytes[1] == 0) {
      bytes = fromUtf16(bytes, false);
    }
  }
  while (bytes.starts_with("\xEF\xBB\xBF")) bytes.erase(0, 3);
  if (bytes.ends_with('\x1A')) bytes.pop_back();  // The end-of-file mark of DOS tools.
  if (bytes.find('\0') != std::string::npos) {
    throw Error(name, "this is not a text file in UTF-8 or UTF-16. If it is an archive, unpack it first");
  }
  return {std::move(name), std::move(bytes)};
}

Text readText(const std::filesystem::path& path) {
  return decodeText(toUtf8(path), readBytes(path, limits::kFileBytes));
}

std::string readBytes(const std::filesystem::path& path, std::int64_t mostBytes) {
  const std::string name = toUtf8(path);
  const auto requireWithinLimit = [&](std::uintmax_t size) {
    if (std::cmp_greater(size, mostBytes))
      throw Error(
          name,
          "the file is larger than the limit of " +
              (mostBytes == limits::kFileBytes ? "1 GiB" : std::to_string(mostBytes / (1 << 20)) + " MiB"));
  };
  std::error_code unknown;
  if (std::filesystem::is_directory(path, unknown)) throw Error(name, "this is a folder, not a file");
  std::ifstream in(path, std::ios::binary);
  if (!in) throw Error(name, "cannot be opened: " + std::generic_category().message(errno));

  std::string bytes;
  if (const auto size = std::filesystem::file_size(path, unknown); !unknown) {
    requireWithinLimit(size);
    bytes.reserve(size);
  }
  // In pieces, because a pipe has no size.
  std::array<char, 1U << 16U> piece{};
  while (in.read(piece.data(), piece.size()).gcount() > 0) {
    bytes.append(piece.data(), in.gcount());
    requireWithinLimit(bytes.size());
  }
  if (in.bad()) throw Error(name, "cannot be read: " + std::generic_category().message(errno));
  return bytes;
}

std::string readHead(const std::filesystem::path& path, int bytes) {
  std::string head(bytes, '\0');
  std::ifstream in(path, std::ios::binary);
  head.resize(in.read(head.data(), bytes).gcount());
  return head;
}

bool isFile(const std::filesystem::path& path) {
  std::error_code unknown;
  return std::filesystem::is_regular_file(path, unknown);
}

std::string toUtf8(const std::filesystem::path& path) {
  const std::u8string text = path.u8string();
  return {text.begin(), text.end()};
}

std::filesystem::path pathFromUtf8(std::string_view text) { return std::u8string(text.begin(), text.end()); }

std::optional<std::string_view> Lines::next() {
  while (!rest_.empty()) {
    const auto end = std::ranges::find_if(rest_, [](char c) { return c == '\n' || c == '\r'; });
    const std::string_view line(rest_.begin(), end);
    rest_.remove_prefix(line.size());
    rest_.remove_prefix(std::min<std::size_t>(rest_.starts_with("\r\n") ? 2 : 1, rest_.size()));
    ++number_;
    if (const std::string_view words = trimmed(line); !words.empty()) return words;
  }
  return std::nullopt;
}

void Lines::take() {
  if (taken_ == nullptr) return;
  if (taken_->size() <= static_cast<std::size_t>(number_))
    taken_->resize(2 * static_cast<std::size_t>(number_) + 1);
  (*taken_)[number_] = true;
}

std::string_view trimmed(std::string_view text) {
  const std::size_t first = text.find_first_not_of(" \t");
  if (first == std::string_view::npos) return {};
  return text.substr(first, text.find_last_not_of(" \t") - first + 1);
}

std::vector<std::string_view> split(std::string_view text, std::string_view separators) {
  std::vector<std::string_view> pieces;
  for (std::size_t first = 0; first < text.size();) {
    const std::size_t end = std::min(text.find_first_of(separators, first), text.size());
    if (const auto piece = trimmed(text.substr(first, end - first)); !piece.empty()) pieces.push_back(piece);
    first = end + 1;
  }
  return pieces;
}

std::string lowercase(std::string_view text) {
  std::string lower(text);
  for (char& c : lower) {
    if (c >= 'A' && c <= 'Z') c = static_cast<char>(c - 'A' + 'a');
  }
  return lower;
}

std::optional<std::string> withPlainPunctuation(std::string_view text) {
  using Pair = std::pair<std::string_view, std::string_view>;
  // A dash may be part of a name, so only one that begins an arrow goes.
  static constexpr auto kLookAlikes = std::to_array<Pair>({{"\u00A0", " "},
                                                           {"\u202F", " "},
                                                           {"\u3000", " "},
                                                           {"\u200B", ""},
                                                           {"\uFEFF", ""},
                                                           {"\u2212", "-"},
                                                           {"\u2013>", "->"},
                                                           {"\u2014>", "->"},
                                                           {"\u2192", "->"},
                                                           {"\u201C", "\""},
                                                           {"\u201D", "\""},
                                                           {"\uFF08", "("},
                                                           {"\uFF09", ")"},
                                                           {"\uFF0C", ","},
                                                           {"\uFF1A", ":"},
                                                           {"\uFF1B", ";"},
                                                           {"\uFF1D", "="}});
  std::optional<std::string> plain;
  std::size_t copied = 0;
  for (std::size_t at = 0; at < text.size(); ++at) {
    if (static_cast<unsigned char>(text[at]) < 0xC2) continue;
    for (const auto& [odd, usual] : kLookAlikes) {
      if (!text.substr(at).starts_with(odd)) continue;
      (plain ? *plain : plain.emplace()).append(text.substr(copied, at - copied)).append(usual);
      copied = at + odd.size();
    }
  }
  if (plain) plain->append(text.substr(copied));
  return plain;
}

std::optional<int> parseInteger(std::string_view text) {
  int value = 0;
  const char* const last = std::to_address(text.end());
  const auto [end, error] = std::from_chars(std::to_address(text.begin()), last, value);
  if (error != std::errc() || end != last) return std::nullopt;
  return value;
}

std::optional<int> parseWhole(std::string_view text) {
  if (text.starts_with('+')) text.remove_prefix(1);
  const std::size_t point = text.find_first_of(".,");
  // Three zeros could be a thousand.
  const bool onlyZeros = point != std::string_view::npos &&
                         text.find_first_not_of('0', point + 1) == std::string_view::npos &&
                         text.size() - point != 4;
  return parseInteger(onlyZeros ? text.substr(0, point) : text);
}

std::string excerpt(std::string_view text) {
  constexpr std::size_t kLongest = 40;
  return "'" + printable(text.substr(0, kLongest)) + (text.size() > kLongest ? "...'" : "'");
}

std::string printable(std::string_view text) {
  std::string safe(text);
  std::ranges::replace_if(safe, [](unsigned char c) { return c < ' ' || c == 0x7F; }, ' ');
  return safe;
}

std::string excerpts(const std::set<std::string>& texts) {
  return listedSome(std::ssize(texts), 4,
                    [&](int index) { return excerpt(*std::next(texts.begin(), index)); });
}

std::string cleanName(std::string_view text) {
  std::string name(trimmed(printable(text)));
  if (std::ranges::all_of(name, [](char c) { return static_cast<unsigned char>(c) < 0x80; })) return name;
  using Handler = nlohmann::json::error_handler_t;
  const nlohmann::json json = name;
  if (json.dump(-1, ' ', false, Handler::replace) == json.dump(-1, ' ', false, Handler::ignore)) return name;
  std::string recoded;
  for (const unsigned char byte : name) {
    if (byte >= 0x80) recoded += static_cast<char>(0xC0U | byte >> 6U);
    recoded += static_cast<char>(byte >= 0x80 ? byte & 0xBFU : byte);
  }
  return std::string(trimmed(printable(recoded)));
}

}  // namespace antstick
