#include "solver/io/file_kind.hpp"

namespace antstick {

std::optional<FileKind> detectKind(const Text& text) {
  constexpr std::size_t kEnough = 1000;
  const auto words = split(Lines(text).next().value_or("").substr(0, kEnough));
  if (words.empty()) return std::nullopt;
  const std::string first = lowercase(words.front());
  if (first.starts_with('{') && text.content.find("\"antstick-session\"") != std::string::npos)
    return FileKind::Session;
  if (first == "type" || first == "height" || first == "width") return FileKind::Map;
  if (first == "version" || (parseInteger(first) && words.size() >= 9)) return FileKind::Scenario;
  return std::nullopt;
}

void requireKind(const Text& text, FileKind expected) {
  if (!Lines(text).next()) throw Error(text.name, "the file is empty");
  if (const auto kind = detectKind(text); kind && kind != expected) {
    throw Error(text.name, "this is a " + std::string(nameOf(*kind)) + ", where a " +
                               std::string(nameOf(expected)) + " is expected");
  }
}

}  // namespace antstick
