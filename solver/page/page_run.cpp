#include "solver/page/page_run.hpp"

#include <cmath>

#include "solver/check/verdict.hpp"
#include "solver/explain/curves.hpp"
#include "solver/explain/narrate.hpp"
#include "solver/explain/quantity_words.hpp"
#include "solver/model/roadmap.hpp"
#include "solver/model/words.hpp"

namespace antstick {
namespace {

using nlohmann::json;

json pointsOf(const std::vector<Position>& positions) {
  json points = json::array();
  for (const Position position : positions) addPoint(points, position);
  return points;
}

json roadsOnPage(const Roadmap& roadmap) {
  const Network& network = roadmap.network();
  const Frame& frame = roadmap.frame();
  json roads{{"edges", json::array()}, {"vertices", json::array()}, {"walls", json::array()}};
  for (int index = 0; const Network::Edge& edge : network.edges) {
    std::vector<Position> curve = roadmap.curveOf(index++);
    if (edge.way == Network::Way::Backwards) std::ranges::reverse(curve);
    roads["edges"].push_back(
        json::array({pointsOf(curve), edge.way != Network::Way::Both, network.isLift(edge)}));
  }
  for (int index = 0; const Network::Vertex& vertex : network.vertices)
    roads["vertices"].push_back(json::array(
        {pointsOf({roadmap.positionOf(index++)}), vertex.name, vertex.role != Network::Role::Plain}));
  for (const Network::Wall& wall : network.walls)
    roads["walls"].push_back(
        pointsOf({frame.onMap(wall.from, wall.level), frame.onMap(wall.to, wall.level)}));
  return roads;
}

class RunWriter {
 public:
  RunWriter(const History& history, const PageWords& words, StepRange steps, const Watch& watch)
      : history_(history),
        run_(history.run()),
        words_(words),
        asked_(steps),
        steps_{std::min(steps.first, history.lastStep()), std::min(steps.last, history.lastStep())},
        watch_(watch) {}

  json write() && {
    json agents = json::array();
    for (AgentId agent = 0; agent < history_.agentCount(); ++agent) {
      watch_.check();
      agents.push_back({{"track", trackOf(agent)},
                        {"spells", spellsOf(agent)},
                        {"says", words_.of(Dossier{wholeRunOf(history_, agent)})}});
    }
    json stations = json::array();
    for (const Cell station : history_.cargo().stations()) addPoint(stations, positionOf(station));
    const std::optional<Motion>& motion = run_.details().motion;
    return {{"caption", counted(history_.agentCount(), "agent") + " · " + verdictOf(run_)},
            {"radius", motion ? motion->radius * history_.map().roadmap()->frame().scale : 0.36},
            {"hasTours", run_.hasTours()},
            {"agents", std::move(agents)},
            {"aims", std::move(aims_)},
            {"errands", errands()},
            {"stations", std::move(stations)},
            {"obstacles", obstacles()},
            {"events", events()},
            {"charts", charts()},
            {"legend", legend()}};
  }

 private:
  Position positionOf(Cell cell) const { return history_.map().positionOf(cell); }

  json trackOf(AgentId agent) const {
    const std::optional<Motion>& motion = run_.details().motion;
    const Step last =
        motion ? steps_.last : std::clamp(lastMoveOf(run_.plan.paths[agent]), steps_.first, steps_.last);
    json track = json::array();
    for (Step step = steps_.first; step <= last; ++step)
      addPoint(track, motion ? history_.map().roadmap()->frame().onMap(
                                   motion->positionOf(agent, step * motion->timePerStep), 0)
                             : positionOf(history_.cellOf(agent, step)));
    // Differences pack far better.
    for (std::size_t index = track.size() - 1; index >= 2; --index)
      track[index] = track[index].get<std::int64_t>() - track[index - 2].get<std::int64_t>();
    return track;
  }

  int aimOf(AgentId agent, Step step, Activity activity, std::optional<Cell> goal) {
    const bool isGone = history_.isGone(agent, step);
    Phrase says = isGone                                         ? "It has left the map"
                  : activity == Activity::Done && run_.plansOn() ? "It is idle"
                                                                 : "It is " + std::string(nameOf(activity));
    if (goal && !isGone) says += ", with the goal " + cellLink(history_.map(), *goal);
    says += ".";
    for (const Phrase& value : valuesOfAgent(run_, agent, step).lines) says += " " + value + ".";
    const auto [known, isNew] = aimNumbers_.emplace(says.plain(), countOf(aims_));
    if (isNew)
      aims_.push_back({{"state", isGone ? "" : nameOf(activity)},
                       {"goal", goal && (activity != Activity::Done || !history_.hasErrands())
                                    ? pointsOf({positionOf(*goal)})
                                    : json()},
                       {"says", words_.of(says)}});
    return known->second;
  }

