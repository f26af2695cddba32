#include "ui/files/loading.hpp"

#include <QDir>
#include <QFile>

#include "solver/formats/format.hpp"
#include "solver/formats/instances/find_files.hpp"
#include "solver/formats/instances/instance_files.hpp"
#include "solver/formats/instances/own_agents.hpp"
#include "solver/formats/instances/tasks.hpp"
#include "solver/formats/traces/trace_file.hpp"
#include "solver/sources/produce.hpp"
#include "ui/strings.hpp"

namespace antstick::ui {
namespace {

bool isBuiltIn(const QString& path) { return path.startsWith(":/"); }

Text readAnyText(const QString& path) {
  if (QFile file(path); isBuiltIn(path) && file.open(QIODevice::ReadOnly)) {
    return decodeText(path.toStdString(), file.readAll().toStdString());
  }
  return readText(pathOf(path));
}

/// The content decides. Where it says nothing, the name picks the reader that can best explain the fault.
FileKind kindOf(const Text& text) {
  const auto kind = detectKind(text);
  if (kind && kind != FileKind::Refused) return *kind;
  // This throws for a file that is empty or refused.
  requireKind(text, FileKind::Map);
  if (lowercase(text.name).ends_with(".map")) return FileKind::Map;
  if (lowercase(text.name).ends_with(".scen")) return FileKind::Scenario;
  if (lowercase(text.name).ends_with(".antstick")) return FileKind::Session;
  throw unknownFormat(text);
}

/// At most one map, one scenario and one file of tasks, and any number of plans and sessions.
struct SortedFiles {
  std::optional<Text> map;
  std::optional<Text> scenario;
  std::optional<Text> tasks;
  std::vector<std::pair<FileKind, QString>> runs;
  QString trace;
  std::vector<Text> values;

