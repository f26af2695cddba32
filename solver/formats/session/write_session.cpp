#include <sstream>
#include <utility>

#include <nlohmann/json.hpp>

#include "solver/formats/roadmaps/graphml.hpp"
#include "solver/formats/session/coding.hpp"
#include "solver/formats/session/exercises.hpp"
#include "solver/formats/session/quantities.hpp"
#include "solver/formats/session/session.hpp"
#include "solver/formats/text/change_text.hpp"
#include "solver/model/events.hpp"
#include "solver/model/limits.hpp"
#include "solver/model/words.hpp"

namespace antstick {
namespace {

using OrderedJson = nlohmann::ordered_json;

OrderedJson cellJson(Cell cell) { return {cell.x, cell.y}; }

template <class Items, class Convert>
OrderedJson arrayOf(const Items& items, Convert convert) {
  OrderedJson array = OrderedJson::array();
  for (const auto& item : items) array.push_back(convert(item));
  return array;
}

OrderedJson taskJson(const Task& task) {
  OrderedJson json{task.number, task.release, arrayOf(task.errands, cellJson)};
  if (task != Task{task.number, task.release, task.errands})
    json.insert(json.end(), {task.due, task.load, task.agent, task.urgent});
  return json;
}

OrderedJson instanceJson(const Instance& instance) {
  OrderedJson json{{"mode", nameOf(instance.mode)},
                   {"connectivity", static_cast<int>(instance.connectivity)},
                   {"map_name", instance.mapName},
                   {"scenario_name", instance.scenarioName},
                   {"starts", arrayOf(instance.starts, cellJson)},
                   {"goals", arrayOf(instance.goals, cellJson)}};
  if (instance.turns) json["turns"] = true;
  if (instance.gap > 0) json["gap"] = instance.gap;
  if (!instance.tasks.empty()) json["tasks"] = arrayOf(instance.tasks, taskJson);
  return json;
}

OrderedJson optionsJson(const Options& options) {
  OrderedJson json{{"assign", nameOf(options.assignment)},
                   {"planner", nameOf(options.planner)},
                   {"router", nameOf(options.router)},
                   {"skip_unreachable", options.skipUnreachable},
                   {"seed", options.seed}};
  if (options.coordinator != Coordinator::Lacam) json["method"] = nameOf(options.coordinator);
  if (options.allowSpares) json["allow_spares"] = true;
  if (options.range) json["range"] = *options.range;
  if (options.level) json["level"] = *options.level;
  if (options.iterations) json["iterations"] = *options.iterations;
  if (options.steps) json["steps"] = *options.steps;
  if (options.stepTime) json["step_time"] = *options.stepTime;
  if (options.timeLimit) json["time_limit"] = *options.timeLimit;
  return json;
}

OrderedJson secondsJson(const PhaseTimes& seconds) {
  OrderedJson json = OrderedJson::object();
  for (const Phase phase : valuesOf<Phase>()) json[std::string(nameOf(phase))] = seconds[phase];
  return json;
}

OrderedJson toursJson(const Run& run) {
  return {{"lower_bound", run.objectiveBound},
          {"skipped_goals", run.skippedGoals},
          {"search", arrayOf(run.search,
                             [](SearchPoint point) { return OrderedJson{point.seconds, point.objective}; })},
          {"agendas", arrayOf(run.routes, [](const Route& route) { return route.agenda; })}};
}

OrderedJson dutyJson(const Duty& duty) {
  return {duty.agent,  cellJson(duty.cell), duty.from, duty.until, duty.done,
          duty.isLast, duty.queued,         duty.task, duty.errand};
}

template <class Enum>
std::string initialsOf(const std::vector<Enum>& values) {
  std::string text;
  for (const Enum value : values) text += nameOf(value).front();
  return text;
}

OrderedJson fleetJson(const Run& run) {
  const Supply& supply = run.instance.supply;
  const auto moveJson = [](PlaceMove move) { return encodeWalk(std::array{move.first, move.second}); };
  OrderedJson json{{"supply", nameOf(supply.rule)},
                   {"wraps", supply.wraps},
                   {"ahead", supply.ahead},
                   {"stations", arrayOf(supply.stations, cellJson)},
                   {"capacity", run.instance.capacity},
                   {"headings", arrayOf(run.plan.headings, initialsOf<Heading>)},
                   {"tasks", arrayOf(run.taskLog, dutyJson)},
                   {"guidance", arrayOf(run.guidance, moveJson)}};
  if (supply.list) json["list"] = arrayOf(*supply.list, taskJson);
  if (supply.rate) json["rate"] = *supply.rate;
  if (run.instance.handover) json["handover"] = *run.instance.handover;
  if (const auto& impasse = run.impasse)
    json["impasse"] = {impasse->agent, impasse->since, impasse->task, cellJson(impasse->cell),
                       impasse->count};
  return json;
}

OrderedJson importJson(const Run& run) {
  const Import& import = *run.imported;
  OrderedJson json{{"file", import.fileName},
                   {"format", import.format},
                   {"solver", import.solver},
                   {"vanish", run.instance.vanishAtGoal},
                   {"notes", import.notes},
                   {"warnings", import.warnings},
                   {"headings", arrayOf(run.plan.headings, initialsOf<Heading>)},
                   {"tasks", arrayOf(run.taskLog, dutyJson)},
                   {"reports", arrayOf(import.reports, [](const Report& report) {
                      return OrderedJson{report.step,
                                         report.agent,
                                         report.other,
                                         report.text,
                                         cellJson(report.target),
                                         cellJson(report.otherTarget)};
                    })}};
  json["activities"] = arrayOf(import.activities, initialsOf<Activity>);
  json["ticks_per_action"] = import.ticksPerAction;
  json["citations"] = arrayOf(import.citations, [](const Citation& each) {
    return OrderedJson{each.step, each.agent, each.line, each.cell};
  });
  json["obstacles"] = arrayOf(run.instance.obstacles, [](const MovingObstacle& each) {
    return OrderedJson{each.first, encodeWalk(each.cells)};
  });
  if (const std::optional<Motion>& motion = import.motion) {
    const auto waypointJson = [](Waypoint point) {
      return OrderedJson{point.time, point.position.x, point.position.y};
    };
    json["motion"] = {
        {"radius", motion->radius},
        {"time_per_step", motion->timePerStep},
        {"tracks", arrayOf(motion->tracks, [&](const auto& track) { return arrayOf(track, waypointJson); })}};
  }
  if (import.narrowsGoals) json["narrows_goals"] = true;
  if (import.tasksFinished) json["tasks_finished"] = *import.tasksFinished;
  return json;
}

OrderedJson breakpointJson(const Breakpoint& breakpoint) {
  OrderedJson json{{"trigger", nameOf(breakpoint.trigger)}, {"enabled", breakpoint.enabled}};
  switch (breakpoint.trigger) {
    case Breakpoint::Trigger::Kind: json["kind"] = nameOf(breakpoint.kind); break;
    case Breakpoint::Trigger::Agent: json["agent"] = breakpoint.agent; break;
    case Breakpoint::Trigger::Region:
      json["region"] = {cellJson(breakpoint.region.first), cellJson(breakpoint.region.last)};
      break;
    case Breakpoint::Trigger::LongWait: json["steps"] = breakpoint.steps; break;
    case Breakpoint::Trigger::Value:
      json["value"] = {breakpoint.quantity, nameOf(breakpoint.side), breakpoint.threshold};
      break;
  }
  return json;
}

OrderedJson viewJson(const SessionView& view) {
  OrderedJson json{{"step", view.step},
                   {"selected", view.selected},
                   {"layers", view.layers},
                   {"colouring", view.colouring},
                   {"overlay", view.overlay}};
  if (view.camera)
    json["camera"] = {{"x", view.camera->x}, {"y", view.camera->y}, {"scale", view.camera->scale}};
  if (!view.finding.empty()) json["finding"] = view.finding;
  if (!view.rival.empty()) json["rival"] = view.rival;
  return json;
}

OrderedJson bookmarkJson(const Bookmark& bookmark) {
  OrderedJson json{{"step", bookmark.step}, {"note", bookmark.note}, {"agents", bookmark.agents}};
  if (bookmark.view) json["view"] = viewJson(*bookmark.view);
  if (bookmark.order > 0) json["order"] = bookmark.order;
  if (bookmark.playsOn) json["plays_on"] = true;
  if (bookmark.exercise) json["exercise"] = exerciseJson(*bookmark.exercise);
  return json;
}

/// Writes objects a key at a time, so that a large run is never held twice.
class SessionWriter {
 public:
  explicit SessionWriter(std::ostream& out) : out_(out) {}

