#pragma once

#include <filesystem>
#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "solver/model/error.hpp"

namespace antstick {

/// A file's content as UTF-8, with the name that messages call it by.
struct Text {
  std::string name;
  std::string content;
};

/// Accepts UTF-8 and UTF-16, with or without a byte-order mark. Throws `Error` for what is no text.
Text decodeText(std::string name, std::string bytes);
/// Throws `Error` for a file that is missing, unreadable, too large or no text.
Text readText(const std::filesystem::path& path);

/// The same without decoding, within a limit of one's own.
std::string readBytes(const std::filesystem::path& path, std::int64_t mostBytes);

/// At most so many bytes from the start of a file, undecoded. Empty if it cannot be read.
std::string readHead(const std::filesystem::path& path, int bytes);

std::string toUtf8(const std::filesystem::path& path);
std::filesystem::path pathFromUtf8(std::string_view text);
/// False too where the system will not tell, for which the standard library would throw.
bool isFile(const std::filesystem::path& path);

/// Runs `read`, and puts the file's name and the line before an `Error`.
auto atLine(const std::string& file, int line, const auto& read) {
  try {
    return read();
  } catch (const Error& error) {
    throw Error(file, line, error.what());
  }
}

/// Steps through a text's lines, whatever ends them.
class Lines {
 public:
  explicit Lines(const Text& text, std::vector<bool>* taken = nullptr)
      : text_(&text), rest_(text.content), taken_(taken) {}

  /// The next line that is not blank, without the blanks around it.
  std::optional<std::string_view> next();
  /// Says that the reader has used all of that line, or knows it to have no bearing.
  void take();
  /// The number of that line, from 1.
  int number() const { return number_; }
  /// Throws an `Error` that names the file and that line.
  [[noreturn]] void fail(const std::string& cause) const { throw Error(text_->name, number_, cause); }
  /// Runs `read`, and names those in its `Error` too.
  auto atThisLine(const auto& read) const { return atLine(text_->name, number_, read); }

 private:
  const Text* text_;
  std::string_view rest_;
  std::vector<bool>* taken_;
  int number_ = 0;
};

/// A spreadsheet writes an empty row as its separators.
inline bool isCommentOrEmptyRow(std::string_view line) {
  return line.starts_with('#') || line.find_first_not_of(" \t,;\"") == std::string_view::npos;
}

std::string_view trimmed(std::string_view text);
/// The pieces between any of the `separators`, trimmed. Empty pieces are dropped.
std::vector<std::string_view> split(std::string_view text, std::string_view separators = " \t");
std::string lowercase(std::string_view text);
/// With ASCII in the place of the look-alikes that word processors and keyboards put among numbers, such as a
/// minus sign, an arrow or a full-width comma. None if there is nothing to replace.
std::optional<std::string> withPlainPunctuation(std::string_view text);
std::optional<int> parseInteger(std::string_view text);
/// Also takes "3.0" and "+3", as programs and spreadsheets write whole numbers.
std::optional<int> parseWhole(std::string_view text);

/// A short excerpt in quotes that is safe to print.
std::string excerpt(std::string_view text);
/// The first few as excerpts: "'a', 'b' and 3 more".
std::string excerpts(const std::set<std::string>& texts);
/// A name as it is kept: printable, trimmed, and in UTF-8. Bytes that are none are taken for Latin-1.
std::string cleanName(std::string_view text);

/// The text with line ends and other control characters replaced.
std::string printable(std::string_view text);

}  // namespace antstick
