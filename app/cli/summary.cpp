#include "app/cli/summary.hpp"

#include <cmath>
#include <iomanip>

#include <nlohmann/json.hpp>

#include "solver/formats/text/text.hpp"
#include "solver/model/figures.hpp"
#include "solver/model/roadmap.hpp"
#include "solver/model/words.hpp"
#include "solver/planners/methods.hpp"

namespace antstick::app {

void printFigureRow(std::ostream& out, std::string_view label, const std::vector<std::string>& cells) {
  out << "  " << std::left << std::setw(22) << label << std::right;
  for (const std::string& cell : cells) out << std::setw(12) << cell;
  out << '\n';
}

void printRest(std::ostream& out, int count, int shown) {
  if (count > shown) out << "  and " << grouped(count - shown) << " more, which --json lists\n";
}

void printFigures(std::ostream& out, const Run& run) {
  for (const Figure& figure : shownFiguresOf(run)) printFigureRow(out, figure.label, {figure.text()});
}

void printSummary(std::ostream& out, const Run& run) {
  const Instance& instance = run.instance;
  out << printable(instance.scenarioName) << ": " << counted(instance.agentCount(), "agent") << ", "
      << (run.plansOn() ? counted(run.plan.lastStep(), "step") : counted(instance.goalCount(), "goal"))
      << ", "
      << (instance.map().isRoadmap()
              ? instance.map().sizeInWords() + ", " + instance.grid->roadmap()->network().stepInWords()
              : std::to_string(static_cast<int>(instance.connectivity)) + "-connected")
      << (instance.turns ? " with turns" : "") << ", "
      << (run.hasMethod() ? methodFor(run.instance.mode, run.options).title()
                          : "your solver, as " + std::string(titleOf(instance.mode)))
      << '\n'
      << (run.fork ? "A fork, made in " : "Solved in ") << duration(run.seconds.total())
      << (run.impasse ? ". Its moves are valid, but work is left undone" : ". The plan is valid")
      << (isProvenOptimal(run)
              ? ", and its " + std::string(instance.rules().objective.name) + " is proven optimal"
              : "")
      << ".\n\n";
  for (const Change& change : run.changes()) out << "  What if: " << describe(change, instance.map()) << '\n';
  printFigures(out, run);
  if (run.hasMakespanBound() && !isProvenOptimal(run) && run.search.empty() &&
      run.options.assignment != Assignment::Makespan)
    out << "\n  That bound is a quick one. `explain` and the window look for a higher one.\n";
  const char* separator = "\n  Time: ";
  for (const Phase phase : valuesOf<Phase>()) {
    if (run.seconds[phase] == 0) continue;
    out << std::exchange(separator, ", ") << nameOf(phase) << ' ' << duration(run.seconds[phase]);
  }
  out << '\n';
}

nlohmann::ordered_json outcomeJson(const Instance& instance, const Outcome& outcome) {
  nlohmann::ordered_json json{
      {"status", nameOf(outcome.status)}, {"agents", instance.agentCount()}, {"goals", instance.goalCount()}};
  json.update(roadmapJson(instance.map()));
  if (outcome.status == Status::Solved || outcome.status == Status::Stalled) {
    for (const Figure& figure : figuresOf(*outcome.run)) {
      std::visit([&](auto value) { json[std::string(figure.key)] = value; }, figure.value);
    }
    if (const std::string key(instance.rules().objective.optimalKey); !key.empty())
      json[key] = isProvenOptimal(*outcome.run);
  }
  if (outcome.status != Status::Solved) json["reason"] = outcome.reason;
  const auto microseconds = [](double seconds) { return std::round(seconds * 1e6) / 1e6; };
  for (const Phase phase : valuesOf<Phase>())
    json["seconds"][std::string(nameOf(phase))] = microseconds(outcome.seconds[phase]);
  json["seconds"]["total"] = microseconds(outcome.seconds.total());
  return json;
}

nlohmann::ordered_json placeJson(const Map& map, Cell place) {
  if (map.isRoadmap()) return map.nameOf(place);
  return {place.x, place.y};
}

nlohmann::ordered_json roadmapJson(const Map& map) {
  if (!map.isRoadmap()) return nlohmann::ordered_json::object();
  const Network& network = map.roadmap()->network();
  nlohmann::ordered_json json{{"vertices", network.vertices.size()},
                              {"edges", network.edges.size()},
                              {"one_way_edges", network.oneWayCount()},
                              {"places", map.roadmap()->placeCount()},
                              {"step_length", network.stepLength}};
  if (network.stepLength == Network::kStepPerEdge) json["step_length"] = "edge";
  return json;
}

void printJson(std::ostream& out, const nlohmann::ordered_json& json) {
  out << json.dump(2, ' ', false, nlohmann::json::error_handler_t::replace) << '\n';
}

}  // namespace antstick::app
