#pragma once

#include "solver/formats/instances/setup.hpp"

namespace antstick {

/// For a map that comes without a scenario: the agents that the reading asks to scatter, or else those that
/// stand on the map's marked starts, with its stations for goals. Throws `Error` if they do not fit.
std::optional<Scenario> agentsFor(const NamedMap& map, const MapReading& reading);

}  // namespace antstick
