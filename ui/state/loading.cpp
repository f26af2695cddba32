#include "ui/state/loading.hpp"

#include <QFile>

#include "solver/io/file_kind.hpp"
#include "solver/io/find_files.hpp"
#include "solver/io/instance_files.hpp"
#include "ui/state/strings.hpp"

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
  if (const auto kind = detectKind(text)) return *kind;
  if (lowercase(text.name).ends_with(".map")) return FileKind::Map;
  if (lowercase(text.name).ends_with(".scen")) return FileKind::Scenario;
  if (lowercase(text.name).ends_with(".antstick")) return FileKind::Session;
  throw Error(text.name, 1,
              "this is no file that antstick reads. A map begins with 'type octile', and a scenario with "
              "'version 1'");
}

using Texts = Per<FileKind, std::optional<Text>>;

Texts readByKind(const QStringList& paths) {
  Texts texts;
  for (const QString& path : paths) {
    Text text = readAnyText(path);
    const FileKind kind = kindOf(text);
    if (texts[kind])
      throw Error(text.name, "this is a second " + std::string(nameOf(kind)) + ". Open one at a time");
    texts[kind] = std::move(text);
  }
  return texts;
}

NamedMap mapFor(const Scenario& scenario, const Problem& current) {
  const bool sameSize = current.map.grid && !sizeMismatch(current.map, scenario);
  // A map that was opened on its own is waiting for this scenario.
  if (sameSize && !current.scenario) return current.map;
  std::filesystem::path path;
  try {
    path = findMap(pathFromUtf8(scenario.name), scenario);
  } catch (const Error& error) {
    if (sameSize && baseName(current.map.name) == baseName(scenario.map)) return current.map;
    throw MapMissing(error, qt(scenario.name));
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
  return std::make_shared<const Scenario>(parseScenario(text));
}

Problem problemFrom(const Texts& texts, const Problem& current, const QString& waiting) {
  Problem problem;
  if (const auto& text = texts[FileKind::Scenario]) problem.scenario = sharedScenario(*text);
  if (const auto& text = texts[FileKind::Map]) {
    problem.map = parseNamedMap(*text);
  } else if (problem.scenario) {
    problem.map = mapFor(*problem.scenario, current);
  }
  problem.offered = scenariosOf(problem.map);
  if (!problem.scenario && !waiting.isEmpty()) {
    const auto scenario = sharedScenario(readAnyText(waiting));
    if (!sizeMismatch(problem.map, *scenario)) problem.scenario = scenario;
  }
  if (!problem.scenario && !problem.offered.isEmpty())
    problem.scenario = sharedScenario(readAnyText(problem.offered.front()));
  return problem;
}

}  // namespace

Loaded loadFiles(const QStringList& paths, const Problem& current, const QString& waiting,
                 const std::stop_token& stop) {
  const Texts texts = readByKind(paths);
  if (const auto& text = texts[FileKind::Session]) {
    if (paths.size() > 1) throw Error(text->name, "a session holds its own map and agents. Open it alone");
    const Session session = parseSession(*text, stop);
    return {Problem::of(session.run->instance, session.run->options), session};
  }
  return {problemFrom(texts, current, waiting)};
}

}  // namespace antstick::ui
