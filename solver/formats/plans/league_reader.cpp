#include <map>

#include "solver/formats/format.hpp"
#include "solver/formats/plans/league.hpp"
#include "solver/formats/text/cursor.hpp"
#include "solver/formats/text/input.hpp"
#include "solver/formats/text/json.hpp"
#include "solver/model/limits.hpp"
#include "solver/model/words.hpp"

namespace antstick {
namespace {

/// Calls `visit(action, ticks)` for "F,R,W", or for the segments of 2026: "[(0,3,4,0,0):(F 20,W 3)]".
/// A segment's header repeats the first state, and so is passed over.
template <class Visit>
void forEachAction(std::string_view text, std::string_view actions, Visit visit) {
  for (Cursor cursor(text); !cursor.atEnd(); cursor.skip(',')) {
    if (!cursor.skip('[')) {
      visit(actions[cursor.oneOf(actions)], 1);
      continue;
    }
    cursor.expect('(');
    while (!cursor.skip(')')) {
      cursor.integer();
      cursor.skip(',');
    }
    cursor.expect(':');
    for (cursor.expect('('); !cursor.skip(')'); cursor.skip(',')) {
      const char action = actions[cursor.oneOf(actions)];
      if (!cursor.atDigit()) cursor.fail("a number of ticks");
      visit(action, cursor.integer());
    }
    cursor.expect(']');
  }
}

/// The first segment's header says again where the agent starts.
void requireStart(std::string_view text, Cell start) {
  Cursor cursor(text);
  if (!cursor.skip('[') || !cursor.skip('(') || !cursor.atDigit() || cursor.integer() != 0 ||
      !cursor.skip(','))
    return;
  if (const Cell stated = cursor.cell(); stated != Cell(start.y, start.x))
    throw Error("it begins on row " + std::to_string(stated.x) + ", column " + std::to_string(stated.y) +
                ", which is not the agent's 'start'");
}

/// An agent that carries out actions. One takes `ticksPerAction` ticks, and waits may come between them.
struct Robot {
  Cell cell;
  Heading heading = Heading::East;
  bool turns = true;
  int ticksPerAction = 1;
  int ticks = 0;

  /// Where a move would take it. Its own cell for any other action.
  Cell targetOf(char action) const {
    if (activityOf(action) != Activity::Moving) return cell;
    const Cell target =
        aheadOf(cell, turns ? heading : static_cast<Heading>(std::string_view("RDLU").find(action)));
    return Cursor::checkedCell(target.x, target.y);
  }

  Activity activityOf(char action) const {
    if (action == 'W' || action == 'T') return Activity::Waiting;
    return turns && action != 'F' ? Activity::Turning : Activity::Moving;
  }

  void tick(char action) {
    if (activityOf(action) == Activity::Waiting || ++ticks < ticksPerAction) return;
    ticks = 0;
    cell = targetOf(action);
    if (activityOf(action) == Activity::Turning)
      heading = static_cast<Heading>((ordinal(heading) + (action == 'R' ? 1 : 3)) % 4);
  }
};

class LeagueReader {
 public:
  LeagueReader(const Text& text, JsonValue root) : text_(text), root_(std::move(root)) {}

  PlanFile read() {
    const auto version = root_.find("version");
    file_.details.format =
        "League of Robot Runners JSON (" + (version ? printable(version->text()) : "2023") + ")";
    root_.dismiss({"plannerTimes", "outputSegmentSize"},
                  "they are about the planner's clock and the file's layout");
    root_.dismiss({"plannerPaths", "plannerSchedule"},
                  "what was wanted only explains an error; the verdict is about what was done");
    readRules();
    file_.turns = turns_;
    readPaths();
    noteLines();
    readLeagueTasks(root_, file_);
    if (const auto makespan = root_.find("makespan"))
      file_.makespan = makespan->integer(0, std::numeric_limits<int>::max());
    if (const auto cost = root_.find("sumOfCost")) file_.sumOfCosts = cost->wide(0, limits::kPlanCells);
    const Step dropped = restoreDroppedTicks();
    readLeagueReports(root_, file_,
                      [&](AgentId agent, Step step) { return wantedCell(agent, step, dropped); });
    if (!file_.mode && (turns_ || version || root_.find("numTaskFinished"))) {
      file_.mode = Mode::Lifelong;
      file_.modeSource = "the League's rules";
      file_.modeIsHabit = true;
    }
    return std::move(file_);
  }

 private:
  std::string_view actions() const { return turns_ ? "FRCWT" : "UDLRWT"; }

  void readRules() {
    if (const auto model = root_.find("actionModel")) {
      if (model->text() != "MAPF" && model->text() != "MAPF_T")
        model->fail("is " + excerpt(model->text()) + ", but only MAPF and MAPF_T are known");
      turns_ = model->text() == "MAPF_T";
    }
    file_.hasUp = !turns_;
    Import& details = file_.details;
    if (const auto counter = root_.find("agentMaxCounter"))
      details.ticksPerAction = counter->integer(1, limits::kSteps);
    if (details.ticksPerAction > 1)
      details.notes.push_back("A step is a tick. An action takes " + counted(details.ticksPerAction, "tick") +
                              ", and shows when it is complete.");
  }

