#include <cmath>
#include <utility>

#include "solver/formats/format.hpp"
#include "solver/formats/plans/plan_file.hpp"
#include "solver/formats/text/csv.hpp"
#include "solver/formats/text/cursor.hpp"
#include "solver/formats/text/input.hpp"
#include "solver/model/words.hpp"

namespace antstick {
namespace {

class ResultReader {
 public:
  explicit ResultReader(Input& input) : text_(input.text()), lines_(input.lines()) {}

  PlanFile read() {
    file_.details.format = "result.txt";
    file_.usualAxes = Axes::Xy;
    file_.spell = spellPair;
    while (const auto line = lines_.next()) {
      lines_.atThisLine([&] {
        const bool numbered = Cursor(*line).atDigit();
        if (numbered && !inTaskBlock_) readStep(*line);
        // The block of tasks repeats what the steps tell.
        if (numbered || readHeaderLine(*line)) lines_.take();
      });
    }
    if (steps_ == 0 && claimsPlan_)
      throw summaryOnly(text_, "Run the solver again without its option for a short log");
    if (unsolved_) file_.details.warnings.emplace_back("The header says solved=0.");
    // The starts alone are no plan, and without goals nothing else would say so.
    if (unsolved_ && steps_ == 1 && !file_.goals) file_.plan = {};
    if (!carried_.empty())
      file_.details.tasksFinished =
          static_cast<int>(std::ranges::count_if(file_.taskLog, &Duty::finishesTask));
    if (!carried_.empty() && !file_.mode) setMode(Mode::Lifelong, "its tasks");
    return std::move(file_);
  }

 private:
  void setMode(Mode mode, std::string source) {
    file_.mode = mode;
    file_.modeSource = std::move(source);
  }

  static std::vector<Cell> cellList(std::string_view text) {
    std::vector<Cell> cells;
    for (Cursor cursor(text); !cursor.atEnd(); cursor.skip(',')) {
      cursor.expect('(');
      cells.push_back(cursor.cell());
      if (cursor.skip(',')) cursor.word();
      cursor.expect(')');
    }
    return cells;
  }

  /// Timings, settings and a solver's own statistics say nothing about the plan. Its bounds are not repeated.
  static bool hasNoBearing(std::string_view key) {
    constexpr std::array kParts{"time",        "elapsed",     "_lb",          "lb_",       "lower_bound",
                                "sum_of_loss", "seed",        "_node",        "iteration", "initial",
                                "estimated",   "checkpoints", "internal_info"};
    return key.find("timeout") == std::string_view::npos &&
           std::ranges::any_of(kParts,
                               [&](const char* part) { return key.find(part) != std::string_view::npos; });
  }

  /// Returns whether the line is accounted for.
  bool readHeaderLine(std::string_view line) {
    const std::size_t equals = line.find('=');
    if (equals == std::string_view::npos) {
      const bool hasCells = inSolution_ && line.find('(') != std::string_view::npos;
      if ((steps_ > 0 || hasCells) && !line.starts_with('#'))
        throw Error("expected step " + std::to_string(steps_) + ", but found " + excerpt(line));
      // TSWAP writes its statistics with a colon.
      return line.find(':') != std::string_view::npos &&
             hasNoBearing(lowercase(line.substr(0, line.find(':'))));
    }
    const std::string key = lowercase(trimmed(line.substr(0, equals)));
    const std::string_view value = trimmed(line.substr(equals + 1));
    // Of a key that is there twice, the first counts.
    return keys_.insert(key).second &&
           (readClaim(key, value) || readSetting(key, value) || hasNoBearing(key));
  }

  bool readClaim(const std::string& key, std::string_view value) {
    std::optional<Total>* figure =
        key == "agents" || key == "num_agents" || key == "agent_count"  ? &file_.agents
        : key == "soc" || key == "sum_of_costs" || key == "sum_of_cost" ? &file_.sumOfCosts
        : key == "makespan"                                             ? &file_.makespan
                                                                        : nullptr;
    if (figure == nullptr || *figure) return false;
    *figure = claim(key, value);
    return true;
  }

  bool readSetting(const std::string& key, std::string_view value) {
    if (key == "task" || key == "solution") {
      inTaskBlock_ = key == "task";
      inSolution_ = inSolution_ || !inTaskBlock_;
      return value.empty();
    }
    if (key == "map_file") {
      file_.mapName = value;
    } else if (key == "instance" || key == "scen" || key == "scen_file") {
      file_.scenarioName = value;
    } else if (key == "starts") {
      file_.starts = cellList(value);
    } else if (key == "goals") {
      file_.goals = cellList(value);
    } else if (key == "connectivity") {
      readConnectivity(value);
    } else if (key == "solved") {
      unsolved_ = value == "0" || lowercase(value) == "false";
      claimsPlan_ = !unsolved_;
    } else if (key == "mode") {
      readMode(value);
    } else if (key == "solver") {
      file_.details.solver = printable(value);
      if (lowercase(value) == "tswap" && !file_.mode) setMode(Mode::Amapf, "solver=TSWAP");
    } else {
      return false;
    }
    return true;
  }