  void putText(std::string_view text) {
    bytes_ += static_cast<Total>(text.size());
    if (bytes_ > limits::kFileBytes)
      throw Error("the session would pass the limit of 1 GiB. Remove some runs, or export the plan alone");
    out_ << text;
  }

  void put(const std::string& key, const OrderedJson& value) {
    putText(",\n\"" + key + "\": " + value.dump(-1, ' ', false, OrderedJson::error_handler_t::replace));
  }

  /// An array of strings that need no escapes, one a line. They make up the checksum.
  template <class Line>
  void putLines(const std::string& key, int count, Line line) {
    putText(",\n\"" + key + "\": [");
    for (int i = 0; i < count && out_; ++i) {
      const std::string text = line(i);
      checksum_.add(text);
      putText((i == 0 ? "\n  \"" : ",\n  \"") + text + '"');
    }
    putText("]");
  }

  /// Of the lines since the last one.
  void putChecksum() { put("checksum", std::exchange(checksum_, {}).text()); }

  void count(const Plan& plan) {
    for (const Path& path : plan.paths) cells_ += countOf(path) - 1;
    if (cells_ > limits::kPlanCells)
      throw Error("the session would pass the limit of " + grouped(limits::kPlanCells) +
                  " agent-steps. Remove some runs");
  }

