#include "solver/formats/reports/result_file.hpp"

#include <charconv>
#include <cmath>

#include "solver/formats/roadmaps/tables.hpp"
#include "solver/formats/text/text.hpp"

namespace antstick {
namespace {

/// A line of `(x,y),` per agent. Streams are too slow for the tens of millions in a large plan.
template <class CellOf>
void writeCells(std::ostream& out, int count, CellOf cellOf) {
  constexpr int kWidest = 6;
  std::string line(static_cast<std::size_t>(count) * (2 * kWidest + 4), ' ');
  char* end = line.data();
  for (int i = 0; i < count; ++i) {
    const Cell cell = cellOf(i);
    *end++ = '(';
    end = std::to_chars(end, end + kWidest, cell.x).ptr;
    *end++ = ',';
    end = std::to_chars(end, end + kWidest, cell.y).ptr;
    *end++ = ')';
    *end++ = ',';
  }
  out.write(line.data(), end - line.data()) << '\n';
}

}  // namespace

void writeResult(std::ostream& out, const Run& run) {
  const Instance& instance = run.instance;
  if (instance.map().isRoadmap()) {
    writePlanTable(out, run);
    return;
  }
  const Import& details = run.details();
  out << "agents=" << instance.agentCount() << "\nmap_file=" << printable(instance.mapName) << "\nsolver="
      << printable(!run.imported            ? "antstick"
                   : details.solver.empty() ? details.fileName
                                            : details.solver)
      << "\nsolved=" << (run.metrics.events[EventKind::Violation] == 0 ? 1 : 0)
      << "\nsoc=" << run.metrics.sumOfCosts << "\nmakespan=" << run.metrics.makespan
      << "\ncomp_time=" << std::llround(run.seconds.total() * 1000) << "\nmode=" << nameOf(instance.mode)
      << "\nconnectivity=" << static_cast<int>(instance.connectivity) << "\nstarts=";
  writeCells(out, instance.agentCount(), [&](AgentId agent) { return instance.starts[agent]; });
  // Viewers pair goal i with agent i, so in AMAPF each goal is listed under the agent that ends on it.
  out << "goals=";
  writeCells(out, instance.goalCount(), [&](int goal) {
    return instance.rules().pairsFreely() && !run.imported ? run.plan.paths[goal].back()
                                                           : instance.goals[goal];
  });
  out << "solution=\n";
  for (Step step = 0; step <= run.metrics.makespan && out; ++step) {
    out << step << ':';
    writeCells(out, instance.agentCount(), [&](AgentId agent) { return run.plan.at(agent, step); });
  }
}

void writePlanTable(std::ostream& out, const Run& run) {
  if (run.details().motion)
    throw Error("this plan runs in continuous time, which steps cannot hold. Save it as a session");
  const Plan& plan = run.plan;
  const Map map = run.instance.map();
  out << "agent,step," << placeColumnsOf(map) << (plan.headings.empty() ? "\n" : ",heading\n");
  for (AgentId agent = 0; agent < plan.agentCount() && out; ++agent) {
    for (Step step = 0; step < countOf(plan.paths[agent]); ++step) {
      out << agent << ',' << step << ',' << placeAsCells(map, plan.paths[agent][step]);
      if (!plan.headings.empty()) out << ',' << nameOf(plan.headings[agent][step]);
      out << '\n';
    }
  }
}

}  // namespace antstick
