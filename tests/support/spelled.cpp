#include "tests/support/spelled.hpp"

#include <functional>
#include <map>
#include <sstream>

#include <nlohmann/json.hpp>

#include "solver/model/import.hpp"

namespace antstick::test {
namespace {

using Spelling = std::optional<std::string>;

/// Each path after its `head`, cell by cell.
std::string byAgent(const Plan& plan, const std::function<std::string(AgentId)>& head,
                    const std::function<void(std::ostream&, AgentId, Step, Cell)>& cell,
                    const char* tail = "\n") {
  std::ostringstream out;
  for (AgentId agent = 0; agent < plan.agentCount(); ++agent) {
    out << head(agent);
    for (Step step = 0; step < countOf(plan.paths[agent]); ++step)
      cell(out, agent, step, plan.at(agent, step));
    out << tail;
  }
  return out.str();
}

std::string noHead(AgentId /*agent*/) { return {}; }

std::optional<Heading> headingOfMove(const Plan& plan, AgentId agent, Step step) {
  for (const Heading heading : valuesOf<Heading>()) {
    if (aheadOf(plan.at(agent, step), heading) == plan.at(agent, step + 1)) return heading;
  }
  return std::nullopt;
}

bool jumps(const Plan& plan) {
  for (AgentId agent = 0; agent < plan.agentCount(); ++agent) {
    for (Step step = 0; step < plan.lastStep(); ++step) {
      if (plan.at(agent, step) != plan.at(agent, step + 1) && !headingOfMove(plan, agent, step)) return true;
    }
  }
  return false;
}

Spelling asResult(const Plan& plan, const Grid& /*grid*/) {
  std::ostringstream out;
  for (Step step = 0; step <= plan.lastStep(); ++step) {
    out << step << ':';
    for (AgentId agent = 0; agent < plan.agentCount(); ++agent) out << toString(plan.at(agent, step)) << ',';
    out << '\n';
  }
  return out.str();
}

Spelling asPaths(const Plan& plan, const Grid& /*grid*/) {
  return byAgent(
      plan, [](AgentId agent) { return "Agent " + std::to_string(agent) + ": "; },
      [](std::ostream& out, AgentId, Step, Cell cell) { out << '(' << cell.y << ',' << cell.x << ")->"; });
}

Spelling asPython(const Plan& plan, const Grid& /*grid*/) {
  return "Found a solution!\n[" +
         byAgent(
             plan, [](AgentId agent) { return agent == 0 ? "[" : ", ["; },
             [](std::ostream& out, AgentId, Step step, Cell cell) {
               out << (step == 0 ? "(" : ", (") << cell.y << ", " << cell.x << ')';
             },
             "]") +
         "]\nDone\n";
}

Spelling asSchedule(const Plan& plan, const Grid& /*grid*/) {
  return "schedule:\n" + byAgent(
                             plan, [](AgentId agent) { return "  a" + std::to_string(agent) + ":\n"; },
                             [](std::ostream& out, AgentId, Step step, Cell cell) {
                               out << "    - {x: " << cell.x << ", y: " << cell.y << ", t: " << step << "}\n";
                             },
                             "");
}

Spelling asTable(const Plan& plan, const Grid& /*grid*/) {
  return "t,col,agent,row\n" + byAgent(
                                   plan, noHead,
                                   [](std::ostream& out, AgentId agent, Step step, Cell cell) {
                                     out << step << ',' << cell.x << ',' << agent << ',' << cell.y << '\n';
                                   },
                                   "");
}

Spelling asRhcr(const Plan& plan, const Grid& grid) {
  bool fits = true;
  const std::string rows = byAgent(plan, noHead, [&](std::ostream& out, AgentId, Step step, Cell cell) {
    fits = fits && grid.contains(cell);
    out << cell.y * grid.width() + cell.x << ",-1," << step << ';';
  });
  return fits ? Spelling(std::to_string(plan.agentCount()) + "\n" + rows) : std::nullopt;
}

Spelling asCobra(const Plan& plan, const Grid& /*grid*/) {
  return byAgent(
      plan, [&](AgentId agent) { return std::to_string(plan.paths[agent].size()) + "\n"; },
      [](std::ostream& out, AgentId, Step, Cell cell) { out << cell.x << '\t' << cell.y << '\n'; }, "");
}

Spelling asTracker(const Plan& plan, const Grid& /*grid*/) {
  if (jumps(plan)) return std::nullopt;
  std::string moves = byAgent(plan, noHead, [&](std::ostream& out, AgentId agent, Step step, Cell) {
    const auto heading = headingOfMove(plan, agent, step);
    if (step + 1 < countOf(plan.paths[agent]) || step == 0)
      out << (heading ? "rdlu"[ordinal(*heading)] : 'w');
  });
  moves.pop_back();
  return "flip_up_down,path\nfalse,\"" + moves + "\"\n";
}

Spelling asLeague(const Plan& plan, const Grid& /*grid*/) {
  if (jumps(plan)) return std::nullopt;
  nlohmann::json file{{"actionModel", "MAPF_T"}};
  for (AgentId agent = 0; agent < plan.agentCount(); ++agent) {
    std::string actions = "W";
    Heading facing = Heading::East;
    for (Step step = 0; step < plan.lastStep(); ++step) {
      const auto heading = headingOfMove(plan, agent, step);
      constexpr std::array kTurns{",W,W,F", ",R,W,F", ",R,R,F", ",C,W,F"};
      actions += heading ? kTurns.at((ordinal(*heading) + 4 - ordinal(facing)) % 4) : ",W,W,W";
      facing = heading.value_or(facing);
    }
    file["start"].push_back({plan.at(agent, 0).y, plan.at(agent, 0).x, "E"});
    file["actualPaths"].push_back(actions);
  }
  return file.dump();
}

}  // namespace

std::optional<std::string> spelled(const Plan& plan, const Format& format, const Grid& grid) {
  const std::map<const Format*, Spelling (*)(const Plan&, const Grid&)> writers{
      {&kResultFormat, asResult},     {&kPathsFormat, asPaths},   {&kPythonFormat, asPython},
      {&kScheduleFormat, asSchedule}, {&kTableFormat, asTable},   {&kRhcrFormat, asRhcr},
      {&kTrackerFormat, asTracker},   {&kLeagueFormat, asLeague}, {&kCobraFormat, asCobra}};
  return writers.at(&format)(plan, grid);
}

}  // namespace antstick::test