  std::optional<Total> claim(const std::string& key, std::string_view value) {
    const auto number = parseDecimal(value);
    if (number && std::abs(*number) < 1e15) return static_cast<Total>(*number);
    file_.details.warnings.push_back("The header's " + key + " " + excerpt(value) +
                                     " is no number, and is ignored.");
    return std::nullopt;
  }

  /// Another solver may mean something else by this key or by `mode`, so an unknown value is no error.
  void readConnectivity(std::string_view value) {
    const std::string_view number = value.substr(0, value.find_first_not_of("0123456789"));
    if (number == "4" || number == "8") {
      file_.connectivity = number == "8" ? Connectivity::Eight : Connectivity::Four;
    } else {
      file_.details.warnings.push_back("The header's connectivity " + excerpt(value) +
                                       " is not 4 or 8, and is ignored.");
    }
  }

  void readMode(std::string_view value) {
    if (const auto mode = named<Mode>(lowercase(value))) {
      setMode(*mode, "its mode= header");
    } else {
      file_.details.warnings.push_back("The header's mode " + excerpt(value) +
                                       " is not mapf, amapf, cmapf or lifelong, and is ignored.");
    }
  }

  void readStep(std::string_view line) {
    Cursor cursor(line);
    if (const int step = cursor.integer(); step != steps_)
      throw Error("expected step " + std::to_string(steps_) + ", but found step " + std::to_string(step));
    cursor.expect(':');
    file_.lines.note(kNoAgent, steps_, lines_.number());
    std::vector<Path>& paths = file_.plan.paths;
    AgentId agent = 0;
    for (; !cursor.atEnd(); ++agent, cursor.skip(',')) {
      if (steps_ == 0) paths.emplace_back();
      if (agent == countOf(paths))
        throw Error("this step has more agents than the " + grouped(agent) + " of step 0");
      budget_.spend(1, paths[agent].size());
      cursor.expect('(');
      paths[agent].push_back(cursor.cell());
      if (cursor.skip(',')) readHeading(cursor, agent);
      cursor.expect(')');
      if (cursor.skip('-')) readTarget(cursor, agent);
    }
    if (agent < countOf(paths))
      throw Error("this step has " + counted(agent, "agent") + ", but step 0 has " + grouped(countOf(paths)) +
                  ". Is the file cut off?");
    const auto& headings = file_.plan.headings;
    ++steps_;
    const auto complete = [&](const std::vector<Heading>& each) { return countOf(each) == steps_; };
    if (!headings.empty() && (headings.size() != paths.size() || !std::ranges::all_of(headings, complete)))
      throw Error("some cells have a heading, and some have none");
  }

  void readHeading(Cursor& cursor, AgentId agent) {
    constexpr std::array<std::string_view, 4> kHeadings{"x_plus", "y_plus", "x_minus", "y_minus"};
    const std::string word = lowercase(cursor.word());
    const auto found = std::ranges::find(kHeadings, word);
    if (found == kHeadings.end())
      throw Error("expected a heading such as X_PLUS, but found " + excerpt(word));
    auto& headings = file_.plan.headings;
    headings.resize(std::max(countOf(headings), agent + 1));
    headings[agent].push_back(static_cast<Heading>(found - kHeadings.begin()));
  }

  /// Pickup and delivery: `->(x,y):task`. Each target in turn becomes a goal.
  void readTarget(Cursor& cursor, AgentId agent) {
    cursor.expect('>');
    cursor.expect('(');
    const Cell target = cursor.cell();
    cursor.expect(')');
    cursor.expect(':');
    const int task = cursor.integer();
    const Cell here = file_.plan.paths[agent].back();
    std::vector<Duty>& log = file_.taskLog;
    openTask_.resize(file_.plan.paths.size(), -1);
    carried_.resize(openTask_.size(), -1);
    int& open = openTask_[agent];
    const int carried = std::exchange(carried_[agent], task);
    if (open >= 0 && (log[open].cell != target || here == target)) {
      log[open].until = steps_;
      log[open].done = here == log[open].cell;
      // The way to a pickup is an errand too, but only a delivery ends a task.
      log[open].isLast = carried >= 0 && carried != task;
      open = -1;
    }

    if (open < 0 && here != target) {
      open = countOf(log);
      log.push_back({agent, target, steps_});
    }
  }

  const Text& text_;
  Lines lines_;
  PlanFile file_;
  PlanBudget budget_;
  std::set<std::string> keys_;
  Step steps_ = 0;
  bool inTaskBlock_ = false;
  bool inSolution_ = false;
  bool unsolved_ = false;
  bool claimsPlan_ = false;
  std::vector<int> openTask_;
  /// Per agent, the number of the task that it carried in the step before.
  std::vector<int> carried_;
};

}  // namespace

const Format kResultFormat{
    .name = "result",
    .title = "result.txt",
    .patterns = "*.txt",
    .kind = FileKind::Plan,
    .recognise =
        [](const Head& head) {
          return head.find([](const Head::Line& line) {
            return ((line.beginsWith("solution") || line.beginsWith("solved")) && line.has("=")) ||
                   (line.beginsWith("0") && line.hasCellAfterItsColon());
          });
        },
    .readPlan = [](Input& input, int) { return ResultReader(input).read(); }};

}  // namespace antstick
