#include "solver/formats/plans/plan_file.hpp"
#include "solver/formats/text/cursor.hpp"
#include "solver/formats/text/input.hpp"
#include "solver/model/limits.hpp"
#include "solver/model/words.hpp"

namespace antstick {

// A list of paths as Python prints it, among whatever else the program printed.
namespace {

constexpr std::string_view kPythonBlanks = " \t\r\n";

/// Whether a list of lists of pairs begins here. Its first lists may be empty.
bool beginsPaths(std::string_view rest) {
  constexpr std::size_t kEnough = 200;
  std::string start;
  for (const char c : rest.substr(0, kEnough)) {
    if (kPythonBlanks.find(c) == std::string_view::npos) start += c;
  }
  std::string_view tokens = start;
  tokens.remove_prefix(1);
  while (tokens.starts_with("[],")) tokens.remove_prefix(3);
  return tokens.size() > 2 && (tokens.starts_with("[(") || tokens.starts_with("[[")) &&
         std::string_view("-0123456789").find(tokens[2]) != std::string_view::npos;
}

std::vector<std::size_t> findPathLists(std::string_view content, std::size_t most) {
  std::vector<std::size_t> found;
  for (std::size_t at = content.find('['); at != std::string_view::npos && found.size() < most;
       at = content.find('[', at + 1)) {
    const std::size_t next = content.find_first_not_of(kPythonBlanks, at + 1);
    if (next != std::string_view::npos && content[next] == '[' && beginsPaths(content.substr(at)))
      found.push_back(at);
  }
  return found;
}

/// Tells the line of offsets that rise.
class LineCounter {
 public:
  explicit LineCounter(std::string_view content) : content_(content) {}

  int lineAt(std::size_t offset) {
    line_ += static_cast<int>(std::ranges::count(content_.substr(counted_, offset - counted_), '\n'));
    counted_ = offset;
    return line_;
  }

 private:
  std::string_view content_;
  std::size_t counted_ = 0;
  int line_ = 1;
};

void readPathList(Input& input, std::size_t offset, PlanFile& file) {
  const Text& text = input.text();
  LineCounter counter(text.content);
  Cursor cursor(std::string_view(text.content).substr(offset), true);
  const auto line = [&] { return counter.lineAt(text.content.size() - cursor.left()); };
  PlanBudget budget;
  const int first = line();
  try {
    for (cursor.expect('['); !cursor.skip(']'); cursor.skip(',')) {
      cursor.expect('[');
      const AgentId agent = file.plan.agentCount();
      Path path;
      budget.spend(0, 0);
      for (; !cursor.skip(']'); cursor.skip(',')) {
        budget.spend(1, path.size() + 1);
        const bool isTuple = cursor.oneOf("([") == 0;
        file.lines.note(agent, countOf(path), line());
        path.push_back(cursor.cell());
        cursor.expect(isTuple ? ')' : ']');
      }
      if (path.empty()) file.pathless.push_back(agent);
      file.plan.paths.push_back(path.empty() ? Path(1) : std::move(path));
    }
  } catch (const Error& error) {
    throw Error(text.name, line(), error.what());
  }
  input.takeLines(first, line());
}

PlanFile parsePythonLists(Input& input, int choice) {
  const Text& text = input.text();
  constexpr std::size_t kMostLists = 10'000;
  PlanFile file{.details = {.format = "a Python list of paths"}, .usualAxes = Axes::RowCol, .choice = choice};
  file.spell = [](Cell cell) { return toString(cell); };
  const std::vector<std::size_t> lists = findPathLists(text.content, kMostLists + 1);
  if (lists.empty()) return file;
  if (lists.size() > kMostLists)
    throw Error(text.name,
                "it prints more than " + counted(kMostLists, "list") + " of paths. Print only the last");
  if (choice >= countOf(lists))
    throw Error(text.name, "the file holds only " + counted(countOf(lists), "plan") + ", numbered from 0");
  LineCounter counter(text.content);
  for (const std::size_t offset : lists)
    file.choices.push_back("the list on line " + std::to_string(counter.lineAt(offset)));
  readPathList(input, lists[choice], file);
  constexpr std::string_view kClaim = "Sum of costs:";
  if (const std::size_t at = text.content.rfind(kClaim); at != std::string::npos && lists.size() == 1) {
    const auto words = split(std::string_view(text.content).substr(at + kClaim.size(), 40), kPythonBlanks);
    if (!words.empty()) file.sumOfCosts = parseInteger(words.front());
  }
  return file;
}

}  // namespace

const Format kPythonFormat{
    .name = "python",
    .title = "Python list",
    .patterns = "*.txt",
    .kind = FileKind::Plan,
    .recognise =
        [](const Head& head) {
          return Head::weakly(!head.isJson() && !findPathLists(head.whole().content, 1).empty());
        },
    .readPlan = parsePythonLists};

}  // namespace antstick
