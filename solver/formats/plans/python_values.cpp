#include "solver/formats/plans/python_values.hpp"

#include "solver/formats/plans/plan_file.hpp"
#include "solver/formats/text/cursor.hpp"
#include "solver/model/limits.hpp"
#include "solver/model/words.hpp"

namespace antstick {
namespace {

constexpr const char* kTuple = "a cell of more than two numbers";

/// A bracket that is open, and what has stood in it so far. If all is well, that is of one kind.
struct Bracket {
  char opening = 0;
  int line = 0;
  /// Whether a name stands right before it, as in `array(`.
  bool isCall = false;
  std::vector<int> numbers;
  PrintedPath pairs;
  std::vector<PrintedPath> paths;
  /// The number in the key that came last, or in the last word.
  std::optional<int> label;
  /// The first thing in it that is neither a whole number, a pair nor a path.
  std::string stray;
  int strayLine = 0;
  /// How many brackets further in the stray stood.
  int strayDepth = 0;
  /// In a dict: what is wrong with the first value that has an agent's key, and is no path.
  std::string fault;
  int faultLine = 0;

  bool hasCells() const {
    return std::ranges::any_of(paths, [](const PrintedPath& path) { return !path.cells.empty(); });
  }
};

bool isWordCharacter(char c) {
  return std::isalnum(static_cast<unsigned char>(c)) != 0 || c == '_' || c == '.';
}

std::optional<int> lastNumberIn(std::string_view word) {
  word = word.substr(0, word.find_last_of("0123456789") + 1);
  return parseInteger(word.substr(word.find_last_not_of("0123456789") + 1));
}

/// Never gives up on what it does not understand, since any prose may stand around a plan.
class PrintScanner {
 public:
  PrintScanner(const Text& text, std::size_t most) : text_(text), rest_(text.content), most_(most) {}

  std::vector<PrintedPlan> scan() {
    while (!rest_.empty() && plans_.size() < most_) takeToken();
    while (!open_.empty() && plans_.size() < most_) abandon();
    return std::move(plans_.empty() ? byLines_ : plans_);
  }

 private:
  void takeToken() {
    const char c = rest_.front();
    const bool isSigned =
        (c == '-' || c == '+') && rest_.size() > 1 && std::isdigit(static_cast<unsigned char>(rest_[1])) != 0;
    if (isWordCharacter(c) || isSigned) {
      takeWord();
      return;
    }
    rest_.remove_prefix(1);
    if (c == '\n' || (c == '\r' && !rest_.starts_with('\n'))) {
      // Prose may leave a bracket open.
      while (!open_.empty() && !open_.back().stray.empty() && open_.back().paths.empty() &&
             open_.back().opening != '{')
        abandon();
      ++line_;
      lineLabel_.reset();
      labelIsAgent_ = false;
    } else if (c == '(' || c == '[' || c == '{') {
      if (countOf(open_) == limits::kNesting) open_.erase(open_.begin());
      open_.push_back({.opening = c, .line = line_, .isCall = std::exchange(afterName_, false)});
    } else if ((c == ')' || c == ']' || c == '}') && !open_.empty()) {
      close();
    } else if (c == ':' && !open_.empty() && open_.back().opening == '{') {
      // What came before was a key.
      open_.back().numbers.clear();
      open_.back().stray.clear();
    }
  }

  void takeWord() {
    const std::string_view word(rest_.begin(),
                                std::find_if_not(rest_.begin() + 1, rest_.end(), isWordCharacter));
    rest_.remove_prefix(word.size());
    const bool isName = std::isalpha(static_cast<unsigned char>(word.front())) != 0;
    afterName_ = isName && rest_.starts_with('(');
    if (afterName_) return;
    if (open_.empty()) {
      takeLabel(word);
      return;
    }
    Bracket& bracket = open_.back();
    if (isName && rest_.starts_with('=')) {
      // `x=3` gives its value. `dtype=int32` and `maxlen=9` say nothing.
      if (word == "dtype" || word == "maxlen")
        rest_.remove_prefix(std::min(rest_.find_first_of(",)"), rest_.size()));
      return;
    }
    bracket.label = lastNumberIn(word);
    if (const auto number = parseWhole(word.ends_with('.') ? word.substr(0, word.size() - 1) : word)) {
      addNumber(*number);
    } else if (word == "None") {
      addPath({.lines = {{0, line_}}});
    } else {
      noteStray(excerpt(word));
    }
  }

