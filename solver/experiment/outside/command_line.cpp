#include "solver/experiment/outside/command_line.hpp"

#include <array>
#include <filesystem>
#include <utility>

#include "solver/formats/text/text.hpp"
#include "solver/model/error.hpp"

namespace antstick {

std::vector<std::string> splitCommand(std::string_view command) {
  std::vector<std::string> words;
  bool inWord = false;
  char quote = 0;
  for (std::size_t i = 0; i < command.size(); ++i) {
    const char letter = command[i];
    const char next = i + 1 < command.size() ? command[i + 1] : '\0';
    if (quote == 0 && std::string_view(" \t\r\n").find(letter) != std::string_view::npos) {
      inWord = false;
      continue;
    }
    if (!std::exchange(inWord, true)) words.emplace_back();
    if (letter == '\\' && next != 0 && (quote == 0 || (quote == '"' && (next == '"' || next == '\\')))) {
      words.back() += command[++i];
    } else if (quote == 0 && (letter == '"' || letter == '\'')) {
      quote = letter;
    } else if (letter == quote) {
      quote = 0;
    } else {
      words.back() += letter;
    }
  }
  if (quote != 0) throw Error(std::string("the solver's command has a ") + quote + " that is never closed");
  if (words.empty()) throw Error("the solver's command is empty");
  return words;
}

std::string quotedWord(std::string_view word) {
  if (!word.empty() && word.find_first_of(" \t\r\n\"'\\") == std::string_view::npos) return std::string(word);
  std::string text = "'";
  for (const char letter : word) text += letter == '\'' ? std::string(R"('\'')") : std::string(1, letter);
  return text + "'";
}

std::string fillIn(std::string_view word, const std::map<std::string_view, std::string>& values) {
  std::string filled;
  while (!word.empty()) {
    const std::size_t close = word.front() == '{' ? word.find('}') : std::string_view::npos;
    const auto value =
        close == std::string_view::npos ? values.end() : values.find(word.substr(1, close - 1));
    filled += value == values.end() ? word.substr(0, 1) : value->second;
    word.remove_prefix(value == values.end() ? 1 : close + 1);
  }
  return filled;
}

std::string anchored(const std::string& word, bool isProgram) {
  namespace fs = std::filesystem;
  std::error_code ignored;
  // A bare word may be a program on the search path, or a subcommand that happens to have a folder's name.
  const auto isLocal = [&](const std::string& text) {
    const bool hasFolder = text.find('/') != std::string::npos;
    return hasFolder ? isProgram || fs::exists(pathFromUtf8(text), ignored)
                     : !isProgram && text.find('.') != std::string::npos && isFile(pathFromUtf8(text));
  };
  for (const std::size_t begin : {std::size_t{0}, word.find('=') + 1}) {
    if (const std::string text = word.substr(begin); isLocal(text))
      return word.substr(0, begin) + toUtf8(fs::absolute(pathFromUtf8(text), ignored));
  }
  return word;
}

std::span<const CommandTemplate> commandTemplates() {
  static constexpr std::array<CommandTemplate, 6> kTemplates{{
      {"A Python script", "python3 solver.py {map} {scen} {agents} {plan}"},
      {"The MAPF course, with print(paths)",
       "python3 run_experiments.py --instance {map} --solver CBS --batch", InputFormat::Course},
      {"LaCAM", "./main -m {map} -i {scen} -N {agents} -t {whole_seconds} -s {seed} -o {plan}"},
      {"EECBS",
       "./eecbs -m {map} -a {scen} -k {agents} -t {time_limit} --suboptimality=1.2 --outputPaths={plan}"},
      {"MAPF-LNS2",
       "./lns -m {map} -a {scen} -k {agents} -t {time_limit} --seed={seed} --outputPaths={plan}"},
      {"Continuous-CBS", "./CCBS {map} {scen} config.xml", InputFormat::Ccbs},
  }};
  return kTemplates;
}

}  // namespace antstick