  void readPaths() {
    const JsonValue paths = root_["actualPaths"];
    const int agents = root_.find("teamSize") ? root_["teamSize"].integer(1, limits::kAgents) : paths.size();
    if (paths.size() > agents) paths.whole();
    if (paths.size() > agents)
      file_.details.warnings.push_back("The file has " + counted(paths.size(), "path") + ", but only the " +
                                       grouped(agents) + " of teamSize are judged.");
    // A few bytes can ask for billions of ticks, so all are counted before any is stored.
    PlanBudget budget;
    for (const bool storing : {false, true}) {
      for (AgentId agent = 0; agent < agents; ++agent) {
        const JsonValue start = root_["start"][agent];
        const Robot robot{{start.cell().y, start.cell().x},
                          turns_ ? start[2].name<Heading>() : Heading::East,
                          turns_,
                          file_.details.ticksPerAction};
        // Without turns the third entry is a stand-in.
        if (start.size() == 3) start.whole();
        const JsonValue moves = paths[agent];
        const std::string& text = moves.text();
        try {
          Total length = 1;
          storing ? follow(robot, text)
                  : forEachAction(text, actions(), [&](char, int ticks) { length += ticks; });
          if (!storing) budget.spend(length, 0);
          if (!storing) requireStart(text, robot.cell);
        } catch (const Error& error) {
          moves.fail(std::string("cannot be followed: ") + error.what());
        }
      }
    }
  }

  void follow(Robot robot, const std::string& text) {
    Path path{robot.cell};
    std::vector<Heading> headings{robot.heading};
    std::vector<Activity> activities;
    forEachAction(text, actions(), [&](char action, int ticks) {
      for (int i = 0; i < ticks; ++i) {
        robot.tick(action);
        path.push_back(robot.cell);
        headings.push_back(robot.heading);
        activities.push_back(robot.activityOf(action));
      }
    });
    activities.push_back(Activity::Waiting);
    file_.plan.paths.push_back(std::move(path));
    file_.details.activities.push_back(std::move(activities));
    if (turns_) file_.plan.headings.push_back(std::move(headings));
  }

  /// The tree keeps no lines, so the strings of the paths are counted off in the text.
  void noteLines() {
    const std::string_view content = text_.content;
    std::size_t at = content.find('[', content.find("\"actualPaths\""));
    std::size_t counted = 0;
    int line = 1;
    for (AgentId agent = 0; agent < file_.plan.agentCount() && at != std::string_view::npos; ++agent) {
      const std::size_t opening = std::min(content.find('"', at + 1), content.size());
      line += static_cast<int>(std::ranges::count(content.substr(counted, opening - counted), '\n'));
      counted = opening;
      file_.lines.note(agent, 0, line);
      at = content.find('"', opening + 1);
    }
  }

  /// The kit of 2026 records no ticks while the first plan is late. They are put back only if the errands
  /// then fit, and otherwise do not.
  Step restoreDroppedTicks() {
    Import& details = file_.details;
    const Total missing = file_.makespan.value_or(0) - file_.plan.lastStep();
    if (!root_.find("agentMaxCounter") || missing <= 0 || file_.makespan > limits::kSteps ||
        *file_.makespan * file_.plan.agentCount() > limits::kPlanCells)
      return 0;
    const auto shift = static_cast<Step>(missing);
    const auto errandsFit = [&](Step by) {
      return std::ranges::all_of(file_.taskLog, [&](const Duty& duty) {
        return !duty.done || file_.plan.at(duty.agent, std::max(0, duty.until - by)) == duty.cell;
      });
    };
    if (errandsFit(0) || !errandsFit(shift)) return 0;
    for (Path& path : file_.plan.paths) path.insert(path.begin(), shift, Cell(path.front()));
    for (std::vector<Heading>& headings : file_.plan.headings)
      headings.insert(headings.begin(), shift, Heading{headings.front()});
    for (std::vector<Activity>& activities : details.activities)
      activities.insert(activities.begin(), shift, Activity::Waiting);
    details.notes.push_back("The paths begin at tick " + std::to_string(shift) +
                            ", as the file's makespan and its errands show.");
    return shift;
  }

  /// Where the planner wanted an agent to arrive at `step`, if it wanted it to move.
  Cell wantedCell(AgentId agent, Step step, Step dropped) {
    const auto planned = root_.find("plannerPaths");
    if (!planned || agent >= planned->size() || step <= dropped) return kNowhere;
    // Errors come in bursts about the same agents, whose plans are unfolded once.
    const auto [known, isNew] = plans_.emplace(agent, std::vector<std::pair<Total, char>>());
    auto& plan = known->second;
    if (isNew)
      forEachAction((*planned)[agent].text(), actions(), [&](char action, int ticks) {
        plan.emplace_back((plan.empty() ? 0 : plan.back().first) + ticks, action);
      });
    const auto action = std::ranges::lower_bound(plan, step - dropped, {}, &std::pair<Total, char>::first);
    if (action == plan.end()) return kNowhere;
    const Step before = std::min(step, countOf(file_.plan.paths[agent])) - 1;
    const Robot robot{file_.plan.at(agent, before),
                      turns_ ? file_.plan.headings[agent][before] : Heading::East, turns_};
    return robot.targetOf(action->second) != robot.cell ? robot.targetOf(action->second) : kNowhere;
  }

  const Text& text_;
  JsonValue root_;
  PlanFile file_;
  bool turns_ = true;
  /// Per agent, the tick at which each planned action ends.
  std::map<AgentId, std::vector<std::pair<Total, char>>> plans_;
};

PlanFile parseLeague(Input& input, int /*choice*/) {
  return inFile(input.name(), [&] { return LeagueReader(input.text(), input.json()).read(); });
}

}  // namespace

const Format kLeagueFormat{
    .name = "league",
    .title = "League JSON",
    .patterns = "*.json",
    .kind = FileKind::Plan,
    .recognise =
        [](const Head& head) { return Head::atOnce(head.isJson() && head.mentions("\"actualPaths\"")); },
    .readPlan = parseLeague};

}  // namespace antstick