  /// The last number on the line, unless one comes with the word "agent".
  void takeLabel(std::string_view word) {
    if (labelIsAgent_ && lineLabel_) return;
    if (const std::string name = lowercase(word.substr(0, 5)); name == "agent" || name == "robot") {
      labelIsAgent_ = true;
      lineLabel_.reset();
    }
    if (const auto number = lastNumberIn(word)) lineLabel_ = number;
  }

  void noteStray(std::string what) {
    if (open_.empty() || !open_.back().stray.empty()) return;
    open_.back().stray = std::move(what);
    open_.back().strayLine = line_;
  }

  void addNumber(int number) {
    if (!open_.empty() && open_.back().numbers.size() < 4) open_.back().numbers.push_back(number);
  }

  void addPair(int first, int second, int line) {
    if (open_.empty()) return;
    if (std::min(first, second) < -Cursor::kFurthest || std::max(first, second) > Cursor::kFurthest) {
      noteStray("a cell far off any map");
      return;
    }
    PrintedPath& path = open_.back().pairs;
    atLine(text_.name, line_, [&] { budget_.spend(1, path.cells.size() + 1); });
    if (path.lines.empty() || path.lines.back().second != line)
      path.lines.emplace_back(countOf(path.cells), line);
    path.cells.emplace_back(first, second);
  }

  void addPath(PrintedPath path) {
    if (open_.empty()) {
      addLine(std::move(path), {});
      return;
    }
    Bracket& bracket = open_.back();
    if (countOf(bracket.paths) == limits::kAgents)
      throw Error(text_.name, line_, "the plan passes the limit of " + counted(limits::kAgents, "agent"));
    if (bracket.opening == '{') path.label = std::exchange(bracket.label, std::nullopt);
    // A dict such as {'starts': [...], 'goals': [...]} is no plan.
    if (bracket.opening != '{' || path.label) bracket.paths.push_back(std::move(path));
  }

  /// A path that stands in no bracket goes on the plan of the line before, unless that has its label already.
  void addLine(PrintedPath path, const std::string& fault) {
    path.label = lineLabel_;
    const int first = path.lines.empty() ? line_ : path.lines.front().second;
    const bool goesOn =
        !byLines_.empty() &&
        (path.label ? labels_.insert(*path.label).second && byLines_.back().paths[0].label
                    : !byLines_.back().paths[0].label && first <= byLines_.back().lastLine + 2);
    if (!goesOn && path.cells.empty()) return;
    if (!goesOn) {
      if (byLines_.size() == most_) return;
      byLines_.push_back({.firstLine = first});
      labels_ = {path.label.value_or(-1)};
    }
    PrintedPlan& plan = byLines_.back();
    if (countOf(plan.paths) == limits::kAgents)
      throw Error(text_.name, line_, "the plan passes the limit of " + counted(limits::kAgents, "agent"));
    plan.lastLine = line_;
    plan.paths.push_back(std::move(path));
    if (plan.fault.empty()) std::tie(plan.fault, plan.faultLine) = std::tie(fault, line_);
  }

