#pragma once

#include "solver/model/instance.hpp"

namespace antstick::test {

/// From the rows of a table `from,to,length,one_way` and of a table `start,goal`, with spaces between the
/// rows.
Instance roads(const std::string& edges, const std::string& agents, Mode mode = Mode::Amapf);

/// Within a property: a random graph with some long edges and some that are one-way. Often one vertex is
/// joined to all others.
std::shared_ptr<const Grid> anyRoadmap(int mostVertices);

/// Within a property: distinct starts and distinct goals on such a graph, or on a grid with arrows. There may
/// be no plan.
Instance anyDirectedInstance(int mostVertices, int mostAgents);

/// The same with a plan in every mode.
Instance anySolvableDirectedInstance(int mostVertices = 12);

}  // namespace antstick::test
