#include "solver/formats/roadmaps/handing_over.hpp"

#include "solver/formats/format.hpp"
#include "solver/formats/instances/instance_files.hpp"
#include "solver/formats/roadmaps/graphml.hpp"
#include "solver/formats/roadmaps/tables.hpp"
#include "solver/formats/text/atomic_write.hpp"
#include "solver/model/roadmap.hpp"

namespace antstick {
namespace {

InputFormat dialectOf(const Text& map, const Text& agents) {
  const Format* format = detectFormat(map);
  if (format == &kGraphMlFormat)
    return detectFormat(agents) == &kAgentTableFormat || map.content.find("coords") == std::string::npos
               ? InputFormat::GraphMl
               : InputFormat::Ccbs;
  return format == &kCbsRoadmapFormat ? InputFormat::Yaml : InputFormat::Table;
}

/// Whether the files give the instance's map, and whether its agents too.
std::pair<bool, bool> holdsOf(const Text& map, const Text& agents, const Instance& instance,
                              bool takesCount) {
  std::pair holds(false, false);
  try {
    const NamedMap read = parseNamedMap(map, {.stepLength = instance.grid->roadmap()->network().stepLength});
    holds.first = *read.grid == *instance.grid;
    const Scenario scenario = parseAgents(agents);
    const Instance given =
        makeInstance(read, scenario, {.mode = instance.mode, .agents = instance.agentCount()});
    holds.second = holds.first && given.starts == instance.starts && given.goals == instance.goals &&
                   (countOf(scenario.starts) == instance.agentCount() || (takesCount && scenario.isPool));
  } catch (const Error&) {
    return holds;
  }
  return holds;
}

const char* mapEndingOf(InputFormat format) {
  return format == InputFormat::Table ? ".csv" : format == InputFormat::Ccbs ? ".xml" : ".graphml";
}

void writeRoadmapAs(std::ostream& out, const Roadmap& roadmap, InputFormat format) {
  if (format == InputFormat::Table) {
    writeEdgeTable(out, roadmap);
  } else {
    format == InputFormat::Ccbs ? writeCcbsGraph(out, roadmap) : writeGraphMl(out, roadmap);
  }
}

}  // namespace

std::vector<std::string> roadmapEndings(const std::filesystem::path& originalMap) {
  std::vector<std::string> endings{toUtf8(originalMap.extension())};
  for (const InputFormat format :
       {InputFormat::Table, InputFormat::GraphMl, InputFormat::Ccbs, InputFormat::Yaml})
    endings.insert(endings.end(), {mapEndingOf(format), std::string(extensionOf(format))});
  return endings;
}

InstanceFiles writeRoadmapInto(const std::filesystem::path& folder, const std::string& stem,
                               const Instance& instance, InputFormat format, const InstanceFiles& originals,
                               bool takesCount) {
  const Text map = textIfAny(originals.map);
  const Text agents = textIfAny(originals.scenario);
  const bool asOwn = format == InputFormat::MovingAi;
  if (asOwn) format = dialectOf(map, agents);
  if (format == InputFormat::Course || format == InputFormat::Tswap)
    throw Error("the format '" + std::string(nameOf(format)) + "' has no place for a roadmap");
  if (format == InputFormat::Ccbs && !instance.rules().labelled)
    throw Error("Continuous-CBS has only labelled agents. Use the mode mapf");
  if ((format == InputFormat::Ccbs || format == InputFormat::Yaml) &&
      instance.agentCount() > instance.goalCount())
    throw Error("the format '" + std::string(nameOf(format)) + "' needs a goal for each agent");
  const bool isItsFormat =
      asOwn || (format == dialectOf(map, agents) &&
                (format != InputFormat::Table || detectFormat(map) == &kEdgeTableFormat));
  bool keepsMap = false;
  bool keepsAgents = false;
  std::tie(keepsMap, keepsAgents) =
      isItsFormat ? holdsOf(map, agents, instance, takesCount) : std::pair(false, false);

  const auto write = [&](const std::string& ending, const std::function<void(std::ostream&)>& writer) {
    writeAtomically(folder / pathFromUtf8(stem + ending), writer);
    return folder / pathFromUtf8(stem + ending);
  };
  const Roadmap& roadmap = *instance.grid->roadmap();
  if (format == InputFormat::Yaml) {
    const auto both = write(".yaml", [&](std::ostream& out) {
      keepsAgents&& map.name == agents.name ? void(out << map.content) : writeCbsRoadmap(out, instance);
    });
    return {both, both};
  }
  const std::string ending = keepsMap ? toUtf8(originals.map.extension()) : mapEndingOf(format);
  return {write(ending,
                [&](std::ostream& out) {
                  keepsMap ? void(out << map.content) : writeRoadmapAs(out, roadmap, format);
                }),
          write(std::string(extensionOf(format)), [&](std::ostream& out) {
            if (keepsAgents && detectFormat(agents) ==
                                   (format == InputFormat::Ccbs ? &kCcbsTaskFormat : &kAgentTableFormat)) {
              out << agents.content;
            } else {
              format == InputFormat::Ccbs ? writeCcbsTask(out, instance) : writeAgentTable(out, instance);
            }
          })};
}

}  // namespace antstick
