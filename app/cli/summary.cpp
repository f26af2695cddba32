#include "app/cli/summary.hpp"

#include <cmath>
#include <iomanip>
#include <iostream>

#include "solver/formats/text/text.hpp"
#include "solver/model/figures.hpp"
#include "solver/model/roadmap.hpp"
#include "solver/model/words.hpp"
#include "solver/planners/methods.hpp"

namespace antstick::app {

void printFigureRow(std::string_view label, const std::vector<std::string>& cells) {
  std::cout << "  " << std::left << std::setw(22) << label << std::right;
  for (const std::string& cell : cells) std::cout << std::setw(12) << cell;
  std::cout << '\n';
}

void printRest(int count, int shown) {
  if (count > shown) std::cout << "  and " << grouped(count - shown) << " more, which --json lists\n";
}

void printFigures(const Run& run) {
  for (const Figure& figure : shownFiguresOf(run)) printFigureRow(figure.label, {figure.text()});
}

void printSummary(const Run& run) {
  const Instance& instance = run.instance;
  std::cout << printable(instance.scenarioName) << ": " << counted(instance.agentCount(), "agent") << ", "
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
  for (const Change& change : run.changes())
    std::cout << "  What if: " << describe(change, instance.map()) << '\n';
  printFigures(run);
  if (run.hasMakespanBound() && !isProvenOptimal(run) && run.search.empty() &&
      run.options.assignment != Assignment::Makespan)
    std::cout << "\n  That bound is a quick one. `explain` and the window look for a higher one.\n";
  const char* separator = "\n  Time: ";
  for (const Phase phase : valuesOf<Phase>()) {
    if (run.seconds[phase] == 0) continue;
    std::cout << std::exchange(separator, ", ") << nameOf(phase) << ' ' << duration(run.seconds[phase]);
  }
  std::cout << '\n';
}

void addFigures(nlohmann::ordered_json& json, const Run& run) {
  for (const Figure& figure : figuresOf(run))
    std::visit([&](auto value) { json[std::string(figure.key)] = value; }, figure.value);
}

nlohmann::ordered_json outcomeJson(const Instance& instance, const Outcome& outcome) {
  nlohmann::ordered_json json{
      {"status", nameOf(outcome.status)}, {"agents", instance.agentCount()}, {"goals", instance.goalCount()}};
  json.update(roadmapJson(instance.map()));
  if (outcome.status == Status::Solved || outcome.status == Status::Stalled) {
    addFigures(json, *outcome.run);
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

void printJson(const nlohmann::ordered_json& json) {
  std::cout << json.dump(2, ' ', false, nlohmann::json::error_handler_t::replace) << '\n';
}

}  // namespace antstick::app