 private:
  std::ostream& out_;
  Checksum checksum_;
  Total bytes_ = 0;
  Total cells_ = 0;
};

void putMap(SessionWriter& writer, const Grid& grid) {
  std::ostringstream out;
  out.exceptions(std::ios::badbit);  // Otherwise a lack of memory would cut the map short.
  out.imbue(std::locale::classic());
  writeKeptMap(out, grid);
  const std::string text = out.str();
  const auto lines = split(text, "\n");
  writer.putLines("map", countOf(lines), [&](int i) { return std::string(lines[i]); });
}

void putEvents(SessionWriter& writer, const Events& events) {
  std::vector<EventId> firsts;
  for (EventId id = 0; id < countOf(events); ++id) {
    if (id == 0 || events[id].step != events[id - 1].step) firsts.push_back(id);
  }
  firsts.push_back(countOf(events));
  writer.putLines("events", countOf(firsts) - 1, [&](int i) {
    return encodeEvents(std::vector<Event>(events.begin() + firsts[i], events.begin() + firsts[i + 1]),
                        firsts[i]);
  });
}

/// The oldest version that holds a run, so that it stays open to every antstick that would not misjudge it.
int versionFor(const SessionRun& saved) {
  const auto isMoreThanANote = [](const Bookmark& each) {
    return each.order > 0 || each.playsOn || each.exercise;
  };
  const auto givesGoal = [](const Change& change) {
    return std::holds_alternative<PlaceGoal>(change) && std::get<PlaceGoal>(change).taker;
  };
  if (!saved.run || std::ranges::any_of(saved.run->changes(), givesGoal)) return Session::kVersion;
  const Run& run = *saved.run;
  if (run.options.range || std::ranges::any_of(saved.notes.bookmarks, isMoreThanANote)) return 6;
  if (!run.quantities.empty() ||
      std::ranges::count(saved.notes.breakpoints, Breakpoint::Trigger::Value, &Breakpoint::trigger) > 0)
    return 5;
  if (run.plansOn()) return 4;
  const auto closesEdge = [](const Change& change) {
    return std::holds_alternative<Blockade>(change) && std::get<Blockade>(change).closesEdge;
  };
  if (run.instance.map().isRoadmap() || run.instance.map().hasOneWays() ||
      std::ranges::any_of(run.changes(), closesEdge))
    return 3;
  const bool isPlain = !run.fork && !run.isLifelong() && run.taskLog.empty() &&
                       run.instance.obstacles.empty() && run.instance.gap == 0 &&
                       run.details().ticksPerAction == 1 && !run.hasCostBound() && run.spares.empty();
  return isPlain ? 1 : 2;
}

void putSearch(SessionWriter& writer, const Run& run) {
  const auto pointJson = [](SearchPoint point) {
    return OrderedJson{point.seconds, point.objective, point.bound};
  };
  const auto straitJson = [](Strait strait) { return OrderedJson{cellJson(strait.cell), strait.agents}; };
  if (!run.search.empty()) writer.put("search", arrayOf(run.search, pointJson));
  if (!run.straits.empty()) writer.put("doorway", arrayOf(run.straits, straitJson));
}

void putRun(SessionWriter& writer, const SessionRun& saved, const Run& run) {
  writer.count(run.plan);
  if (!saved.name.empty()) writer.put("name", saved.name);
  writer.put("bookmarks", arrayOf(saved.notes.bookmarks, bookmarkJson));
  writer.put("breakpoints", arrayOf(saved.notes.breakpoints, breakpointJson));
  writer.put("options", optionsJson(run.options));
  writer.put("seconds", secondsJson(run.seconds));
  writer.put("instance", instanceJson(run.instance));
  if (run.fork) {
    OrderedJson fork{{"parent", std::to_string(static_cast<std::uint64_t>(run.fork->parent))},
                     {"changes", arrayOf(run.fork->changes, encodeChange)},
                     {"inherited", run.fork->inherited},
                     {"first_goals", arrayOf(run.fork->firstGoals, cellJson)}};
    if (run.fork->horizon > 0) fork["horizon"] = run.fork->horizon;
    writer.put("fork", fork);
  }
  if (run.imported) {
    writer.put("imported", importJson(run));
  } else if (run.plansOn()) {
    writer.put("fleet", fleetJson(run));
  } else if (run.contents.bound == Contents::Bound::Makespan) {
    writer.put("makespan_lower_bound", run.makespanBound);
    putSearch(writer, run);
    if (!run.spares.empty())
      writer.put("spares", {{"agents", run.spares.agents}, {"goals", arrayOf(run.spares.goals, cellJson)}});
  } else if (run.hasCostBound()) {
    writer.put("cost_lower_bound", run.costBound);
    writer.put("first_seconds", run.firstSeconds);
    if (run.circling) writer.put("circling", {run.circling->from, run.circling->until});
    putSearch(writer, run);
  } else {
    writer.put("tours", toursJson(run));
  }
  if (!run.quantities.empty()) writer.put("quantities", arrayOf(run.quantities, quantityJson));
  if (!run.imported) writer.put("seal", sealOf(run));
  putMap(writer, *run.instance.grid);
  // An imported run's routes and events follow from its paths, and so do a fleet's routes.
  writer.putLines("routes", run.imported || run.plansOn() ? 0 : countOf(run.routes),
                  [&](int i) { return encodeWalk(run.routes[i].cells); });
  writer.putLines("paths", run.plan.agentCount(), [&](int i) { return encodeWalk(run.plan.paths[i]); });
  putEvents(writer, run.imported ? viewOf({}) : eventsOf(run));
  writer.putChecksum();
}

}  // namespace

void writeSession(std::ostream& out, const Session& session, const RunSupplier& supply) {
  const int count = countOf(session.runs);
  if (count > limits::kRuns)
    throw Error("a session holds at most " + counted(limits::kRuns, "run") + ". Remove some");
  int version = count == 1 ? 1 : 2;
  for (const SessionRun& saved : session.runs) version = std::max(version, versionFor(saved));
  const bool single = version == 1;
  SessionWriter writer(out);
  writer.putText(R"({"format": "antstick-session")");
  writer.put("version", version);
  writer.put("view", viewJson(session.view));
  if (!single) writer.put("a", session.a);
  if (session.b) writer.put("b", *session.b);
  for (int position = 0; position < count && out; ++position) {
    const SessionRun& saved = session.runs[position];
    writer.putText(single ? ",\n" : position == 0 ? ",\n\"runs\": [{\n" : "}, {\n");
    writer.putText(saved.pinned ? R"("pinned": true)" : R"("pinned": false)");
    putRun(writer, saved, *(saved.run ? saved.run : supply(position)));
  }
  writer.putText(single ? "}\n" : "}]}\n");
}

}  // namespace antstick
