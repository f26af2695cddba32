#include "ui/state/loading.hpp"

#include <QFile>

#include "solver/formats/format.hpp"
#include "solver/formats/instances/find_files.hpp"
#include "solver/formats/instances/instance_files.hpp"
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
  if (const auto kind = detectKind(text)) return *kind == FileKind::Instance ? FileKind::Scenario : *kind;
  if (lowercase(text.name).ends_with(".map")) return FileKind::Map;
  if (lowercase(text.name).ends_with(".scen")) return FileKind::Scenario;
  if (lowercase(text.name).ends_with(".antstick")) return FileKind::Session;
  throw Error(text.name, 1,
              "this is no map, scenario, plan or session that antstick knows. A map begins with 'type "
              "octile', and a scenario with 'version 1'");
}

using Texts = Per<FileKind, std::optional<Text>>;

Texts readByKind(const QStringList& paths) {
  Texts texts;
  for (const QString& path : paths) {
    Text text = readAnyText(path);
    const FileKind kind = kindOf(text);
    if (kind == FileKind::Sweep) throw SweepFound(path);
    if (texts[kind])
      throw Error(text.name, "this is a second " + std::string(nameOf(kind)) + ". Open one at a time");
    texts[kind] = std::move(text);
  }
  return texts;
}

NamedMap mapFor(const Scenario& scenario, const Problem& current, const QStringList& paths) {
  const bool sameSize =
      current.map.grid && scenario.agentNames.empty() && !sizeMismatch(current.map, scenario);
  // A map that was opened on its own is waiting for this scenario.
  if (sameSize && !current.scenario) return current.map;
  std::filesystem::path path;
  try {
    path = findMap(pathFromUtf8(scenario.name), scenario, "Open the map now, or drop it here");
  } catch (const Error& error) {
    if (sameSize && baseName(current.map.name) == baseName(scenario.map)) return current.map;
    throw MapMissing(error, paths);
  }
  return parseNamedMap(readText(path));
}

QStringList scenariosOf(const NamedMap& map) {
  QStringList paths;
  if (isBuiltIn(qt(map.name))) return paths;
  for (const auto& path : findScenarios(pathFromUtf8(map.name))) paths.append(qt(toUtf8(path)));
  return paths;
}

std::shared_ptr<const Scenario> sharedScenario(const Text& text) {
  return std::make_shared<const Scenario>(parseAgents(text));
}

/// Whether a plan's first agent begins where the scenario's does, in either order of the axes.
bool belongTogether(const PlanFile& plan, const Scenario& scenario) {
  if (scenario.starts.size() < plan.plan.paths.size()) return false;
  if (plan.relative) return plan.scenarioName.empty() || plan.scenarioName == baseName(scenario.name);
  const Cell first = plan.plan.at(0, 0);
  const Scenario::Endpoint start = scenario.starts.front();
  return (first.x == start.x && first.y == start.y) || (first.x == start.y && first.y == start.x);
}

/// Whether nearly all agents begin on free cells, in either order of the axes.
bool couldLieOn(const PlanFile& plan, const Grid& grid) {
  const auto misfits = [&](bool turned) {
    return std::ranges::count_if(plan.plan.paths, [&](const Path& path) {
      return !grid.isFree(turned ? Cell(path[0].y, path[0].x) : path[0]);
    });
  };
  return plan.relative ||
         std::min(misfits(false), misfits(plan.usualAxes.has_value())) <= plan.plan.agentCount() / 10;
}

NamedMap mapFor(const PlanFile& plan, const Problem& current, const QStringList& paths) {
  const std::string& name = plan.details.fileName;
  const bool usersOwn =
      current.map.grid && !isBuiltIn(qt(current.map.name)) && couldLieOn(plan, *current.map.grid);
  if (current.map.grid &&
      (plan.mapName.empty() ? usersOwn : baseName(plan.mapName) == baseName(current.map.name)))
    return current.map;
  if (const auto path = findMapNamed(pathFromUtf8(name), plan.mapName)) return parseNamedMap(readText(*path));
  const std::string lack = plan.mapName.empty()
                               ? "this plan names no map"
                               : "its map " + excerpt(baseName(plan.mapName)) + " is not near it";
  throw MapMissing(Error(name, lack + ". Open the map now, or drop it here"), paths);
}

