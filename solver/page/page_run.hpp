#pragma once

#include "solver/page/page_words.hpp"

namespace antstick {

/// A map, as a page draws it.
nlohmann::json groundOnPage(const Map& map);

/// All that a page shows of a run in these steps, but for its summary.
nlohmann::json runOnPage(const History& history, const PageWords& words, StepRange steps, const Watch& watch);

}  // namespace antstick
