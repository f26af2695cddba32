#pragma once

#include "solver/explain/dossier.hpp"

/// The user's own quantities in words. Each section is empty for a run that has none.
namespace antstick {

Section quantitiesOf(const Run& run);
Section valuesOfAgent(const Run& run, AgentId agent, Step step);
Section valuesAt(const Run& run, Cell place);

}  // namespace antstick
