#include <map>

#include "solver/formats/format.hpp"
#include "solver/formats/instances/find_files.hpp"
#include "solver/formats/instances/rows.hpp"
#include "solver/model/words.hpp"

namespace antstick {

// POGEMA's rows without a header, and MAPF-GPT's YAML of many such maps.
namespace {

constexpr std::string_view kPogemaFloor = ".@$!";

bool isLetter(char symbol) { return (symbol >= 'a' && symbol <= 'z') || (symbol >= 'A' && symbol <= 'Z'); }

bool isPogemaSymbol(char symbol) {
  return isLetter(symbol) || symbol == '#' || kPogemaFloor.find(symbol) != std::string_view::npos;
}

/// Whether the first lines are such rows. A word or two of prose are not.
bool looksLikePogema(const Text& text) {
  constexpr int kLinesToLookAt = 50;
  Lines lines(text);
  std::string letters;
  std::size_t others = 0;
  for (int count = 0; count < kLinesToLookAt; ++count) {
    const std::string_view line = lines.next().value_or("").substr(0, 1000);
    for (const char symbol : line) {
      if (!isPogemaSymbol(symbol)) return false;
      isLetter(symbol) ? letters.push_back(symbol) : void(++others);
    }
  }
  // A crowded map is told from prose by its letters, of which each stands once, and once as a capital.
  const auto isPaired = [&](char letter) {
    return std::ranges::count(letters, letter) == 1 &&
           std::ranges::count(letters, static_cast<char>(letter ^ ' ')) == 1;
  };
  return (others > 0 && others * 2 >= letters.size()) ||
         (!letters.empty() && std::ranges::all_of(letters, isPaired));
}

struct PogemaMap {
  NamedMap map;
  Scenario scenario;
};

PogemaMap readPogema(Input& input) {
  const Text& text = input.text();
  int height = 0;
  for (Lines lines(text); lines.next();) ++height;
  Lines lines = input.lines();
  const auto first = lines.next();
  if (!first) lines.fail("the map has no rows");
  if (text.content.find('@') != std::string::npos && text.content.find_first_of("#$!") == std::string::npos) {
    lines.fail(
        "these rows have no header, and '@' is free in POGEMA but a wall in MovingAI. For walls, put the "
        "lines 'height " +
        std::to_string(height) + "', 'width " + std::to_string(first->size()) + "' and 'map' above them");
  }
  std::map<char, Scenario::Endpoint> letters;
  const Grid grid = readRows(
      lines, countOf(*first), height,
      [&](char symbol, Cell cell) -> Weight {
        if (symbol == '#') return kWall;
        if (!isPogemaSymbol(symbol))
          throw unknownSymbol(symbol, cell, "Use '.' for a free cell and '#' for a wall");
        if (isLetter(symbol) &&
            !letters.emplace(symbol, Scenario::Endpoint{cell.x, cell.y, lines.number()}).second)
          throw Error("the letter " + excerpt({&symbol, 1}) +
                      " is there twice, but stands for one start or goal");
        return 1;
      },
      first);
  Scenario scenario{.name = text.name, .map = baseName(text.name), .mode = Mode::Mapf};
  for (const auto& [letter, place] : letters) {
    const bool isStart = letter >= 'a';
    const char partner = static_cast<char>(isStart ? letter - 'a' + 'A' : letter - 'A' + 'a');
    if (!letters.contains(partner))
      throw Error(
          text.name, place.line,
          excerpt({&letter, 1}) + " lacks its " + (isStart ? "goal " : "start ") + excerpt({&partner, 1}));
    if (isStart) scenario.add(place, letters[partner]);
  }
  return {mapOf(input, grid), scenario};
}

PogemaMap readPogemaMaps(Input& input, const MapReading& reading) {
  const JsonValue root = input.yaml();
  const std::string& file = input.name();
  std::vector<std::string> names = root.raw().is_object() ? root.keys() : std::vector<std::string>();
  // Any key that holds rows is a map to choose, and the others are left over.
  std::erase_if(names, [&](const std::string& name) {
    const nlohmann::json& rows = root.raw()[name];
    return !rows.is_string() || !looksLikePogema({"", rows}) || !root.find(name);
  });
  if (names.empty()) throw Error(file, 1, "expected names, each with the rows of a map");
  const std::string chosen = reading.choice.empty() ? names.front() : reading.choice;
  if (std::ranges::count(names, chosen) == 0)
    throw Error(file, "it has no map " + excerpt(chosen) + ", but " + excerpts({names.begin(), names.end()}));
  const Text rows{file + ", map " + excerpt(chosen), root[chosen].text()};
  Input inner(rows);
  auto [map, scenario] = readPogema(inner);
  map.name = scenario.name = file;
  scenario.map = baseName(file);
  map.reading.choice = chosen;
  if (names.size() > 1 && reading.choice.empty())
    map.doubts.push_back(baseName(file) + " holds " + counted(countOf(names), "map") + ", of which " +
                         excerpt(chosen) + " is taken");
  map.choices = std::move(names);
  return {map, scenario};
}

}  // namespace

const Format kPogemaFormat{
    .name = "pogema",
    .title = "POGEMA map",
    .patterns = "*.txt",
    .kind = FileKind::Instance,
    .recognise = [](const Head& head) { return Head::weakly(looksLikePogema(head.whole())); },
    .readMap = [](Input& input, const MapReading&) { return readPogema(input).map; },
    .readAgents = [](Input& input, const MapReading&) { return readPogema(input).scenario; }};

const Format kPogemaMapsFormat{
    .name = "pogema_maps",
    .title = "POGEMA maps in YAML",
    .patterns = "*.yaml *.yml",
    .kind = FileKind::Instance,
    .recognise =
        [](const Head& head) {
          // The rows follow as a block, or begin at once in quotes.
          const std::string& line = head.first().text;
          const std::string_view value =
              trimmed(std::string_view(line).substr(head.first().has(":") ? line.find(':') + 1 : 0));
          const bool isQuoted = value.starts_with('\'') || value.starts_with('"');
          const std::string row = isQuoted ? std::string(value.substr(1, value.find_first_of("'\"\\", 1) - 1))
                                           : head.line(1).text;
          return Head::weakly(head.first().has(":") && (isQuoted || value.starts_with('|')) &&
                              row.find_first_of(".#@$!") != std::string::npos &&
                              std::ranges::all_of(row, isPogemaSymbol) &&
                              2 * std::ranges::count_if(row, isLetter) <= countOf(row) + 2);
        },
    .readMap = [](Input& input, const MapReading& reading) { return readPogemaMaps(input, reading).map; },
    .readAgents = [](Input& input,
                     const MapReading& reading) { return readPogemaMaps(input, reading).scenario; }};

}  // namespace antstick
