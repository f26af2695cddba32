#include "solver/model/exercise.hpp"

#include <cmath>

#include "solver/model/error.hpp"
#include "solver/model/roadmap_part.hpp"
#include "solver/model/words.hpp"

namespace antstick {

std::optional<Figure> Target::figureIn(const Run& run) const {
  const std::vector<Figure> figures = figuresOf(run);
  const auto found = std::ranges::find(figures, std::string_view(figure), &Figure::key);
  return found == figures.end() ? std::nullopt : std::optional(*found);
}

std::optional<double> Target::valueIn(const Run& run) const {
  const std::optional<Figure> found = figureIn(run);
  if (!found) return std::nullopt;
  const double unit = std::pow(10, found->places);
  return std::round(found->number() * unit) / unit;
}

bool Target::isMetBy(const Run& run) const {
  const std::optional<double> reached = run.circling ? std::nullopt : valueIn(run);
  return reached && (side == Side::AtMost    ? *reached <= value
                     : side == Side::AtLeast ? *reached >= value
                                             : *reached == value);
}

std::string Target::describe(const Run& run) const {
  const std::optional<Figure> found = figureIn(run);
  return (found ? std::string(found->label) : figure) + " " + std::string(nameOf(side)) + " " +
         rounded(value, 12);
}

Answer Answer::between(const Instance& posed, const Instance& changed, std::vector<Hold> holds) {
  Answer answer{.starts = changed.starts, .goals = changed.goals, .holds = std::move(holds)};
  for (int index = 0; !posed.map().isRoadmap() && index < posed.grid->cellCount(); ++index) {
    const Cell cell = posed.grid->cellAt(index);
    if (changed.grid->weight(cell) != posed.grid->weight(cell) ||
        changed.grid->arrow(cell) != posed.grid->arrow(cell))
      (changed.grid->isFree(cell) ? answer.cleared : answer.walled).push_back(cell);
  }
  return answer;
}

Instance Answer::appliedTo(const Instance& posed) const {
  if (starts.size() != posed.starts.size() || goals.size() != posed.goals.size())
    throw Error("the answer has other numbers of agents or goals than its exercise");
  Instance instance = posed;
  std::tie(instance.starts, instance.goals) = std::tie(starts, goals);
  const auto grid = std::make_shared<Grid>(*posed.grid);
  for (const auto& [cells, weight] : {std::pair{&walled, kWall}, {&cleared, Weight{1}}}) {
    for (const Cell cell : *cells) {
      if (posed.map().isRoadmap() || !grid->contains(cell))
        throw Error("the answer has a wall that is off the grid");
      grid->set(cell, weight);
    }
  }
  instance.grid = grid;
  requireWellFormed(instance);
  return instance;
}

bool Exercise::canBeSetOn(const Run& run) {
  return (run.hasDecisions() || run.hasCostBound()) && !run.fork && !run.isLifelong() && run.spares.empty() &&
         run.skippedGoals == 0 && run.instance.agentCount() > 0;
}

bool Exercise::suits(Means means, const Run& run) {
  return means == Means::Walls ? !run.instance.map().isRoadmap() : means != Means::Pair || !run.hasTours();
}

Instance Exercise::posedBy(const Run& run) { return tidied(run.instance); }

Options Exercise::optionsFor(const Run& run) const {
  Options options = run.options;
  options.timeLimit.reset();
  if (means[Means::Pair])
    std::tie(options.assignment, options.planner, options.range) =
        std::tuple(Assignment::Given, Planner::Ants, std::nullopt);
  return options;
}

}  // namespace antstick