Problem problemFrom(const Texts& texts, const Problem& current, const QStringList& paths) {
  Problem problem;
  std::optional<PlanFile> plan;
  if (const auto& text = texts[FileKind::Plan]) plan = parsePlan(*text);
  if (const auto& text = texts[FileKind::Scenario]) problem.scenario = sharedScenario(*text);
  if (const auto& text = texts[FileKind::Map]) {
    problem.map = parseNamedMap(*text);
  } else {
    problem.map =
        problem.scenario ? mapFor(*problem.scenario, current, paths) : mapFor(*plan, current, paths);
  }
  problem.offered = scenariosOf(problem.map);
  if (plan) {
    problem.planPath = qt(plan->details.fileName);
    const bool sameMap = current.map.grid == problem.map.grid;
    if (!problem.scenario && sameMap && current.scenario && belongTogether(*plan, *current.scenario))
      problem.scenario = current.scenario;
  } else if (!problem.scenario && !problem.offered.isEmpty()) {
    problem.scenario = sharedScenario(readAnyText(problem.offered.front()));
  }
  return problem;
}

/// Adds the files that have been waiting for these: a scenario or a plan for its map, and a plan for its
/// scenario.
void addWaiting(Texts& texts, const Problem& current, const QStringList& waiting) {
  if (texts[FileKind::Plan]) return;
  try {
    Texts earlier = readByKind(waiting);
    if (earlier[FileKind::Scenario] && !texts[FileKind::Scenario]) {
      if (sizeMismatch(parseNamedMap(*texts[FileKind::Map]), parseAgents(*earlier[FileKind::Scenario])))
        return;
      texts[FileKind::Scenario] = std::move(earlier[FileKind::Scenario]);
    }
    const bool openPlanLacksScenario = !current.planPath.isEmpty() && !current.scenario &&
                                       texts[FileKind::Scenario] && !texts[FileKind::Map];
    if (!earlier[FileKind::Plan] && openPlanLacksScenario)
      earlier[FileKind::Plan] = readAnyText(current.planPath);
    if (!earlier[FileKind::Plan]) return;
    if (texts[FileKind::Scenario] &&
        !belongTogether(parsePlan(*earlier[FileKind::Plan]), parseAgents(*texts[FileKind::Scenario])))
      return;
    texts[FileKind::Plan] = std::move(earlier[FileKind::Plan]);
  } catch (const Error&) {
    // A file from before may be gone by now. A fault in a new one is reported when that is read on its own.
    return;
  }
}

}  // namespace

Loaded loadFiles(const QStringList& paths, const Problem& current, const QStringList& waiting,
                 const std::stop_token& stop) {
  Texts texts = readByKind(paths);
  if (const auto& text = texts[FileKind::Session]) {
    if (paths.size() > 1) throw Error(text->name, "a session holds its own map and agents. Open it alone");
    const Session session = parseSession(*text, stop);
    return {Problem::of(session.shown().run->instance, session.shown().run->options), session};
  }
  addWaiting(texts, current, waiting);
  return {problemFrom(texts, current, paths)};
}

Imported importProblem(const Problem& problem, const std::stop_token& stop) {
  PlanFile file =
      parsePlan(readAnyText(problem.planPath), problem.reading.format, problem.reading.choice.value_or(0));
  NamedMap map = problem.map;
  std::shared_ptr<const Scenario> scenario = problem.scenario;
  // In a file of many plans, each row names its own map and scenario.
  if (file.choices.size() > 1 && !file.scenarioName.empty() &&
      (!scenario || baseName(scenario->name) != file.scenarioName)) {
    const auto otherMap = findMapNamed(pathFromUtf8(map.name), file.mapName);
    if (otherMap && baseName(file.mapName) != baseName(map.name)) map = parseNamedMap(readText(*otherMap));
    scenario.reset();
  }
  if (const auto found = scenario ? std::nullopt : findScenarioOf(file, map))
    scenario = sharedScenario(readText(*found));
  try {
    return importPlan(std::move(file), map, scenario.get(), problem.reading, stop);
  } catch (const ScenarioMissing& error) {
    throw Error(std::string(error.what()) + ". Open that now, or drop it here");
  }
}

}  // namespace antstick::ui