  void close() {
    Bracket bracket = std::move(open_.back());
    open_.pop_back();
    const int kinds = (bracket.numbers.empty() ? 0 : 1) + (bracket.pairs.cells.empty() ? 0 : 1) +
                      (bracket.paths.empty() ? 0 : 1);
    if (bracket.stray.empty() && kinds > 1 && bracket.opening != '{')
      std::tie(bracket.stray, bracket.strayLine) = std::pair("a mix of numbers, pairs and paths", line_);
    if (!bracket.stray.empty() && bracket.opening != '{') {
      spoil(std::move(bracket));
    } else if (bracket.isCall && bracket.paths.size() == 1) {
      addPath(std::move(bracket.paths[0]));
    } else if (bracket.hasCells()) {
      plans_.push_back({std::move(bracket.paths), bracket.line, line_, bracket.fault, bracket.faultLine});
    } else if (open_.empty() && !plans_.empty() && !bracket.paths.empty()) {
      plans_.push_back({{}, bracket.line, line_, "all of its paths are empty", line_});
    } else if (bracket.opening == '{' || !bracket.paths.empty()) {
      noteStray("a bracket without cells");
    } else if (bracket.isCall && bracket.pairs.cells.size() == 1) {
      addPair(bracket.pairs.cells[0].x, bracket.pairs.cells[0].y, bracket.line);
    } else if (bracket.numbers.size() == 1 && bracket.isCall) {
      addNumber(bracket.numbers[0]);
    } else if (bracket.numbers.size() == 2) {
      addPair(bracket.numbers[0], bracket.numbers[1], bracket.line);
    } else if (!bracket.numbers.empty()) {
      noteStray(bracket.numbers.size() == 1 ? "a cell of one number" : kTuple);
    } else {
      if (bracket.pairs.lines.empty()) bracket.pairs.lines = {{0, bracket.line}};
      addPath(std::move(bracket.pairs));
    }
  }

  /// What began as a plan or as a path is still offered, with its fault. Otherwise an earlier one would be
  /// judged in its place.
  void spoil(Bracket bracket) {
    const std::string fault = "expected a pair such as (1, 2), but found " + bracket.stray;
    const bool isInPlan = !open_.empty() && open_.back().opening != '{' && !open_.back().isCall;
    const bool holdsTuples =
        open_.empty() && !plans_.empty() && bracket.strayDepth == 1 && bracket.stray == kTuple;
    if (holdsTuples || (bracket.hasCells() && bracket.opening != '{')) {
      plans_.push_back({{}, bracket.line, line_, fault, bracket.strayLine});
    } else if (!bracket.pairs.cells.empty() && open_.empty()) {
      addLine(std::move(bracket.pairs), fault);
    } else if (!open_.empty()) {
      if (!bracket.pairs.cells.empty() && isInPlan) open_.back().paths.push_back(std::move(bracket.pairs));
      Bracket& outer = open_.back();
      if (outer.opening == '{' && outer.label && outer.fault.empty())
        std::tie(outer.fault, outer.faultLine) = std::tie(fault, bracket.strayLine);
      if (outer.stray.empty())
        std::tie(outer.stray, outer.strayLine, outer.strayDepth) =
            std::tuple(bracket.stray, bracket.strayLine, bracket.strayDepth + 1);
    }
  }

  void abandon() {
    noteStray("the end of the file");
    Bracket bracket = std::move(open_.back());
    open_.pop_back();
    if (bracket.opening == '{') bracket.opening = '[';
    spoil(std::move(bracket));
  }

  const Text& text_;
  std::string_view rest_;
  std::size_t most_;
  int line_ = 1;
  bool afterName_ = false;
  std::vector<Bracket> open_;
  PlanBudget budget_;
  std::vector<PrintedPlan> plans_;
  // For paths that stand on lines of their own.
  std::vector<PrintedPlan> byLines_;
  std::optional<int> lineLabel_;
  bool labelIsAgent_ = false;
  std::set<int> labels_;
};

}  // namespace

std::vector<PrintedPlan> findPrintedPlans(const Text& text, std::size_t most) {
  return PrintScanner(text, most).scan();
}

}  // namespace antstick
