#include <charconv>
#include <limits>

#include "solver/check/consistency.hpp"
#include "solver/check/standstill.hpp"
#include "solver/check/verdict.hpp"
#include "solver/control/watch.hpp"
#include "solver/formats/format.hpp"
#include "solver/formats/roadmaps/graphml.hpp"
#include "solver/formats/session/coding.hpp"
#include "solver/formats/session/exercises.hpp"
#include "solver/formats/session/quantities.hpp"
#include "solver/formats/session/session.hpp"
#include "solver/formats/text/change_text.hpp"
#include "solver/formats/text/input.hpp"
#include "solver/formats/text/json.hpp"
#include "solver/model/limits.hpp"
#include "solver/model/words.hpp"
#include "solver/planners/confirm_bounds.hpp"
#include "solver/planners/fleet/feasible.hpp"
#include "solver/planners/methods.hpp"

namespace antstick {
namespace {

int readCount(const JsonValue& value) { return value.integer(0, std::numeric_limits<int>::max()); }
/// It may also be -1, for none.
int wholeOf(const JsonValue& value) { return value.integer(-1, std::numeric_limits<int>::max()); }

bool flagIn(const JsonValue& json, const std::string& key) { return json.find(key) && json[key].flag(); }

void requireChecksum(const JsonValue& root) {
  const auto stored = root.find("checksum");
  if (!stored) return;
  Checksum checksum;
  for (const char* key : {"map", "routes", "paths", "events"}) {
    const JsonValue lines = root[key];
    for (int i = 0; i < lines.size(); ++i) checksum.add(lines[i].text());
  }
  if (checksum.text() != stored->text())
    throw Error("the map, routes, paths or events differ from those that were saved");
}

Task readTask(const JsonValue& row) {
  Task task{readCount(row[0]), readCount(row[1]), row[2].map(&JsonValue::cell)};
  if (row.size() > 3) {
    std::tie(task.due, task.load, task.agent, task.urgent) =
        std::tuple(row[3].integer(0, kNever), row[4].integer(0, limits::kLoad),
                   row[5].integer(kNoAgent, limits::kAgents), row[6].flag());
  }
  return task;
}

/// By their text. Runs on one map share it, since a few lines can describe millions of places.
using SessionMaps = std::map<std::string, std::shared_ptr<const Grid>>;

Instance readInstance(const JsonValue& json, const JsonValue& mapLines, SessionMaps& maps) {
  Text map{"its map"};
  for (const std::string& line : mapLines.map(&JsonValue::text)) map.content.append(line).append("\n");
  const int connectivity = json["connectivity"].integer(4, 8);
  if (connectivity != 4 && (connectivity != 8 || map.content.starts_with('<')))
    json["connectivity"].fail("must be 4, or on a grid 8");
  std::shared_ptr<const Grid>& grid = maps[map.content];
  if (!grid) grid = std::make_shared<const Grid>(parseKeptMap(map));
  return {.grid = grid,
          .starts = json["starts"].map(&JsonValue::cell),
          .goals = json["goals"].map(&JsonValue::cell),
          .mode = json["mode"].name<Mode>(),
          .connectivity = static_cast<Connectivity>(connectivity),
          .mapName = json["map_name"].text(),
          .scenarioName = json["scenario_name"].text(),
          .tasks = json.find("tasks") ? json["tasks"].map(readTask) : std::vector<Task>(),
          .turns = flagIn(json, "turns"),
          .gap = json.find("gap") ? json["gap"].integer(0, limits::kSteps) : 0};
}

Options readOptions(const JsonValue& json) {
  Options options{.assignment = json["assign"].name<Assignment>(),
                  .seed = static_cast<std::uint64_t>(json["seed"].wide(
                      std::numeric_limits<std::int64_t>::min(), std::numeric_limits<std::int64_t>::max()))};
  if (const auto planner = json.find("planner")) options.planner = planner->name<Planner>();
  if (const auto router = json.find("router")) options.router = router->name<Router>();
  options.skipUnreachable = flagIn(json, "skip_unreachable");
  if (const auto method = json.find("method")) options.coordinator = method->name<Coordinator>();
  options.allowSpares = flagIn(json, "allow_spares");
  if (const auto range = json.find("range"))
    options.range = range->integer(limits::kLeastRange, limits::kRange);
  if (const auto level = json.find("level")) options.level = level->integer(0, limits::kNrpaLevel);
  if (const auto iterations = json.find("iterations"))
    options.iterations = iterations->integer(1, limits::kNrpaIterations);
  if (const auto steps = json.find("steps")) options.steps = steps->integer(0, limits::kSteps);
  if (const auto seconds = json.find("step_time")) options.stepTime = seconds->number();
  if (const auto limit = json.find("time_limit")) options.timeLimit = limit->number();
  return options;
}

/// The cells that all runs of a file may still take up.
struct WalkBudget {
  Total paths = limits::kPlanCells;
  Total routes = limits::kPlanCells;
};

std::vector<std::vector<Cell>> readWalks(const JsonValue& json, Total& budget, const Watch& watch) {
  return json.map([&](const JsonValue& walk) {
    watch.check();
    return decodeWalk(walk.text(), budget);
  });
}

std::vector<Event> readEvents(const JsonValue& json, const Watch& watch) {
  Total count = 0;
  for (int i = 0; i < json.size(); ++i) count += std::ranges::count(json[i].text(), ';');
  if (count > limits::kEvents) json.fail("pass the limit");
  std::vector<Event> events;
  events.reserve(count);
  for (int i = 0; i < json.size(); ++i) {
    watch.check();
    decodeEvents(json[i].text(), events);
  }
  return events;
}

double readFigure(const JsonValue& value) { return std::clamp(value.number(), 0.0, 1e12); }

SearchPoint readSearchPoint(const JsonValue& point) {
  return {readFigure(point[0]), readFigure(point[1]), point.size() > 2 ? readFigure(point[2]) : 0};
}

void readTours(const JsonValue& json, Run& run) {
  run.objectiveBound = readFigure(json["lower_bound"]);
  run.skippedGoals = readCount(json["skipped_goals"]);
  run.search = json["search"].map(readSearchPoint);
  for (RouteId route = 0; route < countOf(run.routes); ++route) {
    run.routes[route].agenda = json["agendas"][route].map(readCount);
  }
}

/// Each letter is the initial of one of `values`.
template <class Enum, std::size_t kCount>
std::vector<Enum> readInitials(const JsonValue& json, const std::array<Enum, kCount>& values,
                               const char* fault) {
  std::vector<Enum> read;
  for (const char letter : json.text()) {
    const auto found = std::ranges::find(values, letter, [](Enum value) { return nameOf(value).front(); });
    if (found == values.end()) json.fail(fault);
    read.push_back(*found);
  }
  return read;
}

std::vector<Heading> readHeadings(const JsonValue& json) {
  return readInitials(json, valuesOf<Heading>(), "must be made of E, S, W and N");
}

std::vector<Activity> readActivities(const JsonValue& json) {
  return readInitials(json,
                      std::array{Activity::Moving, Activity::Waiting, Activity::Turning, Activity::Held},
                      "must be made of m, w, t and h");
}

Duty readDuty(const JsonValue& row) {
  Duty duty{wholeOf(row[0]), row[1].cell(), wholeOf(row[2]), wholeOf(row[3]), row[4].flag()};
  if (row.size() > 5) duty.isLast = row[5].flag();
  if (row.size() > 6) duty.queued = wholeOf(row[6]);
  if (row.size() > 8)
    std::tie(duty.task, duty.errand) = std::pair(wholeOf(row[7]), row[8].integer(0, limits::kSteps));
  return duty;
}

Import readImport(const JsonValue& json) {
  const auto cell = [](const JsonValue& value) {
    return value.whole() == nlohmann::json{kNowhere.x, kNowhere.y} ? kNowhere : value.cell();
  };
  Import import{json["file"].text(), json["format"].text(), json["solver"].text(),
                json["notes"].map(&JsonValue::text), json["warnings"].map(&JsonValue::text)};
  import.reports = json["reports"].map([&](const JsonValue& row) {
    return Report{wholeOf(row[0]),
                  wholeOf(row[1]),
                  wholeOf(row[2]),
                  row[3].text(),
                  row.size() > 4 ? cell(row[4]) : kNowhere,
                  row.size() > 5 ? cell(row[5]) : kNowhere};
  });
  if (const auto finished = json.find("tasks_finished")) import.tasksFinished = wholeOf(*finished);
  if (const auto motion = json.find("motion")) {
    const auto number = [](const JsonValue& value) {
      return std::clamp(value.number(), -limits::kCoordinate, limits::kCoordinate);
    };
    const auto waypoint = [&](const JsonValue& row) {
      return Waypoint{number(row[0]), {number(row[1]), number(row[2])}};
    };
    import.motion = {(*motion)["tracks"].map([&](const JsonValue& track) { return track.map(waypoint); }),
                     number((*motion)["radius"]), number((*motion)["time_per_step"])};
  }
  import.narrowsGoals = flagIn(json, "narrows_goals");
  if (const auto listed = json.find("activities")) import.activities = listed->map(readActivities);
  if (const auto ticks = json.find("ticks_per_action"))
    import.ticksPerAction = ticks->integer(1, limits::kSteps);
  if (const auto listed = json.find("citations"))
    import.citations = listed->map([&](const JsonValue& row) {
      return Citation{wholeOf(row[0]), wholeOf(row[1]), wholeOf(row[2]), row[3].text()};
    });
  return import;
}

Fork readFork(const JsonValue& json, const Instance& instance) {
  if (json["changes"].size() > limits::kChanges) json["changes"].fail("pass the limit");
  std::uint64_t parent = 0;
  const std::string digits = json["parent"].text();
  std::from_chars(digits.data(), digits.data() + digits.size(), parent);
  Fork fork{Fingerprint{parent},
            json["changes"].map([](const JsonValue& each) { return decodeChange(each.text()); }),
            json["inherited"].integer(0, json["changes"].size()), json["first_goals"].map(&JsonValue::cell)};
  if (!std::ranges::all_of(fork.firstGoals, [&](Cell goal) { return instance.grid->contains(goal); }))
    json["first_goals"].fail("must lie on the map");
  if (const auto horizon = json.find("horizon")) fork.horizon = horizon->integer(0, limits::kSteps);
  for (const Change& change : fork.changes) requireFitting(change, instance);
  return fork;
}

void readFleet(const JsonValue& json, Run& run) {
  Instance& instance = run.instance;
  Supply& supply = instance.supply = {.rule = json["supply"].name<Supply::Rule>(),
                                      .wraps = json["wraps"].flag(),
                                      .ahead = json["ahead"].number(),
                                      .stations = json["stations"].map(&JsonValue::cell)};
  if (const auto list = json.find("list"))
    supply.list = std::make_shared<const std::vector<Task>>(list->map(readTask));
  if (const auto rate = json.find("rate")) supply.rate = rate->number();
  instance.capacity = wholeOf(json["capacity"]);
  if (const auto handover = json.find("handover")) instance.handover = wholeOf(*handover);
  run.plan.headings = json["headings"].map(readHeadings);
  run.taskLog = json["tasks"].map(readDuty);
  run.guidance = json["guidance"].map([&](const JsonValue& move) {
    Total budget = 1;
    const std::vector<Cell> cells = decodeWalk(move.text(), budget);
    if (!instance.map().isFree(cells.front()) || !instance.map().allows(cells.front(), cells.back()))
      move.fail("is no move");
    return PlaceMove(cells.front(), cells.back());
  });
  if (const auto row = json.find("impasse")) {
    run.impasse = {(*row)[0].integer(kNoAgent, run.plan.agentCount() - 1),
                   (*row)[1].integer(0, run.plan.lastStep()),
                   (*row)[2].integer(0, countOf(instance.tasks) - 1), (*row)[3].cell(), wholeOf((*row)[4])};
    if (!instance.map().isFree(run.impasse->cell)) row->fail("must name a free place");
  }
  run.routes = routesOf(run.plan);
  requireWellFormed(instance);
  requireFeasibleFleet(Graph(instance.map()), instance, run.options);
}

std::vector<AgentId> readAgents(const JsonValue& json, const Run& run) {
  return json.map([&](const JsonValue& agent) { return agent.integer(0, run.plan.agentCount() - 1); });
}

void readContents(const JsonValue& root, Run& run) {
  if (run.plansOn()) readFleet(root["fleet"], run);
  if (run.hasTours()) readTours(root["tours"], run);
  if (const auto bound = root.find("makespan_lower_bound")) run.makespanBound = readCount(*bound);
  if (const auto search = root.find("search")) run.search = search->map(readSearchPoint);
  if (const auto doorway = root.find("doorway")) {
    run.straits = doorway->map([&](const JsonValue& row) {
      if (!run.instance.grid->isFree(row[0].cell())) row[0].fail("must be a free cell");
      return Strait{row[0].cell(), row[1].integer(1, limits::kAgents)};
    });
  }
  if (const auto bound = root.find("cost_lower_bound")) run.costBound = bound->wide(0, limits::kPlanCells);
  if (const auto seconds = root.find("first_seconds")) run.firstSeconds = readFigure(*seconds);
  if (const auto steps = root.find("circling"))
    run.circling = Circling{readCount((*steps)[0]), readCount((*steps)[1])};
  if (const auto spares = root.find("spares"))
    run.spares = {readAgents((*spares)["agents"], run), (*spares)["goals"].map(&JsonValue::cell)};
}

std::shared_ptr<const Run> readRun(const JsonValue& root, int version, WalkBudget& budget, SessionMaps& maps,
                                   std::vector<std::string>& doubts, const Watch& watch) {
  auto run = std::make_shared<Run>(Run{.instance = readInstance(root["instance"], root["map"], maps),
                                       .options = readOptions(root["options"])});
  for (const Phase phase : valuesOf<Phase>()) {
    if (const auto seconds = root["seconds"].find(std::string(nameOf(phase))))
      run->seconds[phase] = std::clamp(seconds->number(), 0.0, 1e9);
  }
  if (const auto fork = root.find("fork")) run->fork = readFork(*fork, run->instance);
  run->plan.paths = readWalks(root["paths"], budget.paths, watch);
  if (const auto quantities = root.find("quantities")) run->quantities = readQuantities(*quantities, *run);
  if (const auto imported = root.find("imported")) {
    root.dismiss({"routes", "events"}, "they follow from its paths");
    run->imported = readImport(*imported);
    run->plan.headings = (*imported)["headings"].map(readHeadings);
    run->taskLog = (*imported)["tasks"].map(readDuty);
    run->instance.vanishAtGoal = (*imported)["vanish"].flag();
    if (const auto obstacles = imported->find("obstacles")) {
      run->instance.obstacles = obstacles->map([&](const JsonValue& row) {
        return MovingObstacle{row[0].integer(0, limits::kSteps), decodeWalk(row[1].text(), budget.routes)};
      });
    }
    // Version 1 had no mode for runs of tasks.
    if (version == 1 && run->instance.rules().hasTours() && !run->taskLog.empty()) {
      run->instance.mode = Mode::Lifelong;
      std::erase(run->imported->notes, "It is judged as CMAPF, because of its tasks.");
    }
    requireConsistentImport(*run);
    judgeImported(*run, [&](Step) { watch.check(); });
    return run;
  }

  run->contents = methodFor(run->instance.mode, run->options).contents;
  for (auto& cells : readWalks(root["routes"], budget.routes, watch))
    run->routes.push_back({std::move(cells)});
  readContents(root, *run);
  run->events = readEvents(root["events"], watch);
  requireConsistent(*run, [&](Step) { watch.check(); });
  run->metrics = measure(*run);
  if (run->impasse && run->impasse->agent != kNoAgent) run->standstills = findStuck(*run);
  if (const auto seal = root.find("seal"); !seal || seal->text() != sealOf(*run)) {
    if (const auto doubt = confirmBounds(*run, watch.stopToken())) doubts.push_back(*doubt);
  }
  return run;
}

Breakpoint readBreakpoint(const JsonValue& json) {
  Breakpoint breakpoint{.trigger = json["trigger"].name<Breakpoint::Trigger>(),
                        .enabled = json["enabled"].flag()};
  switch (breakpoint.trigger) {
    case Breakpoint::Trigger::Kind: breakpoint.kind = json["kind"].name<EventKind>(); break;
    case Breakpoint::Trigger::Agent: breakpoint.agent = readCount(json["agent"]); break;
    case Breakpoint::Trigger::Region:
      breakpoint.region = Region::spanning(json["region"][0].cell(), json["region"][1].cell());
      break;
    case Breakpoint::Trigger::LongWait: breakpoint.steps = readCount(json["steps"]); break;
    case Breakpoint::Trigger::Value:
      breakpoint.quantity = json["value"][0].text();
      breakpoint.side = json["value"][1].name<Breakpoint::Side>();
      breakpoint.threshold = json["value"][2].text();
      break;
  }
  return breakpoint;
}

SessionView readView(const JsonValue& json, const Run& run) {
  SessionView view{.step = readCount(json["step"]),
                   .selected = readAgents(json["selected"], run),
                   .layers = json["layers"].map(&JsonValue::text),
                   .colouring = json["colouring"].text(),
                   .overlay = json["overlay"].text()};
  if (const auto camera = json.find("camera"))
    view.camera = {(*camera)["x"].number(), (*camera)["y"].number(), (*camera)["scale"].number()};
  if (const auto finding = json.find("finding")) view.finding = finding->text();
  if (const auto rival = json.find("rival")) view.rival = rival->text();
  return view;
}

Bookmark readBookmark(const JsonValue& json, const Run& run) {
  Bookmark bookmark{readCount(json["step"]), json["note"].text(), readAgents(json["agents"], run)};
  if (const auto view = json.find("view")) bookmark.view = readView(*view, run);
  if (const auto order = json.find("order")) bookmark.order = readCount(*order);
  bookmark.playsOn = flagIn(json, "plays_on");
  if (const auto exercise = json.find("exercise")) bookmark.exercise = readExercise(*exercise, run);
  return bookmark;
}

Notes readNotes(const JsonValue& root, const Run& run) {
  Notes notes{root["bookmarks"].map([&](const JsonValue& json) { return readBookmark(json, run); }),
              root["breakpoints"].map(readBreakpoint)};
  std::ranges::stable_sort(notes.bookmarks, {}, &Bookmark::step);
  return notes;
}

Session readSession(const JsonValue& root, const Watch& watch) {
  const int version = root["version"].integer(1, Session::kVersion);
  WalkBudget budget;
  SessionMaps maps;
  Session session;
  const auto readSaved = [&](const JsonValue& json) {
    requireChecksum(json);
    const auto run = readRun(json, version, budget, maps, session.doubts, watch);
    return SessionRun{run, readNotes(json, *run), json.find("name") ? json["name"].text() : "",
                      flagIn(json, "pinned")};
  };
  if (version == 1) {
    session.runs = {readSaved(root)};
  } else {
    const int count = root["runs"].size();
    if (count < 1 || count > limits::kRuns)
      root["runs"].fail("must hold from 1 to " + counted(limits::kRuns, "run"));
    session.a = root["a"].integer(0, count - 1);
    if (const auto b = root.find("b")) session.b = b->integer(0, count - 1);
    if (session.b == session.a) root["b"].fail("must differ from a");
    session.runs = root["runs"].map(readSaved);
  }
  session.view = readView(root["view"], *session.shown().run);
  return session;
}

}  // namespace

Session parseSession(const Text& text, const std::stop_token& stop) {
  requireKind(text, FileKind::Session);
  Input input(text);
  const JsonValue root = input.json();
  const nlohmann::json& document = root.raw();
  if (!document.is_object() || !root.find("format") || document["format"] != "antstick-session") {
    throw Error(text.name, "this is JSON, but no antstick session");
  }
  if (document.contains("version") && document["version"].is_number() &&
      document["version"] > Session::kVersion) {
    throw Error(text.name, "this session has version " + document["version"].dump() +
                               ", and this antstick reads up to version " +
                               std::to_string(Session::kVersion) + ". Open it with a newer antstick");
  }
  try {
    Session session = readSession(root, Watch(stop));
    input.addDoubtTo(session.doubts);
    return session;
  } catch (const Error& error) {
    throw Error(text.name, std::string("the session is damaged: ") + error.what());
  }
}

const Format kSessionFormat{.name = "session",
                            .title = "antstick session",
                            .patterns = "*.antstick",
                            .kind = FileKind::Session,
                            .recognise = [](const Head& head) {
                              return Head::atOnce(head.isJson() && head.mentions("\"antstick-session\""));
                            }};

}  // namespace antstick
