#include "solver/formats/format.hpp"
#include "solver/formats/instances/setup.hpp"
#include "solver/formats/plans/plan_file.hpp"
#include "solver/formats/roadmaps/handing_over.hpp"
#include "solver/formats/text/input.hpp"
#include "solver/formats/text/xml.hpp"
#include "solver/model/roadmap.hpp"
#include "solver/model/words.hpp"

namespace antstick {
namespace {

bool isCcbsFile(const Head& head) {
  return head.isXml() && head.mentions("<root") && !head.mentions("<map") && head.mentions("start_i");
}

Scenario readCcbsTask(Input& input, const MapReading& /*reading*/) {
  Scenario scenario{.name = input.name(), .mode = Mode::Mapf, .isPool = true};
  const std::vector<XmlElement> agents = input.xml().children("agent");
  if (agents.empty()) input.xml().fail("the task has no agents");
  const bool isForGrid = agents.front().find("start_i").has_value();
  if (!isForGrid) scenario.naming = Scenario::Naming::Positions;
  for (const XmlElement& agent : agents) {
    agent.find("id");
    const auto endpoint = [&](const std::string& role) {
      const auto number = [&](const char* ending) {
        return agent.whole((role + ending).c_str(), 0, limits::kPlaces);
      };
      return isForGrid ? Scenario::Endpoint{number("_j"), number("_i"), agent.line()}
                       : Scenario::Endpoint{number("_id"), 0, agent.line()};
    };
    scenario.add(endpoint("start"), endpoint("goal"));
  }
  return scenario;
}

/// A section that does not begin where the last one ended is a leap that takes no time.
std::vector<Waypoint> trackOf(const XmlElement& path, std::vector<int>& lines) {
  std::vector<Waypoint> track;
  for (const XmlElement& section : path.children("section")) {
    section.find("number");
    const Position from{section.number("start_i"), section.number("start_j")};
    const Position to{section.number("goal_i"), section.number("goal_j")};
    const double now = track.empty() ? 0 : track.back().time;
    const double duration = section.number("duration");
    if (duration < 0 || std::max({now + duration, std::abs(from.x), std::abs(from.y), std::abs(to.x),
                                  std::abs(to.y)}) > limits::kCoordinate)
      section.fail("times must lie between 0 and " + rounded(limits::kCoordinate) +
                   ", and coordinates within that");
    if (track.empty() || track.back().position != from) track.push_back({now, from});
    track.push_back({now + duration, to});
    lines.resize(track.size(), section.line());
  }
  return track;
}

PlanFile readCcbsLog(Input& input, int /*choice*/) {
  PlanFile file{
      .details = {.format = "a log of Continuous-CBS"}, .mode = Mode::Mapf, .modeSource = "its format"};
  file.task = std::make_shared<const Scenario>(readCcbsTask(input, {}));
  if (file.task->naming != Scenario::Naming::Positions)
    throw Error(input.name(),
                "this log of Continuous-CBS is for a grid, and antstick reads only those for roadmaps");
  const std::optional<XmlElement> log = input.xml().child("log");
  if (!log) input.xml().fail("the file has no 'log'");
  if (const auto second = input.xml().children("log"); second.size() > 1)
    second[1].fail("this second log would go unjudged. Give each a file of its own");
  Motion& motion = file.details.motion.emplace();
  const int agents = countOf(file.task->starts);
  motion.tracks.resize(agents);
  file.trackLines.resize(agents);
  const auto compare = [&](const XmlElement& element, const char* key, double measured) {
    if (element.find(key) && std::abs(element.number(key) - measured) > 1e-4 * std::max(1.0, measured))
      file.details.warnings.push_back("Line " + std::to_string(element.line()) + " gives the " + key +
                                      " as " + rounded(element.number(key)) + ", but the sections make " +
                                      rounded(measured) + ".");
  };
  const std::vector<XmlElement> listed = log->children("agent");
  for (const XmlElement& agent : listed) {
    const int number = agent.whole("number", 0, agents - 1);
    if (!motion.tracks[number].empty()) agent.fail("agent " + std::to_string(number) + " has a path already");
    const std::optional<XmlElement> path = agent.child("path");
    if (path) motion.tracks[number] = trackOf(*path, file.trackLines[number]);
    if (path) compare(*path, "duration", motion.arrivalOf(number));
  }
  if (const auto summary = log->child("summary")) {
    compare(*summary, "makespan", motion.makespan());
    compare(*summary, "flowtime", motion.flowtime());
    summary->dismiss({"time"}, "it is about the search");
  }
  // The paths are made once the map is known.
  file.plan.paths.assign(listed.empty() ? 0 : agents, Path(1));
  return file;
}

}  // namespace

void writeCcbsTask(std::ostream& out, const Instance& instance) {
  out << "<?xml version=\"1.0\" ?>\n<root>\n";
  for (AgentId agent = 0; agent < instance.agentCount(); ++agent)
    out << "  <agent start_id=\"" << Roadmap::placeOf(instance.starts[agent]) << "\" goal_id=\""
        << Roadmap::placeOf(instance.goals[agent]) << "\"/>\n";
  out << "</root>\n";
}

const Format kCcbsTaskFormat{
    .name = "ccbs_task",
    .title = "Continuous-CBS task",
    .patterns = "*.xml",
    .kind = FileKind::Scenario,
    .recognise = [](const Head& head) { return Head::atOnce(isCcbsFile(head) && !head.mentions("<log")); },
    .readAgents = readCcbsTask};

const Format kCcbsLogFormat{
    .name = "ccbs_log",
    .title = "Continuous-CBS log",
    .patterns = "*.xml",
    .kind = FileKind::Plan,
    .recognise = [](const Head& head) { return Head::atOnce(isCcbsFile(head) && head.mentions("<log")); },
    .readPlan = readCcbsLog};

}  // namespace antstick
