#include "solver/formats/file_kind.hpp"

#include "solver/formats/plans/plan_file.hpp"

namespace antstick {

namespace {

bool looksLikeYamlInstance(const Text& text) {
  constexpr int kLinesToLookAt = 50;
  constexpr std::size_t kEnoughOfALine = 40;
  Lines lines(text);
  for (int count = 0; count < kLinesToLookAt; ++count) {
    const auto words = split(lines.next().value_or("").substr(0, kEnoughOfALine), " \t{\"");
    const std::string key = words.size() > 1 && words[1] == ":" ? lowercase(words[0]) + ":"
                            : words.empty()                     ? ""
                                                                : lowercase(words[0]);
    if (key == "map:" || key == "mapinfo:" || key == "agents:") return true;
  }
  return false;
}

}  // namespace

std::optional<FileKind> detectKind(const Text& text) {
  constexpr std::size_t kEnough = 1000;
  Lines lines(text);
  std::string_view line = lines.next().value_or("");
  while (line.starts_with('#') || line.starts_with("---") || line.starts_with('%'))
    line = lines.next().value_or("");
  line = line.substr(0, kEnough);
  const auto words = split(line, " \t,;\"");
  if (words.empty()) return std::nullopt;
  const std::string first = lowercase(words.front());
  if (first.starts_with('{') && text.content.find("\"antstick-session\"") != std::string::npos)
    return FileKind::Session;
  if (first == "type" || first == "height" || first == "width") return FileKind::Map;
  if (first == "version" || (parseInteger(first) && words.size() >= 9)) return FileKind::Scenario;
  if (first == "scenario" && words.size() > 1 && lowercase(words[1]) == "status") return FileKind::Sweep;
  if (detectPlanFormat(text)) return FileKind::Plan;
  if (looksLikeYamlInstance(text)) return FileKind::YamlInstance;
  if (line.find('=') != std::string_view::npos &&
      lowercase(std::string_view(text.content).substr(0, kEnough)).find("map_file") != std::string::npos) {
    return FileKind::TswapInstance;
  }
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
