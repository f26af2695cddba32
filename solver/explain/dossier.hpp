#pragma once

#include <vector>

#include "solver/explain/lineage.hpp"
#include "solver/explain/phrase.hpp"
#include "solver/model/region.hpp"

/// All that is known of one subject at one step, in words. Long lists are cut to the entries around the step.
namespace antstick {

struct Section {
  std::string title;
  std::vector<Phrase> lines;
};
/// The first section's title names the subject.
using Dossier = std::vector<Section>;

/// An agent's moves and waits, and the agent that it waits for most.
Section wholeRunOf(const History& history, AgentId agent);

Dossier stepDossier(const History& history, Step step);
Dossier agentDossier(const History& history, AgentId agent, Step step);
Dossier groupDossier(const History& history, const std::vector<AgentId>& agents, Step step);
Dossier eventDossier(const History& history, EventId id);
Dossier routeDossier(const History& history, RouteId route, Step step);
Dossier cellDossier(const History& history, const CellHistory& past, Step step);
Dossier regionDossier(const History& history, Region region, Step step);

}  // namespace antstick