  json spellsOf(AgentId agent) {
    json spells = json::array();
    std::optional<std::tuple<Activity, std::optional<Cell>, bool, int, bool>> before;
    for (Step step = steps_.first; step <= steps_.last; ++step) {
      const auto heading = history_.headingOf(agent, step);
      const std::tuple now(history_.activityOf(agent, step),
                           history_.goalOf(history_.carryAfter(agent, step), step),
                           history_.cargo().taskCountOf(agent, step) > 0,
                           heading ? static_cast<int>(*heading) : -1, history_.isGone(agent, step));
      if (now == before && run_.quantities.empty()) continue;
      before = now;
      const auto& [activity, goal, isLoaded, facing, isGone] = now;
      for (const int number : {step, aimOf(agent, step, activity, goal), static_cast<int>(isLoaded), facing})
        spells.push_back(number);
    }
    return spells;
  }

  json errands() const {
    json all = json::array();
    for (const Errand& errand : history_.errands().all()) {
      if (std::min(errand.queued, errand.from) > steps_.last || errand.until <= steps_.first) continue;
      addPoint(all, positionOf(errand.cell));
      for (const Step step : {errand.queued, errand.from, errand.until}) all.push_back(step);
    }
    return all;
  }

  json obstacles() const {
    json all = json::array();
    for (Step step = steps_.first; step <= steps_.last && !run_.instance.obstacles.empty(); ++step) {
      json& points = all.emplace_back(json::array());
      for (const MovingObstacle& obstacle : run_.instance.obstacles) {
        if (const auto cell = obstacle.at(step)) addPoint(points, positionOf(*cell));
      }
    }
    return all;
  }

  json events() const {
    json all = json::array();
    if (asked_.first > steps_.last) return all;
    for (EventId id = history_.eventsAt(steps_.first).first; id < history_.eventsAt(steps_.last).last; ++id) {
      watch_.check();
      const Event event = history_.event(id);
      all.push_back(json::array({event.step, ordinal(event.kind), event.agent, event.other,
                                 event.cell == kNowhere ? json() : pointsOf({positionOf(event.cell)}),
                                 event.isQueued() || history_.isRoutine(event.kind),
                                 words_.of(narrate(history_, id) + ".")}));
    }
    return all;
  }

  json charts() const {
    json all = json::array();
    for (const auto curvesOf : kRunCurves) {
      const Curves curves = curvesOf(history_);
      json& chart = all.emplace_back(json{{"title", curves.title}, {"curves", json::array()}});
      for (const StepCurve& curve : curves.all) {
        json values = json::array();
        for (Step step = steps_.first; step <= steps_.last; ++step)
          values.push_back(std::round(100 * curve.values[step]) / 100);
        chart["curves"].push_back({{"name", curve.name},
                                   {"colour", curve.colour},
                                   {"shape", curve.shape},
                                   {"isArea", curve.isArea},
                                   {"values", std::move(values)}});
      }
    }
    return all;
  }

  json legend() const {
    json all = json::array();
    const auto add = [&](std::string_view shape, std::string_view colour, std::string_view title,
                         std::string_view meaning) {
      all.push_back(json::array({shape, colour, title, meaning}));
    };
    for (const Activity activity : valuesOf<Activity>()) {
      if (history_.occurs(activity))
        add("disc", nameOf(activity),
            activity == Activity::Done && run_.plansOn() ? "Idle" : titleOf(activity), meaningOf(activity));
    }
    if (history_.cargo().taskCount() > 0)
      add("square", "moving", "Loaded", "An agent is square while it carries a task");
    add("goal", "goal", "Goal", "A goal still to be reached");
    for (const EventKind mark : history_.marks()) {
      if (!history_.isRoutine(mark)) add(nameOf(mark), nameOf(mark), titleOfMark(mark), meaningOfMark(mark));
    }
    return all;
  }

  const History& history_;
  const Run& run_;
  const PageWords& words_;
  StepRange asked_;
  /// Those of them that the run has, or else its last.
  StepRange steps_;
  const Watch& watch_;
  json aims_ = json::array();
  std::map<std::string, int> aimNumbers_;
};

}  // namespace

json groundOnPage(const Map& map) {
  json ground{{"width", map.extent().x}, {"height", map.extent().y}};
  if (map.isRoadmap()) {
    ground["roads"] = roadsOnPage(*map.roadmap());
    const Frame& frame = map.roadmap()->frame();
    const Position zero = frame.onMap({}, 0);
    ground["frame"] = {zero.x, zero.y, frame.scale};
    return ground;
  }
  std::string cells(map.placeCount(), '0');
  for (int index = 0; char& letter : cells) {
    const Cell cell = map.placeAt(index++);
    const std::optional<Heading> arrow = map.grid().arrow(cell);
    letter = arrow ? nameOf(*arrow).front() : static_cast<char>('0' + map.weight(cell));
  }
  ground["cells"] = std::move(cells);
  return ground;
}

json runOnPage(const History& history, const PageWords& words, StepRange steps, const Watch& watch) {
  return RunWriter(history, words, steps, watch).write();
}

}  // namespace antstick
