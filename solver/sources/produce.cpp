#include "solver/sources/produce.hpp"

#include "solver/experiment/fork.hpp"
#include "solver/formats/instances/find_files.hpp"
#include "solver/formats/instances/instance_files.hpp"
#include "solver/formats/session/session.hpp"
#include "solver/model/limits.hpp"
#include "solver/model/words.hpp"
#include "solver/planners/solve_packed.hpp"

namespace antstick {
namespace {

Product produceFrom(const SolveSource& source, const Supervision& supervision) {
  if (source.solver)
    return {runSolver(source.solverOnItsFiles(), source.instance(), source.options, supervision.stop,
                      supervision.listener, supervision.trace)};
  return {{solvePacked(source.instance(), source.options, supervision.stop, supervision.progress,
                       supervision.enough)}};
}

/// A plan that has its own starts does without a scenario that cannot be read, and says so.
std::shared_ptr<const Scenario> namedScenario(const std::filesystem::path& path, PlanFile& file) {
  try {
    auto scenario = std::make_shared<const Scenario>(
        parseAgents(decodeText(toUtf8(path), readBytes(path, limits::kNamedFileBytes))));
    file.details.notes.push_back("Its scenario is " + baseName(scenario->name) + ", which it names.");
    return scenario;
  } catch (const Error&) {
    if (file.relative) throw;
    return nullptr;
  }
}

Product produceFrom(const PlanSource& source, const Supervision& supervision) {
  PlanFile file = parsePlan(*source.file.read(), source.reading.format, source.reading.choice.value_or(0));
  NamedMap map = source.map;
  if (!map.grid) throw Error(file.details.fileName, "this plan was opened without its map");
  std::shared_ptr<const Scenario> scenario = source.scenario;
  if (file.choices.size() > 1 && !source.browsing && !source.reading.choice)
    throw ChoiceMissing(file.details.fileName, file.choices);
  if (file.choices.size() > 1 && source.browsing && !file.scenarioName.empty() &&
      (!scenario || baseName(scenario->name) != file.scenarioName)) {
    const auto otherMap = findMapNamed(pathFromUtf8(map.name), file.mapName);
    if (otherMap && baseName(file.mapName) != baseName(map.name)) map = parseNamedMap(readText(*otherMap));
    scenario.reset();
  }
  if (const auto found = scenario ? std::nullopt : findScenarioOf(file, map))
    scenario = namedScenario(*found, file);
  const Imported imported =
      importPlan(std::move(file), map, scenario.get(), source.reading, supervision.stop);
  return {{{.run = imported.run}}, imported};
}

int positionIn(const Session& session, const SessionSource& source) {
  const std::string name = toUtf8(source.file.path);
  if (const int* position = std::get_if<int>(&source.which)) {
    if (*position < countOf(session.runs)) return *position;
    throw Error(name,
                "the session holds only " + counted(countOf(session.runs), "run") + ", numbered from 0");
  }
  const auto* wanted = std::get_if<Fingerprint>(&source.which);
  if (wanted == nullptr) return session.a;
  for (int position = 0; position < countOf(session.runs); ++position) {
    if (fingerprintOf(*session.runs[position].run) == *wanted) return position;
  }
  throw Error(name, "the session no longer holds this run");
}

Product produceFrom(const SessionSource& source, const Supervision& supervision) {
  const Session session = parseSession(*source.file.read(), supervision.stop);
  const int position = positionIn(session, source);
  Product product{{{.run = session.runs[position].run}}};
  for (const std::string& doubt : session.doubts) product.warnings.push_back("Note: " + doubt + ".");
  if (session.runs.size() > 1 && std::holds_alternative<std::monostate>(source.which)) {
    product.warnings.push_back("The session holds " + counted(countOf(session.runs), "run") +
                               ". Only run A is taken, which has the index " + std::to_string(position) +
                               ".");
  }
  return product;
}

Product produceFrom(const ForkSource& source, const Supervision& supervision) {
  if (!source.parent->plansOn()) return {{forkRun(*source.parent, source.changes, supervision.stop)}};
  Watch watch(supervision.stop, {}, supervision.progress, supervision.enough);
  return {{planOn(*source.parent, source.changes, source.moreSteps, watch)}};
}

}  // namespace

ChoiceMissing::ChoiceMissing(const std::string& file, std::vector<std::string> labels)
    : Error(file, "the file holds " + counted(countOf(labels), "plan")), choices(std::move(labels)) {}

Product produce(const Source& source, const Supervision& supervision) {
  return std::visit([&](const auto& each) { return produceFrom(each, supervision); }, source);
}

}  // namespace antstick