  bool has(FileKind kind) const {
    return std::ranges::count(runs, kind, &std::pair<FileKind, QString>::first) > 0;
  }
};

Error secondFile(const Text& text, FileKind kind) {
  return {text.name, "this is a second " + std::string(nameOf(kind)) + ". Open one at a time"};
}

void sortFile(const QString& path, SortedFiles& files, std::optional<Text>& both) {
  // A trace may be too large to hold as text.
  const bool isLines = !isBuiltIn(path) && isJsonLinesTrace(pathOf(path));
  Text text = isLines ? Text{path.toStdString()} : readAnyText(path);
  const FileKind kind = isLines ? FileKind::Trace : kindOf(text);
  if (kind == FileKind::Sweep) throw SweepFound(path);
  if (kind == FileKind::Trace) {
    if (!std::exchange(files.trace, QFileInfo(path).absoluteFilePath()).isEmpty())
      throw secondFile(text, kind);
    return;
  }
  if (kind == FileKind::Values) {
    files.values.push_back(std::move(text));
    return;
  }
  if (kind == FileKind::Plan || kind == FileKind::Session) {
    files.runs.emplace_back(kind, QFileInfo(path).absoluteFilePath());
    return;
  }
  const Format* format = detectFormat(text);
  std::optional<Text>& place = format == &kMapdTasksFormat || format == &kTaskTableFormat ? files.tasks
                               : kind == FileKind::Map                                    ? files.map
                               : kind == FileKind::Scenario                               ? files.scenario
                                                                                          : both;
  if (place) throw secondFile(text, kind);
  place = std::move(text);
}

/// A file that holds both a map and agents stands in for whichever is not given on its own.
SortedFiles sortFiles(QStringList paths) {
  SortedFiles files;
  std::optional<Text> both;
  paths.removeDuplicates();
  for (const QString& path : paths) sortFile(path, files, both);
  if (!both) return files;
  if (files.map && files.scenario) throw secondFile(*both, FileKind::Instance);
  if (!files.scenario && (files.map || !parseAgents(*both).starts.empty())) files.scenario = both;
  if (!files.map) files.map = both;
  return files;
}

MapMissing missingMap(const std::string& message, const std::string& file, const std::string& mapName) {
  const auto likely = guessMapNamed(pathFromUtf8(file), mapName);
  return {message, likely ? qt(toUtf8(*likely)) : QString()};
}

NamedMap mapFor(const Scenario& scenario, const Surroundings& around) {
  const bool isForRoadmap = scenario.naming != Scenario::Naming::Coordinates;
  const bool sameSize = around.map.grid && isForRoadmap == (around.map.grid->roadmap() != nullptr) &&
                        !sizeMismatch(around.map, scenario);
  // A map that was opened on its own is waiting for this scenario.
  if (sameSize && !around.scenario) return around.map;
  std::filesystem::path path;
  try {
    path = findMap(pathFromUtf8(scenario.name), scenario, "Open the map now, or drop it here");
  } catch (const Error& error) {
    if (sameSize && (baseName(around.map.name) == baseName(scenario.map) ||
                     (isForRoadmap && !isBuiltIn(qt(around.map.name)))))
      return around.map;
    throw missingMap(error.what(), scenario.name, scenario.map);
  }
  return parseNamedMap(readText(path), around.mapReading);
}

QStringList scenariosOf(const NamedMap& map) {
  QStringList paths;
  if (isBuiltIn(qt(map.name))) return paths;
  for (const auto& path : findScenarios(pathFromUtf8(map.name))) paths.append(qt(toUtf8(path)));
  return paths;
}

std::shared_ptr<const Scenario> sharedScenario(const Text& text, const MapReading& reading = {}) {
  return std::make_shared<const Scenario>(parseAgents(text, reading));
}

/// What a plan's file says of its instance, and where its agents begin. None if it cannot be read, which
/// producing it will explain.
std::optional<PlanFile> glanceAt(const QString& path) {
  try {
    PlanFile file = parsePlan(readAnyText(path));
    for (Path& cells : file.plan.paths) cells = Path{cells.front()};
    file.plan.headings = {};
    file.taskLog = {};
    file.quantities = {};
    file.tasks = {};
    file.details = {.fileName = file.details.fileName,
                    .motion = file.details.motion ? std::optional(Motion()) : std::nullopt};
    return file;
  } catch (const Error&) {
    return std::nullopt;
  }
}

/// False if the plan is for another kind of map, or names a vertex that this one lacks.
bool tryToPlace(PlanFile& plan, const Grid& grid) {
  try {
    placeOn(plan, grid);
    return true;
  } catch (const Error&) {
    return false;
  }
}

/// Whether a plan's first agent begins where the scenario's does, in either order of the axes.
bool belongTogether(PlanFile plan, const Scenario& scenario, const Grid& grid) {
  if (scenario.starts.size() < plan.plan.paths.size() || plan.task || !tryToPlace(plan, grid)) return false;
  if (plan.relative) return plan.scenarioName.empty() || plan.scenarioName == baseName(scenario.name);
  AgentId agent = 0;
  while (std::ranges::binary_search(plan.pathless, agent)) ++agent;
  if (agent == plan.plan.agentCount()) return true;
  const Cell first = plan.plan.at(agent, 0);
  const Scenario::Endpoint start = scenario.starts[agent];
  if (scenario.naming == Scenario::Naming::Names) return Map(grid).nameOf(first) == scenario.names[start.x];
  return (first.x == start.x && first.y == start.y) || (first.x == start.y && first.y == start.x);
}

/// Whether nearly all agents begin on free cells, in either order of the axes.
bool couldLieOn(PlanFile plan, const Grid& grid) {
  if (!tryToPlace(plan, grid)) return false;
  const auto misfits = [&](bool turned) {
    return std::ranges::count_if(plan.plan.paths, [&](const Path& path) {
      return !grid.isFree(turned ? Cell(path[0].y, path[0].x) : path[0]);
    });
  };
  return plan.relative || std::min(misfits(false), misfits(plan.usualAxes.has_value())) <=
                              plan.plan.agentCount() / 10 + countOf(plan.pathless);
}

/// The map that a plan names, if that is open or near it.
std::optional<NamedMap> namedMapOf(const PlanFile& plan, const Surroundings& around) {
  if (plan.mapName.empty()) return std::nullopt;
  if (around.map.grid && baseName(plan.mapName) == baseName(around.map.name)) return around.map;
  const auto path = findMapNamed(pathFromUtf8(plan.details.fileName), plan.mapName);
  return path ? std::optional(parseNamedMap(readText(*path))) : std::nullopt;
}

/// Each plan takes the map that it names. One that names none takes that of the files beside it, or else the
/// user's open one.
std::vector<NamedMap> mapsFor(const std::vector<std::optional<PlanFile>>& plans, std::vector<NamedMap> lent,
                              const Surroundings& around) {
  std::vector<NamedMap> maps(plans.size());
  for (std::size_t i = 0; i < plans.size(); ++i) {
    if (!plans[i] || plans[i]->mapName.empty()) continue;
    const std::string& name = plans[i]->details.fileName;
    const std::string wanted = baseName(plans[i]->mapName);
    const auto beside =
        std::ranges::find(lent, wanted, [](const NamedMap& map) { return baseName(map.name); });
    auto own = namedMapOf(*plans[i], around);
    if (!own && beside == lent.end())
      throw missingMap(
          name + ": its map " + excerpt(wanted) + " is not near it. Open the map now, or drop it here", name,
          wanted);
    maps[i] = own ? *own : *beside;
    lent.push_back(maps[i]);
  }
  if (around.map.grid && !isBuiltIn(qt(around.map.name))) lent.push_back(around.map);
  for (std::size_t i = 0; i < plans.size(); ++i) {
    if (!plans[i] || maps[i].grid) continue;
    const auto fitting =
        std::ranges::find_if(lent, [&](const NamedMap& map) { return couldLieOn(*plans[i], *map.grid); });
    if (fitting == lent.end())
      throw MapMissing(
          plans[i]->details.fileName + ": this plan names no map. Open the map now, or drop it here", {});
    maps[i] = *fitting;
  }
  return maps;
}

/// Adds the files that have been waiting for these: a scenario or plans for their map, and plans for their
/// scenario.
void addWaiting(SortedFiles& files, const Surroundings& around) {
  if (!files.runs.empty() || files.tasks) return;
  try {
    SortedFiles earlier =
        sortFiles(around.waiting.isEmpty() && !files.map ? around.barePlans : around.waiting);
    if (!files.tasks) files.tasks = std::move(earlier.tasks);
    if (files.trace.isEmpty()) files.trace = earlier.trace;
    if (earlier.scenario && !files.scenario) {
      if (sizeMismatch(parseNamedMap(*files.map), parseAgents(*earlier.scenario))) return;
      files.scenario = std::move(earlier.scenario);
    }
    if (files.scenario && !earlier.runs.empty()) {
      const Scenario scenario = parseAgents(*files.scenario);
      const NamedMap map = files.map         ? parseNamedMap(*files.map, around.mapReading)
                           : around.map.grid ? around.map
                                             : mapFor(scenario, around);
      const auto belongs = [&](const auto& run) {
        const auto plan = run.first == FileKind::Plan ? glanceAt(run.second) : std::nullopt;
        return plan && belongTogether(*plan, scenario, *map.grid);
      };
      if (std::ranges::none_of(earlier.runs, belongs)) return;
    }
    files.runs = std::move(earlier.runs);
  } catch (const Error&) {
    // A file from before may be gone by now. A fault in a new one is reported when that is read on its own.
    return;
  }
}

/// Tasks come without agents, and take those that the map marks, those of a scenario, or a few scattered
/// ones.
Scenario fleetFor(const Text& tasks, const SolveSource& given) {
  constexpr int kMost = 100;
  const Scenario work = parseAgents(tasks);
  const Map map(*given.map.grid);
  const auto stops =
      static_cast<int>(std::ranges::count_if(map.freePlaces(), [&](Cell cell) { return map.isStop(cell); }));
  return withTasks(
      given.map,
      given.scenario ? *given.scenario : ownAgentsFor(given.map, work, std::clamp(stops / 15, 1, kMost)),
      work);
}

/// `given` has the map and the scenario that were opened with these files, if any.
std::vector<Request> requestsForRuns(const SortedFiles& files, const SolveSource& given,
                                     const Surroundings& around) {
  std::vector<std::optional<PlanFile>> plans;
  std::vector<NamedMap> sessionMaps;
  for (const auto& [kind, path] : files.runs) {
    plans.push_back(kind == FileKind::Plan && (!given.map.grid || !given.scenario) ? glanceAt(path)
                                                                                   : std::nullopt);
    if (kind != FileKind::Session || given.map.grid || !files.has(FileKind::Plan)) continue;
    const Instance instance = produce(SessionSource{{pathOf(path)}}).run->instance;
    sessionMaps.push_back({instance.mapName, instance.grid});
  }
  const std::vector<NamedMap> maps =
      given.map.grid ? std::vector(plans.size(), given.map) : mapsFor(plans, sessionMaps, around);
  std::vector<Request> requests;
  for (std::size_t i = 0; i < plans.size(); ++i) {
    const InputFile file{pathOf(files.runs[i].second)};
    if (files.runs[i].first == FileKind::Session) {
      requests.push_back({SessionSource{file}, Request::Purpose::Session});
      continue;
    }
    // Without a map there is no reading to try, so the fault is thrown here.
    if (!maps[i].grid && plans.size() == 1) parsePlan(*file.read());
    const bool borrows = !given.scenario && plans[i] && around.scenario && around.map.grid == maps[i].grid &&
                         belongTogether(*plans[i], *around.scenario, *maps[i].grid);
    requests.push_back({PlanSource{file, maps[i], borrows ? around.scenario : given.scenario, {}, true},
                        Request::Purpose::File});
  }
  return requests;
}

std::vector<Request> requestsFor(SortedFiles& files, const Surroundings& around) {
  if (files.has(FileKind::Session) && !files.has(FileKind::Plan) && (files.map || files.scenario))
    throw Error(files.runs.front().second.toStdString(),
                "a session holds its own map and agents. Open it without them");
  SolveSource given;
  if (files.scenario) given.scenario = sharedScenario(*files.scenario, around.mapReading);
  // Of the maps in one file, only some may have agents drawn on them.
  if (given.scenario && given.scenario->starts.empty() &&
      (!around.mapReading.choice.empty() ||
       (files.map && given.scenario->naming != Scenario::Naming::Coordinates)))
    given.scenario.reset();
  if (files.map || files.scenario)
    given.map = files.map ? parseNamedMap(*files.map, around.mapReading) : mapFor(*given.scenario, around);
  if (files.tasks && !files.runs.empty())
    throw Error(files.tasks->name,
                "these are tasks for a fleet to run. Open them without a plan or a session");
  if (!files.runs.empty()) return requestsForRuns(files, given, around);
  if (files.tasks && !given.map.grid) {
    if (!around.map.grid || isBuiltIn(qt(around.map.name)))
      throw MapMissing(files.tasks->name + ": these tasks name no map. Open the map now, or drop it here",
                       {});
    std::tie(given.map, given.scenario) = std::tie(around.map, around.scenario);
  }

  const QStringList offered = scenariosOf(given.map);
  // Agents that stand in the map's own file give way to those that are asked for.
  const bool scatters =
      around.mapReading.scatter && (!given.scenario || given.scenario->name == given.map.name);
  if (!given.scenario && !scatters && !offered.isEmpty())
    given.scenario = sharedScenario(readAnyText(offered.front()));
  if (const auto own = scatters || !given.scenario ? agentsFor(given.map, around.mapReading) : std::nullopt)
    given.scenario = std::make_shared<const Scenario>(*own);
  if (scatters)
    std::tie(given.map.reading.scatter, given.map.reading.seed) =
        std::tie(around.mapReading.scatter, around.mapReading.seed);
  if (files.tasks) given.scenario = std::make_shared<const Scenario>(fleetFor(*files.tasks, given));
  return {Request{.source = given, .offered = offered}};
}

/// The file of the trace's name with this ending, or else, if allowed, the only such file in its folder.
std::optional<Text> besideTrace(const QString& trace, const QString& ending, bool orOnlyOne) {
  const QFileInfo file(trace);
  if (const QString namesake = file.dir().filePath(file.baseName() + ending); QFileInfo(namesake).isFile())
    return readAnyText(namesake);
  const QFileInfoList all = file.dir().entryInfoList({"*" + ending}, QDir::Files);
  return orOnlyOne && all.size() == 1 ? std::optional(readAnyText(all.front().filePath())) : std::nullopt;
}

/// A trace names no map. It takes the one that comes with it, its namesake, the user's open one, or the only
/// one beside it.
TraceFile traceFor(const SortedFiles& files, const Surroundings& around) {
  TraceFile trace{pathOf(files.trace)};
  if (files.scenario) trace.scenario = sharedScenario(*files.scenario, around.mapReading);
  const bool hasOpenMap = around.map.grid && !isBuiltIn(qt(around.map.name));
  if (files.map || files.scenario) {
    trace.map = files.map ? parseNamedMap(*files.map, around.mapReading) : mapFor(*trace.scenario, around);
  } else if (const auto beside = besideTrace(files.trace, ".map", !hasOpenMap)) {
    trace.map = parseNamedMap(*beside);
  } else if (hasOpenMap) {
    trace.map = around.map;
  } else {
    throw MapMissing(files.trace.toStdString() + ": a trace names no map. Open the map now, or drop it here",
                     {});
  }
  if (trace.scenario) return trace;
  trace.borrowsScenario = true;
  if (const auto beside = besideTrace(files.trace, ".scen", trace.map.name != around.map.name)) {
    const auto scenario = sharedScenario(*beside);
    if (!sizeMismatch(trace.map, *scenario)) trace.scenario = scenario;
  } else if (trace.map.name == around.map.name) {
    trace.scenario = around.scenario;
  }
  return trace;
}

}  // namespace

Opening openingOf(const QStringList& paths, const Surroundings& around) {
  SortedFiles files = sortFiles(paths);
  if (files.map || files.scenario) addWaiting(files, around);
  Opening opening{.values = std::move(files.values)};
  if (!files.runs.empty() || files.tasks || (files.trace.isEmpty() && (files.map || files.scenario)))
    opening.requests = requestsFor(files, around);
  if (files.trace.isEmpty()) return opening;
  const PlanSource* plan = opening.requests.empty() ? nullptr : opening.requests.front().reading();
  opening.trace = traceFor(files, plan != nullptr ? Surroundings{plan->map, plan->scenario} : around);
  return opening;
}

}  // namespace antstick::ui
