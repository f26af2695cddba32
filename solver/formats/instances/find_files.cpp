#include "solver/formats/instances/find_files.hpp"

#include <set>
#include <tuple>

#include "solver/model/limits.hpp"

namespace antstick {
namespace {

namespace fs = std::filesystem;

/// Only the head of the file is read: a folder may hold a thousand scenarios.
bool namesMap(const fs::path& scenarioPath, const std::string& mapName) {
  std::string head = readHead(scenarioPath, 1024);
  std::erase(head, '\0');  // Good enough for UTF-16.
  const std::size_t at = head.find(mapName);
  return at != std::string::npos && at > 0 &&
         std::string_view(" \t/\\").find(head[at - 1]) != std::string_view::npos;
}

auto naturalKey(const fs::path& path) {
  const std::string stem = toUtf8(path.stem());
  const std::size_t digits = stem.find_last_not_of("0123456789") + 1;
  return std::tuple(stem.substr(0, digits), stem.size(), stem, path);
}

}  // namespace

std::string baseName(std::string_view path) { return std::string(path.substr(path.find_last_of("/\\") + 1)); }

std::optional<fs::path> findMapNamed(const fs::path& filePath, const std::string& mapName) {
  const fs::path folder = filePath.parent_path();
  const fs::path name = pathFromUtf8(baseName(mapName));
  for (const fs::path& candidate :
       {folder / name, folder / "maps" / name, folder / "../maps" / name, folder / "../mapf-map" / name,
        folder / ".." / name, folder / pathFromUtf8(mapName)}) {
    if (isFile(candidate)) return candidate;
  }
  return std::nullopt;
}

Text readNamedBytes(const Text& holder, const std::string& name) {
  std::optional<fs::path> path = pathFromUtf8(holder.name).parent_path() / pathFromUtf8(name);
  if (!isFile(*path)) path = findMapNamed(pathFromUtf8(holder.name), name);
  if (!path) throw Error("it names " + excerpt(name) + ", which is no file near it");
  return {toUtf8(*path), readBytes(*path, limits::kNamedFileBytes)};
}

Text readNamedText(const Text& holder, const std::string& name) {
  Text file = readNamedBytes(holder, name);
  return decodeText(std::move(file.name), std::move(file.content));
}

std::optional<fs::path> guessMapNamed(const fs::path& filePath, const std::string& mapName) {
  constexpr int kMostFolders = 500;
  std::error_code ignored;
  const fs::path name = pathFromUtf8(baseName(mapName));
  fs::directory_iterator folder(fs::absolute(filePath, ignored).parent_path().parent_path(), ignored);
  std::set<fs::path> found;
  for (int seen = 0; folder != fs::directory_iterator() && seen < kMostFolders;
       folder.increment(ignored), ++seen) {
    for (const fs::path& candidate : {folder->path() / name, folder->path() / "maps" / name}) {
      if (isFile(candidate)) found.insert(candidate);
    }
  }
  return found.empty() ? std::nullopt : std::optional(*found.begin());
}

fs::path findMap(const fs::path& scenarioPath, const Scenario& scenario, const std::string& cure) {
  if (auto path = findMapNamed(scenarioPath, scenario.map)) return *path;
  throw Error(scenario.name, scenario.starts.empty() ? 1 : scenario.starts.front().line,
              scenario.map.empty()
                  ? "it does not name its map. " + cure
                  : "its map " + excerpt(baseName(scenario.map)) + " is not beside it or near it. " + cure);
}

std::string roadmapBeside(const fs::path& agentsPath) {
  const std::string name = toUtf8(agentsPath.filename());
  const std::size_t end = std::min(name.rfind(".agents.csv"), name.rfind("_task"));
  for (const char* ending : {".graphml", ".edges.csv", ".xml"}) {
    const std::string map = name.substr(0, end) + ending;
    if (end != std::string::npos && isFile(agentsPath.parent_path() / pathFromUtf8(map))) return map;
  }
  return {};
}

std::vector<fs::path> scenariosIn(const fs::path& folder) {
  std::error_code ignored;
  std::vector<fs::path> found;
  for (const fs::directory_entry& entry : fs::directory_iterator(folder, ignored)) {
    if (lowercase(toUtf8(entry.path().extension())) == ".scen" && entry.is_regular_file(ignored))
      found.push_back(entry.path());
  }
  std::vector<decltype(naturalKey(folder))> keys(found.size());
  std::ranges::transform(found, keys.begin(), naturalKey);
  std::ranges::sort(keys);
  std::ranges::transform(keys, found.begin(), [](const auto& key) { return std::get<fs::path>(key); });
  return found;
}

std::vector<fs::path> findScenarios(const fs::path& mapPath) {
  std::error_code ignored;
  const fs::path folder = fs::absolute(mapPath, ignored).parent_path();
  std::set<fs::path> folders;
  for (const fs::path& base : {folder, folder / ".."}) {
    for (const char* below : {".", "scen", "scens", "scenarios", "scen-even", "scen-random"}) {
      folders.insert(fs::canonical(base / below, ignored));
    }
  }
  std::vector<fs::path> found;
  for (const auto& agents :
       {toUtf8(mapPath.stem()) + ".agents.csv", toUtf8(mapPath.stem().stem()) + ".agents.csv",
        toUtf8(mapPath.stem()) + "_task.xml"}) {
    const fs::path path = fs::canonical(folder / pathFromUtf8(agents), ignored);
    if (found.empty() && !ignored && roadmapBeside(path) == toUtf8(mapPath.filename())) found.push_back(path);
  }
  for (const fs::path& place : folders) {
    std::ranges::copy_if(scenariosIn(place), std::back_inserter(found),
                         [&](const fs::path& path) { return namesMap(path, toUtf8(mapPath.filename())); });
  }
  return found;
}

}  // namespace antstick
