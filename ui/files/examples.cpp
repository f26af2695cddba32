#include "ui/files/examples.hpp"

#include "ui/files/loading.hpp"

namespace antstick::ui {

Request Example::request() const {
  Request request = openingOf(paths(), {}).requests.front();
  auto& source = std::get<SolveSource>(request.source);
  std::tie(source.setup, source.options) = std::tie(setup, options);
  return request;
}

std::vector<Example> examples() {
  const Options given{.assignment = Assignment::Given};
  return {
      {"Demo", "demo", "A swap, a cuckoo and a wait, all at step 2", {}, given},
      {"Corridor", "corridor", "No room to pass, so the ants bounce", {}, given},
      {"Crossing", "crossing", "Four queues meet at one junction", {}, given},
      {"Diagonals",
       "diagonals",
       "8-connected moves that would cross",
       {.connectivity = Connectivity::Eight},
       given},
      {"Marsh", "marsh", "A weighted map, where a detour can be cheaper", {}, {}},
      {"Rooms", "rooms", "Doors make queues", {}, given},
      {"Maze", "maze", "Parked agents block the only way", {}, {.assignment = Assignment::Greedy}},
      {"Warehouse", "warehouse", "Narrow aisles between shelves", {}, given},
      {"City", "city", "1,000 agents and a few bridges", {}, {}},
      {"Town", "town", "A roadmap: two agents meet in the middle of a bridge", {}, given, true},
      {"Plant",
       "plant",
       "A roadmap with one-way loops, where the way back is the way round",
       {},
       given,
       true},
      {"Rooms with labels", "rooms", "Labelled MAPF: each agent has its own goal", {.mode = Mode::Mapf}, {}},
      {"Demo by PIBT",
       "demo",
       "Labelled agents push each other, and back off",
       {.mode = Mode::Mapf},
       {.coordinator = Coordinator::Pibt}},
      {"Warehouse tours",
       "warehouse",
       "CMAPF: 6 agents share 200 goals",
       {.mode = Mode::Cmapf, .agents = 6},
       {}},
      {"City tours", "city", "CMAPF: 10 agents share 1,000 goals", {.mode = Mode::Cmapf}, {}},
      {"Warehouse fleet",
       "depot",
       "60 robots that turn carry loads between shelves and docks",
       {.turns = true},
       {},
       false,
       true},
  };
}

}  // namespace antstick::ui
