#include "solver/formats/format.hpp"
#include "solver/formats/plans/league_tasks.hpp"
#include "solver/formats/text/cursor.hpp"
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

/// An agent that carries out actions. One takes `ticksPerAction` ticks, and waits may come between them.
struct Robot {
  Cell cell;
  Heading heading = Heading::East;
  bool turns = true;
  int ticksPerAction = 1;
  int ticks = 0;

  void tick(char action) {
    if (action == 'W' || action == 'T' || ++ticks < ticksPerAction) return;
    ticks = 0;
    if (turns && action != 'F') {
      heading = static_cast<Heading>((ordinal(heading) + (action == 'R' ? 1 : 3)) % 4);
      return;
    }
    constexpr std::array<Cell, 4> kAhead{{{1, 0}, {0, 1}, {-1, 0}, {0, -1}}};
    const Cell move = kAhead[turns ? ordinal(heading) : std::string_view("RDLU").find(action)];
    cell = Cursor::checkedCell(cell.x + move.x, cell.y + move.y);
  }
};

void readLeaguePaths(const JsonValue& root, PlanFile& file) {
  const bool turns = !root.find("actionModel") || root["actionModel"].text() != "MAPF";
  const std::string_view actions = turns ? "FRCWT" : "UDLRWT";
  const int ticksPerAction =
      root.find("agentMaxCounter") ? root["agentMaxCounter"].integer(1, limits::kSteps) : 1;
  const JsonValue paths = root["actualPaths"];
  const int agents = root.find("teamSize") ? root["teamSize"].integer(0, limits::kAgents) : paths.size();
  file.upInDoubt = !turns;
  // A few bytes can ask for billions of ticks, so all are counted before any is stored.
  PlanBudget budget;
  for (const bool storing : {false, true}) {
    for (AgentId agent = 0; agent < agents; ++agent) {
      const JsonValue start = root["start"][agent];
      Robot robot{{start.cell().y, start.cell().x},
                  turns ? start[2].name<Heading>() : Heading::East,
                  turns,
                  ticksPerAction};
      const JsonValue moves = paths[agent];
      const std::string& text = moves.text();
      try {
        if (!storing) {
          Total length = 1;
          forEachAction(text, actions, [&](char, int ticks) { length += ticks; });
          budget.spend(length, 0);
          continue;
        }
        Path path{robot.cell};
        std::vector<Heading> headings{robot.heading};
        forEachAction(text, actions, [&](char action, int ticks) {
          for (int i = 0; i < ticks; ++i) {
            robot.tick(action);
            path.push_back(robot.cell);
            headings.push_back(robot.heading);
          }
        });
        file.plan.paths.push_back(std::move(path));
        if (turns) file.details.headings.push_back(std::move(headings));
      } catch (const Error& error) {
        moves.fail(std::string("cannot be followed: ") + error.what());
      }
    }
  }
  if (ticksPerAction > 1)
    file.details.notes.push_back("A step is a tick. An action takes " + counted(ticksPerAction, "tick") +
                                 ", and shows when it is complete.");
}

void readLeagueErrors(const JsonValue& errors, PlanFile& file) {
  const Step lastStep = file.plan.lastStep();
  file.details.reports = errors.map([&](const JsonValue& row) {
    const auto agent = [&](int index) { return row[index].integer(kNoAgent, file.plan.agentCount() - 1); };
    Report report{std::min(lastStep, row[2].integer(0, limits::kSteps)), agent(0), agent(1)};
    for (int index = 3; index < row.size(); ++index) {
      if (row[index].raw().is_string())
        report.text.append(report.text.empty() ? "" : " ").append(printable(row[index].text()));
    }
    if (report.agent == kNoAgent || report.agent == report.other)
      report.agent = std::exchange(report.other, kNoAgent);
    return report;
  });
  std::ranges::stable_sort(file.details.reports, {}, &Report::step);
}

PlanFile parseLeague(const Text& text, int /*choice*/) {
  const nlohmann::json document = parseJson(text);
  try {
    const JsonValue root(document);
    PlanFile file;
    file.details.format = "League of Robot Runners JSON (" +
                          (root.find("version") ? printable(root["version"].text()) : "2023") + ")";
    readLeaguePaths(root, file);
    if (const auto errors = root.find("errors")) readLeagueErrors(*errors, file);
    readLeagueTasks(root, file);
    if (const auto makespan = root.find("makespan"))
      file.makespan = makespan->integer(0, std::numeric_limits<int>::max());
    return file;
  } catch (const Error& error) {
    throw Error(text.name, error.what());
  }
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
