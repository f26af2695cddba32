#pragma once

#include <optional>
#include <vector>

#include "solver/model/graph.hpp"
#include "solver/model/instance.hpp"

namespace antstick {

/// Per node, a number that it shares with the nodes that it can reach and come back from. No arc leads to a
/// lower one.
std::vector<int> strongParts(const Graph& graph);

/// Whether some move can never be undone. Otherwise, what is connected can be reached.
bool hasNoWayBack(const Graph& graph);

/// The first agent that cannot reach the goal of its own number. There must be as many goals as agents.
std::optional<AgentId> firstCutOff(const Graph& graph, const Instance& instance);

/// "A", "A and B", and past a few, "A, B, C and 5 more".
std::string listedPlaces(const Map& map, const std::vector<Cell>& places);

}  // namespace antstick
