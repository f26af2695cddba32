#include "solver/experiment/generate/picture.hpp"
#include "solver/model/roadmap.hpp"
#include "ui/lessons/lessons.hpp"
#include "ui/lessons/on_stage.hpp"

namespace antstick::ui {
namespace {

/// Two forks, joined by one long road.
Instance twoForks() {
  Network network;
  network.vertices = {{"A", {0, 4}}, {"B", {0, 0}}, {"C", {2, 2}},
                      {"D", {7, 2}}, {"E", {9, 4}}, {"F", {9, 0}}};
  for (const auto& [from, to, length] :
       {std::tuple{0, 2, 3.0}, {1, 2, 3.0}, {2, 3, 5.0}, {3, 4, 3.0}, {3, 5, 3.0}})
    network.join({from, to, length});
  return {.grid = std::make_shared<const Grid>(std::make_shared<const Roadmap>(std::move(network))),
          .starts = {Roadmap::cellOf(0), Roadmap::cellOf(4)},
          .goals = {Roadmap::cellOf(5), Roadmap::cellOf(1)},
          .mapName = "forks.graphml"};
}

/// Each robot has a load to take to the other end.
Instance narrowAisle() {
  Instance instance = instanceFromPicture({"####.#########", ".aB........Ab."});
  for (AgentId agent = 0; agent < 2; ++agent)
    instance.tasks.push_back(
        {.number = agent, .errands = {instance.goals[1 - agent], Cell(agent == 0 ? 13 : 0, 1)}});
  instance.goals.clear();
  instance.mode = Mode::Lifelong;
  instance.mapName = "aisle.map";
  return instance;
}

Switch handoverOf(const QString& label, std::optional<int> steps) {
  return {label, [=](Workspace& workspace) {
            vary(workspace, [=](Setup& setup, Options&) { setup.handover = steps; });
          }};
}

}  // namespace

Page roadmapPage() {
  return {
      .text =
          "A map need not be a grid. On a <i>roadmap</i>, each road is a stick of its own length. These two "
          "cannot pass on the long one.<p><b>Press Play, and drag them to other ends.</b>",
      .instance = twoForks(),
      .answer = [](const Workspace& workspace) {
        const auto swap = firstOn(workspace, EventKind::Swap);
        return swap ? qt("At step " + std::to_string(swap->step) +
                         " they meet head on. They trade goals and turn round, as ants on a stick do.")
                    : "They never meet head on.";
      }};
}

Page handoverPage() {
  return {
      .text =
          "Robots carry loads, and each load has its own place to go. Two that meet can still act like ants, "
          "if they <i>hand over</i> their loads. A robot turns square when it picks up its load.<p><b>Play "
          "both.</b>",
      .instance = narrowAisle(),
      .options = {},
      .means = {},
      .switches = {handoverOf("One backs out", {}), handoverOf("They hand over", 0)},
      .answer = [](const Workspace& workspace) {
        const auto handover = firstOn(workspace, EventKind::Handover);
        return qt((handover ? "At step " + std::to_string(handover->step) +
                                  " they exchange their loads, and turn round."
                            : "They can pass only at the niche.") +
                  " Both loads have arrived after " + counted(workspace.run().plan.lastStep(), "step") + ".");
      }};
}

}  // namespace antstick::ui
